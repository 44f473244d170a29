package dev.julienne.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** The plain git hook, through real commits. */
@DisabledOnOs(OS.WINDOWS)
class InstallHookIT extends Installed {
    private static final String HOOK = ".git/hooks/pre-commit";
    private static final String ADD_AND_COMMIT = "git add -A && " + COMMIT;
    private static final String REFUSAL = "a.jl: would be reformatted";

    @BeforeEach
    void makeRepository() throws Exception {
        needTool("git");
        shell("git init -q").exits(0);
    }

    @Test
    void theStagedContentsCountAndNotTheWorkTree() throws Exception {
        String name = "-a b/\"α\".jl";
        shell("julienne install-hook").exits(0).says("Installed " + HOOK);
        write(name, MESSY);
        shell("git add -A").exits(0);
        write(name, TIDY);
        shell(COMMIT).exits(1).says(name + ": would be reformatted").says("Run 'julienne fmt'");
        shell("git add -A").exits(0);
        write(name, MESSY);
        shell(COMMIT).exits(0).isSilent();
        assertEquals(MESSY, read(name));
        shell(COMMIT + " -a").exits(1).says("would be reformatted");
    }

    @Test
    void onlyWhatTheCommitChangesIsCheckedUnderTheStagedConfiguration() throws Exception {
        write("old.jl", MESSY);
        write("gone.jl", MESSY);
        write("src/julienne.toml", "exclude = [\"skipped.jl\"]\n[format]\nindent-width = 2\n");
        shell(ADD_AND_COMMIT + " && julienne install-hook && git rm -q gone.jl").exits(0);
        write("src/skipped.jl", MESSY);
        write("src/narrow.jl", "if a\n  b\nend\n");
        write("notes.txt", MESSY);
        shell("git add -A && rm src/julienne.toml && " + COMMIT).exits(0).isSilent();
    }

    @Test
    void aLinkedConfigurationCountsUnderLiteralPathspecs() throws Exception {
        write("shared/julia.toml", "[format]\nindent-width = 2\n");
        shell("ln -s shared/julia.toml julienne.toml && " + ADD_AND_COMMIT).exits(0);
        write("a.jl", "if true\n  1\nend\n");
        shell("julienne install-hook").exits(0);
        shell("git add -A && git --literal-pathspecs" + COMMIT.substring("git".length()))
                .exits(0).isSilent();
    }

    @Test
    void aSyntaxErrorStopsTheCommit() throws Exception {
        write("a.jl", BROKEN);
        shell("julienne install-hook && " + ADD_AND_COMMIT).exits(1).says("a.jl:1:2: error:");
    }

    @Test
    void installingAgainTurnsOnLint() throws Exception {
        write("included.jl", "a == nothing\n");
        shell("julienne install-hook && " + ADD_AND_COMMIT).exits(0);
        runSnippet("install-hook --lint").exits(0);
        write("a.jl", "include(\"included.jl\")\n");
        shell(ADD_AND_COMMIT).exits(0);
        write("a.jl", "b == nothing\n");
        shell(ADD_AND_COMMIT).exits(1).says("nothing-comparison").says("julienne lint --fix");
    }

    @Test
    void someonesHookIsKeptAndCanCallOurs() throws Exception {
        String theirs = "#!/bin/sh\necho theirs\n";
        assertTrue(write(HOOK, theirs).toFile().setExecutable(true));
        shell("julienne install-hook").exits(2).says(HOOK + ": error: ").says("left alone");
        assertEquals(theirs, read(HOOK));
        runSnippet("install-hook --print").exits(0);
        write("a.jl", MESSY);
        shell(ADD_AND_COMMIT).exits(1).says("theirs").says(REFUSAL);
    }

    @Test
    void anEditedHookAndALinkAreKept() throws Exception {
        shell("julienne install-hook").exits(0);
        String edited = read(HOOK).replace("set -eu\n", "set -eu\nmake test\n");
        write(HOOK, edited);
        shell("julienne install-hook").exits(2).says("left alone");
        assertEquals(edited, read(HOOK));
        shell("ln -sf ../../missing " + HOOK + " && julienne install-hook").exits(2);
        assertFalse(Files.exists(folder.resolve("missing")));
    }

    @Test
    void theHooksPathIsHonouredFromASubfolder() throws Exception {
        write("src/a.jl", MESSY);
        shell("git config core.hooksPath 'our hooks' && cd src && julienne install-hook").exits(0);
        assertTrue(Files.isExecutable(folder.resolve("our hooks/pre-commit")));
        assertFalse(Files.exists(folder.resolve(HOOK)));
        shell("cd src && " + ADD_AND_COMMIT).exits(1).says("src/" + REFUSAL);
    }

    @Test
    void aLinkedWorktreeHasItsOwnIndexChecked() throws Exception {
        shell(COMMIT + " --allow-empty && git worktree add -q linked").exits(0);
        write("linked/a.jl", MESSY);
        shell("cd linked && julienne install-hook && " + ADD_AND_COMMIT).exits(1).says(REFUSAL);
        assertTrue(Files.exists(folder.resolve(HOOK)));
    }

    @Test
    void aSparseCheckoutCanCommit() throws Exception {
        write("hidden/Project.toml", "");
        shell(ADD_AND_COMMIT + " && git sparse-checkout set src && julienne install-hook").exits(0);
        write("src/a.jl", TIDY);
        shell(ADD_AND_COMMIT).exits(0).isSilent();
    }

    @Test
    void offThePathTheHookRunsWhatInstalledIt() throws Exception {
        environment.put("PATH", System.getenv("PATH"));
        environment.put("UNPACKED", installation().toString());
        environment.put("JAVA", System.getProperty("java.home") + "/bin/java");
        write("a.jl", MESSY);
        shell("\"$UNPACKED/bin/julienne\" install-hook && " + ADD_AND_COMMIT)
                .exits(1).says(REFUSAL);
        shell("cp \"$UNPACKED/lib/julienne.jar\" .git && \"$JAVA\" -jar .git/julienne.jar"
                + " install-hook && " + COMMIT).exits(1).says(REFUSAL);
    }

    @Test
    void withNoPlaceForAHookTheCauseIsNamed() throws Exception {
        write("file", "");
        shell("git config core.hooksPath file && julienne install-hook")
                .exits(2).says("file is in the way");
        environment.put("GIT_CEILING_DIRECTORIES", folder.getParent().toString());
        shell("rm -rf .git && julienne install-hook").exits(2).says("in a git work tree");
    }

    @Test
    void theHookPassesShellcheck() throws Exception {
        needTool("shellcheck");
        shell("julienne install-hook && shellcheck " + HOOK).exits(0);
    }
}
