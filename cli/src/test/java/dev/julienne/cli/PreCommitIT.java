package dev.julienne.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.julienne.cli.internal.terminal.Escaping;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The real pre-commit, which clones these sources and builds them once for all the tests. */
@DisabledOnOs(OS.WINDOWS)
class PreCommitIT extends Installed {
    private static final String CONFIG = ".pre-commit-config.yaml";
    private static final String ADD_AND_COMMIT = "git add -A && " + COMMIT;

    @BeforeEach
    void followTheManual() throws Exception {
        needTool("git");
        needTool("mvn");
        needTool("pre-commit");
        Path origin = shared.resolve("origin");
        environment.put("PRE_COMMIT_HOME", shared.resolve("pre-commit").toString());
        String repository = System.getProperty("outer.repository");
        if (repository != null) {
            environment.put("MAVEN_OPTS",
                    System.getenv().getOrDefault("MAVEN_OPTS", "") + " -Dmaven.repo.local="
                            + repository);
        }
        if (!Files.exists(origin)) {
            // The work tree is what is tested, whether or not it has been committed.
            environment.put("ORIGIN", Files.createDirectory(origin).toString());
            shell("cd " + Escaping.shell(CHECKOUT.toString()) + " && tar -cf - .mvn bin pom.xml"
                    + " .pre-commit-hooks.yaml */pom.xml */src/main | tar -xf - -C \"$ORIGIN\""
                    + " && cd \"$ORIGIN\" && git init -q && " + ADD_AND_COMMIT).exits(0);
        }
        write(CONFIG, snippet("repos:").replace("/path/to/julienne", "file://" + origin));
        write("julienne.toml", "exclude = [\"vendor/\"]\n");
        write("vendor/broken.jl", BROKEN);
        shell("git init -q").exits(0);
        runSnippet("pre-commit install").exits(0);
    }

    private void useTheHooksThatBuild() throws Exception {
        environment.put("PATH", System.getenv("PATH"));
        write(CONFIG, read(CONFIG).replace("-system", ""));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void fmtAndLintMendTheFilesAndThenLetTheCommitThrough(boolean isInstalled) throws Exception {
        if (!isInstalled) {
            useTheHooksThatBuild();
        }
        write("a b.jl", MESSY);
        write("wordy.jl", WORDY);
        shell(ADD_AND_COMMIT).exits(1).says("files were modified by this hook");
        assertEquals(TIDY, read("a b.jl"));
        assertEquals(TIDY, read("wordy.jl"));
        shell(ADD_AND_COMMIT).exits(0);
        shell("git show 'HEAD:a b.jl' HEAD:vendor/broken.jl").prints(TIDY + BROKEN);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void checkTakesAllFilesInOneRunAndWritesNothing(boolean isInstalled) throws Exception {
        if (!isInstalled) {
            useTheHooksThatBuild();
        }
        write(CONFIG, read(CONFIG).replace("julienne-fmt", "julienne-check")
                .replace("[--fix]", "[]"));
        for (int i = 0; i < 20; i++) {
            write(i + ".jl", MESSY);
        }
        write("finding.jl", "a == nothing\n");
        Outcome commit = shell(ADD_AND_COMMIT).exits(1)
                .says("20 of 21 files would be reformatted").says("nothing-comparison");
        assertFalse(commit.err().contains("broken.jl"), commit.err());
        assertEquals(MESSY, read("0.jl"));
    }
}
