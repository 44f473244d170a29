package dev.julienne.syntax.versions.internal;

import static dev.julienne.syntax.internal.FlatTree.NONE;

import dev.julienne.syntax.Kind;
import dev.julienne.syntax.internal.Flag;
import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.syntax.internal.Token;
import dev.julienne.syntax.internal.TokenSet;
import org.jspecify.annotations.Nullable;

/**
 * The spellings that some released Julia reads otherwise than our parser does. A rewrite that adds
 * or removes one changes the program there, though our trees are equal. Each is found at one token.
 */
public enum VersionedForm {
    /** {@code function (f::F⏎)(x)} is read as an anonymous function. At the {@code )}. */
    BROKEN_CALLEE("a line end before the `)` of a callee", "1.10 to 1.12"),
    /** {@code function ((k, v))} takes two arguments unless it has a comma. At the {@code )}. */
    BARE_LONE_ARGUMENT("a function's lone argument without a comma", "1.9 and older"),
    /** In {@code export a,⏎ $b}, the sign is read as a name. At the {@code $}. */
    BROKEN_EXPORT("a line end before `$` in an export list", "1.9 and older"),
    /** In {@code for a in @m(v)⏎ if p}, the line end ends the generator. At the keyword. */
    CLAUSE_BELOW_MACRO("a line end between a macro call and a generator's clause", "1.9 and older"),
    /** In {@code 1where'c'}, the word is read as a factor. At the {@code where}. */
    TOUCHING_WHERE("`where` against a number or a character", "1.9 and older"),
    /** In {@code [a +#= =#b]}, the comment does not count as a blank. At the sign. */
    SIGN_TOUCHING_COMMENT("a sign against a comment, where blanks part elements", "1.9 and older"),
    /** In {@code "s"' * x}, the quote also starts a character. At the {@code '}. */
    PRIME_AFTER_QUOTES("code after the `'` that follows a string", "1.10 to 1.12");

    /** The infix operators that are prefixes too. */
    private static final TokenSet SIGNS = TokenSet.of(Token.PLUS, Token.MINUS, Token.PLUS_MINUS,
            Token.DOLLAR, Token.STAR_OPERATOR, Token.AMPERSAND, Token.TILDE, Token.COLON);

    /** The tokens at which {@link #at} can find anything. */
    static final TokenSet ANCHORS =
            SIGNS.with(Token.CLOSE_PAREN, Token.PRIME, Token.WHERE, Token.IF, Token.FOR);

    private final String description;
    private final String versions;

    VersionedForm(String description, String versions) {
        this.description = description;
        this.versions = versions;
    }

    /** What it is and who minds, for a message. */
    public String description() {
        return description + ", which Julia " + versions + " read differently";
    }

    /** The form that is found at a token, if any. */
    public static @Nullable VersionedForm at(FlatTree tree, int token) {
        int code = tree.code(token);
        if (code == Token.CLOSE_PAREN) {
            return atCloser(tree, token);
        } else if (code == Token.PRIME) {
            return token > 0 && tree.code(token - 1) == Token.QUOTE_CLOSE
                    ? PRIME_AFTER_QUOTES : null;
        } else if (code == Token.WHERE) {
            return touchesLiteral(tree, token) ? TOUCHING_WHERE : null;
        } else if (SIGNS.contains(code) && Token.isComment(tree.code(token + 1))
                && isInfixAmongElements(tree, token)) {
            return SIGN_TOUCHING_COMMENT;
        }
        return startsLine(tree, token) ? ofLineEndBefore(tree, token) : null;
    }

    /** The form that a line end before the token is, or would be. */
    public static @Nullable VersionedForm ofLineEndBefore(FlatTree tree, int token) {
        return switch (tree.code(token)) {
            case Token.CLOSE_PAREN -> isCallee(tree, tree.parent(token)) ? BROKEN_CALLEE : null;
            case Token.DOLLAR -> isExported(tree, token) ? BROKEN_EXPORT : null;
            case Token.IF, Token.FOR ->
                    isClauseAfterMacro(tree, token) ? CLAUSE_BELOW_MACRO : null;
            default -> null;
        };
    }

    /** Whether the node is the {@code (f::F)} of {@code function (f::F)(x)}, or a qualifier. */
    public static boolean isCallee(FlatTree tree, int list) {
        if (!followsFunctionKeyword(tree, list)) {
            return false;
        }
        int next = tree.code(tree.codeAfter(tree.lastToken(list)));
        return (next == Token.OPEN_PAREN || next == Token.DOT) && tree.parent(list) != NONE
                && tree.kind(tree.parent(list)) != Kind.FUNCTION;
    }

    /**
     * Whether the list holds an anonymous function's one argument, and old parsers read it
     * otherwise with a comma than without. They take {@code (x)::T} for {@code (x::T)}.
     */
    public static boolean dependsOnComma(FlatTree tree, int list) {
        if (tree.kind(list) != Kind.TUPLE || !followsFunctionKeyword(tree, list)) {
            return false;
        }
        int item = tree.firstPart(list);
        if (item == NONE || tree.nextPart(item) != NONE || tree.kind(item) == Kind.PARAMETERS) {
            return false;
        }
        return !isPlainDeclaration(tree, item)
                || (tree.kind(tree.parent(list)) == Kind.TYPED && isName(tree, item));
    }

    private static @Nullable VersionedForm atCloser(FlatTree tree, int closer) {
        int list = tree.parent(closer);
        if (!followsFunctionKeyword(tree, list)) {
            return null;
        }
        if (isCallee(tree, list)) {
            return startsLine(tree, closer) ? BROKEN_CALLEE : null;
        }
        return dependsOnComma(tree, list) && tree.code(tree.codeBefore(closer)) != Token.COMMA
                ? BARE_LONE_ARGUMENT : null;
    }

    private static boolean followsFunctionKeyword(FlatTree tree, int list) {
        int opener = tree.firstChild(list);
        if (opener == NONE || tree.code(opener) != Token.OPEN_PAREN) {
            return false;
        }
        int keyword = tree.codeBefore(opener);
        return keyword != NONE && tree.code(keyword) == Token.FUNCTION
                && tree.has(keyword, Flag.SYNTAX);
    }

    // x, x::T, ::T, and each with a default
    private static boolean isPlainDeclaration(FlatTree tree, int item) {
        int id = tree.unwrap(item);
        return switch (tree.kind(id)) {
            case TYPED -> tree.nextPart(tree.firstPart(id)) == NONE
                    || isName(tree, tree.firstPart(id));
            case ASSIGNMENT -> tree.childWithCode(id, Token.EQUALS) != NONE
                    && isPlainDeclaration(tree, tree.firstPart(id));
            default -> isName(tree, id);
        };
    }

    private static boolean isName(FlatTree tree, int id) {
        Kind kind = tree.kind(tree.unwrap(id));
        return kind == Kind.IDENTIFIER || kind == Kind.VAR_NAME;
    }

    private static boolean isExported(FlatTree tree, int sign) {
        int item = tree.parent(sign);
        return tree.kind(item) == Kind.INTERPOLATION && tree.kind(tree.parent(item)) == Kind.EXPORT;
    }

    private static boolean isClauseAfterMacro(FlatTree tree, int keyword) {
        if (tree.kind(tree.parent(keyword)) != Kind.FOR_CLAUSE) {
            return false;
        }
        int last = tree.codeBefore(keyword);
        int generator = tree.parent(tree.parent(keyword));
        if (last == tree.lastToken(tree.firstChild(generator))) {
            // Every parser looks past a line end for the first `for`.
            return false;
        }
        for (int node = tree.parent(last); tree.lastToken(node) == last; node = tree.parent(node)) {
            if (tree.kind(node) == Kind.MACRO_CALL) {
                return true;
            }
        }
        return false;
    }

    private static boolean touchesLiteral(FlatTree tree, int keyword) {
        return keyword > 0 && tree.has(keyword, Flag.SYNTAX)
                && (TokenSet.NUMBERS.contains(tree.code(keyword - 1))
                        || tree.code(keyword + 1) == Token.CHAR);
    }

    /** Whether the nearest enclosure is square brackets, braces or a macro's bare arguments. */
    private static boolean isInfixAmongElements(FlatTree tree, int sign) {
        int node = tree.parent(sign);
        if (!tree.has(sign, Flag.SYNTAX) || tree.firstToken(node) == sign) {
            return false;
        }
        for (; node != tree.rootId(); node = tree.parent(node)) {
            int last = tree.lastToken(node);
            if (tree.kind(node) == Kind.MACRO_CALL && !tree.has(node, Flag.PARENTHESIZED)) {
                return true;
            }
            if (tree.parent(last) == node && TokenSet.TERMINATORS.contains(tree.code(last))) {
                return tree.code(last) == Token.CLOSE_BRACKET
                        || tree.code(last) == Token.CLOSE_BRACE;
            }
        }
        return false;
    }

    private static boolean startsLine(FlatTree tree, int token) {
        int before = Token.isTrivia(tree.code(token)) ? NONE : token - 1;
        while (before >= 0 && TokenSet.BLANKS.contains(tree.code(before))) {
            before--;
        }
        return before >= 0 && tree.code(before) == Token.NEWLINE;
    }
}
