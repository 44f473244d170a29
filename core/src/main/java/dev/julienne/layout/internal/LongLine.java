package dev.julienne.layout.internal;

import static dev.julienne.syntax.internal.FlatTree.NONE;

import dev.julienne.layout.internal.Breakpoints.Role;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.syntax.internal.TokenSet;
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
        gapEnds[0] = start;
        for (int point = 1; point <= end; point++) {
            int offset = point == end ? codeEnd : gapStart(point);
            int from = Math.min(gapEnds[point - 1], offset);
            columnBefore[point] = columnAfter[point - 1] + DisplayWidth.of(text, from, offset);
            gapEnds[point] = gapEnd(text, offset, codeEnd);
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
            } else if (role(point) == Role.SEPARATOR) {
                separated[open[height]] = true;
            } else if (role(point) == Role.CLOSE) {
                partners[point] = open[height];
                partners[open[height]] = point;
                separated[point] = separated[open[height--]];
            }
        }
        return height == 0 ? count : open[1] - 1;
    }

    Role role(int point) {
        return breakpoints.role(point - 1);
    }

    boolean isOpener(int point) {
        return role(point).compareTo(Role.CLOSE) < 0;
    }

    /** Whether brackets, given by their opener, hold just one item. */
    boolean holdsOneItem(int opener) {
        return !separated[partners[opener]];
    }

    int partner(int point) {
        return partners[point];
    }

    /** The next point that is not within brackets that open at this one. */
    int next(int point) {
        return (isOpener(point) ? partners[point] : point) + 1;
    }

    int depth(int point) {
        return breakpoints.depth(point - 1);
    }

    /** Orders points from the loosest on. Variables come last, as in {@code a, b = c, d}. */
    int rank(int point) {
        int roles = Role.MINOR_RELATION.ordinal() + 2;
        Role role = role(point);
        return depth(point) * roles + (role == Role.BINDING ? roles - 1 : role.ordinal());
    }

    /** The level of a line that starts at the point. */
    int level(int point) {
        return point == 0 ? firstLevel : breakpoints.level(point - 1);
    }

    int indentation(int point) {
        return point == 0 ? 0 : Math.max(0, shift + level(point));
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

    /** Whether a break at the point, a closing bracket, puts a comma after the last item. */
    boolean addsComma(int point) {
        if (point == end || role(point) != Role.CLOSE || breakpoints.lastItem(point - 1) == NONE) {
            return false;
        }
        if (commas[point] == UNKNOWN) {
            int opener = partners[point];
            boolean split = separated[point] && indentation(opener) + span(opener, point) > limit;
            commas[point] = TrailingComma.isAddedByWrapping(tree, breakpoints.list(point - 1),
                    breakpoints.lastItem(point - 1), choice, split) ? YES : NO;
        }
        return commas[point] == YES;
    }

    /**
     * Whether the items around a separator take a line each. They fill their lines if they are
     * numbers, or if the piece, with its {@code separators}, is only part of its author's list.
     */
    boolean takesLineEach(int separator, int separators) {
        int list = breakpoints.list(separator - 1);
        int opener = tree.firstChild(list);
        while (!TokenSet.OPENING_BRACKETS.contains(tree.code(opener))) {
            opener = tree.nextSibling(opener);
        }
        int items = 0;
        boolean numbers = true;
        for (int part = tree.nextPart(opener); part != NONE; part = tree.nextPart(part)) {
            boolean parameters = tree.kind(part) == Kind.PARAMETERS;
            int item = parameters ? tree.firstPart(part) : part;
            for (; item != NONE; item = parameters ? tree.nextPart(item) : NONE) {
                numbers &= isNumber(item);
                if (++items > separators + 1) {
                    return false;
                }
            }
        }
        return !numbers;
    }

    // -1.5, NaN, 1 // 2, 1 + 2im
    private boolean isNumber(int id) {
        return switch (tree.kind(id)) {
            case INTEGER, FLOAT, SIGNED_NUMBER -> true;
            case IDENTIFIER -> tree.is(id, "NaN") || tree.is(id, "Inf") || tree.is(id, "im");
            case UNARY -> isNumber(tree.firstPart(id));
            case BINARY, JUXTAPOSITION -> {
                int left = tree.firstPart(id);
                int right = tree.nextPart(left);
                boolean makesOne = tree.is(tree.nextSibling(left), "//")
                        || tree.is(tree.lastToken(id), "im");
                yield makesOne && tree.nextPart(right) == NONE && isNumber(left) && isNumber(right);
            }
            default -> false;
        };
    }
}
