package dev.julienne.rules.names;

import dev.julienne.pkg.Slips;
import dev.julienne.rule.Finding;
import dev.julienne.rule.Fix;
import dev.julienne.rule.Grade;
import dev.julienne.rule.RuleContext;
import dev.julienne.text.Edit;
import dev.julienne.text.Spelling;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The known name that a missing one is nearest to.
 *
 * @param isOnly whether it is one edit away, and no other is
 */
record NearName(String meant, Likeness likeness, boolean isOnly) {
    /** How the two names differ. */
    enum Likeness {
        /** As {@link Slips} has it. */
        SLIP,
        CASE,
        ONE_EDIT,
        TWO_EDITS
    }

    private static final int SHORTEST_FOR_ONE_EDIT = 3;
    private static final int SHORTEST_FOR_A_GUESS = 5;
    private static final int SHORTEST_FOR_TWO_EDITS = 8;

    /** Of equally near names, the first in the first group wins. Null if none is near. */
    static @Nullable NearName of(String name, List<Collection<String>> groups) {
        int reach = name.length() >= SHORTEST_FOR_TWO_EDITS ? 2
                : name.length() >= SHORTEST_FOR_ONE_EDIT ? 1 : 0;
        Set<String> near = new LinkedHashSet<>();
        String far = null;
        for (Collection<String> group : groups) {
            Set<String> found = new TreeSet<>();
            for (String other : group) {
                int edits = editsBetween(name, other, reach);
                if (edits == 1) {
                    found.add(other);
                } else if (edits == 2 && (far == null || other.compareTo(far) < 0)) {
                    far = other;
                }
            }
            near.addAll(found);
        }
        if (near.isEmpty()) {
            return far == null ? null : new NearName(far, Likeness.TWO_EDITS, false);
        }
        return best(name, near);
    }

    /** Any change of case counts as one edit. -1 if the names are equal, or out of reach. */
    private static int editsBetween(String name, String other, int reach) {
        if (Math.abs(other.length() - name.length()) > reach || other.equals(name)
                || other.startsWith("@") != name.startsWith("@")) {
            return -1;
        }
        int edits = other.equalsIgnoreCase(name) ? 1 : Spelling.distance(name, other, reach);
        return edits <= Math.max(reach, other.equalsIgnoreCase(name) ? 1 : 0) ? edits : -1;
    }

    private static @Nullable NearName best(String name, Set<String> near) {
        boolean isOnly = near.size() == 1;
        String slip = Slips.meant(name, near);
        if (slip != null) {
            return new NearName(slip, Likeness.SLIP, isOnly);
        }
        for (String other : near) {
            if (other.equalsIgnoreCase(name)) {
                return new NearName(other, Likeness.CASE, isOnly);
            }
        }
        String meant = near.iterator().next();
        return name.length() < SHORTEST_FOR_A_GUESS && !isAnagram(name, meant) ? null
                : new NearName(meant, Likeness.ONE_EDIT, isOnly);
    }

    static boolean isAnagram(String one, String other) {
        char[] first = one.toCharArray();
        char[] second = other.toCharArray();
        Arrays.sort(first);
        Arrays.sort(second);
        return Arrays.equals(first, second);
    }

    String question() {
        return "did you mean `" + meant + "`?";
    }

    /** Replaces the name that a finding stands on, if it is a slip for just one other. */
    @Nullable
    Fix fix(String name, Finding finding, RuleContext context) {
        String spelled = context.source().slice(finding.start(), finding.end());
        int end = meant.endsWith("!") ? Math.max(1, meant.length() - 1) : meant.length();
        boolean isPlain = isOnly && (likeness == Likeness.SLIP || isAnagram(name, meant));
        return isPlain && spelled.equals(name) && Character.isLetter(meant.codePointBefore(end))
                ? Fix.of(Grade.UNSAFE, "Write `" + meant + "`",
                        new Edit(finding.start(), finding.end(), meant))
                : null;
    }
}
