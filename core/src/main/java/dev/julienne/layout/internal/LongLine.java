package dev.julienne.layout.internal;

import static dev.julienne.syntax.internal.FlatTree.NONE;

import dev.julienne.layout.internal.Breakpoints.BreakRole;
import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.text.DisplayWidth;

/**
 * A line that is too long, measured. Its points are numbered from 0, its start, over its
 * breakpoints to {@link #end}. Any two points bound a piece that could be a line of its own.
 */
final class LongLine {
    private static final byte UNKNOWN = 0;
    private static final byte YES = 1;
    private static final byte NO = 2;

    final int end;

    private final FlatTree tree;
    private final Breakpoints breakpoints;
    private final int firstLevel;
    private final int shift;
    private final Choices.Commas choice;
    private final int limit;
    /** For each point, the columns at which the blanks there start and end. */
    private final int[] columnBefore;
    private final int[] columnAfter;
    private final int[] gapEnds;
    /** For each bracket, the point of its other half. */
    private final int[] partners;
    /** For each closing bracket, whether a separator lies directly within. */
    private final boolean[] separated;
    private final byte[] commas;

    LongLine(FlatTree tree, Breakpoints breakpoints, byte[] text, int start, int codeEnd,
            int firstLevel, int shift, Choices.Commas choice, int limit) {
        this.tree = tree;
        this.breakpoints = breakpoints;
        this.firstLevel = firstLevel;
        this.shift = shift;
        this.choice = choice;
        this.limit = limit;
        int count = breakpoints.count();
        while (count > 0 && gapEnd(text, breakpoints.offset(count - 1), codeEnd) >= codeEnd) {
            count--;
        }
        partners = new int[count + 2];
        separated = new boolean[count + 2];
        end = pairBrackets(count) + 1;
        commas = new byte[end + 1];
        columnBefore = new int[end + 1];
        columnAfter = new int[end + 1];
        gapEnds = new int[end + 1];
        gapEnds[0] = gapEnd(text, start, codeEnd);
        columnAfter[0] = DisplayWidth.of(text, start, gapEnds[0]);
        for (int point = 1; point <= end; point++) {
            int offset = point == end ? codeEnd : gapStart(point);
            int from = Math.min(gapEnds[point - 1], offset);
            columnBefore[point] = columnAfter[point - 1] + DisplayWidth.of(text, from, offset);
            gapEnds[point] = gapEnd(text, offset, codeEnd);
            while (gapEnds[point] < codeEnd && text[gapEnds[point]] == ';'
                    && role(point) == BreakRole.STATEMENT) {
                gapEnds[point] = gapEnd(text, gapEnds[point] + 1, codeEnd);
            }
            columnAfter[point] = columnBefore[point] + gapEnds[point] - offset;
        }
    }

    private static int gapEnd(byte[] text, int start, int limit) {
        int offset = start;
        while (offset < limit && (text[offset] == ' ' || text[offset] == '\t')) {
            offset++;
        }
        return offset;
    }

    /** Returns how many points come before the first bracket that closes on a later line. */
    private int pairBrackets(int count) {
        int[] open = new int[count + 1];
        int height = 0;
        for (int point = 1; point <= count; point++) {
            if (isOpener(point)) {
                open[++height] = point;
            } else if (role(point) == BreakRole.SEPARATOR) {
                separated[open[height]] = true;
            } else if (role(point) == BreakRole.CLOSE) {
                partners[point] = open[height];
                partners[open[height]] = point;
                separated[point] = separated[open[height--]];
            }
        }
        return height == 0 ? count : open[1] - 1;
    }

    BreakRole role(int point) {
        return breakpoints.role(point - 1);
    }

    boolean isOpener(int point) {
        return role(point).isOpener();
    }

    int partner(int point) {
        return partners[point];
    }

    /** The next point that is not within brackets that open at this one. */
    int next(int point) {
        return (isOpener(point) ? partners[point] : point) + 1;
    }

    /** The list of a closer or separator, or the value after an {@code =}. */
    int node(int point) {
        return breakpoints.node(point - 1);
    }

    int depth(int point) {
        return breakpoints.depth(point - 1);
    }

    /** Orders points from the loosest on. Variables come last, as in {@code a, b = c, d}. */
    int rank(int point) {
        return depth(point) * BreakRole.RANKS + role(point).rank;
    }

    /** The level of a line that starts at the point. */
    int level(int point) {
        return point == 0 ? firstLevel : breakpoints.level(point - 1);
    }

    int indentation(int point) {
        return point == 0 ? columnAfter[0] : Math.max(0, shift + level(point));
    }

    int gapStart(int point) {
        return breakpoints.offset(point - 1);
    }

    int gapEnd(int point) {
        return gapEnds[point];
    }

    /** The width of the text between two points. */
    int span(int from, int to) {
        return columnBefore[to] - columnAfter[from];
    }

    /** The width of a line from one point to another. */
    int width(int from, int to) {
        return indentation(from) + span(from, to) + (addsComma(to) ? 1 : 0);
    }

    /** Whether a line that ends at the point gets a comma, since a list's items end there. */
    boolean addsComma(int point) {
        if (commas[point] == UNKNOWN) {
            commas[point] = (point == end ? endsSplitList() : closesWithComma(point)) ? YES : NO;
        }
        return commas[point] == YES;
    }

    private boolean closesWithComma(int point) {
        if (role(point) != BreakRole.CLOSE || breakpoints.lastItem(point - 1) == NONE) {
            return false;
        }
        int opener = partners[point];
        boolean split = separated[point] && indentation(opener) + span(opener, point) > limit;
        return TrailingComma.isAddedByWrapping(
                tree, node(point), breakpoints.lastItem(point - 1), choice, split);
    }

    /** Whether the line holds all the items of a list that is open already. */
    private boolean endsSplitList() {
        int list = breakpoints.endingList();
        int separators = 0;
        for (int point = 1; list != NONE && point < end; point = next(point)) {
            separators += role(point) == BreakRole.SEPARATOR && node(point) == list ? 1 : 0;
        }
        return separators > 0 && ListItems.atMost(tree, list, separators + 1) && TrailingComma
                .isAddedByWrapping(tree, list, breakpoints.endingItem(), choice, true);
    }

    /**
     * Whether the items around a separator take a line each. They fill their lines if they are
     * numbers, or if the piece, with its {@code separators}, is only part of its author's list.
     */
    boolean takesLineEach(int separator, int separators) {
        int list = node(separator);
        return ListItems.atMost(tree, list, separators + 1) && !ListItems.areNumbers(tree, list);
    }
}
