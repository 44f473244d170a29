package dev.julienne.cli.internal.commands;

import dev.julienne.cli.internal.arguments.Arguments;
import dev.julienne.cli.internal.arguments.CliFlag;
import dev.julienne.cli.internal.arguments.Flags;
import dev.julienne.cli.internal.arguments.Projects;
import dev.julienne.cli.internal.arguments.UsageException;
import dev.julienne.cli.internal.terminal.Console;
import dev.julienne.cli.lsp.Connection;
import dev.julienne.cli.lsp.ServerOptions;
import dev.julienne.project.ConfigurationException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code julienne lsp}. It names no class of LSP4J, as help and completions load it too. */
final class LspCommand implements Command {
    private static final CliFlag STDIO =
            CliFlag.of("stdio", "Accepted because editors pass it; there is no other transport");
    private static final CliFlag CLIENT_PROCESS =
            CliFlag.withValue("clientProcessId", "PID", "End when this process, the editor, does");

    @Override
    public String name() {
        return "lsp";
    }

    @Override
    public String summary() {
        return "Serve an editor over standard input and output";
    }

    @Override
    public String operands() {
        return "";
    }

    @Override
    public List<CliFlag> flags() {
        return List.of(Flags.CONFIG, Flags.ISOLATED, Flags.PLUGIN, Flags.FORCE_EXCLUDE, STDIO,
                CLIENT_PROCESS);
    }

    @Override
    public String examples() {
        return """
                julienne lsp                       # the command to give your editor
                julienne lsp --plugin house-rules.jar
                """;
    }

    @Override
    public int run(Arguments arguments, Console console)
            throws UsageException, ConfigurationException {
        PrintStream log = new PrintStream(console.err.stream, true, StandardCharsets.UTF_8);
        PrintStream standardOutput = System.out;
        // Whatever a plug-in prints would break the protocol.
        System.setOut(log);
        try {
            // A bad plug-in ends the run here. A bad configuration can be mended while it runs.
            Projects.builder(arguments, console).configFile(null).build();
            ServerOptions options = new ServerOptions(Projects.builder(arguments, console),
                    console.workingFolder, arguments.path(Flags.CONFIG),
                    arguments.has(Flags.FORCE_EXCLUDE));
            return Connection.serve(options, console.in, console.out.stream, log,
                    client(arguments));
        } finally {
            System.setOut(standardOutput);
        }
    }

    /** Null also if the process is out of sight, as it is from a container. */
    private static @Nullable ProcessHandle client(Arguments arguments) throws UsageException {
        String id = arguments.value(CLIENT_PROCESS);
        try {
            return id == null ? null : ProcessHandle.of(Long.parseLong(id)).orElse(null);
        } catch (NumberFormatException e) {
            throw new UsageException("--clientProcessId must be a number, not `" + id + "`");
        }
    }
}
