package dev.julienne.cli.internal.arguments;

import dev.julienne.engine.LineRange;
import dev.julienne.project.Project;
import dev.julienne.project.Report;
import dev.julienne.project.Task;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A file to work on, or standard input under a file's name. */
public final class Source implements Comparable<Source> {
    public final Path path;
    public final long size;
    /** What standard input or git's index held; null for a file on the disk. */
    public final byte @Nullable [] piped;
    /** The lines to work on; null for all. */
    @Nullable List<LineRange> lines;
    /** Its place in the order of paths. */
    public int index;

    public Source(Path path, long size, byte @Nullable [] piped) {
        this.path = path;
        this.size = size;
        this.piped = piped;
    }

    public Report process(Project project, Task task) {
        return piped == null
                ? project.processFile(task, path, lines)
                : project.process(task, path, piped, lines);
    }

    /** The larger comes first. */
    @Override
    public int compareTo(Source other) {
        return Long.compare(other.size, size);
    }
}
