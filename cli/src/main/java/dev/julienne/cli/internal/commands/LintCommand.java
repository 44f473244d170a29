package dev.julienne.cli.internal.commands;

import dev.julienne.cli.internal.arguments.Arguments;
import dev.julienne.cli.internal.arguments.CliFlag;
import dev.julienne.cli.internal.arguments.Flags;
import dev.julienne.cli.internal.arguments.Inputs;
import dev.julienne.cli.internal.arguments.Projects;
import dev.julienne.cli.internal.arguments.UsageException;
import dev.julienne.cli.internal.terminal.Console;
import dev.julienne.pkg.StandardLibrary;
import dev.julienne.project.ConfigurationException;
import dev.julienne.project.Project;
import dev.julienne.project.StagedFiles;
import dev.julienne.project.Task;
import dev.julienne.project.Workers;
import java.util.List;

/** {@code julienne lint}. */
public final class LintCommand implements Command {
    static final CliFlag FIX = CliFlag.of("fix", "Apply the fixes that keep the code's meaning");
    static final CliFlag UNSAFE_FIXES =
            CliFlag.of("unsafe-fixes", "With --fix, also apply those that change it");
    static final CliFlag DIFF = CliFlag.of("diff", "Write nothing; print the fixes as a patch");
    static final CliFlag STATISTICS =
            CliFlag.of("statistics", "Count the findings of each rule instead of showing them");
    static final CliFlag WRITE_BASELINE =
            CliFlag.of("write-baseline", "Record today's findings, so that later runs hide them");
    static final CliFlag PRUNE_BASELINE =
            CliFlag.of("prune-baseline", "Drop the findings that are mended from the baseline");

    @Override
    public String name() {
        return "lint";
    }

    @Override
    public String summary() {
        return "Find mistakes in docstrings, comments and code";
    }

    @Override
    public String operands() {
        return Inputs.OPERANDS;
    }

    @Override
    public List<CliFlag> flags() {
        return Flags.withShared(FIX, UNSAFE_FIXES, DIFF,
                Flags.SELECT, Flags.EXTEND_SELECT, Flags.IGNORE, Flags.SEVERITY,
                Flags.FAIL_ON, STATISTICS, WRITE_BASELINE, PRUNE_BASELINE);
    }

    @Override
    public String examples() {
        return """
                julienne lint                                # the current folder
                julienne lint --fix src
                julienne lint --fix --diff src               # preview the fixes
                julienne lint --select doc-imperative,doc-period
                julienne lint --severity error --fail-on error
                julienne lint --write-baseline               # from now on, only what is new
                julienne lint --select all --statistics
                julienne lint --output-format sarif > julienne.sarif
                """;
    }

    @Override
    public int run(Arguments arguments, Console console)
            throws UsageException, ConfigurationException {
        arguments.forbidTogether(DIFF, STATISTICS);
        arguments.forbidTogether(Flags.STAGED, FIX);
        requireWholeRunFor(WRITE_BASELINE, arguments);
        requireWholeRunFor(PRUNE_BASELINE, arguments);
        for (CliFlag other : List.of(PRUNE_BASELINE, STATISTICS, Flags.SEVERITY)) {
            arguments.forbidTogether(WRITE_BASELINE, other);
        }
        ReportingRun.requireTextWith(arguments, DIFF);
        if (!"json".equals(arguments.value(Flags.OUTPUT_FORMAT))) {
            ReportingRun.requireTextWith(arguments, STATISTICS);
        }
        loadAhead(() -> StandardLibrary.base().exportedNames());
        StagedFiles staged = Projects.staged(arguments, console);
        Project project = Projects.cachingBuilder(arguments, console, staged)
                .unsafeFixes(arguments.has(UNSAFE_FIXES))
                .build();
        loadAhead(() -> project.rules().rules());
        Inputs inputs = new Inputs(arguments, console, project, Task.LINT, staged, false);
        return new LintRun(arguments, console, project, inputs).execute();
    }

    /** Loads something while the files are found and the first one is parsed. */
    private static void loadAhead(Runnable loading) {
        new Workers().start(() -> {
            try {
                loading.run();
            } catch (RuntimeException | LinkageError e) {
                // The first file meets this too, and reports it.
            }
        });
    }

    /** A baseline records whole files as they are on the disk. */
    private static void requireWholeRunFor(CliFlag update, Arguments arguments)
            throws UsageException {
        for (CliFlag other : List.of(Flags.NO_BASELINE, Flags.LINES, Flags.CHANGED, Flags.STAGED,
                Flags.STDIN_FILENAME, DIFF)) {
            arguments.forbidTogether(update, other);
        }
        if (arguments.has(update) && arguments.operands().contains("-")) {
            throw new UsageException(update.spelling() + " works on files, not on standard input");
        }
    }
}
