package dev.julienne.pkg;

import dev.julienne.store.FileView;
import dev.julienne.store.Recipe;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the file that a dependency's source starts with. */
final class SourceFinder {
    private final FileView files;
    /** An environment, its package, and the package or workspace around that. */
    private final List<ProjectFile> projects = new ArrayList<>();

    /** Looks for one package from the folder of an environment. */
    static final class Request implements Recipe<Optional<Path>> {
        private final String name;

        Request(String name) {
            this.name = name;
        }

        @Override
        public Optional<Path> make(Path folder, FileView files) {
            Home home = files.shared(Home.OF_FOLDER, folder);
            return Optional.ofNullable(new SourceFinder(home, files).entryOf(name));
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Request that && name.equals(that.name);
        }

        @Override
        public int hashCode() {
            return name.hashCode();
        }
    }

    private SourceFinder(Home home, FileView files) {
        this.files = files;
        Path root = home.root();
        Home outer = root == null || files.exists(root.resolve(".git"))
                ? Home.NONE : Home.ofFile(root, files);
        for (ProjectFile project : new @Nullable ProjectFile[] {
            home.environment(), home.project(), outer.project()}) {
            if (project != null && !projects.contains(project)) {
                projects.add(project);
            }
        }
    }

    private @Nullable Path entryOf(String name) {
        for (ProjectFile project : projects) {
            Manifest manifest = files.shared(Manifest.IN_FOLDER, project.folder());
            String uuid = manifest.value(name, "uuid");
            String treeHash = manifest.value(name, "git-tree-sha1");
            Path installed = uuid == null || treeHash == null
                    ? null : Depot.find(name, uuid, treeHash, files);
            Path entry = installed == null ? null : installed.resolve("src").resolve(name + ".jl");
            entry = entry != null ? entry : packageAt(project, manifest.value(name, "path"), name);
            entry = entry != null ? entry
                    : packageAt(project, project.text("sources", name, "path"), name);
            if (entry != null) {
                return entry;
            }
        }
        return inRepository(name);
    }

    /** A repository keeps further packages in {@code lib}, or in folders of their own. */
    private @Nullable Path inRepository(String name) {
        boolean isDeclared = projects.stream().anyMatch(it -> it.uuidOf(name) != null);
        for (ProjectFile project : isDeclared ? projects : List.<ProjectFile>of()) {
            for (String folder : List.of(".", "lib/" + name, name)) {
                Path entry = packageAt(project, folder, name);
                if (entry != null) {
                    return entry;
                }
            }
        }
        return null;
    }

    private @Nullable Path packageAt(ProjectFile project, @Nullable String path, String name) {
        try {
            Path folder = path == null ? null : project.folder().resolve(path).normalize();
            Home there = folder == null || !files.isFolder(folder)
                    ? Home.NONE : files.shared(Home.OF_FOLDER, folder);
            return name.equals(there.name()) ? there.entry() : null;
        } catch (InvalidPathException e) {
            return null;
        }
    }
}
