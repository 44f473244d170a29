package dev.julienne.pkg;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Names by their first letter and length, so that a suggestion need not look at them all. */
final class NameIndex {
    private static final int REACH = 2;

    private final Map<Integer, List<String>> buckets = new HashMap<>();

    NameIndex(Collection<String> names) {
        for (String name : names) {
            buckets.computeIfAbsent(key(name, name.length()), it -> new ArrayList<>()).add(name);
        }
    }

    List<String> like(String name) {
        List<String> like = new ArrayList<>();
        for (int length = name.length() - REACH; length <= name.length() + REACH; length++) {
            like.addAll(buckets.getOrDefault(key(name, length), List.of()));
        }
        return like;
    }

    private static int key(String name, int length) {
        return length << Character.SIZE
                | (name.isEmpty() ? 0 : Character.toLowerCase(name.charAt(0)));
    }
}
