package dev.julienne.pkg;

import dev.julienne.outline.Use;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The uses of names in several sections, merged when they are first asked for. Thread-safe. */
final class UseIndex {
    private final List<Map<String, Integer>> parts = new ArrayList<>();
    private volatile @Nullable Map<String, Integer> merged;
    private volatile @Nullable NameIndex common;

    void add(Map<String, Integer> uses) {
        parts.add(uses);
    }

    boolean has(String name, Use use) {
        return (bitsOf(name) & use.bit()) != 0;
    }

    boolean hasAny(String name) {
        return bitsOf(name) != 0;
    }

    int bitsOf(String name) {
        Integer bits = merged().get(name);
        return bits == null ? 0 : bits;
    }

    Set<String> names() {
        return Collections.unmodifiableSet(merged().keySet());
    }

    List<String> namesWith(Use use) {
        List<String> names = new ArrayList<>();
        for (Map.Entry<String, Integer> entry : merged().entrySet()) {
            if ((entry.getValue() & use.bit()) != 0) {
                names.add(entry.getKey());
            }
        }
        return names;
    }

    /** Of the names that several statements read, those that are like this one. */
    List<String> commonLike(String name) {
        NameIndex index = common;
        if (index == null) {
            index = new NameIndex(namesWith(Use.READ_AGAIN));
            common = index;
        }
        return index.like(name);
    }

    private Map<String, Integer> merged() {
        Map<String, Integer> all = merged;
        if (all == null) {
            all = parts.size() == 1 ? parts.get(0) : merge();
            merged = all;
        }
        return all;
    }

    private Map<String, Integer> merge() {
        Map<String, Integer> all = new HashMap<>();
        for (Map<String, Integer> part : parts) {
            part.forEach((name, uses) -> all.merge(name, uses, UseIndex::both));
        }
        return all;
    }

    private static Integer both(Integer one, Integer other) {
        boolean isReadAgain = (one & other & Use.READ.bit()) != 0;
        int bits = one | other | (isReadAgain ? Use.READ_AGAIN.bit() : 0);
        return bits == one ? one : Integer.valueOf(bits);
    }
}
