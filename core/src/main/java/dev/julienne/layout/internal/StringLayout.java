package dev.julienne.layout.internal;

import static dev.julienne.syntax.internal.FlatTree.NONE;

import dev.julienne.syntax.Kind;
import dev.julienne.syntax.internal.Flag;
import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.syntax.internal.StringReader;
import dev.julienne.syntax.internal.Token;
import dev.julienne.text.DisplayWidth;
import dev.julienne.text.SourceText;

/** Strings. Those in triple quotes are indented with the code, which keeps their value. */
final class StringLayout {
    private final Layout layout;
    private final FlatTree tree;
    private final byte[] source;
    private final TokenWriter writer;
    private final Restraints restraints;
    private final Output out;
    /** The string that is an operand in a chain, and so is indented as a continuation. */
    private int continuedString = NONE;

    StringLayout(Layout layout) {
        this.layout = layout;
        this.tree = layout.tree;
        this.source = tree.source().bytes();
        this.writer = layout.writer;
        this.restraints = layout.restraints;
        this.out = layout.out;
    }

    /** The triple-quoted string that the node is, with or without a prefix; else none. */
    int tripleQuoted(int id) {
        int literal = id;
        if (tree.kind(id) == Kind.STRING_MACRO && tree.isToken(tree.firstChild(id))) {
            literal = tree.nextSibling(tree.firstChild(id));
        }
        return !tree.isToken(literal) && tree.has(literal, Flag.TRIPLE) ? literal : NONE;
    }

    void markContinued(int operand) {
        continuedString = tripleQuoted(operand);
    }

    void string(int id) {
        int opener = tree.firstToken(id);
        boolean reindents = tree.has(id, Flag.TRIPLE) && !restraints.isFrozen(opener)
                && !restraints.isFrozen(tree.lastToken(id));
        int strip = 0;
        int width = 0;
        boolean emptiesBlankLines = false;
        if (reindents) {
            strip = new StringReader(tree, id).indentation();
            width = layout.choices.laysOutStrings ? levelOf(id) : followingQuotes(id, strip);
            emptiesBlankLines = (width > 0 || strip > 0) && hasLine(id, strip, false);
            // At the margin, the line of blanks that sets the indentation would be empty.
            reindents = width > 0 || strip == 0 || emptiesBlankLines || !hasLine(id, strip, true);
            reindents &= layout.choices.laysOutStrings || width != strip;
        }
        writer.token(opener);
        for (int child = tree.nextSibling(opener); child != NONE; child = tree.nextSibling(child)) {
            if (tree.code(child) != Token.STRING_TEXT) {
                interpolation(child);
            } else if (reindents && (strip > 0 || width > 0 || hasBackslash(child))) {
                reindent(child, strip, width, emptiesBlankLines);
            } else {
                writer.text(child);
            }
        }
    }

    /** The first token of a literal, which is that of its prefix if it has one. */
    private int startOf(int id) {
        boolean prefixed =
                tree.has(id, Flag.RAW) && tree.kind(tree.parent(id)) == Kind.STRING_MACRO;
        return tree.firstToken(prefixed ? tree.parent(id) : id);
    }

    private int levelOf(int id) {
        boolean continued = !layout.choices.hangs && (id == continuedString
                || (layout.continued > 0 && layout.continuedFrom < startOf(id)));
        return layout.indentation.base() + ((continued ? 1 : 0) - layout.flatLevels) * layout.step;
    }

    /** The indentation of a text that moves sideways as far as its opening quotes do. */
    private int followingQuotes(int id, int strip) {
        int start = startOf(id);
        if (writer.lineToken() == start && !startsLineInSource(start)) {
            return levelOf(id);
        }
        int column = writer.column();
        if (column == NONE) {
            return strip;
        }
        SourceText text = tree.source();
        int before = DisplayWidth.of(
                source, text.lineStart(text.lineOf(tree.start(id))), tree.start(id));
        return Math.max(0, strip + column - before);
    }

    private boolean startsLineInSource(int token) {
        int before = token > 0 && tree.code(token - 1) == Token.WHITESPACE ? token - 2 : token - 1;
        return before < 0 || tree.code(before) == Token.NEWLINE;
    }

    /** An interpolation, or the closing quotes. */
    private void interpolation(int id) {
        if (!layout.choices.laysOutStrings && !tree.isToken(id) && isOnOneLine(id)) {
            writer.verbatim(id);
            return;
        }
        layout.breakpoints.forbid();
        layout.node(id);
        layout.breakpoints.allow();
    }

    private boolean isOnOneLine(int id) {
        return tree.source().lineOf(tree.start(id)) == tree.source().lineOf(tree.end(id));
    }

    private boolean hasBackslash(int text) {
        int end = tree.has(tree.parent(text), Flag.RAW) ? 0 : tree.tokenEnd(text);
        for (int i = tree.tokenStart(text); i < end; i++) {
            if (source[i] == '\\') {
                return true;
            }
        }
        return false;
    }

    /**
     * Whether any line's text starts right after the common indentation or, if {@code blank}, ends
     * there. Without the first kind, a line of blanks sets that indentation, and must stay.
     */
    private boolean hasLine(int id, int strip, boolean blank) {
        for (int part = tree.firstPart(id); part != NONE; part = tree.nextPart(part)) {
            int end = tree.code(part) == Token.STRING_TEXT ? tree.tokenEnd(part) : 0;
            for (int i = end - 1; i >= tree.start(part); i--) {
                int first = i + 1 + strip;
                if (source[i] == '\n' && first <= end && isIndentation(i + 1, first)
                        && !isBlank(first) && isLineEnd(first) == blank && !mayBeEscaped(i)) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean mayBeEscaped(int lineFeed) {
        return source[lineFeed - (source[lineFeed - 1] == '\r' ? 2 : 1)] == '\\';
    }

    /** Replaces {@code strip} bytes at the start of each line by {@code width} blanks. */
    private void reindent(int text, int strip, int width, boolean emptiesBlankLines) {
        boolean escapes = !tree.has(tree.parent(text), Flag.RAW);
        int end = tree.tokenEnd(text);
        int kept = tree.tokenStart(text);
        writer.passText(text);
        int i = kept;
        while (i < end) {
            boolean escaped = escapes && source[i] == '\\';
            i += escaped ? 1 : 0;
            if (!isLineEnd(i++)) {
                continue;
            }
            i += source[i - 1] == '\r' && i < end && source[i] == '\n' ? 1 : 0;
            out.keep(kept, i);
            writer.startLineInText();
            int content = i;
            if (escaped) {
                while (content < end && isBlank(content)) {
                    content++;
                }
            } else if (!isLineEnd(i)) {
                content += strip;
            }
            boolean empty = isLineEnd(content) && !escaped && (emptiesBlankLines || isLineEnd(i));
            indent(i, content, empty ? 0 : width);
            kept = content;
            i = content;
        }
        out.keep(kept, end);
    }

    private void indent(int start, int end, int width) {
        int i = start;
        while (i < end && source[i] == ' ') {
            i++;
        }
        if (i == end && end - start == width) {
            out.keep(start, end);
        } else {
            out.flush().repeat(' ', width);
        }
    }

    private boolean isIndentation(int start, int end) {
        for (int i = start; i < end; i++) {
            if (!isBlank(i)) {
                return false;
            }
        }
        return true;
    }

    private boolean isBlank(int offset) {
        return source[offset] == ' ' || source[offset] == '\t';
    }

    private boolean isLineEnd(int offset) {
        return source[offset] == '\n' || source[offset] == '\r';
    }
}
