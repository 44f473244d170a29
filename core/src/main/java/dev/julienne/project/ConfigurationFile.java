package dev.julienne.project;

import dev.julienne.engine.RuleSet;
import dev.julienne.project.internal.SettingsFiles;
import dev.julienne.rule.Rule;
import dev.julienne.rule.RuleOption;
import dev.julienne.rule.Severity;
import dev.julienne.store.FileContent;
import dev.julienne.store.FileView;
import dev.julienne.text.SourceText;
import dev.julienne.text.Spelling;
import dev.julienne.text.internal.Damage;
import dev.julienne.text.internal.DecodedText;
import dev.julienne.text.internal.UndecodableException;
import dev.julienne.text.internal.toml.TomlEntry;
import dev.julienne.text.internal.toml.TomlException;
import dev.julienne.text.internal.toml.TomlReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads one configuration file into checked values, by their full keys. */
final class ConfigurationFile {
    static final String SEVERITY = "severity";
    static final String PER_PATH_IGNORES = "per-path-ignores";
    static final String MACROS = "macros";
    private static final List<String> TABLES = List.of("format", "lint", "syntax");

    final Map<List<String>, KeyValue> values = new LinkedHashMap<>();
    final List<Problem> notices = new ArrayList<>();
    /** All that the file says, if it is JuliaFormatter's. */
    final List<TomlEntry> foreignEntries = new ArrayList<>();
    private final Path shownPath;
    private final RuleSet rules;
    private final ValueChecker checker;

    ConfigurationFile(Path file, Path shownPath, RuleSet rules, FileView files)
            throws ConfigurationException {
        this.shownPath = shownPath;
        this.rules = rules;
        checker = new ValueChecker(rules, shownPath);
        if (file.endsWith(SettingsFiles.JULIA_FORMATTER)) {
            foreignEntries.addAll(parse(file, files));
            JuliaFormatterFile.settings(foreignEntries, checker)
                    .forEach((key, value) -> values.put(partsOf(key), value));
        } else {
            for (TomlEntry entry : parse(file, files)) {
                add(entry);
            }
        }
    }

    static List<String> partsOf(Key key) {
        return List.of(key.fullName.split("\\."));
    }

    private List<TomlEntry> parse(Path file, FileView files) throws ConfigurationException {
        SourceText text;
        try {
            SourceText stored = files.text(file);
            if (stored != null && Files.isSymbolicLink(file)) {
                stored = files.text(files.realPath(file));
            }
            // The store takes no pipe, and does not say why a file cannot be read.
            DecodedText decoded =
                    DecodedText.of(stored != null ? stored.bytes() : FileContent.read(file));
            text = SourceText.of(decoded.text());
            if (decoded.firstStrayByte() >= 0) {
                notices.add(Problem.at(Severity.WARNING, shownPath, text, decoded.firstStrayByte(),
                        "this line is not valid UTF-8, so a name in it would match nothing"));
            }
        } catch (IOException e) {
            throw new ConfigurationException(Problem.error(
                    shownPath, "cannot read the configuration: " + FileContent.causeOf(e)));
        } catch (UndecodableException e) {
            throw new ConfigurationException(
                    Problem.error(shownPath, String.valueOf(e.getMessage())));
        }
        try {
            return TomlReader.read(text.toString());
        } catch (TomlException e) {
            int line = Math.max(1, Math.min(e.line(), text.lineCount()));
            Damage damage = Damage.explaining(text.bytes(), text.lineStart(line));
            throw new ConfigurationException(damage != null
                    ? Problem.at(Severity.ERROR, shownPath, text, damage.start(), damage.message())
                    : new Problem(Severity.ERROR, shownPath, e.line(), e.column(),
                            "not valid TOML: " + e.getMessage(), null));
        }
    }

    private void add(TomlEntry entry) throws ConfigurationException {
        List<String> parts = entry.key();
        String name = String.join(".", parts);
        Key key = Key.named(name);
        boolean inLint = parts.size() > 1 && parts.get(0).equals("lint");
        if (key != null) {
            values.put(partsOf(key), checker.check(key, entry));
        } else if (TABLES.contains(name)
                || (inLint && parts.size() == 2 && lintTables().contains(parts.get(1)))) {
            if (entry.value() != TomlEntry.Other.TABLE) {
                throw checker.wrong(entry, "a table");
            }
        } else if (inLint && parts.size() == 3) {
            values.put(parts, lintTableValue(parts.get(1), parts.get(2), entry));
        } else {
            throw unknownKey(entry);
        }
    }

    private KeyValue lintTableValue(String table, String name, TomlEntry entry)
            throws ConfigurationException {
        if (table.equals(SEVERITY)) {
            checker.requireRule(entry, name);
            return checker.choice(entry, List.of("info", "warning", "error"));
        } else if (table.equals(PER_PATH_IGNORES)) {
            return checker.ruleNames(entry);
        } else if (table.equals(MACROS) && !namesIn(List.of("lint", table)).contains(name)) {
            return checker.macro(entry, name);
        } else if (namesIn(List.of("lint", table)).contains(name)) {
            return checker.strings(entry);
        }
        throw unknownKey(entry);
    }

    private List<String> lintTables() {
        List<String> names = new ArrayList<>(List.of(SEVERITY, PER_PATH_IGNORES, MACROS));
        for (Rule rule : rules.rules()) {
            if (!rule.options().isEmpty()) {
                names.add(rule.id());
            }
        }
        return names;
    }

    private List<String> namesIn(List<String> table) {
        List<String> names = new ArrayList<>(table.isEmpty() ? TABLES : List.of());
        for (Key key : Key.values()) {
            List<String> parts = partsOf(key);
            if (parts.subList(0, parts.size() - 1).equals(table)) {
                names.add(parts.get(parts.size() - 1));
            }
        }
        if (table.equals(List.of("lint"))) {
            names.addAll(lintTables());
        }
        Rule rule = table.size() == 2 ? rules.rule(table.get(1)) : null;
        for (RuleOption option : rule == null ? List.<RuleOption>of() : rule.options()) {
            names.add(option.name());
        }
        return names;
    }

    private ConfigurationException unknownKey(TomlEntry entry) {
        List<String> table = entry.key().subList(0, entry.key().size() - 1);
        String name = entry.key().get(table.size());
        String message = "unknown key `" + name + "`" + (table.isEmpty() ? "" : " " + place(table));
        List<String> known = namesIn(table);
        String hint = Spelling.hint(name, known);
        for (Key key : Key.values()) {
            List<String> parts = partsOf(key);
            int last = parts.size() - 1;
            if (hint.isEmpty()
                    && Spelling.nearestOption(name, parts.subList(last, last + 1)) != null) {
                hint = "; did you mean `" + parts.get(last) + "` "
                        + place(parts.subList(0, last)) + "?";
            }
        }
        if (hint.isEmpty()) {
            hint = "; the keys here are `" + String.join("`, `", known) + "`";
        }
        return checker.error(entry, message + hint);
    }

    private static String place(List<String> table) {
        return table.isEmpty() ? "before the first table" : "in [" + String.join(".", table) + "]";
    }
}
