package dev.julienne.pkg;

import dev.julienne.outline.Use;
import dev.julienne.outline.internal.UseTable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The uses of names in several sections, merged when they are first asked for. Thread-safe. */
final class UseIndex {
    private final List<UseTable> parts = new ArrayList<>();
    private volatile @Nullable UseTable merged;
    private volatile @Nullable NameIndex common;

    void add(Map<String, Integer> uses) {
        parts.add(UseTable.of(uses));
    }

    boolean has(String name, Use use) {
        return (bitsOf(name) & use.bit()) != 0;
    }

    boolean hasAny(String name) {
        return bitsOf(name) != 0;
    }

    int bitsOf(String name) {
        return merged().bitsOf(name);
    }

    Set<String> names() {
        return Collections.unmodifiableSet(merged().keySet());
    }

    List<String> namesWith(Use use) {
        return merged().namesWith(use);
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

    private UseTable merged() {
        UseTable all = merged;
        if (all == null) {
            all = parts.size() == 1 ? parts.get(0) : merge();
            merged = all;
        }
        return all;
    }

    private UseTable merge() {
        UseTable all = new UseTable(0);
        for (UseTable part : parts) {
            for (int row = 0; row < part.size(); row++) {
                int bits = part.bitsAt(row);
                int before = all.add(part.nameAt(row), bits);
                if ((before & bits & Use.READ.bit()) != 0 && (before & Use.READ_AGAIN.bit()) == 0) {
                    all.add(part.nameAt(row), Use.READ_AGAIN.bit());
                }
            }
        }
        return all;
    }
}
