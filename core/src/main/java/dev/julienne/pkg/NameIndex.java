package dev.julienne.pkg;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Names by their length, so that a suggestion need not look at them all. */
final class NameIndex {
    private static final int REACH = 2;

    private final Map<Integer, List<String>> byLength = new HashMap<>();

    NameIndex(Collection<String> names) {
        for (String name : names) {
            if (!name.isEmpty()) {
                byLength.computeIfAbsent(name.length(), it -> new ArrayList<>()).add(name);
            }
        }
    }

    /** One edit leaves the start of a name or its end as it was. */
    List<String> like(String name) {
        List<String> like = new ArrayList<>();
        int length = name.length();
        if (length == 0) {
            return like;
        }
        char small = Character.toLowerCase(name.charAt(0));
        char capital = Character.toUpperCase(small);
        int tail = Math.max(1, length - 2);
        for (int other = length - REACH; other <= length + REACH; other++) {
            boolean isOneOff = Math.abs(other - length) <= 1;
            for (String known : byLength.getOrDefault(other, List.of())) {
                char first = known.charAt(0);
                boolean endsAlike =
                        isOneOff && known.regionMatches(other - tail, name, length - tail, tail);
                if (first == small || first == capital || endsAlike) {
                    like.add(known);
                }
            }
        }
        return like;
    }
}
