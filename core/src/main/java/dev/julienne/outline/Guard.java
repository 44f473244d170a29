package dev.julienne.outline;

import dev.julienne.outline.internal.GuardReader;
import dev.julienne.syntax.NameCharacters;
import dev.julienne.syntax.Node;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What must hold for some code to run. Versions of Julia are minor numbers: 10 is Julia 1.10.
 *
 * @param conditions each with blanks only between words, after a {@code !} if it must fail,
 *     innermost first
 * @param oldest the first version that passes the tests of {@code VERSION}; 0 if there are none
 * @param newest the last; {@link #NO_LIMIT} if there are none
 */
public record Guard(List<String> conditions, int oldest, int newest, Set<Trait> traits) {
    public static final int NO_LIMIT = 1000;

    public static final Guard NONE = new Guard(List.of(), 0, NO_LIMIT, Set.of());

    /** Later releases may add traits. */
    public enum Trait { PROBES, DEFERRED, TRIED,
        /** It is in a file that an unknown macro includes, perhaps elsewhere or not at all. */
        UNDER_MACRO
    }

    /** Whether a condition asks what exists, as {@code isdefined} and {@code isfile} do. */
    public boolean probes() {
        return traits.contains(Trait.PROBES);
    }

    /** Whether it is in a function, which runs when it is called, if ever. */
    public boolean isDeferred() {
        return traits.contains(Trait.DEFERRED);
    }

    /** Whether it is in the first block of a {@code try}. */
    public boolean isTried() {
        return traits.contains(Trait.TRIED);
    }

    /** Whether an unknown macro decides where its file is loaded, if at all. */
    public boolean isUnderMacro() {
        return traits.contains(Trait.UNDER_MACRO);
    }

    /** Reads each {@code if}, {@code ?}, {@code &&} and {@code ||} around the node. */
    public static Guard around(Node node) {
        return GuardReader.around(node);
    }

    /** Whether a condition has this whole name, also as a symbol or in a string. */
    public boolean mentions(String name) {
        for (String condition : conditions) {
            if (NameCharacters.hasWord(condition, name)) {
                return true;
            }
        }
        return false;
    }

    /** Whether the code runs whenever its file is loaded. */
    public boolean alwaysRuns() {
        return conditions.isEmpty() && traits.isEmpty();
    }

    public boolean testsVersion() {
        return oldest > 0 || newest < NO_LIMIT;
    }

    /** The guard of code that is under both, such as a definition in a guarded include. */
    public Guard and(Guard outer) {
        if (alwaysRuns() || outer.alwaysRuns()) {
            return alwaysRuns() ? outer : this;
        }
        List<String> both = new ArrayList<>(conditions);
        both.addAll(outer.conditions);
        Set<Trait> all = new HashSet<>(traits);
        all.addAll(outer.traits);
        return new Guard(List.copyOf(both), Math.max(oldest, outer.oldest),
                Math.min(newest, outer.newest), Set.copyOf(all));
    }
}
