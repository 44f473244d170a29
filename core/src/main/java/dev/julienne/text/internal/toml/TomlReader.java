package dev.julienne.text.internal.toml;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads TOML. Loading tomlj takes longer than formatting a file, so the plain TOML that settings
 * need is read here: table headers, and keys with an integer, a boolean, a string without escapes
 * or an array or inline table of those. Any other text, and so every invalid one, goes to {@link
 * FullToml}.
 */
public final class TomlReader {
    private static final char END = '\0';
    private static final int MAX_DIGITS = 18;

    private final char[] text;
    private final List<TomlEntry> entries = new ArrayList<>();
    private final Set<List<String>> defined = new HashSet<>();
    private final Set<List<String>> tables = new HashSet<>();

    /** The tables that dotted keys have made since the last header. Only they may be added to. */
    private final Set<List<String>> dotted = new HashSet<>();
    private List<String> table = List.of();
    private int position;
    private int line = 1;
    private int lineStart;

    private TomlReader(String text) {
        this.text = text.toCharArray();
    }

    /** The entries in the order of the text. */
    public static List<TomlEntry> read(String text) throws TomlException {
        List<TomlEntry> entries = readPlain(text);
        return entries != null ? entries : FullToml.read(text);
    }

    static @Nullable List<TomlEntry> readPlain(String text) {
        TomlReader reader = new TomlReader(text);
        reader.skipBlankLines();
        while (reader.position < text.length()) {
            boolean read = reader.peek() == '['
                    ? reader.readHeader() : reader.readPair(reader.table);
            int line = reader.line;
            reader.skipBlankLines();
            if (!read || (reader.line == line && reader.position < text.length())) {
                return null;
            }
        }
        return reader.entries;
    }

    private boolean readHeader() {
        int column = column();
        List<String> key = List.of();
        boolean isNew;
        do {
            position++;
            key = readKey(key);
            if (key == null || (defined.contains(key) && !tables.contains(key))) {
                return false;
            }
            isNew = defined.add(key);
            if (isNew) {
                tables.add(key);
                entries.add(new TomlEntry(key, TomlEntry.Other.TABLE, line, column));
            }
        } while (peek() == '.');
        table = key;
        dotted.clear();
        return isNew && take(']');
    }

    private boolean readPair(List<String> parent) {
        int keyLine = line;
        int column = column();
        List<String> key = readKey(parent);
        while (key != null && parent.equals(table) && take('.')) {
            if (defined.add(key)) {
                dotted.add(key);
                entries.add(new TomlEntry(key, TomlEntry.Other.TABLE, keyLine, column));
            }
            key = dotted.contains(key) ? readKey(key) : null;
        }
        if (key == null || !defined.add(key) || !take('=')) {
            return false;
        }
        skipBlanks();
        if (parent.equals(table) && take('{')) {
            return entries.add(new TomlEntry(key, TomlEntry.Other.TABLE, keyLine, column))
                    && readInlineTable(key);
        }
        Object value = take('[') ? readArray(key) : readScalar();
        return value != null && entries.add(new TomlEntry(key, value, keyLine, column));
    }

    /** {@code {path = "a"}}, as {@code [sources]} has them. */
    private boolean readInlineTable(List<String> key) {
        skipBlanks();
        if (take('}')) {
            return true;
        }
        do {
            skipBlanks();
            if (!readPair(key)) {
                return false;
            }
            skipBlanks();
        } while (take(','));
        return take('}');
    }

    private @Nullable List<String> readKey(List<String> prefix) {
        skipBlanks();
        String name = atQuote() ? readString() : readWord();
        skipBlanks();
        if (name == null || name.isEmpty()) {
            return null;
        }
        List<String> key = new ArrayList<>(prefix);
        key.add(name);
        return key;
    }

    private TomlEntry.@Nullable Elements readArray(List<String> key) {
        List<TomlEntry> elements = new ArrayList<>();
        skipBlankLines();
        while (!take(']')) {
            int column = column();
            Object value = readScalar();
            if (value == null) {
                return null;
            }
            elements.add(new TomlEntry(key, value, line, column));
            skipBlankLines();
            if (!take(',') && peek() != ']') {
                return null;
            }
            skipBlankLines();
        }
        return new TomlEntry.Elements(elements);
    }

    private @Nullable Object readScalar() {
        if (atQuote()) {
            return readString();
        }
        String word = readWord();
        if (word.equals("true") || word.equals("false")) {
            return Boolean.valueOf(word);
        }
        if (word.isEmpty() || word.length() > MAX_DIGITS || word.charAt(0) == '0') {
            return null;
        }
        for (int i = 0; i < word.length(); i++) {
            if (word.charAt(i) < '0' || word.charAt(i) > '9') {
                return null;
            }
        }
        return Long.valueOf(word);
    }

    private @Nullable String readString() {
        char quote = text[position++];
        int start = position;
        while (peek() != quote && peek() != '\\' && isPrintable(peek())) {
            position++;
        }
        int length = position - start;
        return take(quote) ? new String(text, start, length) : null;
    }

    private String readWord() {
        int start = position;
        while (peek() == '-' || peek() == '_'
                || (peek() < 0x80 && Character.isLetterOrDigit(peek()))) {
            position++;
        }
        return new String(text, start, position - start);
    }

    private void skipBlanks() {
        while (peek() == ' ' || peek() == '\t') {
            position++;
        }
    }

    private void skipBlankLines() {
        while (true) {
            skipBlanks();
            if (peek() == '#') {
                while (isPrintable(peek())) {
                    position++;
                }
            }
            if (peek() == '\r' && position + 1 < text.length && text[position + 1] == '\n') {
                position++;
            }
            if (!take('\n')) {
                return;
            }
            line++;
            lineStart = position;
        }
    }

    private static boolean isPrintable(char c) {
        return c == '\t' || (c >= ' ' && c != 0x7f);
    }

    private boolean atQuote() {
        return peek() == '"' || peek() == '\'';
    }

    private boolean take(char expected) {
        if (peek() != expected) {
            return false;
        }
        position++;
        return true;
    }

    private char peek() {
        return position < text.length ? text[position] : END;
    }

    private int column() {
        return position - lineStart + 1;
    }
}
