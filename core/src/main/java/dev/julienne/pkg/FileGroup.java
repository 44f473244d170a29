package dev.julienne.pkg;

import dev.julienne.outline.Entry;
import dev.julienne.outline.Imported;
import dev.julienne.outline.Include;
import dev.julienne.outline.Outline;
import dev.julienne.store.FileView;
import dev.julienne.store.Recipe;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Files that may include one another, but that the package's source does not load, such as all
 * under {@code test}. Each that no other includes starts a program.
 */
final class FileGroup {
    /** A project file high up, as in a home folder, must not have us read all that is below. */
    private static final int MOST_FOLDERS = 2000;
    private static final int LEVELS_ABOVE = 2;

    final List<Program> programs = new ArrayList<>();
    private final Map<Path, List<Program>> byFile = new HashMap<>();
    private boolean hasComputedInclude;
    private @Nullable Set<String> names;
    private final Map<List<String>, Located<Imported>> usings = new LinkedHashMap<>();

    private FileGroup() {}

    /** In a package, the folder under its root; in an environment, all of that. */
    static FileGroup around(Path file, Home home, Reading reading, FileView files) {
        Path root = home.root();
        Path folder = Objects.requireNonNull(file.getParent());
        if (root != null && !folder.equals(root)) {
            folder = home.entry() == null ? root : root.resolve(root.relativize(file).getName(0));
        }
        return files.shared(new GroupRecipe(reading), folder);
    }

    /** The programs that load the file. */
    List<Program> loading(Path file) {
        return byFile.getOrDefault(file, List.of());
    }

    boolean hasComputedInclude() {
        return hasComputedInclude;
    }

    /** Whether any of its modules defines or imports the name. */
    synchronized boolean declares(String name) {
        return allNames().contains(name);
    }

    /** One {@code using} for each module that any of its files uses. */
    synchronized List<Located<Imported>> usings() {
        allNames();
        return List.copyOf(usings.values());
    }

    private Set<String> allNames() {
        if (names == null) {
            names = new HashSet<>();
            for (Program program : programs) {
                for (SourceModule module : program.modules) {
                    names.add(module.name());
                    names.addAll(module.declared.keySet());
                    names.addAll(module.importedByName.keySet());
                    for (Located<Imported> using : module.usings) {
                        usings.putIfAbsent(using.entry().path(), using);
                    }
                }
            }
        }
        return names;
    }

    private void add(Program program) {
        programs.add(program);
        for (Path file : program.files()) {
            byFile.computeIfAbsent(file, it -> new ArrayList<>(1)).add(program);
        }
    }

    /** Makes the group of a folder. */
    private static final class GroupRecipe extends Reading.ReadingRecipe<FileGroup> {
        /** The files of a folder that may include another, found without parsing them. */
        private static final Recipe<List<Path>> INCLUDERS = (folder, files) -> {
            List<Path> found = new ArrayList<>();
            collect(folder, false, files, found, new HashSet<>());
            return List.copyOf(IncludeSearch.candidatesAmong(found, files));
        };

        GroupRecipe(Reading reading) {
            super(reading);
        }

        @Override
        public FileGroup make(Path folder, FileView files) {
            Home home = files.shared(Home.OF_FOLDER, folder);
            List<Path> members = new ArrayList<>();
            boolean isDeep = home.root() != null
                    && (home.entry() == null || !folder.equals(home.root()));
            collect(folder, isDeep, files, members, new HashSet<>());
            FileGroup group = new FileGroup();
            Set<Path> loaded = new HashSet<>();
            for (Program source : home.programs(reading, files)) {
                if (source.entry().startsWith(folder) && isDeep) {
                    group.add(source);
                }
                loaded.addAll(source.files());
            }
            members.removeAll(loaded);
            if (home.root() == null) {
                List<Path> above = includersAbove(folder, group, files);
                List<Path> includers = IncludeSearch.candidatesAmong(members, files);
                // Loose files matter to each other only if one may include another.
                if (!group.hasComputedInclude && !computeAnyPath(includers, files)) {
                    members = includers;
                }
                members.addAll(0, above);
            }
            link(members, group, files);
            return group;
        }

        private boolean computeAnyPath(List<Path> includers, FileView files) {
            files.expect(reading.outlines(), includers);
            for (Path file : includers) {
                for (Include include : files.shared(reading.outlines(), file).all(Include.class)) {
                    if (!include.path().isKnown()) {
                        return true;
                    }
                }
            }
            return false;
        }

        private void link(List<Path> members, FileGroup group, FileView files) {
            files.expect(reading.outlines(), members);
            Set<Path> included = new HashSet<>();
            for (Path member : members) {
                Outline outline = files.shared(reading.outlines(), member);
                for (Entry entry : outline.entries()) {
                    if (entry instanceof Include include) {
                        included.add(Linker.target(member, include));
                        group.hasComputedInclude |= !include.path().isKnown();
                    }
                }
            }
            for (Path member : members) {
                if (!included.contains(member)) {
                    group.add(files.shared(reading.programs(), member));
                }
            }
            // What is left is included only from a cycle.
            for (Path member : members) {
                if (!group.byFile.containsKey(member)) {
                    group.add(files.shared(reading.programs(), member));
                }
            }
        }

        /** Without a project, the files in the next folders up that lead to one from here. */
        private List<Path> includersAbove(Path folder, FileGroup group, FileView files) {
            List<Path> includers = new ArrayList<>();
            Path above = folder;
            for (int level = 0; level < LEVELS_ABOVE && above.getParent() != null
                    && !files.exists(above.resolve(".git")); level++) {
                Path below = above;
                above = above.getParent();
                List<Path> candidates = files.shared(INCLUDERS, above);
                // One file may gather a folder's files, and its neighbour include that one.
                for (int before = -1; before < includers.size();) {
                    before = includers.size();
                    for (Path file : candidates) {
                        if (!includers.contains(file)
                                && reaches(file, below, includers, group, files)) {
                            includers.add(file);
                        }
                    }
                }
            }
            return includers;
        }

        private boolean reaches(
                Path file, Path folder, List<Path> includers, FileGroup group, FileView files) {
            boolean reaches = false;
            for (Include include : files.shared(reading.outlines(), file).all(Include.class)) {
                Path target = Linker.target(file, include);
                reaches |=
                        target != null && (target.startsWith(folder) || includers.contains(target));
                group.hasComputedInclude |= target == null;
            }
            return reaches;
        }

        private static void collect(
                Path folder, boolean isDeep, FileView files, List<Path> found, Set<Path> seen) {
            if (isDeep && (seen.size() >= MOST_FOLDERS || !seen.add(files.realPath(folder)))) {
                return;
            }
            for (String name : files.list(folder)) {
                if (name.endsWith(".jl") && files.isFile(folder.resolve(name))) {
                    found.add(folder.resolve(name));
                } else if (isDeep && !name.startsWith(".") && files.isFolder(folder.resolve(name))
                        && Objects.equals(files.shared(Home.OF_FOLDER, folder).root(),
                                files.shared(Home.OF_FOLDER, folder.resolve(name)).root())) {
                    collect(folder.resolve(name), true, files, found, seen);
                }
            }
        }
    }
}
