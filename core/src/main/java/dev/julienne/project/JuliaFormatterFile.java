package dev.julienne.project;

import dev.julienne.text.internal.toml.TomlEntry;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a {@code .JuliaFormatter.toml} says that holds in every style: widths and ignored files. */
final class JuliaFormatterFile {
    /** The margin of its {@code minimal} style, which stands for none. */
    private static final String NO_MARGIN = "10000";
    /** Each star within a name doubles the patterns, so later ones stay within their name. */
    private static final int MOST_PATTERNS = 64;

    private JuliaFormatterFile() {}

    static Map<Key, KeyValue> settings(List<TomlEntry> entries, ValueChecker checker)
            throws ConfigurationException {
        Map<Key, KeyValue> values = new LinkedHashMap<>();
        for (TomlEntry entry : entries) {
            switch (String.join(".", entry.key())) {
                case "margin" -> values.put(Key.LINE_LENGTH, checker.check(Key.LINE_LENGTH, entry));
                case "indent" ->
                        values.put(Key.INDENT_WIDTH, checker.check(Key.INDENT_WIDTH, entry));
                case "ignore" -> values.put(Key.EXCLUDE, excludes(checker.strings(entry)));
                case "style" -> {
                    if (entry.value().equals("minimal")) {
                        values.putIfAbsent(
                                Key.LINE_LENGTH, checker.value(entry, List.of(NO_MARGIN)));
                    }
                }
                default -> { }
            }
        }
        return values;
    }

    private static KeyValue excludes(KeyValue ignored) {
        List<String> patterns = new ArrayList<>();
        for (String pattern : ignored.words()) {
            patterns.addAll(asExcludes(pattern));
        }
        return new KeyValue(patterns, ignored.origin());
    }

    /**
     * An {@code ignore} pattern is matched against the end of a path, and its {@code *} crosses
     * {@code /}. These patterns of {@code exclude} cover the same files.
     */
    static List<String> asExcludes(String ignore) {
        boolean anchored = ignore.startsWith("./");
        int start = 0;
        while (ignore.startsWith("*", start)) {
            start++;
        }
        String rest = ignore.substring(start);
        String lead = anchored ? "" : rest.startsWith("/") ? "**" : "**/*";
        List<String> patterns = new ArrayList<>(List.of(lead));
        int at = 0;
        while (at < rest.length()) {
            int end = endOfElement(rest, at);
            List<String> spellings = rest.charAt(at) == '*'
                    ? crossing(rest, at, end) : List.of(rest.substring(at, end));
            List<String> longer = new ArrayList<>();
            for (String pattern : patterns) {
                for (String spelling :
                        patterns.size() < MOST_PATTERNS ? spellings : spellings.subList(0, 1)) {
                    longer.add(pattern + spelling);
                }
            }
            patterns = longer;
            at = end;
        }
        // A pattern with no slash matches at any depth as it is.
        patterns.replaceAll(pattern -> pattern.startsWith("**/") && pattern.indexOf('/', 3) < 0
                ? pattern.substring(3) : pattern);
        return patterns;
    }

    /** The index after a run of stars, an escape, a class in brackets, or else one char. */
    private static int endOfElement(String pattern, int start) {
        int end = start + 1;
        switch (pattern.charAt(start)) {
            case '*' -> {
                while (pattern.startsWith("*", end)) {
                    end++;
                }
            }
            case '\\' -> end = Math.min(end + 1, pattern.length());
            case '[' -> end = Math.max(end, pattern.indexOf(']', end + 1) + 1);
            default -> { }
        }
        return end;
    }

    /** The ways to write the stars from {@code start} to {@code end} so that they cross slashes. */
    private static List<String> crossing(String pattern, int start, int end) {
        boolean startsName = pattern.charAt(start - 1) == '/';
        if (end == pattern.length()) {
            // A folder that is excluded takes all that is in it along.
            return List.of("*");
        } else if (pattern.charAt(end) == '/') {
            return List.of(startsName && end - start > 1 ? "**" : "*/**");
        }
        return startsName ? List.of("**/*") : List.of("*", "*/**/*");
    }
}
