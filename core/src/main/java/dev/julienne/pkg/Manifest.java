package dev.julienne.pkg;

import dev.julienne.store.FileView;
import dev.julienne.store.Recipe;
import dev.julienne.text.SourceText;
import dev.julienne.text.internal.toml.TomlEntry;
import dev.julienne.text.internal.toml.TomlException;
import dev.julienne.text.internal.toml.TomlReader;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a manifest says of where each package is.
 *
 * @param folder where its paths start
 * @param values by the package's name and the key, such as {@code [Example, uuid]}
 */
record Manifest(Path folder, Map<List<String>, String> values, @Nullable Fault fault) {
    /** Reads the manifest of the project in a folder, wherever that keeps it. */
    static final Recipe<Manifest> OF_PROJECT = Manifest::ofProject;

    private static final List<String> STEMS = List.of("JuliaManifest", "Manifest");

    @Nullable String value(String name, String key) {
        return values.get(List.of(name, key));
    }

    /** Julia takes the workspace's, then the one that the project names, then the folder's. */
    private static Manifest ofProject(Path folder, FileView files) {
        ProjectFile workspace = workspaceOf(folder, files);
        Manifest shared = workspace == null ? null : files.shared(OF_PROJECT, workspace.folder());
        if (shared != null && (!shared.values.isEmpty() || shared.fault != null)) {
            return shared;
        }
        ProjectFile project = projectIn(folder, files);
        Path named = project == null ? null : project.manifestFile();
        Path file = named != null && files.isFile(named) ? named : fileIn(folder, files);
        SourceText text = file == null ? null : files.text(file);
        return file == null || text == null
                ? new Manifest(folder, Map.of(), null) : read(file, text.toString());
    }

    /** The nearest project above whose {@code [workspace]} lists the folder; null if none does. */
    static @Nullable ProjectFile workspaceOf(Path member, FileView files) {
        Path folder = member;
        while (folder.getParent() != null && !files.exists(folder.resolve(".git"))) {
            folder = Objects.requireNonNull(folder.getParent());
            ProjectFile project = projectIn(folder, files);
            if (project != null && project.workspaceMembers().contains(member)) {
                return project;
            }
        }
        return null;
    }

    private static @Nullable ProjectFile projectIn(Path folder, FileView files) {
        ProjectFile nearest = files.shared(Home.OF_FOLDER, folder).environment();
        return nearest != null && nearest.folder().equals(folder) ? nearest : null;
    }

    /** One for a version of Julia comes first, and of those the newest. */
    private static @Nullable Path fileIn(Path folder, FileView files) {
        String best = null;
        int bestMinor = -1;
        List<String> names = files.list(folder);
        for (String stem : STEMS) {
            for (String name : names) {
                int minor = minorOf(name, stem);
                if (minor > bestMinor) {
                    best = name;
                    bestMinor = minor;
                }
            }
        }
        return best == null ? null : folder.resolve(best);
    }

    /** 11 for {@code Manifest-v1.11.toml}, 0 for {@code Manifest.toml}, and -1 for another file. */
    private static int minorOf(String name, String stem) {
        if (!name.startsWith(stem)) {
            return -1;
        }
        Version julia = Version.in(name);
        int minor = julia == null ? 0 : julia.minor();
        return name.equals(stem + (julia == null ? "" : "-v1." + minor) + ".toml") ? minor : -1;
    }

    private static Manifest read(Path file, String text) {
        Path folder = Objects.requireNonNull(file.getParent());
        try {
            return new Manifest(folder, valuesIn(text), null);
        } catch (TomlException inOnePart) {
            try {
                TomlReader.read(text);
                return new Manifest(folder, Map.of(), null);
            } catch (TomlException invalid) {
                return new Manifest(folder, Map.of(), Fault.of(file, invalid));
            }
        }
    }

    /** Each {@code [[deps.A]]} is read alone and as a plain table, which the quick reader takes. */
    private static Map<List<String>, String> valuesIn(String text) throws TomlException {
        Map<List<String>, String> values = new HashMap<>();
        Set<String> ambiguous = new HashSet<>();
        for (int start = 0, end; start < text.length(); start = end) {
            end = text.indexOf("\n[[", start) + 1;
            end = end == 0 ? text.length() : end;
            int close = text.startsWith("[[", start) ? text.indexOf("]]", start) : -1;
            String part = close < 0 || close >= end ? text.substring(start, end)
                    : text.substring(start + 1, close).concat(text.substring(close + 1, end));
            for (TomlEntry entry : TomlReader.read(part)) {
                List<String> key = entry.key();
                int name = key.get(0).equals("deps") ? 1 : 0;
                if (key.size() == name + 2 && entry.value() instanceof String value
                        && values.put(List.copyOf(key.subList(name, key.size())), value) != null) {
                    ambiguous.add(key.get(name));
                }
            }
        }
        // Two packages may share a name.
        values.keySet().removeIf(key -> ambiguous.contains(key.get(0)));
        return values;
    }
}
