package dev.julienne.cli.internal.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The list of commands. A run loads only the one that it needs. */
public final class Commands {
    public static final List<String> NAMES = List.of(
            "fmt",
            "lint",
            "docs",
            "parse",
            "rules",
            "config",
            "init",
            "lsp",
            "install-hook",
            "completions");

    private Commands() {}

    public static @Nullable Command named(String name) {
        return switch (name) {
            case "fmt" -> new FormatCommand();
            case "lint" -> new LintCommand();
            case "docs" -> new DocsCommand();
            case "parse" -> new ParseCommand();
            case "rules" -> new RulesCommand();
            case "config" -> new ConfigCommand();
            case "init" -> new InitCommand();
            case "lsp" -> new LspCommand();
            case "install-hook" -> new InstallHookCommand();
            case "completions" -> new CompletionsCommand();
            default -> null;
        };
    }

    public static List<Command> all() {
        List<Command> commands = new ArrayList<>();
        for (String name : NAMES) {
            commands.add(Objects.requireNonNull(named(name)));
        }
        return commands;
    }
}
