package dev.julienne.outline.internal;

import dev.julienne.outline.Use;
import dev.julienne.scope.internal.Ints;
import dev.julienne.syntax.internal.NameTable;
import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The names that occur in some code, each with a {@link Use#bit} for every way that it does. */
public final class UseTable extends AbstractMap<String, Integer> {
    private final NameTable names;
    private int[] bits;

    /** The rows of the macros that are called. They are few, and are often gone through. */
    private final Ints expanded = new Ints(0);

    public UseTable(int expected) {
        names = new NameTable(expected);
        bits = new int[expected + 8];
    }

    /** The same uses; a copy only if they are in another kind of map. */
    public static UseTable of(Map<String, Integer> uses) {
        if (uses instanceof UseTable table) {
            return table;
        }
        UseTable table = new UseTable(uses.size());
        for (Map.Entry<String, Integer> entry : uses.entrySet()) {
            table.add(entry.getKey(), entry.getValue());
        }
        return table;
    }

    /** Returns the bits that the name had before. Only whoever makes the table may add to it. */
    public int add(String name, int added) {
        int row = names.intern(name);
        if (row == bits.length) {
            bits = Arrays.copyOf(bits, row * 2);
        }
        int before = bits[row];
        bits[row] = before | added;
        if ((added & ~before & Use.EXPANDED.bit()) != 0) {
            expanded.add(row);
        }
        return before;
    }

    public int bitsOf(String name) {
        int row = names.find(name);
        return row < 0 ? 0 : bits[row];
    }

    public String nameAt(int row) {
        return names.name(row);
    }

    public int bitsAt(int row) {
        return bits[row];
    }

    public List<String> namesWith(Use use) {
        boolean isCall = use == Use.EXPANDED || use == Use.EXPANDED_AT_TOP;
        List<String> found = new ArrayList<>();
        for (int i = 0, end = isCall ? expanded.size() : size(); i < end; i++) {
            int row = isCall ? expanded.get(i) : i;
            if ((bits[row] & use.bit()) != 0) {
                found.add(names.name(row));
            }
        }
        return found;
    }

    @Override
    public int size() {
        return names.size();
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
        return key instanceof String name && names.find(name) >= 0;
    }

    @Override
    public @Nullable Integer get(@Nullable Object key) {
        int row = key instanceof String name ? names.find(name) : -1;
        return row < 0 ? null : bits[row];
    }

    @Override
    public Set<Map.Entry<String, Integer>> entrySet() {
        return new AbstractSet<>() {
            @Override
            public Iterator<Map.Entry<String, Integer>> iterator() {
                return new AbstractList<Map.Entry<String, Integer>>() {
                    @Override
                    public Map.Entry<String, Integer> get(int row) {
                        return Map.entry(nameAt(row), bitsAt(row));
                    }

                    @Override
                    public int size() {
                        return names.size();
                    }
                }.iterator();
            }

            @Override
            public int size() {
                return names.size();
            }
        };
    }
}
