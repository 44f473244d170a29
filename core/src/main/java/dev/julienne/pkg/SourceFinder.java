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
    /** An environment, its package, the package around that, and the workspaces of each. */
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
        add(home.environment());
        add(home.project());
        add(outer.project());
    }

    private void add(@Nullable ProjectFile project) {
        if (project != null && !projects.contains(project)) {
            projects.add(project);
            add(Manifest.workspaceOf(project.folder(), files));
        }
    }

    private @Nullable Path entryOf(String name) {
        boolean isDeclared = false;
        for (ProjectFile project : projects) {
            Path entry = inManifest(files.shared(Manifest.OF_PROJECT, project.folder()), name);
            entry = entry != null ? entry
                    : packageAt(project.folder(), project.text("sources", name, "path"), name);
            if (entry != null) {
                return entry;
            }
            isDeclared |= project.uuidOf(name) != null;
        }
        return isDeclared ? inRepository(name) : null;
    }

    private @Nullable Path inManifest(Manifest manifest, String name) {
        String uuid = manifest.value(name, "uuid");
        String treeHash = manifest.value(name, "git-tree-sha1");
        Path installed =
                uuid == null || treeHash == null ? null : Depot.find(name, uuid, treeHash, files);
        if (installed == null) {
            return packageAt(manifest.folder(), manifest.value(name, "path"), name);
        }
        Path usual = installed.resolve("src").resolve(name + ".jl");
        return files.isFile(usual) ? usual : packageAt(installed, ".", name);
    }

    /** A repository keeps further packages in its workspace, in {@code lib}, or at its top. */
    private @Nullable Path inRepository(String name) {
        for (ProjectFile project : projects) {
            List<String> folders = new ArrayList<>(List.of(".", "lib/" + name, name));
            folders.addAll(project.texts("workspace", "projects"));
            for (String folder : folders) {
                Path entry = packageAt(project.folder(), folder, name);
                if (entry != null) {
                    return entry;
                }
            }
        }
        return null;
    }

    /** A path leads to a package's folder, or to the file that it starts with. */
    private @Nullable Path packageAt(Path base, @Nullable String path, String name) {
        try {
            Path target = path == null ? null : base.resolve(path).normalize();
            if (target == null || !files.isFolder(target)) {
                return target != null && files.isFile(target) ? target : null;
            }
            Home there = files.shared(Home.OF_FOLDER, target);
            return name.equals(there.name()) ? there.entry() : null;
        } catch (InvalidPathException e) {
            return null;
        }
    }
}
