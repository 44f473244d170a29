package dev.julienne.cli;

import dev.julienne.cli.internal.arguments.Arguments;
import dev.julienne.cli.internal.arguments.Flags;
import dev.julienne.cli.internal.arguments.UsageException;
import dev.julienne.cli.internal.commands.Command;
import dev.julienne.cli.internal.commands.Commands;
import dev.julienne.cli.internal.commands.Help;
import dev.julienne.cli.internal.terminal.Console;
import dev.julienne.cli.internal.terminal.ExitStatus;
import dev.julienne.project.ConfigurationException;
import dev.julienne.project.Problem;
import dev.julienne.project.Project;
import dev.julienne.text.Spelling;
import java.util.List;

/** The entry point of the {@code julienne} command. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        System.exit(run(arguments, Console.ofProcess()));
    }

    /** Runs a command line and returns its exit status. */
    static int run(String[] arguments, Console console) {
        int status = ExitStatus.ERROR;
        try {
            status = dispatch(List.of(arguments), console);
        } catch (UsageException e) {
            console.report(Problem.error(null, String.valueOf(e.getMessage())));
        } catch (ConfigurationException e) {
            console.report(e.problem());
        } catch (RuntimeException | Error e) {
            console.report(Problem.unexpected(null, e));
        }
        return Math.max(status, console.finish());
    }

    private static int dispatch(List<String> words, Console console)
            throws UsageException, ConfigurationException {
        if (words.isEmpty()) {
            console.printError(Help.overview());
            return ExitStatus.ERROR;
        }
        String first = words.get(0);
        List<String> rest = words.subList(1, words.size());
        if (first.equals("--version") || first.equals("-V")) {
            console.print("julienne " + Project.version() + "\n");
        } else if (first.equals("help") || first.equals("--help") || first.equals("-h")) {
            console.print(rest.isEmpty() ? Help.overview() : Help.of(command(rest.get(0))));
        } else {
            Command command = command(first);
            Arguments arguments = Arguments.parse(command, rest, console.workingFolder);
            if (!arguments.has(Flags.HELP)) {
                configure(console, arguments);
                return command.run(arguments, console);
            }
            console.print(Help.of(command));
        }
        return ExitStatus.CLEAN;
    }

    private static void configure(Console console, Arguments arguments) throws UsageException {
        arguments.forbidTogether(Flags.QUIET, Flags.VERBOSE);
        if (arguments.has(Flags.QUIET)) {
            console.beQuiet();
        } else if (arguments.has(Flags.VERBOSE)) {
            console.beVerbose();
        }
        console.useColour(arguments.valueOr(Flags.COLOR, "auto"));
    }

    private static Command command(String name) throws UsageException {
        Command command = Commands.named(name);
        if (command != null) {
            return command;
        }
        if (name.startsWith("-")) {
            throw new UsageException("a command must come first, as in `julienne fmt " + name
                    + "`; `julienne --help` lists them");
        }
        String hint = switch (name) {
            case "format" -> "; did you mean `fmt`?";
            case "check" -> "; did you mean `fmt --check` or `lint`?";
            default -> Spelling.hint(name, Commands.NAMES);
        };
        throw new UsageException("unknown command `" + name + "`"
                + (hint.isEmpty() ? "; `julienne --help` lists them" : hint));
    }
}
