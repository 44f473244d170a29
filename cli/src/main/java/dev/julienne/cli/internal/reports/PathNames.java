package dev.julienne.cli.internal.reports;

import dev.julienne.project.Project;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Names files as other tools want them: with forward slashes, from the root that they know. */
final class PathNames {
    private final Path workingFolder;
    private final @Nullable Path ownRepository;

    PathNames(Path workingFolder) {
        this.workingFolder = workingFolder;
        ownRepository = Project.repositoryOf(workingFolder);
    }

    /**
     * The name from the root of the repository, or else from the working folder. Null if the file
     * is in neither. A submodule's files are named from the repository that the run started in.
     */
    @Nullable String fromRoot(Path path) {
        Path file = workingFolder.resolve(path).normalize();
        if (ownRepository != null && !file.startsWith(ownRepository)) {
            file = real(workingFolder.resolve(path));
        }
        Path root = ownRepository != null && file.startsWith(ownRepository)
                ? ownRepository : Project.repositoryOf(file);
        if (root == null || root.equals(file)) {
            root = workingFolder;
        }
        return file.startsWith(root) ? withSlashes(root.relativize(file)) : null;
    }

    /** The path with its links followed, as far as it exists. */
    static Path real(Path absolute) {
        try {
            return absolute.toRealPath();
        } catch (IOException absent) {
            Path parent = absolute.getParent();
            return parent == null
                    ? absolute : real(parent).resolve(absolute.getFileName()).normalize();
        }
    }

    static String withSlashes(Path path) {
        return path.toString().replace(File.separatorChar, '/');
    }
}
