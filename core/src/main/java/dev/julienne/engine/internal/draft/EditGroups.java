package dev.julienne.engine.internal.draft;

import static dev.julienne.syntax.internal.FlatTree.NONE;

import dev.julienne.text.Edit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * Small edits, some of which are right only together. A group is named by an id of the old tree.
 * A list whose lines change is one too: unless all those changes are made, nothing in it changes.
 */
final class EditGroups {
    /** An edit that changes where lines end or start {@code reshapes} the list that it is in. */
    private record Member(Edit edit, int[] groups, int list, boolean reshapes) {}

    private final List<Member> members = new ArrayList<>();
    private final Deque<Integer> openLists = new ArrayDeque<>();
    /** For each list, in the order of their openers, the one around it. */
    private final Map<Integer, Integer> outerLists = new LinkedHashMap<>();
    private final BitSet reshaped = new BitSet();
    /** The edit that joins two lines, so that the list after it can open on the upper one. */
    private int join = NONE;

    void enter(int list) {
        outerLists.put(list, innermostList());
        openLists.push(list);
    }

    void leave() {
        openLists.pop();
    }

    void add(Edit edit, int[] groups, boolean reshapes) {
        int list = innermostList();
        if (reshapes && list != NONE) {
            reshaped.set(list);
            if (join != NONE) {
                Member joining = members.get(join);
                members.set(join, new Member(joining.edit, joining.groups, list, true));
                join = NONE;
            }
        }
        members.add(new Member(edit, groups, list, reshapes));
    }

    void addJoin(Edit edit, int[] groups) {
        join = members.size();
        members.add(new Member(edit, groups, innermostList(), true));
    }

    private int innermostList() {
        return openLists.isEmpty() ? NONE : openLists.getFirst();
    }

    /** The edits, in order, that are allowed and rest on none that is not. */
    List<Edit> within(Predicate<Edit> allowed) {
        Map<Integer, Integer> wholes = outermostReshapedLists();
        BitSet dropped = new BitSet();
        BitSet broken = new BitSet();
        // An edit may be in two groups, so that dropping it for one breaks the other.
        for (int before = -1; before < dropped.cardinality(); ) {
            before = dropped.cardinality();
            for (int i = dropped.nextClearBit(0); i < members.size();
                    i = dropped.nextClearBit(i + 1)) {
                Member member = members.get(i);
                int whole = wholes.getOrDefault(member.list, NONE);
                boolean drop = !allowed.test(member.edit) || (whole != NONE && broken.get(whole));
                for (int group : member.groups) {
                    drop |= broken.get(group);
                }
                if (drop) {
                    dropped.set(i);
                    breakGroups(member, whole, broken);
                }
            }
        }
        List<Edit> kept = new ArrayList<>();
        for (int i = dropped.nextClearBit(0); i < members.size(); i = dropped.nextClearBit(i + 1)) {
            kept.add(members.get(i).edit);
        }
        return kept;
    }

    private static void breakGroups(Member member, int whole, BitSet broken) {
        for (int group : member.groups) {
            broken.set(group);
        }
        if (member.reshapes && whole != NONE) {
            broken.set(whole);
        }
    }

    private Map<Integer, Integer> outermostReshapedLists() {
        Map<Integer, Integer> wholes = new HashMap<>();
        outerLists.forEach((list, outer) -> {
            int around = wholes.getOrDefault(outer, NONE);
            wholes.put(list, around == NONE && reshaped.get(list) ? list : around);
        });
        return wholes;
    }
}
