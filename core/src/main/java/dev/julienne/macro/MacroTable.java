package dev.julienne.macro;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Rows of macros under the packages that own them. A line in brackets names a package, and then any
 * that pass its macros on. Any other line has names, a colon and their {@linkplain Macro row}. A
 * name that is followed by {@code =option} gives the row for a call with that option.
 */
final class MacroTable {
    private final Map<String, List<Row>> byName = new HashMap<>();

    MacroTable(String text) {
        List<String> owners = List.of();
        for (String line : text.split("\n", -1)) {
            int colon = line.indexOf(':');
            if (line.startsWith("[")) {
                owners = List.of(line.substring(1, line.length() - 1).split(" ", -1));
            } else if (colon > 0) {
                Row row = new Row(owners, line.substring(colon + 2));
                for (String name : line.substring(0, colon).split(" ", -1)) {
                    add("@".concat(name), row);
                }
            }
        }
    }

    private void add(String name, Row row) {
        List<Row> rows = byName.get(name);
        if (rows == null) {
            rows = new ArrayList<>(1);
            byName.put(name, rows);
        }
        rows.add(row);
    }

    Set<String> names() {
        return byName.keySet();
    }

    /** It looks at the text, so that only the rows that it finds are read. */
    void addNamesWith(Trait trait, Set<String> names) {
        for (Map.Entry<String, List<Row>> named : byName.entrySet()) {
            for (Row row : named.getValue()) {
                if (row.words.contains(trait.name()) && row.macro().has(trait)
                        && named.getKey().indexOf('=') < 0) {
                    names.add(named.getKey());
                }
            }
        }
    }

    /** The rows of a name, in the table's order. */
    List<Row> rows(String name) {
        return byName.getOrDefault(name, List.of());
    }

    @Nullable Macro first(String name) {
        List<Row> rows = byName.get(name);
        return rows == null ? null : rows.get(0).macro();
    }

    @Nullable Macro of(String owner, String name) {
        for (Row row : rows(name)) {
            if (row.owners.contains(owner)) {
                return row.macro();
            }
        }
        return null;
    }

    /** It is read when it is first needed, since {@code fmt} asks for few. */
    static final class Row {
        final List<String> owners;
        private final String words;
        private @Nullable Macro macro;

        Row(List<String> owners, String words) {
            this.owners = owners;
            this.words = words;
        }

        Macro macro() {
            Macro read = macro;
            if (read == null) {
                read = Macro.parse(words);
                macro = read;
            }
            return read;
        }
    }
}
