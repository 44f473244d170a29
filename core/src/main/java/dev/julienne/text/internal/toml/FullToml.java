package dev.julienne.text.internal.toml;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** Reads any TOML with tomlj, which also words the errors. */
final class FullToml {
    private FullToml() {}

    static List<TomlEntry> read(String text) throws TomlException {
        try {
            TomlParseResult result = Toml.parse(text);
            if (result.hasErrors()) {
                TomlParseError error = result.errors().get(0);
                throw new TomlException(error.position().line(), error.position().column(),
                        String.valueOf(error.getMessage()));
            }
            List<TomlEntry> entries = new ArrayList<>();
            addTable(List.of(), result, entries);
            entries.sort(
                    Comparator.comparingInt(TomlEntry::line).thenComparingInt(TomlEntry::column));
            return entries;
        } catch (StackOverflowError e) {
            throw new TomlException(1, 1, "Arrays or tables are nested too deeply");
        }
    }

    private static void addTable(List<String> prefix, TomlTable table, List<TomlEntry> entries) {
        for (String name : table.keySet()) {
            List<String> key = new ArrayList<>(prefix);
            key.add(name);
            Object value = table.get(List.of(name));
            entries.add(entry(key, value, table.inputPositionOf(List.of(name))));
            if (value instanceof TomlTable inner) {
                addTable(key, inner, entries);
            }
        }
    }

    private static TomlEntry entry(
            List<String> key, @Nullable Object value, @Nullable TomlPosition position) {
        Object converted;
        if (value instanceof TomlArray array) {
            List<TomlEntry> elements = new ArrayList<>();
            for (int i = 0; i < array.size(); i++) {
                elements.add(entry(key, array.get(i), array.inputPositionOf(i)));
            }
            converted = new TomlEntry.Elements(elements);
        } else if (value instanceof String || value instanceof Long || value instanceof Boolean) {
            converted = value;
        } else {
            converted = value instanceof TomlTable
                    ? TomlEntry.Other.TABLE : TomlEntry.Other.FLOAT_OR_DATE;
        }
        return position == null
                ? new TomlEntry(key, converted, 1, 1)
                : new TomlEntry(key, converted, position.line(), position.column());
    }
}
