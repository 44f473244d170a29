package dev.julienne.project;

import dev.julienne.engine.RuleSet;
import dev.julienne.macro.Treatment;
import dev.julienne.rule.Rule;
import dev.julienne.rule.RuleOption;
import dev.julienne.rule.Severity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** The JSON Schema of {@code julienne.toml}, for editors that complete and check TOML. */
public final class ConfigurationSchema {
    private static final Map<String, Object> STRING = object("type", "string");
    private static final Map<String, Object> RULE_NAME = object("$ref", "#/definitions/rule");

    /** The keys of each table, by the table's full name. */
    private final Map<List<String>, Map<String, Object>> tables = new LinkedHashMap<>();

    private ConfigurationSchema() {
        tables.put(List.of(), new LinkedHashMap<>());
    }

    /** The schema for these rules, as nested maps and lists of strings, numbers and booleans. */
    public static Map<String, Object> of(RuleSet rules) {
        ConfigurationSchema schema = new ConfigurationSchema();
        for (Key key : Key.values()) {
            schema.add(ConfigurationFile.partsOf(key), key.description, valuesOf(key));
        }
        schema.addRuleTables(rules);
        Map<String, Object> root = object(
                "$schema", "http://json-schema.org/draft-07/schema#", "title", "julienne.toml");
        root.putAll(tableOf(schema.keysOf(List.of())));
        root.put("definitions", object("rule", ruleNames(rules)));
        return root;
    }

    private void addRuleTables(RuleSet rules) {
        List<String> severities = Arrays.stream(Severity.values())
                .map(severity -> severity.name().toLowerCase(Locale.ROOT)).toList();
        add(List.of("lint", ConfigurationFile.SEVERITY),
                "How the findings of a rule, a family or `all` are shown.",
                object("type", "object", "propertyNames", RULE_NAME,
                        "additionalProperties", object("enum", severities)));
        add(List.of("lint", ConfigurationFile.PER_PATH_IGNORES),
                "For each pattern, the rules that do not run in the files that it matches.",
                object("type", "object", "additionalProperties", listOf(RULE_NAME)));
        List<String> treatments = Arrays.stream(Treatment.values()).map(Treatment::word)
                .flatMap(word -> Stream.of(word, word + "...")).toList();
        add(List.of("lint", ConfigurationFile.MACROS),
                "For each macro, such as \"@model\", what it does with each of its arguments.",
                object("type", "object", "propertyNames", object("pattern", "^@[^.]+$"),
                        "additionalProperties", listOf(object("enum", treatments))));
        for (Rule rule : rules.rules()) {
            for (RuleOption option : rule.options()) {
                add(List.of("lint", rule.id(), option.name()), option.description(),
                        listOf(STRING));
            }
        }
    }

    private void add(List<String> name, String description, Map<String, Object> values) {
        Map<String, Object> described = object("description", description);
        described.putAll(values);
        int last = name.size() - 1;
        keysOf(name.subList(0, last)).put(name.get(last), described);
    }

    private Map<String, Object> keysOf(List<String> table) {
        Map<String, Object> keys = tables.get(table);
        if (keys == null) {
            keys = new LinkedHashMap<>();
            tables.put(table, keys);
            int last = table.size() - 1;
            keysOf(table.subList(0, last)).put(table.get(last), tableOf(keys));
        }
        return keys;
    }

    private static Map<String, Object> valuesOf(Key key) {
        return switch (key.type) {
            case COLUMNS -> object("type", "integer", "minimum", 1, "maximum", key.maxColumns());
            case SWITCH -> object("type", "boolean");
            case CHOICE -> object("type", "string", "enum", key.choices);
            case STRINGS -> listOf(STRING);
            case RULES -> listOf(RULE_NAME);
        };
    }

    private static Map<String, Object> ruleNames(RuleSet rules) {
        List<Object> names = new ArrayList<>();
        names.add(object("const", RuleSet.ALL, "description", "Every rule."));
        for (String family : rules.families()) {
            names.add(object("const", family, "description", "Every rule of this family."));
        }
        for (Rule rule : rules.rules()) {
            names.add(object("const", rule.id(), "description", rule.documentation().summary()));
        }
        return object("type", "string", "anyOf", names);
    }

    private static Map<String, Object> tableOf(Map<String, Object> keys) {
        return object("type", "object", "additionalProperties", false, "properties", keys);
    }

    private static Map<String, Object> listOf(Map<String, Object> element) {
        return object("type", "array", "items", element);
    }

    /** Unlike {@code Map.of}, this keeps the order, so the output is the same in every run. */
    private static Map<String, Object> object(Object... namesAndValues) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            object.put(namesAndValues[i].toString(), namesAndValues[i + 1]);
        }
        return object;
    }
}
