package dev.julienne.rules.code;

import java.util.Collection;
import java.util.HashSet;
import java.util.Set;

/** Makes the sets of names by which a rule asks for operations and calls. */
final class Operators {
    private Operators() {}

    /** Each sign with and without a dot, and the other names as they are. */
    static Set<String> withBroadcasts(Collection<String> signs, Collection<String> others) {
        Set<String> names = new HashSet<>(others);
        for (String sign : signs) {
            names.add(sign);
            names.add("." + sign);
        }
        return Set.copyOf(names);
    }

    static Set<String> union(Collection<String> some, Collection<String> others) {
        Set<String> all = new HashSet<>(some);
        all.addAll(others);
        return all;
    }
}
