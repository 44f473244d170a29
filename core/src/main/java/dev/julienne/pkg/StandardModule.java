package dev.julienne.pkg;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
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
    private final Map<String, String> aliases = new HashMap<>(0);
    private final Rows exported = new Rows();
    private final Rows markedPublic = new Rows();
    private final Rows shadowing = new Rows();
    private final Rows defined = new Rows();
    private final byte[] table;
    private boolean isOpen;

    private StandardModule(String name, @Nullable StandardModule parent, byte[] table) {
        super(name, parent);
        this.table = table;
    }

    /** Returns the table's first module. Its names are left unread until they are needed. */
    static StandardModule read(byte[] table) {
        Map<String, StandardModule> byName = new LinkedHashMap<>();
        StandardModule module = null;
        for (int start = 0, end; start < table.length; start = end + 1) {
            end = lineEnd(table, start);
            int wordEnd = wordEnd(table, start, end);
            String word = text(table, start, wordEnd);
            if (word.equals("module")) {
                String fullName = text(table, wordEnd + 1, wordEnd(table, wordEnd + 1, end));
                int dot = fullName.lastIndexOf('.');
                StandardModule parent = dot < 0 ? null : byName.get(fullName.substring(0, dot));
                module = new StandardModule(fullName.substring(dot + 1), parent, table);
                byName.put(fullName, module);
                if (parent != null) {
                    parent.children.put(module.name(), module);
                }
            } else if (module != null) {
                module.addRow(word, wordEnd + 1, end);
            }
        }
        return byName.values().iterator().next();
    }

    private void addRow(String word, int start, int end) {
        switch (word) {
            case "exported" -> exported.add(start, end);
            case "public" -> markedPublic.add(start, end);
            case "shadows" -> shadowing.add(start, end);
            case "defined" -> defined.add(start, end);
            case "open" -> isOpen = true;
            case "alias" -> {
                int blank = wordEnd(table, start, end);
                aliases.put(text(table, start, blank),
                        text(table, blank + 1, wordEnd(table, blank + 1, end)));
            }
            default -> { }
        }
    }

    private static int lineEnd(byte[] table, int start) {
        int end = start;
        while (end < table.length && table[end] != '\n') {
            end++;
        }
        return end;
    }

    /** A checkout on Windows may have put a CR before the line's end. */
    private static int wordEnd(byte[] table, int start, int lineEnd) {
        int end = start;
        while (end < lineEnd && table[end] != ' ' && table[end] != '\r') {
            end++;
        }
        return end;
    }

    private static String text(byte[] table, int start, int end) {
        return new String(table, start, end - start, StandardCharsets.UTF_8);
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
        return isOpen;
    }

    /** The module that one of its names stands for, or null. */
    @Nullable JuliaModule moduleNamed(String name) {
        String alias = children.containsKey(name) || !Character.isUpperCase(name.charAt(0)) ? null
                : aliases.get(name);
        return alias == null ? children.get(name) : StandardLibrary.module(alias);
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
        /** The start and the end of each, without that word. */
        private final List<int[]> spans = new ArrayList<>(0);

        private volatile @Nullable Map<String, Integer> since;

        void add(int start, int end) {
            spans.add(new int[] {start, end});
        }

        Map<String, Integer> since() {
            Map<String, Integer> read = since;
            if (read == null) {
                read = new HashMap<>();
                for (int[] span : spans) {
                    addNames(span[0], span[1], read);
                }
                since = read;
            }
            return read;
        }

        private void addNames(int from, int to, Map<String, Integer> names) {
            int end = wordEnd(table, from, to);
            Integer version = Integer.valueOf(text(table, from, end));
            for (int start = end + 1; start < to; start = end + 1) {
                end = wordEnd(table, start, to);
                names.put(text(table, start, end), version);
            }
        }
    }
}
