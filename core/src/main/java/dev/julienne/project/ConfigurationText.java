package dev.julienne.project;

import dev.julienne.engine.RuleSet;
import dev.julienne.engine.Settings;
import dev.julienne.rule.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** Prints a configuration as TOML that would give the same settings. */
final class ConfigurationText {
    private static final int COMMENT_COLUMN = 32;
    private static final int LIST_WIDTH = 60;

    private final Configuration configuration;
    private final Settings settings;
    private final RuleSet rules;
    private final Map<String, StringBuilder> tables = new TreeMap<>();

    ConfigurationText(Configuration configuration, Settings settings, RuleSet rules,
            Map<List<String>, KeyValue> values) {
        this.configuration = configuration;
        this.settings = settings;
        this.rules = rules;
        for (Key key : Key.values()) {
            List<String> name = ConfigurationFile.partsOf(key);
            KeyValue given = values.get(name);
            add(name, valueOf(key), given == null ? defaultOrigin(key) : given.origin());
        }
        for (Map.Entry<List<String>, KeyValue> entry : values.entrySet()) {
            List<String> name = entry.getKey();
            KeyValue value = entry.getValue();
            if (name.size() == 3) {
                boolean isWord = name.get(1).equals(ConfigurationFile.SEVERITY);
                add(name, isWord ? quoted(value.word()) : list(value.words()), value.origin());
            }
        }
    }

    private String valueOf(Key key) {
        return switch (key) {
            case LINE_LENGTH -> String.valueOf(settings.lineLength());
            case EXCLUDE -> list(configuration.words(key, List.of()));
            case EXTENSIONS -> list(configuration.extensions());
            case STYLE -> quoted(lowerCase(settings.style()));
            case INDENT_WIDTH -> String.valueOf(settings.indentWidth());
            case LINE_ENDING -> quoted(lowerCase(settings.lineEnding()));
            case CODE_LAYOUT -> String.valueOf(settings.codeLayout());
            case WRAP -> String.valueOf(settings.wrap());
            case DOCSTRING_LAYOUT -> String.valueOf(settings.docstringLayout());
            case EXPLICIT_RETURN -> String.valueOf(settings.explicitReturn());
            case DOCSTRING_CODE -> String.valueOf(settings.docstringCode());
            case ENFORCE -> list(rules.enforced(settings));
            case SELECT -> list(configuration.words(key, defaultRules()));
            case EXTEND_SELECT -> list(settings.extendSelect());
            case IGNORE -> list(settings.ignore());
            case FAIL_ON -> quoted(lowerCase(configuration.failOn()));
            case DEFINED_NAMES -> list(settings.definedNames());
            case LINE_CONTINUATION -> String.valueOf(settings.lineContinuation());
            default -> {
                String word = settings.layoutSwitch(Objects.requireNonNull(key.layoutSwitch));
                yield key.type == Key.ValueType.SWITCH ? word : quoted(word);
            }
        };
    }

    private String defaultOrigin(Key key) {
        boolean preset = switch (key) {
            case CODE_LAYOUT, WRAP, DOCSTRING_LAYOUT, EXPLICIT_RETURN, ENFORCE -> true;
            default -> key.layoutSwitch != null;
        };
        return preset ? "the " + lowerCase(settings.style()) + " style" : "default";
    }

    private List<String> defaultRules() {
        List<String> ids = new ArrayList<>();
        for (Rule rule : rules.enabled(
                Settings.builder().docstringLayout(settings.docstringLayout()).build())) {
            ids.add(rule.id());
        }
        return ids;
    }

    private void add(List<String> name, String value, String origin) {
        String table = String.join(".", name.subList(0, name.size() - 1));
        String key = name.get(name.size() - 1);
        boolean needsQuotes =
                table.endsWith(ConfigurationFile.PER_PATH_IGNORES) || key.startsWith("@");
        // The comment goes on the first line of a long list.
        int end = value.indexOf('\n') < 0 ? value.length() : value.indexOf('\n');
        String start = (needsQuotes ? quoted(key) : key) + " = " + value.substring(0, end);
        tables.computeIfAbsent(table, t -> new StringBuilder(t.isEmpty() ? "" : "\n[" + t + "]\n"))
                .append(start)
                .append(" ".repeat(Math.max(2, COMMENT_COLUMN - start.length())))
                .append("# ").append(escaped(origin))
                .append(value, end, value.length())
                .append('\n');
    }

    static String list(List<String> words) {
        List<String> elements = new ArrayList<>();
        for (String word : words) {
            elements.add(quoted(word));
        }
        String line = "[" + String.join(", ", elements) + "]";
        return line.length() <= LIST_WIDTH
                ? line : "[\n    " + String.join(",\n    ", elements) + ",\n]";
    }

    static String quoted(String text) {
        return "\"" + escaped(text.replace("\\", "\\\\").replace("\"", "\\\"")) + "\"";
    }

    private static String escaped(String text) {
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            out.append(Character.isISOControl(c) ? String.format("\\u%04x", (int) c) : c);
        }
        return out.toString();
    }

    private static String lowerCase(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    @Override
    public String toString() {
        return String.join("", tables.values());
    }
}
