package dev.julienne.cli.internal.commands;

import dev.julienne.cli.internal.arguments.Arguments;
import dev.julienne.cli.internal.arguments.Usage;
import dev.julienne.cli.internal.arguments.UsageException;
import dev.julienne.cli.internal.terminal.Console;
import dev.julienne.cli.internal.terminal.ExitStatus;
import dev.julienne.project.ConfigurationException;
import java.util.List;

/** One of the words after {@code julienne}. Its help and its completions come from here too. */
public interface Command extends Usage {
    /** One line in the imperative, with no period. */
    String summary();

    /** The words that an operand may be, if they are known. */
    default List<String> operandChoices() {
        return List.of();
    }

    /** Lines of example commands, each perhaps with a {@code #} comment. */
    String examples();

    /** Returns an {@link ExitStatus}. */
    int run(Arguments arguments, Console console) throws UsageException, ConfigurationException;
}
