package dev.julienne.layout.internal;

import static dev.julienne.syntax.internal.FlatTree.NONE;

import dev.julienne.syntax.Kind;
import dev.julienne.syntax.internal.Flag;
import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.syntax.internal.Token;
import dev.julienne.syntax.internal.TokenSet;

/**
 * Tells ahead whether code will span several lines once it is laid out. The walk asks in source
 * order, so all answers together cost one scan of the tokens.
 */
final class LineEnds {
    private static final TokenSet ENCLOSERS = TokenSet.of(Token.CLOSE_PAREN, Token.CLOSE_BRACKET,
            Token.CLOSE_BRACE, Token.END, Token.QUOTE_CLOSE);

    private final FlatTree tree;
    private final boolean expandsBlocks;
    /** No token from where the last question started up to this one ends a line. */
    private int scanned;

    LineEnds(FlatTree tree, boolean expandsBlocks) {
        this.tree = tree;
        this.expandsBlocks = expandsBlocks;
    }

    /** Whether a line will end at any of the tokens from {@code first} to {@code last}. */
    boolean within(int first, int last) {
        int token = Math.max(scanned, first);
        while (token <= last && !endsLine(token)) {
            token++;
        }
        scanned = token;
        return token <= last;
    }

    /** Whether one of these tokens is a line end outside all brackets, blocks and strings. */
    boolean directlyWithin(int first, int last) {
        for (int token = first; token <= last; token++) {
            if (tree.code(token) == Token.NEWLINE) {
                return true;
            }
            if (tree.has(token, Flag.SYNTAX) && !Token.isTrivia(tree.code(token))) {
                int end = tree.lastToken(tree.parent(token));
                boolean encloses = tree.parent(end) == tree.parent(token)
                        && tree.has(end, Flag.SYNTAX) && ENCLOSERS.contains(tree.code(end));
                token = encloses && end <= last ? end : token;
            }
        }
        return false;
    }

    private boolean endsLine(int token) {
        int code = tree.code(token);
        if (code == Token.STRING_TEXT) {
            return tree.has(tree.parent(token), Flag.TRIPLE) && hasLineEnd(token);
        }
        return code == Token.NEWLINE
                || (code == Token.END && expandsBlocks && hasBody(tree.parent(token)));
    }

    private boolean hasLineEnd(int text) {
        byte[] bytes = tree.source().bytes();
        boolean escapes = !tree.has(tree.parent(text), Flag.RAW);
        int end = tree.tokenEnd(text);
        for (int i = tree.tokenStart(text); i < end; i++) {
            if (bytes[i] == '\n') {
                return true;
            }
            if (bytes[i] == '\\' && escapes) {
                i += bytes[i + 1] == '\r' && bytes[i + 2] == '\n' ? 2 : 1;
            }
        }
        return false;
    }

    /** Whether any block of a construct holds code, which then takes lines of its own. */
    private boolean hasBody(int construct) {
        for (int part = tree.firstPart(construct); part != NONE; part = tree.nextPart(part)) {
            Kind kind = tree.kind(part);
            boolean clause = kind == Kind.ELSEIF || kind == Kind.ELSE || kind == Kind.CATCH
                    || kind == Kind.FINALLY;
            int first = tree.firstChild(part);
            first = kind == Kind.BLOCK && isEmptyArgumentList(tree, first)
                    ? tree.nextSibling(first) : first;
            if (clause ? hasBody(part) : kind == Kind.BLOCK && first != NONE) {
                return true;
            }
        }
        return false;
    }

    /** Whether the first child of a block is the semicolon of {@code do; x end}. */
    static boolean isEmptyArgumentList(FlatTree tree, int child) {
        if (child == NONE || tree.code(child) != Token.SEMICOLON) {
            return false;
        }
        return tree.code(child - (tree.code(child - 1) == Token.WHITESPACE ? 2 : 1)) == Token.DO;
    }
}
