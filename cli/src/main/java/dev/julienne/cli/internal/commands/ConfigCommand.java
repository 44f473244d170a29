package dev.julienne.cli.internal.commands;

import com.google.gson.GsonBuilder;
import dev.julienne.cli.internal.arguments.Arguments;
import dev.julienne.cli.internal.arguments.CliFlag;
import dev.julienne.cli.internal.arguments.Flags;
import dev.julienne.cli.internal.arguments.Projects;
import dev.julienne.cli.internal.arguments.UsageException;
import dev.julienne.cli.internal.terminal.Console;
import dev.julienne.cli.internal.terminal.ExitStatus;
import dev.julienne.project.Configuration;
import dev.julienne.project.ConfigurationException;
import dev.julienne.project.ConfigurationSchema;
import dev.julienne.project.Problem;
import dev.julienne.project.Project;
import dev.julienne.text.ControlCharacters;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** {@code julienne config}: the settings in force, and where each came from. */
final class ConfigCommand implements Command {
    private static final CliFlag SCHEMA =
            CliFlag.of("schema", "Print the JSON Schema of julienne.toml instead");

    @Override
    public String name() {
        return "config";
    }

    @Override
    public String summary() {
        return "Print the settings for a file or folder, and where each came from";
    }

    @Override
    public String operands() {
        return "[PATH]";
    }

    @Override
    public List<CliFlag> flags() {
        return List.of(Flags.CONFIG, Flags.ISOLATED, Flags.PLUGIN, Flags.STYLE, Flags.LINE_LENGTH,
                Flags.DOCSTRINGS, Flags.EXTENSIONS, Flags.SELECT, Flags.EXTEND_SELECT,
                Flags.IGNORE, Flags.FAIL_ON, SCHEMA);
    }

    @Override
    public String examples() {
        return """
                julienne config                    # for the current folder
                julienne config test/runtests.jl
                julienne config --style runic      # what a style stands for
                julienne config --schema > julienne.schema.json
                """;
    }

    @Override
    public int run(Arguments arguments, Console console)
            throws UsageException, ConfigurationException {
        List<String> operands = arguments.operands();
        if (arguments.has(SCHEMA)) {
            return printSchema(arguments, console);
        }
        if (operands.size() > 1) {
            throw new UsageException("`config` takes one path at most");
        }
        Path path = Arguments.toPath(operands.isEmpty() ? "." : operands.get(0));
        if (!Files.exists(console.workingFolder.resolve(path))) {
            console.report(Problem.error(path, "no such file or folder"));
            return ExitStatus.ERROR;
        }
        boolean isFolder = Files.isDirectory(console.workingFolder.resolve(path));
        Project project = Projects.builder(arguments, console).build();
        Configuration configuration =
                project.configurationFor(isFolder ? path.resolve("any.jl") : path);
        configuration.notices().forEach(console::report);
        Path file = configuration.file();
        comment(console, file == null ? "No configuration file" : "From " + file);
        if (project.isExcluded(path)) {
            comment(console, path + " is excluded or ignored, so a walk passes over it");
        }
        if (!isFolder) {
            List<String> ignored = configuration.settingsFor(path).ignore();
            if (!ignored.isEmpty()) {
                comment(console, "Rules ignored in " + path + ": " + String.join(", ", ignored));
            }
        }
        console.print(configuration.describe());
        return ExitStatus.CLEAN;
    }

    private static int printSchema(Arguments arguments, Console console)
            throws UsageException, ConfigurationException {
        if (!arguments.operands().isEmpty()) {
            throw new UsageException("`--schema` takes no path");
        }
        Project project = Projects.builder(arguments, console).build();
        console.print(new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create()
                .toJson(ConfigurationSchema.of(project.rules())) + "\n");
        return ExitStatus.CLEAN;
    }

    private static void comment(Console console, String text) {
        console.print("# " + ControlCharacters.masked(text) + "\n");
    }
}
