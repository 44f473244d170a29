package dev.julienne.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** {@code --staged}, which the git hook runs. */
@DisabledOnOs(OS.WINDOWS)
class StagedTest extends Cli {
    private static final String NARROW = "if a\n  b\nend\n";
    private static final String TWO_SPACES = "[format]\nindent-width = 2\n";

    @BeforeEach
    void makeRepository() throws Exception {
        environment.put("PATH", System.getenv("PATH"));
        shell("git init -q").exits(0);
    }

    @Test
    void rulesSeeTheOtherFilesAsTheyAreStaged() throws Exception {
        write("kept.jl", "");
        write("a.jl", "include(\"kept.jl\")\ninclude(\"forgotten.jl\")\n");
        shell("git add -A && rm kept.jl a.jl && touch forgotten.jl").exits(0);
        assertEquals(1, run("lint", "--staged", "--output-format", "concise").exits(1)
                .shows("a.jl:2:1: error: there is no file `forgotten.jl`").lines().size());
        shell("git add forgotten.jl").exits(0);
        run("lint", "--staged").exits(0).isSilent();
    }

    @Test
    void aLinkedConfigurationCountsAsItIsStaged() throws Exception {
        write("settings/shared.cfg", TWO_SPACES);
        write("a.jl", NARROW);
        shell("ln -s settings/shared.cfg julienne.toml && git add -A").exits(0);
        environment.put("GIT_LITERAL_PATHSPECS", "1");
        run("fmt", "--check", "--staged").exits(0);
        write("settings/shared.cfg", "");
        run("fmt", "--check", "--staged").exits(0);
        shell("rm julienne.toml").exits(0);
        run("fmt", "--check", "--staged").exits(0);
        run("fmt", "--check").exits(1);
    }

    @Test
    void anUntrackedConfigurationDoesNotCount() throws Exception {
        write("a.jl", NARROW);
        shell("git add -A").exits(0);
        write("julienne.toml", TWO_SPACES);
        run("fmt", "--check", "--staged").exits(1);
    }

    @Test
    void pathsAndExclusionsNarrowTheFiles() throws Exception {
        write("julienne.toml", "exclude = [\"old/\"]\n");
        for (String name : List.of("a.jl", "src/b.jl", "src/old/c.jl", "src/notes.txt")) {
            write(name, MESSY);
        }
        shell("git add -A").exits(0);
        run("fmt", "--check", "--staged", "src").prints("src/b.jl: would be reformatted\n");
        start = folder.resolve("src");
        run("fmt", "--check", "--staged").prints("b.jl: would be reformatted\n");
    }

    @Test
    void nothingIsWritten() throws Exception {
        write("a.jl", WORDY + MESSY);
        shell("git add -A").exits(0);
        run("fmt", "--staged").exits(2).says("needs --check or --diff");
        run("lint", "--staged", "--fix").exits(2).says("cannot be used together");
        assertEquals(WORDY + MESSY, read("a.jl"));
    }
}
