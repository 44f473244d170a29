package dev.julienne.cli.internal.commands;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.julienne.cli.internal.terminal.Escaping;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;

/** The text of the git hook. Its last line is a checksum, by which an edit is noticed. */
final class HookScript {
    private static final String SEAL = "# Written by `julienne install-hook`; checksum ";
    private static final String MAIN_CLASS = "dev.julienne.cli.Main";
    private static final Pattern PLACEHOLDER =
            Pattern.compile("@(LINT|LINT_OPTIONS|PROGRAM|COMMAND)@");

    private HookScript() {}

    static String text(boolean lint, String lintOptions) {
        List<String> command = commandOfThisProgram();
        Map<String, String> values = Map.of(
                "LINT", String.valueOf(lint),
                "LINT_OPTIONS", lintOptions,
                "PROGRAM", Escaping.shell(command.get(0)),
                "COMMAND", String.join(" ", command.stream().map(Escaping::shell).toList()));
        return sealed(PLACEHOLDER.matcher(template())
                .replaceAll(found -> Matcher.quoteReplacement(values.get(found.group(1)))));
    }

    /** Whether some release of Julienne wrote this, and nobody has changed it since. */
    static boolean isUntouched(String text) {
        int seal = text.lastIndexOf(SEAL);
        return seal >= 0 && text.equals(sealed(text.substring(0, seal)));
    }

    private static String sealed(String body) {
        CRC32 checksum = new CRC32();
        checksum.update(body.getBytes(UTF_8));
        return body + SEAL + Long.toHexString(checksum.getValue()) + "\n";
    }

    private static String template() {
        try (InputStream in = HookScript.class.getResourceAsStream("pre-commit.sh")) {
            return new String(Objects.requireNonNull(in).readAllBytes(), UTF_8)
                    .replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The launcher that belongs to this jar if there is one, as it outlives a change of JVM. */
    private static List<String> commandOfThisProgram() {
        List<String> classPath = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            Path jar = Path.of(entry).toAbsolutePath().normalize();
            for (String home : List.of("lib/julienne.jar", "target/launcher/julienne.jar")) {
                Path launcher = jar.resolve("../".repeat(Path.of(home).getNameCount()))
                        .resolve("bin/julienne").normalize();
                if (jar.endsWith(home) && Files.isExecutable(launcher)) {
                    return List.of(forShell(launcher));
                }
            }
            classPath.add(forShell(jar));
        }
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        return List.of(forShell(java), "-cp", String.join(File.pathSeparator, classPath),
                MAIN_CLASS);
    }

    private static String forShell(Path path) {
        return path.toString().replace(File.separatorChar, '/');
    }
}
