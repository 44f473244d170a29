package dev.julienne.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which rules a run of {@code fmt --check} loads, in a JVM of its own. */
class StartUpTest {
    private static final String JAR = "julienne.jar";
    private static final String LINT_ONLY_RULE = ".NothingComparison ";

    @TempDir
    private Path folder;

    /** The jar is empty, and only points to the classes under test. */
    @BeforeEach
    void writeJarAndSource() throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().put(Attributes.Name.CLASS_PATH,
                Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                        .map(entry -> Path.of(entry).toUri().toString())
                        .collect(Collectors.joining(" ")));
        new JarOutputStream(Files.newOutputStream(folder.resolve(JAR)), manifest).close();
        Files.writeString(folder.resolve("a.jl"), "\"Returns `x`.\"\nf(x) = x == nothing\n");
    }

    @Test
    void fromItsOwnJarItLoadsOnlyThoseThatItRuns() throws IOException, InterruptedException {
        String output = check(JAR, "line-length = 80\n[format]\nstyle = \"default\"\n");
        assertTrue(output.contains("doc-imperative"));
        assertFalse(output.contains(LINT_ONLY_RULE));
    }

    @Test
    void anyRuleCanStillBeEnforced() throws IOException, InterruptedException {
        String output = check(JAR, "[format]\nenforce = [\"nothing-comparison\"]\n");
        assertTrue(output.contains("nothing-comparison"));
        assertFalse(output.contains("doc-imperative"));
    }

    @Test
    void aLongerClassPathIsSearchedForPlugIns() throws IOException, InterruptedException {
        assertTrue(check("other.jar" + File.pathSeparator + JAR, "").contains(LINT_ONLY_RULE));
    }

    /** The findings, and a line for each class that was loaded. */
    private String check(String classPath, String configuration)
            throws IOException, InterruptedException {
        Files.writeString(folder.resolve("julienne.toml"), configuration);
        Process process = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1", "-verbose:class", "-cp", classPath,
                Main.class.getName(), "fmt", "--check", "--no-cache", "a.jl")
                .directory(folder.toFile()).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(1, process.waitFor());
        return output;
    }
}
