package dev.julienne.rules.names;

import dev.julienne.outline.Place;
import dev.julienne.pkg.JuliaModule;
import dev.julienne.pkg.Meaning;
import dev.julienne.pkg.Reason;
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
 * The visible name that a missing one is nearest to.
 *
 * @param isOnly whether it is one edit away, and no other is
 * @param isSlip whether the edit is one that fingers make, and authors of related names do not
 */
record Misspelling(String meant, boolean isOnly, boolean isSlip) {
    private static final int SHORTEST_FOR_ONE_EDIT = 3;
    private static final int SHORTEST_FOR_A_GUESS = 5;
    private static final int SHORTEST_FOR_TWO_EDITS = 8;
    private static final int SHORTEST_MEANT = 4;
    private static final int SHORTEST_FOR_ANY_EDIT = 8;

    /** Of equally near names, the first in the first group wins. Null if none is near. */
    static @Nullable Misspelling of(String name, List<Collection<String>> groups) {
        int reach = name.length() >= SHORTEST_FOR_TWO_EDITS ? 2
                : name.length() >= SHORTEST_FOR_ONE_EDIT ? 1 : 0;
        Set<String> near = new LinkedHashSet<>();
        String far = null;
        for (Collection<String> group : groups) {
            Set<String> found = new TreeSet<>();
            for (String other : group) {
                boolean fits = Math.abs(other.length() - name.length()) <= reach
                        && other.startsWith("@") == name.startsWith("@") && !other.equals(name);
                int edits = fits ? Spelling.distance(name, other, reach) : reach + 1;
                if (edits == 1 && reach > 0) {
                    found.add(other);
                } else if (edits <= reach && (far == null || other.compareTo(far) < 0)) {
                    far = other;
                }
            }
            near.addAll(found);
        }
        for (String other : near) {
            if (isSlip(name, other)) {
                return new Misspelling(other, near.size() == 1, true);
            }
        }
        String meant = near.isEmpty() ? far : near.iterator().next();
        return meant == null || name.length() < SHORTEST_FOR_A_GUESS && !isAnagram(name, meant)
                ? null : new Misspelling(meant, near.size() == 1, false);
    }

    private static boolean isAnagram(String a, String b) {
        return Arrays.equals(a.chars().sorted().toArray(), b.chars().sorted().toArray());
    }

    /**
     * Related names differ at an end, as {@code erf} and {@code erfc} do, or in a digit or a
     * capital. A slip drops or swaps a letter within a name.
     */
    private static boolean isSlip(String typed, String meant) {
        int shorter = Math.min(typed.length(), meant.length());
        int at = 0;
        while (at < shorter && typed.charAt(at) == meant.charAt(at)) {
            at++;
        }
        int first = typed.startsWith("@") ? 1 : 0;
        int last = meant.length() - (meant.endsWith("!") ? 2 : 1);
        if (meant.length() - first < SHORTEST_MEANT || at == first || at >= shorter
                || Character.isDigit(meant.charAt(at)) || Character.isDigit(typed.charAt(at))) {
            return false;
        } else if (at >= last) {
            return typed.length() < meant.length() && meant.charAt(at) == meant.charAt(at - 1);
        }
        boolean swaps = typed.length() == meant.length() && typed.length() > SHORTEST_MEANT
                && typed.charAt(at + 1) != meant.charAt(at + 1);
        return typed.length() < meant.length() || swaps || meant.length() >= SHORTEST_FOR_ANY_EDIT
                && Character.isLowerCase(typed.charAt(at))
                && Character.isLowerCase(meant.charAt(at));
    }

    /** A finding on a name that a module lacks; null if it is in doubt, and is no slip. */
    static @Nullable Finding ofMissing(String message, String name, Meaning meaning,
            JuliaModule owner, Place place, RuleContext context) {
        Reason doubt = meaning.reason();
        Misspelling near = of(name, List.of(owner.namesLike(name)));
        if (doubt != null && (near == null || !near.isSlip)) {
            return null;
        }
        Finding finding = Finding.at(place.start(), place.end(), message
                + (doubt == null ? "" : ", unless " + doubt.describe())
                + (near == null ? "" : "; " + near.question()));
        return near == null ? finding : finding.withFix(near.fix(name, finding, context));
    }

    String question() {
        return "did you mean `" + meant + "`?";
    }

    /** Replaces the name at the end of a finding, if the choice is plain. */
    @Nullable Fix fix(String name, Finding finding, RuleContext context) {
        String spelled = context.source().slice(finding.start(), finding.end());
        return isOnly && spelled.equals(name) && Character.isLetter(meant.codePointBefore(
                meant.endsWith("!") ? Math.max(1, meant.length() - 1) : meant.length()))
                ? Fix.of(Grade.UNSAFE, "Write `" + meant + "`",
                        new Edit(finding.start(), finding.end(), meant))
                : null;
    }
}
