package dev.julienne.text.internal.toml;

import java.util.List;

/**
 * A key of a TOML file with its value, or one element of an array.
 *
 * @param key the full key, tables included; for an element, the array's
 * @param value a {@code String}, {@code Long}, {@code Boolean}, {@link Other}, or the entries of an
 *     array as {@link Elements}
 */
public record TomlEntry(List<String> key, Object value, int line, int column) {
    /** The elements of an array. */
    public record Elements(List<TomlEntry> entries) {}

    /** Values of which only the type matters. A table's keys follow as entries of their own. */
    public enum Other {
        TABLE,
        FLOAT_OR_DATE
    }
}
