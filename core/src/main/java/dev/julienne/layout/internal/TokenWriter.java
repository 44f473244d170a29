package dev.julienne.layout.internal;

import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.syntax.internal.Token;

/**
 * Writes tokens and the gaps between them. Every token of the source passes through here in
 * order, so no comment can be lost: a gap is all that lies between the last token written and
 * the next, and only its blanks, line ends and any skipped {@code ,} or {@code ;} are at stake.
 */
final class TokenWriter {
    /** A gap must hold a line end, after at most one comment: it starts a block. */
    static final int STARTS_BLOCK = 1;
    /** A gap must start with a line end, or a comment and a line end: it starts a list. */
    static final int STARTS_LIST = 2;
    /** A gap must end with a line end. */
    static final int ENDS_LINE = 4;

    private final FlatTree tree;
    private final byte[] source;
    private final Output out;
    private final LayoutOptions options;
    private final Restraints restraints;
    private final Breakpoints breakpoints;
    private final boolean mayBeFrozen;
    private final BlankWriter blanks;
    private final LineWrapper wrapper;
    private final String lineEnding;

    /** The first token that has been neither written nor passed. */
    private int next;
    /** Where the last token of code ends in the output. */
    private int codeEnd;
    /** The level of the last line that started outside a string, and its first token. */
    private int lineLevel;
    private int lineToken;

    TokenWriter(FlatTree tree, Output out, LayoutOptions options, Restraints restraints,
            Breakpoints breakpoints) {
        this.tree = tree;
        this.source = tree.source().bytes();
        this.out = out;
        this.options = options;
        this.restraints = restraints;
        this.breakpoints = breakpoints;
        this.mayBeFrozen = restraints.freezesAny();
        this.lineEnding = options.newline();
        this.blanks = new BlankWriter(tree, out, restraints);
        this.wrapper = new LineWrapper(tree, out, breakpoints, options, lineEnding);
    }

    int lineLevel() {
        return lineLevel;
    }

    /** The token that starts the line under way, or else the line on which its string opened. */
    int lineToken() {
        return lineToken;
    }

    boolean isAtLineStart() {
        return wrapper.isAtLineStart();
    }

    /** The width of the line so far, or {@link FlatTree#NONE} if it is too long already. */
    int column() {
        return wrapper.column();
    }

    /** How many lines have been started, but for those that wrapping made. */
    int lines() {
        return wrapper.lines();
    }

    boolean hasWrapped() {
        return wrapper.hasWrapped();
    }

    void token(int token) {
        out.keep(tree.tokenStart(token), tree.tokenEnd(token));
        next = token + 1;
        codeEnd = out.length();
        if (mayBeFrozen && restraints.isDisabled(token)) {
            breakpoints.spoil();
        }
    }

    /** Writes the tokens of a node that holds no line end, just as they are. */
    void verbatim(int node) {
        out.keep(tree.start(node), tree.tokenStart(tree.lastToken(node)));
        token(tree.lastToken(node));
    }

    /** Writes other text in place of a token. */
    void respell(int token, String text) {
        next = token + 1;
        insert(text);
    }

    void insert(String code) {
        out.flush().append(code);
        codeEnd = out.length();
    }

    /** Writes the text of a string as it is. */
    void text(int token) {
        int lastLine = endLineBefore(token);
        token(token);
        startLastLine(token, lastLine);
    }

    /** Passes the text of a string, which the caller then writes to the output in its own way. */
    void passText(int token) {
        endLineBefore(token);
        next = token + 1;
    }

    /** Notes that a line starts here, within a string. */
    void startLineInText() {
        wrapper.startLineWithinToken(out.length());
    }

    /** Writes the gap before {@code token}; a line that starts in it is indented to the level. */
    void gap(int token, Spacing spacing, int level) {
        int first = next;
        if (mayBeFrozen) {
            gap(token, spacing, level, level, 0);
        } else if (first == token) {
            if (spacing.needsBlank() && !Hazards.touchesAsRaw(tree, token)) {
                out.flush().append(' ');
            }
        } else if (first + 1 == token && tree.code(first) == Token.WHITESPACE) {
            blanks.write(first, token, spacing, false);
            next = token;
        } else {
            gap(token, spacing, level, level, 0);
        }
    }

    /**
     * Writes any gap. Comments on their own lines go to {@code level}, and {@code token} to
     * {@code lastLevel} if it starts a line. {@code demands} says where a line must end.
     */
    void gap(int token, Spacing spacing, int level, int lastLevel, int demands) {
        int blank = next;
        int lineEnds = 0;
        int comments = 0;
        boolean broken = false;
        for (int t = next; t < token; t++) {
            int code = tree.code(t);
            if (code == Token.NEWLINE) {
                if (restraints.isFrozen(t) || (blank < t && restraints.isFrozen(blank))) {
                    endLine(t);
                    blanks.keepTokens(blank, t + 1);
                    wrapper.startLine();
                } else if (lineEnds <= options.choices().mostBlankLines
                        || restraints.isDisabled(t - 1)) {
                    lineEnd(t);
                }
                lineEnds++;
                broken = true;
                blank = t + 1;
            } else if (Token.isComment(code)) {
                boolean endsLine = tree.code(t + 1) == Token.NEWLINE;
                boolean breakFirst = (demands & STARTS_LIST) != 0 ? !endsLine
                        : (demands & STARTS_BLOCK) != 0 && comments > 0;
                if (!broken && breakFirst && restraints.mayBreakBefore(t)
                        && !Hazards.startsLooseBound(tree, token)) {
                    addLineEnd();
                    lineEnds = 1;
                    broken = true;
                }
                if (lineEnds > 0) {
                    indent(blank, t, level > 0 && restraints.staysAtMargin(t) ? 0 : level);
                } else {
                    blanks.beforeComment(blank, t, spacing, endsLine);
                }
                comment(t);
                lineEnds = 0;
                comments++;
                blank = t + 1;
            }
        }
        boolean mustBreak = (demands & ENDS_LINE) != 0 || (demands != 0 && !broken);
        if (lineEnds == 0 && mustBreak && restraints.mayBreakBefore(token)) {
            addLineEnd();
            lineEnds = 1;
        }
        if (lineEnds > 0) {
            indent(blank, token, lastLevel);
        } else if (blank > 0 && tree.code(blank - 1) == Token.CONTINUATION) {
            blanks.keepTokens(blank, token);
        } else if (blanks.areFrozen(blank, token)
                || (mustBreak && !restraints.mayBreakBefore(token))) {
            blanks.keepTokens(blank, token);
        } else {
            blanks.write(blank, token, spacing, comments > 0);
        }
        next = token;
    }

    /** Writes the gap after an operator. If it is one line end, wrapping may take that back. */
    void gapAfterOperator(int token, Spacing spacing, int level) {
        int first = next;
        int lineEnd = tree.code(first) == Token.WHITESPACE ? first + 1 : first;
        gap(token, spacing, level);
        if (lineEnd < token && tree.code(lineEnd) == Token.NEWLINE
                && (lineEnd + 1 == token
                        || (lineEnd + 2 == token && tree.code(token - 1) == Token.WHITESPACE))
                && !restraints.isFrozen(lineEnd) && !options.choices().hangs) {
            wrapper.continuesAbove();
        }
    }

    /** Starts a line at the level, whatever the source has. */
    void newLine(int level) {
        addLineEnd();
        indent(next, next, level);
    }

    /** Passes the blank lines and the indentation that a file starts with. */
    void start() {
        while (options.layout() && isBlank(next)) {
            next++;
        }
    }

    /** Writes the comments that a file ends with, and one line end. */
    void finish() {
        int count = tree.tokenCount();
        int end = count;
        while (end > next && isBlank(end - 1)) {
            end--;
        }
        if (restraints.keepsEnd(end)) {
            gap(count, Spacing.KEEP, 0, 0, 0);
            endLine(count);
            return;
        }
        gap(end, Spacing.NONE, 0, 0, 0);
        int lineEnd = end;
        while (lineEnd < count && tree.code(lineEnd) != Token.NEWLINE) {
            lineEnd++;
        }
        if (lineEnd < count) {
            lineEnd(lineEnd);
        } else if (end == 0 || tree.code(end - 1) != Token.CONTINUATION) {
            addLineEnd();
        }
    }

    private boolean isBlank(int token) {
        return tree.code(token) == Token.WHITESPACE || tree.code(token) == Token.NEWLINE;
    }

    private void lineEnd(int token) {
        endLine(token);
        int end = tree.tokenEnd(token);
        int start = tree.tokenStart(token);
        // After a comment that ends in CR, a bare LF would make a CRLF again.
        boolean lf = options.onlyLf() && (token == 0 || tree.code(token - 1) != Token.LINE_COMMENT
                || source[start - 1] != '\r');
        out.keep(lf ? end - 1 : start, end);
        wrapper.startLine();
    }

    private void addLineEnd() {
        endLine(next);
        out.flush().append(lineEnding);
        wrapper.startLine();
    }

    private void endLine(int token) {
        if (wrapper.isTooLong(codeEnd) && !restraints.isPinned(token)) {
            wrapper.wrap(codeEnd);
        }
    }

    private void indent(int first, int token, int width) {
        blanks.indent(first, token, width);
        wrapper.indented(width);
        lineLevel = width;
        lineToken = token;
    }

    private void comment(int token) {
        int start = tree.tokenStart(token);
        int end = tree.tokenEnd(token);
        if (tree.code(token) != Token.LINE_COMMENT) {
            int lastLine = endLineBefore(token);
            out.keep(start, end);
            startLastLine(token, lastLine);
            return;
        }
        // Trimmed to "# a\r", a comment would turn the LF after it into a CRLF.
        int trimmed = end;
        while (!restraints.isFrozen(token)
                && (source[trimmed - 1] == ' ' || source[trimmed - 1] == '\t')) {
            trimmed--;
        }
        out.keep(start, source[trimmed - 1] == '\r' ? end : trimmed);
    }

    /**
     * Ends the line before a string or comment that has line ends in it. Returns where its last
     * line starts in the source, or -1.
     */
    private int endLineBefore(int token) {
        int start = tree.tokenStart(token);
        boolean measures = options.wrap() || options.choices().dependOnWrapping();
        int lastLine = measures ? tree.tokenEnd(token) : start;
        while (lastLine > start && source[lastLine - 1] != '\n') {
            lastLine--;
        }
        if (lastLine == start) {
            return -1;
        }
        endLine(token);
        return lastLine;
    }

    private void startLastLine(int token, int lastLine) {
        if (lastLine >= 0) {
            wrapper.startLineWithinToken(out.length() - (tree.tokenEnd(token) - lastLine));
        }
    }
}
