package dev.julienne.layout.internal;

import static dev.julienne.syntax.internal.FlatTree.NONE;

import dev.julienne.layout.internal.Breakpoints.BreakRole;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Chooses where to break a long line. Each way of cutting it once is priced together with the
 * best ways for the pieces, and the cheapest wins; leaving it whole is one of the ways. A piece
 * is planned just as it would be as a line of the source, so a second run changes nothing.
 */
final class WrapPlanner {
    /** How many kinds of operator are tried, from the loosest on. */
    private static final int OPERATOR_KINDS = 5;
    /** A piece with more outer breakpoints has only its loosest tried, which keeps time linear. */
    private static final int MANY = 100;
    private static final int[] NO_CUTS = {};

    private final LongLine line;
    private final BreakPrices prices;
    private final int limit;
    private final Map<Long, Plan> plans = new HashMap<>();

    /** The points to break at, in order, and whether what precedes them joins the line above. */
    record Wrapping(List<Integer> breaks, boolean movesUp) {}

    /** A line that ends in an operator: the columns left after one blank, and its level. */
    record LineAbove(int room, int level) {
        static final LineAbove FULL = new LineAbove(0, 0);
    }

    /** The points at which a piece is cut first, and what it costs with all further cuts. */
    private record Plan(int[] cuts, long cost) {}

    WrapPlanner(LongLine line, BreakPrices prices, int limit) {
        this.line = line;
        this.prices = prices;
        this.limit = limit;
    }

    /**
     * Planning opens no list on a continued line, where it would come out dedented. A piece that
     * is then still too long opens it on the line above, or else where it is, if far too long.
     */
    Wrapping plan(LineAbove aboveFirst) {
        List<Integer> breaks = new ArrayList<>();
        boolean movesUp = false;
        Deque<Integer> ends = new ArrayDeque<>();
        pushEnds(0, line.end, ends);
        LineAbove above = aboveFirst;
        for (int from = 0; from != line.end; ) {
            int to = ends.pop();
            int opener = fits(from, to) ? NONE : openerWithin(above.room, above.level, from, to);
            if (opener != NONE && from == 0) {
                movesUp = true;
            } else if (opener != NONE) {
                breaks.remove(breaks.size() - 1);
            } else if (prices.isFarTooLong(from, to)) {
                opener = openerWithin(limit - line.indentation(from), 0, from, to);
            }
            if (opener != NONE) {
                pushEnds(line.partner(opener), to, ends);
                pushEnds(opener, line.partner(opener), ends);
                to = opener;
            }
            if (to != line.end) {
                breaks.add(to);
                above = line.role(to).followsOperator()
                        ? new LineAbove(limit - line.width(from, to) - 1, line.level(from))
                        : LineAbove.FULL;
            }
            from = to;
        }
        return new Wrapping(breaks, movesUp);
    }

    /** Pushes the point at which each line of a piece ends, the last one first. */
    private void pushEnds(int from, int to, Deque<Integer> ends) {
        int[] cuts = fits(from, to) ? NO_CUTS : best(from, to).cuts;
        if (cuts.length == 0) {
            ends.push(to);
            return;
        }
        for (int i = cuts.length; i >= 0; i--) {
            pushEnds(i == 0 ? from : cuts[i - 1], i == cuts.length ? to : cuts[i], ends);
        }
    }

    /** Of the lists that would be dedented, the best to open within {@code room} columns. */
    private int openerWithin(int room, int level, int from, int to) {
        int best = NONE;
        long least = prices.ofLongLine(from, to);
        for (int point = from + 1; point < to && line.span(from, point) <= room;
                point = line.next(point)) {
            if (line.isOpener(point) && line.level(line.partner(point)) < line.level(from)
                    && prices.mayOpen(from, point, level)) {
                int closer = line.partner(point);
                long cost = prices.ofOpening(point, level) + 2 * BreakPrices.NEW_LINE
                        + cost(point, closer) + cost(closer, to);
                best = cost < least ? point : best;
                least = Math.min(cost, least);
            }
        }
        return best;
    }

    private boolean fits(int from, int to) {
        return line.width(from, to) <= limit;
    }

    private long cost(int from, int to) {
        return fits(from, to) ? 0 : best(from, to).cost;
    }

    private Plan best(int from, int to) {
        Long key = (long) from * (line.end + 2) + to;
        Plan plan = plans.get(key);
        if (plan == null) {
            plan = search(from, to);
            plans.put(key, plan);
        }
        return plan;
    }

    private Plan search(int from, int to) {
        int[] outer = outerPoints(from, to);
        Plan best = new Plan(NO_CUTS, prices.ofLongLine(from, to));
        int rank = -1;
        int penalty = 0;
        for (int tried = 0; tried < OPERATOR_KINDS; tried++) {
            int[] group = loosestAfter(outer, rank);
            if (group.length == 0) {
                break;
            }
            BreakRole role = line.role(group[0]);
            int[] cuts = cuts(from, to, group, role);
            if (role == BreakRole.STATEMENT || role == BreakRole.SEPARATOR
                    || role == BreakRole.NAME) {
                // Statements and a list's items never share a line that is too long.
                return priced(from, to, cuts, 0);
            }
            if (cuts.length > 0) {
                int own = prices.ofCuts(from, cuts[cuts.length - 1], to);
                best = cheaper(best, priced(from, to, cuts, penalty + own));
            }
            if (outer.length > MANY && !role.followsEquals()) {
                return best;
            }
            rank = line.rank(group[0]);
            penalty += BreakPrices.ofPassingOver(role);
        }
        for (int i = 0; i < outer.length && outer.length <= MANY; i++) {
            int opener = outer[i];
            if (line.isOpener(opener) && prices.mayOpen(from, opener, line.level(from))
                    && !isAmidTernary(outer, i)) {
                int[] cuts = {opener, line.partner(opener)};
                int own = prices.ofOpening(opener, line.level(from));
                best = cheaper(best, priced(from, to, cuts, own));
                if (!fits(from, opener)) {
                    break;
                }
            }
        }
        return best;
    }

    /** Whether a point lies between a {@code ?} and a {@code :}, of which one could break yet. */
    private boolean isAmidTernary(int[] outer, int index) {
        return nearestTernaryRole(outer, index, -1) == BreakRole.THEN
                || nearestTernaryRole(outer, index, 1) == BreakRole.ELSE;
    }

    private @Nullable BreakRole nearestTernaryRole(int[] outer, int index, int direction) {
        for (int i = index; i >= 0 && i < outer.length; i += direction) {
            BreakRole role = line.role(outer[i]);
            if (role == BreakRole.THEN || role == BreakRole.ELSE) {
                return role;
            }
        }
        return null;
    }

    private static Plan cheaper(Plan first, Plan second) {
        return second.cost < first.cost ? second : first;
    }

    private Plan priced(int from, int to, int[] cuts, int penalty) {
        long cost = penalty + (long) BreakPrices.NEW_LINE * cuts.length;
        int start = from;
        for (int i = 0; i <= cuts.length; i++) {
            int end = i < cuts.length ? cuts[i] : to;
            cost += cost(start, end);
            start = end;
        }
        return new Plan(cuts, cost);
    }

    /** Which points of a group to break at; none if breaking there is not allowed. */
    private int[] cuts(int from, int to, int[] group, BreakRole role) {
        return switch (role) {
            case SEPARATOR ->
                    line.takesLineEach(group[0], group.length) ? group : filled(from, to, group);
            case STATEMENT, CLAUSE, ELSE -> group;
            case BODY, VALUE -> {
                int last = group[group.length - 1];
                yield isWholeValue(last, to) && fits(last, to) ? new int[] {last} : NO_CUTS;
            }
            default -> filled(from, to, group);
        };
    }

    /** Whether all that follows an {@code =}, and no more, lies between the two points. */
    private boolean isWholeValue(int equals, int to) {
        for (int point = equals + 1; point < to; point = line.next(point)) {
            if (line.depth(point) <= line.depth(equals)) {
                return false;
            }
        }
        return to == line.end || line.depth(to) <= line.depth(equals);
    }

    /** Puts as much on each line as fits. */
    private int[] filled(int from, int to, int[] group) {
        int[] cuts = new int[group.length];
        int count = 0;
        int start = from;
        for (int i = 0; i < group.length; i++) {
            if (!fits(start, i + 1 < group.length ? group[i + 1] : to)) {
                start = group[i];
                cuts[count++] = start;
            }
        }
        return Arrays.copyOf(cuts, count);
    }

    /** The points within a piece that lie in none of its brackets, openers included. */
    private int[] outerPoints(int from, int to) {
        int count = 0;
        for (int point = from + 1; point < to; point = line.next(point)) {
            count++;
        }
        int[] points = new int[count];
        count = 0;
        for (int point = from + 1; point < to; point = line.next(point)) {
            points[count++] = point;
        }
        return points;
    }

    /** The points of the next rank after {@code rank}. */
    private int[] loosestAfter(int[] outer, int rank) {
        int[] group = new int[outer.length];
        int count = 0;
        int least = Integer.MAX_VALUE;
        for (int point : outer) {
            int own = line.isOpener(point) ? rank : line.rank(point);
            if (own > rank && own <= least) {
                count = own < least ? 0 : count;
                least = own;
                group[count++] = point;
            }
        }
        return Arrays.copyOf(group, count);
    }
}
