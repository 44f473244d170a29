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
import dev.julienne.project.Task;
import java.util.List;

/** {@code julienne parse}. */
final class ParseCommand implements Command {
    static final CliFlag TO = CliFlag.withChoice(
            "to", "FORM", "Print the tree with its trivia, Julia's Expr, or the scopes", "tree",
            "expr", "scopes");
    static final CliFlag OUTPUT_FORMAT =
            CliFlag.withChoice("output-format", "FORMAT", "Print in this form", "text", "json");

    @Override
    public String name() {
        return "parse";
    }

    @Override
    public String summary() {
        return "Show how Julia source is parsed";
    }

    @Override
    public String operands() {
        return Inputs.OPERANDS;
    }

    @Override
    public List<CliFlag> flags() {
        return List.of(TO, OUTPUT_FORMAT, Flags.FORCE_EXCLUDE, Flags.STDIN_FILENAME, Flags.CONFIG,
                Flags.ISOLATED, Flags.PLUGIN, Flags.JOBS, Flags.COLOR, Flags.QUIET, Flags.VERBOSE);
    }

    @Override
    public String examples() {
        return """
                julienne parse src/Foo.jl
                echo 'f(x) = 2x' | julienne parse --to expr -
                julienne parse --to expr --output-format json src
                """;
    }

    @Override
    public int run(Arguments arguments, Console console)
            throws UsageException, ConfigurationException {
        Project project = Projects.builder(arguments, console).build();
        Inputs inputs = new Inputs(arguments, console, project, Task.CHECK, null, false);
        return new ParseRun(arguments, console, project, inputs).execute(Runner.jobs(arguments));
    }
}
