package dev.julienne.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.julienne.cli.internal.terminal.Escaping;
import dev.julienne.project.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A scratch folder, and the packaged archive unpacked outside the checkout. */
abstract class Installed extends Cli {
    static final Path CHECKOUT = Path.of("..").toAbsolutePath().normalize();
    static final String NAME = "julienne-" + Project.version();
    static final String COMMIT = "git commit -qm change";
    static final Path ARCHIVE = CHECKOUT.resolve("cli/target/" + NAME + ".tar.gz");

    @TempDir
    static Path shared;

    @BeforeAll
    static void unpack() throws Exception {
        Files.createDirectories(installation().getParent());
        assertEquals(0, new ProcessBuilder("tar", "-xzf", ARCHIVE.toString(),
                "-C", installation().getParent().toString()).inheritIO().start().waitFor());
    }

    /** The name has what a shell must quote. */
    static Path installation() {
        return shared.resolve("it's here").resolve(NAME);
    }

    @BeforeEach
    void setEnvironment() {
        environment.putAll(Map.of(
                "PATH", installation().resolve("bin") + ":" + System.getenv("PATH"),
                "JULIENNE_CACHE_DIR", shared.resolve("cache").toString(),
                "GIT_CONFIG_NOSYSTEM", "1",
                "GIT_AUTHOR_NAME", "test", "GIT_AUTHOR_EMAIL", "test@example.invalid",
                "GIT_COMMITTER_NAME", "test", "GIT_COMMITTER_EMAIL", "test@example.invalid"));
    }

    /** Skips the test without the tool, except in CI, where nothing may go untested. */
    void needTool(String tool) throws Exception {
        boolean isThere = shell("command -v " + Escaping.shell(tool)).status() == 0;
        assertTrue(isThere || !"true".equals(System.getenv("CI")), tool + " is not installed");
        assumeTrue(isThere, tool + " is not installed");
    }

    /** The one fenced block of the pages on installing and integrations that holds some text. */
    static String snippet(String part) throws IOException {
        String pages = Files.readString(CHECKOUT.resolve("docs/installing.md"))
                + Files.readString(CHECKOUT.resolve("docs/integrations.md"));
        List<String> blocks = Pattern.compile("```\\w+\n([^`]*)```").matcher(pages).results()
                .map(found -> found.group(1)).filter(block -> block.contains(part)).toList();
        assertEquals(1, blocks.size(), "blocks with " + part);
        return blocks.get(0);
    }

    static String sumOf(Path file) throws Exception {
        return HexFormat.of()
                .formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(file)));
    }

    Outcome runSnippet(String part) throws Exception {
        return shell("set -e\n" + snippet(part));
    }
}
