package dev.julienne.cli.internal.arguments;

import dev.julienne.cli.internal.terminal.Console;
import dev.julienne.engine.LineRange;
import dev.julienne.project.ChangedLines;
import dev.julienne.project.ConfigurationException;
import dev.julienne.project.FoundFiles;
import dev.julienne.project.Problem;
import dev.julienne.project.Project;
import dev.julienne.project.SourceFile;
import dev.julienne.project.StagedFiles;
import dev.julienne.project.Task;
import dev.julienne.rule.Severity;
import dev.julienne.store.FileContent;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a command's paths and line options stand for. */
public final class Inputs {
    public static final String OPERANDS = "[PATH...]";
    private static final String STANDARD_INPUT = "-";

    /** Standard input first, then the files by path. */
    public final List<Source> sources = new ArrayList<>();
    public final List<Problem> problems = new ArrayList<>();
    /** Standard input, if it was excluded and so is no source. */
    public byte[] excludedInput = {};
    public final boolean readsStandardInput;
    /** The files and folders that were asked for. */
    public final List<Path> paths = new ArrayList<>();
    private final Set<Path> named = new HashSet<>();
    private final Path workingFolder;

    /**
     * Finds the files, and reads standard input if it is asked for.
     *
     * @param task decides whether a folder stands for its pages too
     * @param staged where the files come from, if not from the disk
     * @param pipedByDefault whether no path means standard input, and not the current folder
     */
    public Inputs(Arguments arguments, Console console, Project project, Task task,
            @Nullable StagedFiles staged, boolean pipedByDefault)
            throws UsageException, ConfigurationException {
        arguments.forbidTogether(Flags.LINES, Flags.CHANGED);
        List<LineRange> lines = lineRanges(arguments);
        workingFolder = console.workingFolder;
        for (String operand : arguments.operands()) {
            if (!operand.equals(STANDARD_INPUT)) {
                paths.add(Arguments.toPath(operand));
            }
        }
        readsStandardInput = paths.size() < arguments.operands().size()
                || (paths.isEmpty() && (pipedByDefault || arguments.has(Flags.STDIN_FILENAME)));
        if (readsStandardInput) {
            addStandardInput(arguments, console, project);
        } else if (paths.isEmpty()) {
            paths.add(Path.of("."));
        }
        for (Path path : paths) {
            named.add(absolute(path));
        }
        FoundFiles found = staged != null ? staged.find(project, task, paths)
                : project.findFiles(task, paths, arguments.has(Flags.FORCE_EXCLUDE));
        problems.addAll(found.problems());
        for (SourceFile file : found.files()) {
            sources.add(new Source(file.path(), file.size(),
                    staged == null ? null : staged.contentOf(file.path())));
        }
        if (sources.isEmpty() && problems.isEmpty() && staged == null
                && !arguments.has(Flags.FORCE_EXCLUDE)) {
            problems.add(new Problem(Severity.WARNING, null, 0, 0, "found no Julia files", null));
        }
        if (!lines.isEmpty() && sources.size() > 1) {
            throw new UsageException(
                    "--lines needs a single file, but there are " + sources.size());
        } else if (!lines.isEmpty() && sources.size() == 1) {
            sources.get(0).lines = lines;
        }
        String revision = arguments.value(Flags.CHANGED);
        if (revision != null) {
            keepChanged(revision);
        }
    }

    /** Whether it was asked for itself, and not found in a folder. */
    public boolean isNamed(Source source) {
        return named.contains(absolute(source.path));
    }

    /** How many different files and folders were asked for. */
    public int namedCount() {
        return named.size();
    }

    private Path absolute(Path path) {
        return workingFolder.resolve(path).normalize();
    }

    private void addStandardInput(Arguments arguments, Console console, Project project)
            throws UsageException, ConfigurationException {
        if (arguments.has(Flags.CHANGED)) {
            throw new UsageException("--changed works on files, not on standard input");
        }
        Path given = arguments.path(Flags.STDIN_FILENAME);
        Path path = given == null ? Path.of(Project.UNNAMED) : given;
        named.add(absolute(path));
        byte[] content;
        try {
            content = FileContent.read(console.in);
        } catch (IOException e) {
            throw new UsageException("cannot read standard input: " + FileContent.causeOf(e));
        }
        problems.addAll(project.configurationFor(path).notices());
        if (given != null && arguments.has(Flags.FORCE_EXCLUDE) && project.isExcluded(given)) {
            excludedInput = content;
        } else {
            sources.add(new Source(path, content.length, content));
        }
    }

    private static List<LineRange> lineRanges(Arguments arguments) throws UsageException {
        List<LineRange> ranges = new ArrayList<>();
        for (String range : arguments.values(Flags.LINES)) {
            int colon = range.indexOf(':');
            try {
                ranges.add(new LineRange(
                        Integer.parseInt(colon < 0 ? range : range.substring(0, colon)),
                        Integer.parseInt(range.substring(colon + 1))));
            } catch (IllegalArgumentException e) {
                throw new UsageException(
                        "--lines must be A:B, with 1 <= A <= B, not `" + range + "`");
            }
        }
        return ranges;
    }

    private void keepChanged(String revision) throws UsageException {
        ChangedLines changes = new ChangedLines(revision);
        List<Source> changed = new ArrayList<>();
        for (Source source : sources) {
            try {
                source.lines = changes.of(workingFolder.resolve(source.path));
            } catch (IOException e) {
                throw new UsageException("--changed cannot compare " + source.path + ": "
                        + FileContent.causeOf(e));
            }
            if (source.lines == null || !source.lines.isEmpty()) {
                changed.add(source);
            }
        }
        sources.clear();
        sources.addAll(changed);
    }
}
