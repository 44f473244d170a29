package dev.julienne.pkg;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A module as a table of the {@link StandardLibrary} has it. Each row is a word and its values:
 *
 * <pre>
 * module Base.Threads     the rows below are about this module
 * exported 6 name ...     since Julia 1.6; likewise public and defined
 * shadows 6 name ...      its own, though Base exports the same names
 * alias Name Full.Name    a name that stands for a module from elsewhere
 * open                    it defines names that could not be read off its source
 * </pre>
 */
final class StandardModule extends JuliaModule {
    final Map<String, StandardModule> children = new LinkedHashMap<>();
    private final String table;
    private final int start;
    private final int end;
    private final Rows exported = new Rows("\nexported ");
    private final Rows markedPublic = new Rows("\npublic ");
    private final Rows shadowing = new Rows("\nshadows ");
    private final Rows defined = new Rows("\ndefined ");

    private StandardModule(String name, @Nullable StandardModule parent, String table, int start,
            int end) {
        super(name, parent);
        this.table = table;
        this.start = start;
        this.end = end;
    }

    /** Returns the table's first module. The rows are left unread until they are needed. */
    static StandardModule read(String table) {
        Map<String, StandardModule> byName = new LinkedHashMap<>();
        String heading = "\nmodule ";
        for (int start = table.indexOf(heading); start >= 0;) {
            int next = table.indexOf(heading, start + 1);
            String fullName =
                    table.substring(start + heading.length(), table.indexOf('\n', start + 1));
            int dot = fullName.lastIndexOf('.');
            StandardModule parent = dot < 0 ? null : byName.get(fullName.substring(0, dot));
            StandardModule module = new StandardModule(fullName.substring(dot + 1), parent, table,
                    start, next < 0 ? table.length() : next);
            byName.put(fullName, module);
            if (parent != null) {
                parent.children.put(module.name(), module);
            }
            start = next;
        }
        return byName.values().iterator().next();
    }

    boolean exports(String name) {
        return exported.since().containsKey(name);
    }

    /** Whether the name is its own, or imported from somewhere other than Base's exports. */
    boolean has(String name) {
        return exports(name) || defined.since().containsKey(name) || shadows(name);
    }

    boolean shadows(String name) {
        return shadowing.since().containsKey(name);
    }

    int exportedSince(String name) {
        return exported.since().getOrDefault(name, -1);
    }

    /** A name may be in several rows, as when Base comes to export what {@code Sys} long had. */
    int definedSince(String name) {
        int first = -1;
        for (Rows rows : List.of(defined, shadowing, exported)) {
            int since = rows.since().getOrDefault(name, -1);
            first = first < 0 || (since >= 0 && since < first) ? since : first;
        }
        return first;
    }

    int firstVersion() {
        int first = StandardLibrary.NEWEST;
        for (Rows rows : List.of(defined, exported)) {
            for (int since : rows.since().values()) {
                first = Math.min(first, since);
            }
        }
        return first;
    }

    boolean isOpen() {
        return row("\nopen\n") >= 0;
    }

    /** The module that one of its names stands for, or null. */
    @Nullable JuliaModule moduleNamed(String name) {
        String prefix = "\nalias " + name + " ";
        int row = children.containsKey(name) || !Character.isUpperCase(name.charAt(0))
                ? -1 : row(prefix);
        return row < 0 ? children.get(name) : StandardLibrary.module(
                table.substring(row + prefix.length(), table.indexOf('\n', row + 1)));
    }

    /** These short rows stand before the first of the long ones. */
    private int row(String prefix) {
        for (int at = table.indexOf('\n', start + 1); at >= 0 && at < end
                && (table.startsWith("\nalias ", at) || table.startsWith("\nopen", at));
                at = table.indexOf('\n', at + 1)) {
            if (table.startsWith(prefix, at)) {
                return at;
            }
        }
        return -1;
    }

    @Override
    public Set<String> names() {
        Set<String> names = new LinkedHashSet<>(exportedNames());
        names.addAll(defined.since().keySet());
        return names;
    }

    @Override
    public Set<String> exportedNames() {
        return Collections.unmodifiableSet(exported.since().keySet());
    }

    @Override
    public boolean isPublic(String name) {
        return exports(name) || markedPublic.since().containsKey(name);
    }

    @Override
    public Set<String> publicNames() {
        Set<String> names = new LinkedHashSet<>(exportedNames());
        names.addAll(markedPublic.since().keySet());
        return names;
    }

    @Override
    public List<JuliaModule> submodules() {
        return new ArrayList<>(children.values());
    }

    /** The rows that start with one word. */
    private final class Rows {
        private final String prefix;
        private volatile @Nullable Map<String, Integer> since;

        Rows(String prefix) {
            this.prefix = prefix;
        }

        Map<String, Integer> since() {
            if (since == null) {
                Map<String, Integer> read = new HashMap<>();
                for (int row = table.indexOf(prefix, start); row >= 0 && row < end;
                        row = table.indexOf(prefix, row + 1)) {
                    String[] words = table.substring(
                            row + prefix.length(), table.indexOf('\n', row + 1)).split(" ", -1);
                    Integer version = Integer.valueOf(words[0]);
                    for (int i = 1; i < words.length; i++) {
                        read.put(words[i], version);
                    }
                }
                since = read;
            }
            return Objects.requireNonNull(since);
        }
    }
}
