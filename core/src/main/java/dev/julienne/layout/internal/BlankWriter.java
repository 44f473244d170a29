package dev.julienne.layout.internal;

import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.syntax.internal.Token;
import dev.julienne.syntax.internal.TokenSet;
import dev.julienne.text.internal.ByteBuilder;

/**
 * Writes the blanks within a line, in place of the tokens from {@code first} up to the next code
 * or comment. Blanks that are right already are kept, so that the output need not copy them.
 */
final class BlankWriter {
    private static final int TAB_WIDTH = 4;

    private final FlatTree tree;
    private final byte[] source;
    private final Output out;
    private final Restraints restraints;

    BlankWriter(FlatTree tree, Output out, Restraints restraints) {
        this.tree = tree;
        this.source = tree.source().bytes();
        this.out = out;
        this.restraints = restraints;
    }

    boolean areFrozen(int first, int token) {
        return restraints.isFrozen(Math.min(first, token));
    }

    void indent(int first, int token, int width) {
        int start = tree.tokenStart(first);
        if (restraints.isFrozen(first) && restraints.isFrozen(first - 1)) {
            keepTokens(first, token);
        } else if (tree.tokenStart(token) - start == width && isSpaces(start, start + width)) {
            out.keep(start, start + width);
        } else {
            out.flush().repeat(' ', width);
        }
    }

    void write(int first, int token, Spacing spacing, boolean afterComment) {
        if (spacing == Spacing.KEEP) {
            keepBlanks(first, token, false);
        } else if (spacing == Spacing.SINGLE) {
            if (first < token) {
                oneBlank(first, token);
            }
        } else if (spacing != Spacing.NONE && (afterComment || spacing != Spacing.AFTER_OPENER)) {
            oneBlank(first, token);
        }
    }

    private void oneBlank(int first, int token) {
        int start = tree.tokenStart(first);
        if (first < token && source[start] == ' ') {
            out.keep(start, start + 1);
        } else {
            out.flush().append(' ');
        }
    }

    void beforeComment(int first, int comment, Spacing spacing, boolean endsLine) {
        int before = out.length();
        if (areFrozen(first, comment)
                || (first > 0 && tree.code(first - 1) == Token.CONTINUATION)) {
            keepTokens(first, comment);
        } else if (spacing == Spacing.WORD || (spacing == Spacing.OPERATOR && !endsLine)) {
            oneBlank(first, comment);
        } else {
            keepBlanks(first, comment, true);
            if (out.length() == before && before > 0 && !followsOpener(first)) {
                out.flush().append(' ');
            }
        }
    }

    private boolean followsOpener(int token) {
        return TokenSet.OPENING_BRACKETS.contains(tree.code(token - 1));
    }

    /** Tabs become blanks. So may a dropped {@code ;}, which keeps comments aligned. */
    private void keepBlanks(int first, int token, boolean padSemicolons) {
        for (int t = first; t < token; t++) {
            int start = tree.tokenStart(t);
            int end = tree.tokenEnd(t);
            if (tree.code(t) != Token.WHITESPACE) {
                out.flush().repeat(' ', padSemicolons && tree.code(t) == Token.SEMICOLON ? 1 : 0);
            } else if (isSpaces(start, end)) {
                out.keep(start, end);
            } else {
                ByteBuilder buffer = out.flush();
                for (int i = start; i < end; i++) {
                    buffer.repeat(source[i] == '\t' ? ' ' : source[i],
                            source[i] == '\t' ? TAB_WIDTH : 1);
                }
            }
        }
    }

    private boolean isSpaces(int start, int end) {
        int i = start;
        while (i < end && source[i] == ' ') {
            i++;
        }
        return i == end;
    }

    void keepTokens(int first, int end) {
        out.keep(tree.tokenStart(first), tree.tokenStart(end));
    }
}
