package dev.julienne.project.internal.git;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.julienne.project.internal.FileContent;
import dev.julienne.project.internal.SettingsFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The ignore files in force in one folder. The user's global one is left out, so that a run finds
 * the same files on every machine.
 */
public final class GitIgnores {
    private final @Nullable GitIgnores outer;
    private final Path folder;
    private final PathPatterns patterns;

    private GitIgnores(@Nullable GitIgnores outer, Path folder, PathPatterns patterns) {
        this.outer = outer;
        this.folder = folder;
        this.patterns = patterns;
    }

    /** Those of a repository's root, or of a folder that is treated as one. */
    public static GitIgnores atTop(Path folder) throws IOException {
        return new GitIgnores(null, folder, new PathPatterns())
                .adding(folder, folder.resolve(".git/info/exclude"))
                .entering(folder);
    }

    /** Whether the folder has a {@code .git}, which is a file in a submodule or a work tree. */
    public static boolean isRepository(Path folder) {
        return Files.exists(folder.resolve(".git"));
    }

    /** The root of the repository that holds an absolute path. */
    public static @Nullable Path repositoryOf(Path path) {
        Path folder = path;
        while (folder != null && !isRepository(folder)) {
            folder = folder.getParent();
        }
        return folder;
    }

    public GitIgnores entering(Path inner) throws IOException {
        return adding(inner, inner.resolve(SettingsFiles.GITIGNORE));
    }

    private GitIgnores adding(Path base, Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            return this;
        }
        String text = new String(FileContent.read(file), UTF_8);
        return new GitIgnores(this, base, PathPatterns.ofGitignore(text));
    }

    public boolean ignores(Path path, boolean isFolder) {
        for (GitIgnores level = this; level != null; level = level.outer) {
            PathPatterns.Verdict verdict = level.patterns.verdict(level.folder, path, isFolder);
            if (verdict != PathPatterns.Verdict.NONE) {
                return verdict == PathPatterns.Verdict.MATCHED;
            }
        }
        return false;
    }
}
