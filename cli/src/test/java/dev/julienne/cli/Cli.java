package dev.julienne.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.julienne.cli.internal.terminal.Console;
import dev.julienne.cli.internal.terminal.Escaping;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.io.TempDir;

/** A scratch folder in which tests run the command line, in process. */
abstract class Cli {
    static final String MESSY = "\"\"\"\n    f(x)\n\nReturn `x`.\"\"\"\nf(x) = x\n";
    static final String TIDY = "\"\"\"\n    f(x)\n\nReturn `x`.\n\"\"\"\nf(x) = x\n";
    /** Formatted, but with a finding of {@code doc-imperative} at 4:1. */
    static final String WORDY = TIDY.replace("Return", "Returns");
    static final String BROKEN = "f(x\n";

    @TempDir
    Path folder;
    @TempDir
    Path cacheFolder;
    final Map<String, String> environment = new HashMap<>();
    String terminals = "";
    /** Where the command line starts, if not in the folder itself. */
    @Nullable Path start;

    record Outcome(int status, byte[] bytes, String err) {
        String out() {
            return new String(bytes, UTF_8);
        }

        List<String> lines() {
            return out().lines().toList();
        }

        Outcome exits(int expected) {
            assertEquals(expected, status, out() + err);
            return this;
        }

        Outcome prints(String expected) {
            assertEquals(expected, out(), err);
            return this;
        }

        Outcome says(String part) {
            assertTrue(err.contains(part), "expected `" + part + "` in: " + err);
            return this;
        }

        Outcome shows(String part) {
            assertTrue(out().contains(part), "expected `" + part + "` in: " + out() + err);
            return this;
        }

        Outcome isSilent() {
            assertEquals("", out() + err);
            return this;
        }
    }

    Outcome run(String... arguments) {
        return pipe("", arguments);
    }

    Outcome pipe(String input, String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        environment.put("JULIENNE_CACHE_DIR", cacheFolder.toString());
        ByteArrayInputStream in = new ByteArrayInputStream(input.getBytes(UTF_8));
        int status = Main.run(arguments,
                new Console(in, out, err, start == null ? folder : start, environment, terminals));
        return new Outcome(status, out.toByteArray(), err.toString(UTF_8));
    }

    /** Runs a shell command in the folder, with no git configuration but the repository's. */
    Outcome shell(String command) throws IOException, InterruptedException {
        Path errors = Files.createTempFile(cacheFolder, "stderr", null);
        ProcessBuilder builder = new ProcessBuilder("sh", "-c", command)
                .directory(folder.toFile()).redirectError(errors.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("GIT_")
                || name.endsWith("JAVA_OPTIONS") || name.equals("JAVA_TOOL_OPTIONS"));
        builder.environment().put("GIT_CONFIG_GLOBAL", "/dev/null");
        builder.environment().putAll(environment);
        Process process = builder.start();
        process.getOutputStream().close();
        byte[] out = process.getInputStream().readAllBytes();
        return new Outcome(process.waitFor(), out, Files.readString(errors));
    }

    /** A shell command that runs the classes under test. */
    static String java(String options) {
        return Escaping.shell(System.getProperty("java.home") + "/bin/java")
                + " -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:-UsePerfData " + options + " -cp "
                + Escaping.shell(System.getProperty("java.class.path"))
                + " " + Main.class.getName();
    }

    Path write(String name, String text) throws IOException {
        return write(name, text.getBytes(UTF_8));
    }

    Path write(String name, byte[] content) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.write(folder.resolve(name), content);
    }

    String read(String name) throws IOException {
        return Files.readString(folder.resolve(name));
    }
}
