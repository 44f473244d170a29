package dev.julienne.project;

import static dev.julienne.project.internal.SettingsFiles.HIDDEN;
import static dev.julienne.project.internal.SettingsFiles.JULIA_FORMATTER;
import static dev.julienne.project.internal.SettingsFiles.VISIBLE;

import dev.julienne.engine.RuleSet;
import dev.julienne.project.internal.git.GitRepository;
import dev.julienne.rule.Severity;
import dev.julienne.store.FileView;
import dev.julienne.text.internal.toml.TomlEntry;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the configuration of each folder, and reads each file once. Thread-safe. */
final class Configurations {
    private final Path workingFolder;
    private final FileView files;
    private final RuleSet rules;
    private final Map<Key, KeyValue> overrides;
    private final @Nullable Configuration fixed;
    private final Map<Path, Nearest> nearestByFolder = new HashMap<>();
    private final Map<@Nullable Path, Configuration> byFile = new HashMap<>();
    private final Map<Path, ConfigurationException> failures = new HashMap<>();

    /** The nearest file of ours, or failing that JuliaFormatter's. */
    private record Nearest(@Nullable Path file, boolean isOurs) {}

    Configurations(Path workingFolder, FileView files, RuleSet rules, Map<Key, KeyValue> overrides,
            @Nullable Path namedFile, boolean isolated) throws ConfigurationException {
        this.workingFolder = workingFolder;
        this.files = files;
        this.rules = rules;
        this.overrides = overrides;
        if (namedFile != null) {
            fixed = load(workingFolder.resolve(namedFile).normalize());
        } else {
            fixed = isolated ? load(null) : null;
        }
    }

    /** The configuration for the files in a folder, whose path is absolute and normalised. */
    Configuration forFolder(Path folder) throws ConfigurationException {
        return fixed != null ? fixed : discover(folder);
    }

    private synchronized Configuration discover(Path folder) throws ConfigurationException {
        Path file = nearest(folder).file();
        if (file != null && failures.containsKey(file)) {
            throw failures.get(file);
        }
        Configuration configuration = byFile.get(file);
        if (configuration == null) {
            try {
                configuration = load(file);
            } catch (ConfigurationException e) {
                if (file != null) {
                    failures.put(file, e);
                }
                throw e;
            }
            byFile.put(file, configuration);
        }
        return configuration;
    }

    /** Spares the search in a folder that is known to be no repository and to have no settings. */
    synchronized void noteNoSettingsIn(Path folder) {
        if (fixed == null) {
            nearestByFolder.putIfAbsent(folder, nearest(FileFinder.parentOf(folder)));
        }
    }

    private Nearest nearest(Path folder) {
        Nearest nearest = nearestByFolder.get(folder);
        if (nearest == null) {
            nearest = search(folder);
            nearestByFolder.put(folder, nearest);
        }
        return nearest;
    }

    private Nearest search(Path folder) {
        for (String name : List.of(VISIBLE, HIDDEN)) {
            if (files.isFile(folder.resolve(name))) {
                return new Nearest(folder.resolve(name), true);
            }
        }
        Path parent = folder.getParent();
        Nearest above = parent == null || GitRepository.isRoot(folder)
                ? new Nearest(null, false) : nearest(parent);
        Path foreign = folder.resolve(JULIA_FORMATTER);
        return above.isOurs() || !files.isFile(foreign)
                ? above : new Nearest(foreign, false);
    }

    private Configuration load(@Nullable Path file) throws ConfigurationException {
        Map<List<String>, KeyValue> values = new LinkedHashMap<>();
        List<Problem> notices = new ArrayList<>();
        List<TomlEntry> foreignEntries = List.of();
        if (file != null) {
            Path shown = file.startsWith(workingFolder) && !file.equals(workingFolder)
                    ? workingFolder.relativize(file) : file;
            ConfigurationFile read = new ConfigurationFile(file, shown, rules, files);
            values.putAll(read.values);
            notices.addAll(read.notices);
            foreignEntries = read.foreignEntries;
            if (file.endsWith(VISIBLE) && files.exists(file.resolveSibling(HIDDEN))) {
                notices.add(new Problem(Severity.WARNING, shown.resolveSibling(HIDDEN), 0, 0,
                        "not read, as " + VISIBLE + " stands beside it", null));
            }
        }
        override(values);
        return new Configuration(file, workingFolder, rules, values, notices, foreignEntries);
    }

    private void override(Map<List<String>, KeyValue> values) {
        if (overrides.containsKey(Key.SELECT)) {
            // Exactly the rules named, whatever the file adds or takes away.
            values.remove(ConfigurationFile.partsOf(Key.EXTEND_SELECT));
            values.remove(ConfigurationFile.partsOf(Key.IGNORE));
        }
        for (Map.Entry<Key, KeyValue> override : overrides.entrySet()) {
            Key key = override.getKey();
            KeyValue value = override.getValue();
            KeyValue old = values.get(ConfigurationFile.partsOf(key));
            if (old != null
                    && (key == Key.IGNORE || key == Key.EXTEND_SELECT || key == Key.EXCLUDE)) {
                List<String> both = new ArrayList<>(old.words());
                both.addAll(value.words());
                value = new KeyValue(both, old.origin() + " and " + value.origin());
            }
            values.put(ConfigurationFile.partsOf(key), value);
        }
    }
}
