package dev.julienne.cli.internal.arguments;

import java.util.List;

/** What a command takes on its line. */
public interface Usage {
    String name();

    /** What follows the options in the usage line, such as {@code [PATH...]}; empty for nothing. */
    String operands();

    /** Its options, without {@code --help}, which every command has. */
    List<CliFlag> flags();
}
