package dev.julienne.pkg;

import dev.julienne.store.FileView;
import dev.julienne.text.internal.toml.TomlEntry;
import dev.julienne.text.internal.toml.TomlException;
import dev.julienne.text.internal.toml.TomlReader;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A {@code Project.toml}. If it is broken, it has a {@link #fault} and says nothing else. */
public final class ProjectFile {
    private static final Set<String> LISTS = Set.of("deps", "weakdeps", "extras");
    private static final Set<String> TEXTS =
            Set.of("name", "uuid", "entryfile", "path", "manifest");

    private final Path path;
    private final Map<List<String>, TomlEntry> entries = new LinkedHashMap<>();
    private @Nullable Fault fault;
    private int oldestJulia;

    private ProjectFile(Path path) {
        this.path = path;
    }

    /** The one in the folder, or null. */
    static @Nullable ProjectFile in(Path folder, FileView files) {
        for (String name : List.of("JuliaProject.toml", "Project.toml")) {
            if (files.exists(folder.resolve(name))) {
                ProjectFile project = new ProjectFile(folder.resolve(name));
                project.read(Objects.toString(files.text(project.path), null));
                return project;
            }
        }
        return null;
    }

    private void read(@Nullable String text) {
        try {
            fault = text == null ? new Fault(path, 1, 1, "it cannot be read") : null;
            for (TomlEntry entry : TomlReader.read(Objects.requireNonNullElse(text, ""))) {
                entries.put(entry.key(), entry);
                fault = fault == null ? misfit(entry) : fault;
            }
        } catch (TomlException e) {
            fault = Fault.of(path, e);
        }
        if (fault != null) {
            entries.clear();
        }
        oldestJulia = readOldestJulia();
    }

    private @Nullable Fault misfit(TomlEntry entry) {
        List<String> key = entry.key();
        boolean isList = LISTS.contains(key.get(0));
        boolean needsText = key.size() == 1 ? TEXTS.contains(key.get(0))
                : key.size() == 2 && isList;
        String wanted = needsText && !(entry.value() instanceof String) ? "a string"
                : key.size() == 1 && isList && entry.value() != TomlEntry.Other.TABLE
                        ? "a table" : null;
        return wanted == null ? null : new Fault(path, entry.line(), entry.column(),
                "`" + String.join(".", key) + "` must be " + wanted);
    }

    public Path path() {
        return path;
    }

    public Path folder() {
        return Objects.requireNonNull(path.getParent());
    }

    public @Nullable Fault fault() {
        return fault;
    }

    /** Null for an environment that is no package. */
    public @Nullable String name() {
        return text("name");
    }

    /**
     * The file that the package starts with, whether or not it is there: what {@code entryfile}
     * names, or {@code path}, its older spelling, or else {@code src/Name.jl}. Null if no package.
     */
    @Nullable Path entryFile() {
        String named = text("entryfile");
        named = named != null ? named : text("path");
        String name = name();
        return resolve(named != null ? named : name == null ? null : "src/" + name + ".jl");
    }

    /** The file that the {@code manifest} key names, whether or not it is there; null if none. */
    @Nullable Path manifestFile() {
        return resolve(text("manifest"));
    }

    /** The folders of the projects that {@code [workspace]} lists. */
    List<Path> workspaceMembers() {
        List<Path> members = new ArrayList<>();
        for (String project : texts("workspace", "projects")) {
            Path member = resolve(project);
            if (member != null) {
                members.add(member);
            }
        }
        return members;
    }

    private @Nullable Path resolve(@Nullable String relative) {
        try {
            return relative == null ? null : folder().resolve(relative).normalize();
        } catch (InvalidPathException e) {
            return null;
        }
    }

    /** The string under a key such as {@code "deps", "Dates"}; null if there is none. */
    public @Nullable String text(String... key) {
        TomlEntry entry = entries.get(List.of(key));
        return entry != null && entry.value() instanceof String text ? text : null;
    }

    /** The strings in the array under a key; a lone string counts as an array of one. */
    public List<String> texts(String... key) {
        TomlEntry entry = entries.get(List.of(key));
        List<String> texts = new ArrayList<>();
        if (entry != null) {
            for (TomlEntry item : entry.value() instanceof TomlEntry.Elements array
                    ? array.entries() : List.of(entry)) {
                if (item.value() instanceof String text) {
                    texts.add(text);
                }
            }
        }
        return texts;
    }

    /** The keys of a table such as {@code deps}, in order, each with its line. */
    public Map<String, Integer> table(String name) {
        Map<String, Integer> keys = new LinkedHashMap<>();
        for (TomlEntry entry : entries.values()) {
            if (entry.key().size() == 2 && entry.key().get(0).equals(name)) {
                keys.put(entry.key().get(1), entry.line());
            }
        }
        return Collections.unmodifiableMap(keys);
    }

    /** The UUID under which {@code deps}, {@code weakdeps} or {@code extras} has a package. */
    @Nullable String uuidOf(String dependency) {
        String uuid = text("deps", dependency);
        uuid = uuid != null ? uuid : text("weakdeps", dependency);
        return uuid != null ? uuid : text("extras", dependency);
    }

    /** The version of a package that this project's manifest holds; null if it has none. */
    public @Nullable String versionInManifest(String name, FileView files) {
        return files.shared(Manifest.OF_PROJECT, folder()).value(name, "version");
    }

    /** The minor number of the oldest Julia that {@code [compat]} allows; -1 if it does not say. */
    public int oldestJulia() {
        return oldestJulia;
    }

    private int readOldestJulia() {
        String bounds = text("compat", "julia");
        int oldest = Integer.MAX_VALUE;
        for (String bound : bounds == null ? new String[0] : bounds.split(",", -1)) {
            int start = 0;
            while (start < bound.length() && " \t^~=>≥v".indexOf(bound.charAt(start)) >= 0) {
                start++;
            }
            int major = numberAt(bound, start);
            if (major < 0) {
                return -1;
            }
            int minor = bound.startsWith("1.", start) ? numberAt(bound, start + "1.".length()) : 0;
            oldest = Math.min(oldest, Math.max(minor, 0));
        }
        return oldest == Integer.MAX_VALUE ? -1 : oldest;
    }

    /** -1 unless one to four digits stand there. */
    private static int numberAt(String text, int start) {
        int end = start;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return end == start || end - start > 4 ? -1 : Integer.parseInt(text.substring(start, end));
    }
}
