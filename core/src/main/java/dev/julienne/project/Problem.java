package dev.julienne.project;

import dev.julienne.rule.Severity;
import dev.julienne.text.SourceText;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * An error or a notice that is no rule's finding.
 *
 * @param severity {@link Severity#ERROR} or {@link Severity#WARNING}
 * @param path null if it is about no file
 * @param line 0 if it is about the whole file, and then the column is too
 * @param cause what was thrown, if the fault is Julienne's or a plug-in's
 * @param cell the cell of a notebook in which the line is counted; otherwise 0
 */
public record Problem(Severity severity, @Nullable Path path, int line, int column, String message,
        @Nullable Throwable cause, int cell) {

    /** A problem in no cell. */
    public Problem(Severity severity, @Nullable Path path, int line, int column, String message,
            @Nullable Throwable cause) {
        this(severity, path, line, column, message, cause, 0);
    }

    public static Problem error(@Nullable Path path, String message) {
        return new Problem(Severity.ERROR, path, 0, 0, message, null);
    }

    static Problem passedOver(Path path, String reason) {
        return new Problem(Severity.WARNING, path, 0, 0, "passed over, as " + reason, null);
    }

    /** A problem at a byte offset of a file's text. */
    public static Problem at(
            Severity severity, Path path, SourceText text, int offset, String message) {
        return new Problem(
                severity, path, text.lineOf(offset), text.columnOf(offset), message, null);
    }

    /** Work on a file ran out of memory or met a bug. */
    public static Problem unexpected(@Nullable Path path, Throwable thrown) {
        if (thrown instanceof OutOfMemoryError) {
            return error(path, "too large for the " + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MiB of memory that Java may use; raise that with -Xmx, which the launcher"
                    + " takes from JULIENNE_JAVA_OPTS");
        }
        String what = thrown instanceof StackOverflowError ? "out of stack" : thrown.toString();
        return new Problem(Severity.ERROR, path, 0, 0, "internal error: " + what, thrown);
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    /** {@code path:line:column}, or as much of it as is known, or else {@code julienne}. */
    public String place() {
        return path == null ? "julienne" : path + (cell == 0 ? "" : ":cell " + cell)
                + (line == 0 ? "" : ":" + line + ":" + column);
    }

    /** The form {@code path:line:column: error: message}. */
    @Override
    public String toString() {
        return place() + (isError() ? ": error: " : ": warning: ") + message;
    }
}
