package dev.julienne.expr.internal;

import static dev.julienne.syntax.internal.FlatTree.NONE;

import dev.julienne.syntax.Kind;
import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.text.internal.ByteBuilder;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;

/**
 * Tells whether two trees without errors have the same {@code Expr}. Statements made of the same
 * nodes and tokens have; only the others are printed and compared.
 */
public final class ExprComparison {
    /** What {@link #firstDifference} gives where there is none. */
    public static final int SAME = -1;

    private final FlatTree before;
    private final FlatTree after;
    private final BitSet docstringsBefore;
    private final BitSet docstringsAfter;
    private final ExprPrinter beforePrinter;
    private final ExprPrinter afterPrinter;
    /** The pages of a long statement that the old tree has printed and the new one not yet. */
    private final Deque<byte[]> pages = new ArrayDeque<>();
    private boolean pagesDiffer;
    private int difference = SAME;

    private ExprComparison(FlatTree before, BitSet docstringsBefore, FlatTree after,
            BitSet docstringsAfter, boolean allowFinalReturn) {
        this.before = before;
        this.after = after;
        this.docstringsBefore = docstringsBefore;
        this.docstringsAfter = docstringsAfter;
        this.beforePrinter = new ExprPrinter(before, docstringsBefore, allowFinalReturn);
        this.afterPrinter = new ExprPrinter(after, docstringsAfter, allowFinalReturn);
        beforePrinter.out.pageReader = page -> pages.add(page.toArray());
        afterPrinter.out.pageReader = this::compareWithOldPage;
    }

    /**
     * The offset in {@code before} of the first statement that differs, or {@link #SAME}.
     *
     * @param docstringsBefore the ids of strings whose text is left out; their interpolations
     *     are still compared
     * @param allowFinalReturn whether a function may end with or without {@code return}
     */
    public static int firstDifference(FlatTree before, BitSet docstringsBefore, FlatTree after,
            BitSet docstringsAfter, boolean allowFinalReturn) {
        ExprComparison comparison = new ExprComparison(
                before, docstringsBefore, after, docstringsAfter, allowFinalReturn);
        boolean same = comparison.sameStatements(before.rootId(), after.rootId());
        return same ? SAME
                : comparison.difference == SAME ? before.source().length() : comparison.difference;
    }

    private boolean sameStatements(int oldList, int newList) {
        int a = before.firstPart(oldList);
        int b = after.firstPart(newList);
        for (; a != NONE && b != NONE; a = before.nextPart(a), b = after.nextPart(b)) {
            if (!sameShape(a, b) && (difference != SAME || !sameExpr(a, b))) {
                difference = difference == SAME ? before.start(a) : difference;
                return false;
            }
        }
        return a == b;
    }

    private boolean sameShape(int a, int b) {
        if (before.code(a) != after.code(b) || before.flags(a) != after.flags(b)) {
            return false;
        }
        if (before.isToken(a)) {
            return sameText(a, b);
        }
        Kind kind = before.kind(a);
        if (kind == Kind.BLOCK) {
            return sameStatements(a, b);
        }
        if (kind == Kind.STRING && docstringsBefore.get(a) != docstringsAfter.get(b)) {
            return false;
        }
        int left = before.firstChild(a);
        int right = after.firstChild(b);
        while (left != NONE && right != NONE && sameShape(left, right)) {
            left = before.nextSibling(left);
            right = after.nextSibling(right);
        }
        return left == NONE && right == NONE;
    }

    private boolean sameText(int a, int b) {
        byte[] oldBytes = before.source().bytes();
        byte[] newBytes = after.source().bytes();
        int oldStart = before.tokenStart(a);
        int newStart = after.tokenStart(b);
        int length = before.tokenEnd(a) - oldStart;
        if (length != after.tokenEnd(b) - newStart) {
            return false;
        }
        for (int i = 0; i < length; i++) {
            if (oldBytes[oldStart + i] != newBytes[newStart + i]) {
                return false;
            }
        }
        return true;
    }

    private boolean sameExpr(int a, int b) {
        beforePrinter.out.bytes.truncate(0);
        afterPrinter.out.bytes.truncate(0);
        pages.clear();
        pagesDiffer = false;
        beforePrinter.blocks.statement(a);
        afterPrinter.blocks.statement(b);
        return !pagesDiffer && pages.isEmpty()
                && beforePrinter.out.bytes.contentEquals(afterPrinter.out.bytes);
    }

    private void compareWithOldPage(ByteBuilder page) {
        byte[] old = pages.poll();
        pagesDiffer |= old == null
                || !Arrays.equals(old, 0, old.length, page.array(), 0, page.length());
    }
}
