package dev.julienne.layout.internal;

import static dev.julienne.syntax.internal.FlatTree.NONE;

import dev.julienne.layout.internal.Breakpoints.BreakRole;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.internal.Flag;
import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.syntax.internal.TokenSet;

/** The taste of wrapping: what each blemish costs, and which are worse than a long line. */
final class BreakPrices {
    static final int NEW_LINE = 20;

    private static final int NOT_LOOSEST = 45;
    private static final int LINE_TOO_LONG = 1000;
    private static final int MINOR_BREAK = 70;
    /** Opening a list within a ternary or the like, and doing so on its first line. */
    private static final int LIST_IN_BRANCH = 50;
    private static final int INDENTED_CLOSER = 100;
    /** A line narrower than {@link #WORTHWHILE_LINE}, like the {@code 1} of {@code x + 1}. */
    private static final int ORPHAN = 45;
    private static final int WORTHWHILE_LINE = 6;
    /** Opening a list costs the more, the further its contents fall short of this width. */
    private static final int WORTHWHILE_LIST = 40;

    private final FlatTree tree;
    private final LongLine line;
    private final int limit;

    BreakPrices(FlatTree tree, LongLine line, int limit) {
        this.tree = tree;
        this.line = line;
        this.limit = limit;
    }

    /** The width up to which an argument like {@code size = (800, 600)} is never broken. */
    static int shortKeyword(int limit) {
        return Math.min(WORTHWHILE_LIST, limit / 2);
    }

    /** Breaking at a tighter operator than one of this role. */
    static int ofPassingOver(BreakRole role) {
        return switch (role) {
            // In `a &&⏎ b ? c`, only b would seem to be the condition.
            case THEN -> 2 * NOT_LOOSEST;
            case OPERATOR, ELSE, CLAUSE, FILL -> NOT_LOOSEST;
            default -> 1;
        };
    }

    /** Leaving a piece whole. Every two columns past the limit cost 1 on top. */
    long ofLongLine(int from, int to) {
        return LINE_TOO_LONG + (line.width(from, to) - limit) / 2L;
    }

    /** Whether even a dedented list reads better than the piece on one line. */
    boolean isFarTooLong(int from, int to) {
        return line.width(from, to) > limit + limit / 6;
    }

    /** Cutting a piece outside brackets, at points of one role. */
    int ofCuts(int from, int lastCut, int to) {
        int orphan = line.span(lastCut, to) < WORTHWHILE_LINE ? ORPHAN : 0;
        return switch (line.role(lastCut)) {
            case COMPARISON -> 0;
            case VALUE -> orphan + ofValue(from, lastCut);
            case BINDING -> orphan + 2 * MINOR_BREAK;
            case MINOR_RELATION -> orphan + MINOR_BREAK;
            case THEN -> orphan + NOT_LOOSEST;
            default -> orphan;
        };
    }

    /** A break after {@code =} yields only to opening a list of some size that is all the value. */
    private int ofValue(int from, int point) {
        int value = line.node(point);
        boolean opensWell = switch (tree.kind(value)) {
            case VECTOR, COMPREHENSION, TYPED_COMPREHENSION, MATRIX, PARENS -> true;
            case TUPLE -> tree.has(value, Flag.PARENTHESIZED);
            case CALL, DOT_CALL -> !ListItems.atMost(tree, value, 1)
                    || line.span(from, point) < WORTHWHILE_LINE;
            default -> false;
        };
        return opensWell ? NEW_LINE + 1 : 0;
    }

    /** Whether the list may be opened on a line that starts at {@code level} with {@code from}. */
    boolean mayOpen(int from, int opener, int level) {
        return line.level(line.partner(opener)) >= level && !isTrifle(opener)
                && !isStair(from, opener);
    }

    int ofOpening(int opener, int level) {
        int closer = line.partner(opener);
        BreakRole role = line.role(opener);
        int continued = line.level(closer) > level ? INDENTED_CLOSER : LIST_IN_BRANCH;
        return Math.max(0, WORTHWHILE_LIST - line.span(opener, closer))
                + (role == BreakRole.OPEN_MINOR ? MINOR_BREAK : 0)
                + (role == BreakRole.OPEN_CONTINUED ? continued : 0);
    }

    /** A long line reads better than {@code f(x)}, {@code xs[i]} or {@code {T}} on three. */
    private boolean isTrifle(int opener) {
        int least = Math.min(WORTHWHILE_LIST, limit)
                / (line.role(opener) == BreakRole.OPEN_MINOR ? 2 : 5);
        return line.span(opener, line.partner(opener)) < least;
    }

    /** Whether a parenthesis would stand alone on its line, right below another opener. */
    private boolean isStair(int from, int opener) {
        int list = line.node(line.partner(opener));
        if (list == NONE || tree.kind(list) != Kind.PARENS || line.span(from, opener) > 1) {
            return false;
        }
        int before = tree.codeBefore(tree.firstToken(list));
        return before != NONE && TokenSet.OPENING_BRACKETS.contains(tree.code(before));
    }
}
