package dev.julienne.cli.internal.commands;

import dev.julienne.cli.internal.arguments.Arguments;
import dev.julienne.cli.internal.arguments.CliFlag;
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

/** {@code julienne fmt}. The short options are Runic's. */
public final class FormatCommand implements Command {
    static final CliFlag CHECK =
            CliFlag.of("check", "Write nothing; fail on a change or an enforced finding")
                    .orLetter("c");
    static final CliFlag DIFF = CliFlag.of("diff", "Write nothing; print a patch").orLetter("d");
    static final CliFlag INPLACE =
            CliFlag.of("inplace", "Rewrite the files (the default), even with --diff")
                    .orLetter("i");
    static final CliFlag OUTPUT = CliFlag.withValue(
            "output", "FILE", "Write one file's result here, or with - to standard output")
            .orLetter("o");

    @Override
    public String name() {
        return "fmt";
    }

    @Override
    public String summary() {
        return "Format Julia files in place";
    }

    @Override
    public String operands() {
        return Inputs.OPERANDS;
    }

    @Override
    public List<CliFlag> flags() {
        return Flags.withShared(CHECK, DIFF, INPLACE, OUTPUT, Flags.STYLE, Flags.DOCSTRINGS);
    }

    @Override
    public String examples() {
        return """
                julienne fmt                          # the current folder
                julienne fmt --check                  # for CI
                julienne fmt --diff src test          # a patch for `git apply`
                julienne fmt --style runic src/Foo.jl
                julienne fmt --changed=origin/main    # only the lines that this branch touches
                julienne fmt --stdin-filename src/Foo.jl - < src/Foo.jl
                """;
    }

    @Override
    public int run(Arguments arguments, Console console)
            throws UsageException, ConfigurationException {
        arguments.forbidTogether(CHECK, INPLACE);
        arguments.forbidTogether(CHECK, OUTPUT);
        arguments.forbidTogether(INPLACE, OUTPUT);
        // With no changed line there would be no source, and so no output.
        arguments.forbidTogether(Flags.CHANGED, OUTPUT);
        arguments.forbidTogether(Flags.STAGED, INPLACE);
        arguments.forbidTogether(Flags.STAGED, OUTPUT);
        if (arguments.has(Flags.STAGED) && !arguments.has(CHECK) && !arguments.has(DIFF)) {
            throw new UsageException("--staged changes no file, so it needs --check or --diff");
        }
        ReportingRun.requireTextWith(arguments, DIFF);
        StagedFiles staged = Projects.staged(arguments, console);
        Project project = Projects.cachingBuilder(arguments, console, staged).build();
        Inputs inputs = new Inputs(arguments, console, project, Task.FORMAT, staged,
                arguments.has(OUTPUT));
        if (arguments.has(OUTPUT) && inputs.sources.size() > 1) {
            throw new UsageException(
                    "--output needs a single file, but there are " + inputs.sources.size());
        }
        return new FormatRun(arguments, console, project, inputs).execute();
    }
}
