package dev.julienne.project.internal.git;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.julienne.project.internal.SettingsFiles;
import dev.julienne.store.FileContent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * What git ignores in one folder, which is never a file that it tracks. The user's global ignore
 * file is left out, so that a run finds the same files on every machine.
 */
public final class GitIgnores {
    private final @Nullable GitRepository repository;
    private final @Nullable Level innermost;
    /** Whether the folder is ignored as a whole, and is entered only for its tracked files. */
    private final boolean isIgnored;

    /** One ignore file, and those above it. */
    private record Level(Path folder, PathPatterns patterns, @Nullable Level outer) {}

    private GitIgnores(
            @Nullable GitRepository repository, @Nullable Level innermost, boolean isIgnored) {
        this.repository = repository;
        this.innermost = innermost;
        this.isIgnored = isIgnored;
    }

    /** Those of a repository's root, or of a folder that is treated as one. */
    public static GitIgnores atTop(Path folder) throws IOException {
        if (!GitRepository.isRoot(folder)) {
            return new GitIgnores(null, null, false).entering(folder);
        }
        GitRepository repository = new GitRepository(folder);
        return new GitIgnores(repository, null, false)
                .adding(folder, repository.excludeFile()).entering(folder);
    }

    /** Those of a subfolder that was named outright, and so is not itself ignored. */
    public GitIgnores entering(Path inner) throws IOException {
        return adding(inner, inner.resolve(SettingsFiles.GITIGNORE));
    }

    /** Those of a subfolder that a walk has come to. */
    public GitIgnores descending(Path inner, boolean mayHaveIgnoreFile) throws IOException {
        if (matches(inner, true)) {
            return new GitIgnores(repository, null, true);
        }
        return mayHaveIgnoreFile ? entering(inner) : this;
    }

    private GitIgnores adding(Path base, Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            return this;
        }
        PathPatterns patterns = PathPatterns.ofGitignore(new String(FileContent.read(file), UTF_8),
                repository != null && repository.ignoresCase());
        return new GitIgnores(repository, new Level(base, patterns, innermost), false);
    }

    /** A folder is not ignored if git tracks something in it. */
    public boolean ignores(Path path, boolean isFolder) throws IOException {
        return matches(path, isFolder)
                && (repository == null || !repository.tracks(path, isFolder));
    }

    private boolean matches(Path path, boolean isFolder) {
        for (Level level = innermost; level != null; level = level.outer()) {
            PathPatterns.Verdict verdict = level.patterns().verdict(level.folder(), path, isFolder);
            if (verdict != PathPatterns.Verdict.NONE) {
                return verdict == PathPatterns.Verdict.MATCHED;
            }
        }
        return isIgnored;
    }
}
