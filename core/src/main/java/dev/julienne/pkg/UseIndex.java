package dev.julienne.pkg;

import dev.julienne.outline.Use;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The uses of names in several sections, merged when they are first asked for. */
final class UseIndex {
    private final List<Map<String, Integer>> parts = new ArrayList<>();
    private @Nullable Map<String, Integer> merged;

    void add(Map<String, Integer> uses) {
        parts.add(uses);
    }

    boolean has(String name, Use use) {
        return (merged().getOrDefault(name, 0) & use.bit()) != 0;
    }

    boolean hasAny(String name) {
        return merged().containsKey(name);
    }

    Set<String> names() {
        return Collections.unmodifiableSet(merged().keySet());
    }

    private synchronized Map<String, Integer> merged() {
        if (merged == null) {
            merged = new HashMap<>();
            for (Map<String, Integer> part : parts) {
                for (Map.Entry<String, Integer> use : part.entrySet()) {
                    int before = merged.getOrDefault(use.getKey(), 0);
                    boolean again = (before & use.getValue() & Use.READ.bit()) != 0;
                    merged.put(use.getKey(),
                            before | use.getValue() | (again ? Use.READ_AGAIN.bit() : 0));
                }
            }
        }
        return merged;
    }
}
