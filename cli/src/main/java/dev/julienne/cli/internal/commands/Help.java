package dev.julienne.cli.internal.commands;

import dev.julienne.cli.internal.arguments.CliFlag;
import dev.julienne.cli.internal.arguments.Flags;
import dev.julienne.cli.internal.arguments.Inputs;
import dev.julienne.cli.internal.terminal.Wording;

/** The texts of {@code --help}, made from the commands' own definitions. */
public final class Help {
    private static final int COMMAND_COLUMN = 16;
    private static final int FLAG_COLUMN = 30;

    private Help() {}

    public static String overview() {
        StringBuilder text = new StringBuilder("""
                Julienne formats and lints Julia source.

                Usage: julienne COMMAND [OPTIONS] [PATH...]

                Commands:
                """);
        for (Command command : Commands.all()) {
            text.append(Wording.padded("  " + command.name(), COMMAND_COLUMN));
            text.append(command.summary()).append('\n');
        }
        return text.append("""

                Examples:
                  julienne fmt            # format the current folder in place
                  julienne fmt --check    # for CI: write nothing, and fail if there is work to do
                  julienne lint --fix src
                  julienne fmt --help     # the options of one command
                  julienne --version

                Exit status: 0 clean or rewritten, 1 changes or findings, 2 an error.
                """).toString();
    }

    public static String of(Command command) {
        StringBuilder text = new StringBuilder(command.summary()).append(".\n\n");
        text.append(("Usage: julienne " + command.name() + " [OPTIONS] " + command.operands())
                .strip()).append("\n\n");
        if (command.operands().equals(Inputs.OPERANDS)) {
            text.append("A PATH is a file, a folder, or - for standard input."
                    + " With none, it is the current folder.\n\n");
        }
        text.append("Options:\n");
        for (CliFlag flag : Flags.of(command)) {
            text.append(Wording.padded(synopsis(flag), FLAG_COLUMN)).append(flag.description());
            if (!flag.choices().isEmpty()) {
                text.append(":\n").append(" ".repeat(FLAG_COLUMN));
                text.append(String.join(", ", flag.choices()));
            }
            text.append('\n');
        }
        return text.append("\nExamples:\n").append(command.examples().indent(2)).toString();
    }

    private static String synopsis(CliFlag flag) {
        String names = (flag.letter() == null ? "      " : "  -" + flag.letter() + ", ")
                + flag.spelling();
        if (flag.valueName() == null) {
            return names;
        }
        return names + (flag.needsValue() ? " " + flag.valueName() : "[=" + flag.valueName() + "]");
    }
}
