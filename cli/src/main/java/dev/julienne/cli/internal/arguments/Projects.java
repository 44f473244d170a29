package dev.julienne.cli.internal.arguments;

import dev.julienne.cli.internal.terminal.Console;
import dev.julienne.project.Project;
import dev.julienne.project.StagedFiles;
import dev.julienne.store.FileContent;
import dev.julienne.store.FileStore;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns the options that bear on configuration into a {@link Project}. */
public final class Projects {
    private Projects() {}

    /** A builder without a cache. A flag that the command lacks simply is not there. */
    public static Project.Builder builder(Arguments arguments, Console console)
            throws UsageException {
        arguments.forbidTogether(Flags.CONFIG, Flags.ISOLATED);
        Project.Builder builder = Project.builder()
                .workingFolder(console.workingFolder)
                .configFile(arguments.path(Flags.CONFIG))
                .baseline(!arguments.has(Flags.NO_BASELINE))
                .isolated(arguments.has(Flags.ISOLATED));
        for (String jar : arguments.values(Flags.PLUGIN)) {
            builder.plugins(List.of(Arguments.toPath(jar)));
        }
        override(builder, "format.style", Flags.STYLE, arguments.value(Flags.STYLE));
        override(builder, "line-length", Flags.LINE_LENGTH, arguments.value(Flags.LINE_LENGTH));
        override(builder, "format.docstring-code", Flags.DOCSTRINGS,
                arguments.has(Flags.DOCSTRINGS) ? "true" : null);
        override(builder, "lint.fail-on", Flags.FAIL_ON, arguments.value(Flags.FAIL_ON));
        overrideList(builder, "extensions", Flags.EXTENSIONS, arguments);
        overrideList(builder, "lint.select", Flags.SELECT, arguments);
        overrideList(builder, "lint.extend-select", Flags.EXTEND_SELECT, arguments);
        overrideList(builder, "lint.ignore", Flags.IGNORE, arguments);
        return builder;
    }

    public static Project.Builder cachingBuilder(Arguments arguments, Console console,
            @Nullable StagedFiles staged) throws UsageException {
        return builder(arguments, console)
                .store(staged != null ? staged.store() : FileStore.ofDisk(console.environment()))
                .cacheFolder(arguments.has(Flags.NO_CACHE) ? null : cacheFolder(console));
    }

    /** What git is about to commit, or null without {@code --staged}. */
    public static @Nullable StagedFiles staged(Arguments arguments, Console console)
            throws UsageException {
        if (!arguments.has(Flags.STAGED)) {
            return null;
        }
        arguments.forbidTogether(Flags.STAGED, Flags.CHANGED);
        if (arguments.operands().contains("-") || arguments.has(Flags.STDIN_FILENAME)) {
            throw new UsageException("--staged works on files, not on standard input");
        }
        try {
            return new StagedFiles(console.workingFolder, console.environment());
        } catch (IOException e) {
            throw new UsageException("--staged cannot read git's index: " + FileContent.causeOf(e));
        }
    }

    private static void overrideList(
            Project.Builder builder, String key, CliFlag flag, Arguments arguments)
            throws UsageException {
        if (arguments.has(flag)) {
            String list = String.join(",", arguments.values(flag));
            if (list.replace(',', ' ').isBlank()) {
                // A run that checks nothing would pass.
                throw new UsageException(flag.spelling() + " needs a value");
            }
            override(builder, key, flag, list);
        }
    }

    private static void override(
            Project.Builder builder, String key, CliFlag flag, @Nullable String value) {
        if (value != null) {
            builder.override(key, value, flag.spelling());
        }
    }

    private static @Nullable Path cacheFolder(Console console) {
        String[][] candidates = {
            {"JULIENNE_CACHE_DIR", ""},
            {"XDG_CACHE_HOME", "julienne"},
            {"LOCALAPPDATA", "julienne"},
            {"HOME", ".cache/julienne"},
        };
        try {
            for (String[] candidate : candidates) {
                String folder = console.variable(candidate[0]);
                if (!folder.isEmpty()) {
                    return console.workingFolder.resolve(folder).resolve(candidate[1]);
                }
            }
        } catch (InvalidPathException e) {
            // The run goes on without a cache.
        }
        return null;
    }
}
