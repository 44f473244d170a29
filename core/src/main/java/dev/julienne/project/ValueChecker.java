package dev.julienne.project;

import dev.julienne.engine.RuleSet;
import dev.julienne.macro.Macro;
import dev.julienne.rule.Severity;
import dev.julienne.text.Spelling;
import dev.julienne.text.internal.toml.TomlEntry;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks the values of one configuration file, or those that override it. */
final class ValueChecker {
    private final RuleSet rules;
    private final @Nullable Path file;

    ValueChecker(RuleSet rules, @Nullable Path file) {
        this.rules = rules;
        this.file = file;
    }

    /** Checks a value that was given as text, such as a flag's. Commas part a list's elements. */
    KeyValue checkOverride(Key key, String text, String origin) throws ConfigurationException {
        List<String> name = List.of(origin);
        Object value = text;
        if (key.type == Key.ValueType.STRINGS || key.type == Key.ValueType.RULES) {
            List<TomlEntry> elements = new ArrayList<>();
            for (String word : text.split(",")) {
                if (!word.isBlank()) {
                    elements.add(new TomlEntry(name, word.strip(), 0, 0));
                }
            }
            value = new TomlEntry.Elements(elements);
        } else if (key.type == Key.ValueType.SWITCH
                && (text.equals("true") || text.equals("false"))) {
            value = Boolean.valueOf(text);
        } else if (key.type == Key.ValueType.COLUMNS) {
            try {
                value = Long.valueOf(text);
            } catch (NumberFormatException e) {
                // It stays a string, which the check refuses.
            }
        }
        return check(key, new TomlEntry(name, value, 0, 0));
    }

    KeyValue check(Key key, TomlEntry entry) throws ConfigurationException {
        if (key.type == Key.ValueType.STRINGS) {
            return strings(entry);
        } else if (key.type == Key.ValueType.RULES) {
            return ruleNames(entry);
        } else if (key.type == Key.ValueType.CHOICE) {
            return choice(entry, key.choices);
        } else if (key.type == Key.ValueType.SWITCH) {
            if (!(entry.value() instanceof Boolean)) {
                throw wrong(entry, "true or false");
            }
        } else if (!(entry.value() instanceof Long n) || n < 1 || n > key.maxColumns()) {
            throw wrong(entry, "a whole number from 1 to " + key.maxColumns());
        }
        return value(entry, List.of(entry.value().toString()));
    }

    KeyValue choice(TomlEntry entry, List<String> choices) throws ConfigurationException {
        if (entry.value() instanceof String word && choices.contains(word)) {
            return value(entry, List.of(word));
        }
        String hint = entry.value() instanceof String word ? Spelling.hint(word, choices) : "";
        throw error(entry, mustBe(entry, "one of `" + String.join("`, `", choices) + "`") + hint);
    }

    KeyValue macro(TomlEntry entry, String name) throws ConfigurationException {
        if (name.length() < 2 || !name.startsWith("@") || name.contains(".")) {
            throw error(entry, "write the macro's name in quotes, with its `@` and no module,"
                    + " such as \"@model\", not `" + name + "`");
        }
        KeyValue value = strings(entry);
        try {
            Macro.of(value.words());
        } catch (IllegalArgumentException e) {
            throw error(entry, "for `" + name + "`, " + e.getMessage());
        }
        return value;
    }

    KeyValue strings(TomlEntry entry) throws ConfigurationException {
        List<String> words = new ArrayList<>();
        for (TomlEntry element : elements(entry)) {
            if (!(element.value() instanceof String word)) {
                throw error(element, name(entry) + " may hold only strings, not " + shown(element));
            }
            words.add(word);
        }
        return value(entry, words);
    }

    KeyValue ruleNames(TomlEntry entry) throws ConfigurationException {
        KeyValue names = strings(entry);
        for (TomlEntry element : elements(entry)) {
            requireRule(element, element.value().toString());
        }
        return names;
    }

    void requireRule(TomlEntry entry, String name) throws ConfigurationException {
        if (!rules.knows(name)) {
            String nearest = rules.nearest(name);
            throw error(entry, "unknown rule `" + name + "` in " + name(entry) + (nearest == null
                    ? "; `julienne rules` lists them" : "; did you mean `" + nearest + "`?"));
        }
    }

    ConfigurationException wrong(TomlEntry entry, String expected) {
        return error(entry, mustBe(entry, expected));
    }

    ConfigurationException error(TomlEntry entry, String message) {
        return new ConfigurationException(
                new Problem(Severity.ERROR, file, entry.line(), entry.column(), message, null));
    }

    private List<TomlEntry> elements(TomlEntry entry) throws ConfigurationException {
        if (entry.value() instanceof TomlEntry.Elements elements) {
            return elements.entries();
        }
        throw wrong(entry, "a list of strings in square brackets");
    }

    KeyValue value(TomlEntry entry, List<String> words) {
        return new KeyValue(words, file == null ? entry.key().get(0) : file + ":" + entry.line());
    }

    private String mustBe(TomlEntry entry, String expected) {
        return name(entry) + " must be " + expected + ", not " + shown(entry);
    }

    private String name(TomlEntry entry) {
        return file == null ? entry.key().get(0) : "`" + String.join(".", entry.key()) + "`";
    }

    private static String shown(TomlEntry entry) {
        Object value = entry.value();
        if (value instanceof TomlEntry.Elements) {
            return "a list";
        } else if (value instanceof TomlEntry.Other) {
            return value == TomlEntry.Other.TABLE ? "a table" : "a fraction or a date";
        }
        return value instanceof String ? "\"" + value + "\"" : value.toString();
    }
}
