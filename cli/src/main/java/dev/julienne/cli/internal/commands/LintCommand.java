package dev.julienne.cli.internal.commands;

import dev.julienne.cli.internal.arguments.Arguments;
import dev.julienne.cli.internal.arguments.Flag;
import dev.julienne.cli.internal.arguments.Flags;
import dev.julienne.cli.internal.arguments.Inputs;
import dev.julienne.cli.internal.arguments.Projects;
import dev.julienne.cli.internal.arguments.UsageException;
import dev.julienne.cli.internal.terminal.Console;
import dev.julienne.project.ConfigurationException;
import dev.julienne.project.Project;
import dev.julienne.project.StagedFiles;
import dev.julienne.project.Task;
import java.util.List;

/** {@code julienne lint}. */
public final class LintCommand implements Command {
    static final Flag FIX = Flag.of("fix", "Apply the fixes that keep the code's meaning");
    static final Flag UNSAFE_FIXES =
            Flag.of("unsafe-fixes", "With --fix, also apply those that change it");
    static final Flag DIFF = Flag.of("diff", "Write nothing; print the fixes as a patch");
    static final Flag STATISTICS =
            Flag.of("statistics", "Count the findings of each rule instead of showing them");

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
    public List<Flag> flags() {
        return Flags.withShared(FIX, UNSAFE_FIXES, DIFF,
                Flags.SELECT, Flags.EXTEND_SELECT, Flags.IGNORE, STATISTICS);
    }

    @Override
    public String examples() {
        return """
                julienne lint                                # the current folder
                julienne lint --fix src
                julienne lint --fix --diff src               # preview the fixes
                julienne lint --select doc-imperative,doc-period
                julienne lint --select all --statistics
                julienne lint --output-format sarif > julienne.sarif
                """;
    }

    @Override
    public int run(Arguments arguments, Console console)
            throws UsageException, ConfigurationException {
        arguments.forbidTogether(DIFF, STATISTICS);
        arguments.forbidTogether(Flags.STAGED, FIX);
        ReportingRun.requireTextWith(arguments, DIFF);
        if (!"json".equals(arguments.value(Flags.OUTPUT_FORMAT))) {
            ReportingRun.requireTextWith(arguments, STATISTICS);
        }
        StagedFiles staged = Projects.staged(arguments, console);
        Project project = Projects.cachingBuilder(arguments, console, staged)
                .unsafeFixes(arguments.has(UNSAFE_FIXES))
                .build();
        Inputs inputs = new Inputs(arguments, console, project, Task.LINT, staged, false);
        return new LintRun(arguments, console, project, inputs).execute();
    }
}
