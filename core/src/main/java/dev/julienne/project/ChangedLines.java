package dev.julienne.project;

import dev.julienne.engine.LineRange;
import dev.julienne.project.internal.git.GitChanges;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Asks git which lines of the work tree differ from a revision. Not thread-safe. */
public final class ChangedLines {
    private final GitChanges changes;

    /** Takes a revision, or a range that ends at {@code HEAD}, such as {@code main...HEAD}. */
    public ChangedLines(String revision) {
        changes = new GitChanges(revision);
    }

    /** The changed lines of a file; null, which stands for all, if git does not track it. */
    public @Nullable List<LineRange> of(Path file) throws IOException {
        return changes.linesOf(file);
    }
}
