package dev.julienne.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.Test;

class CacheTest extends Cli {
    @Test
    void aSecondRunIsCachedUnlessThatIsOff() throws IOException {
        write("a.jl", TIDY);
        run("fmt", "--no-cache").exits(0);
        assertEquals(0, cacheFolder.toFile().list().length);
        run("fmt", "-v").says("a.jl: unchanged\n");
        run("fmt", "--check", "-v").exits(0).says("a.jl: unchanged (cached)");
        run("fmt", "--no-cache", "-v").says("a.jl: unchanged\n");
    }

    @Test
    void anEditOfTheSameSizeAndTimeIsSeen() throws IOException {
        Path file = write("a.jl", TIDY);
        FileTime time = Files.getLastModifiedTime(file);
        run("fmt", "--check").exits(0);
        Files.setLastModifiedTime(write("a.jl", MESSY.replace("`.", "x`.")), time);
        assertEquals(TIDY.length(), Files.size(file));
        run("fmt", "--check").exits(1);
        run("fmt", "--check").exits(1);
    }

    @Test
    void cleanUnderOneSettingOrCommandIsNotCleanUnderAnother() throws IOException {
        write("a.jl", MESSY + "x == nothing\n");
        write("julienne.toml", "[format]\ndocstring-layout = false");
        run("fmt", "--check").exits(0);
        run("lint").exits(1);
        run("fmt", "--check", "--isolated").exits(1);
        write("julienne.toml", "[format]\ndocstring-layout = true");
        run("fmt", "--check").exits(1);
    }

    @Test
    void theSameContentElsewhereGetsItsOwnTreatment() throws IOException {
        write("julienne.toml", "[lint.per-path-ignores]\n'ignored.jl' = ['all']");
        for (String name : List.of("a.md", "ignored.jl", "a.jl")) {
            write(name, WORDY);
            run("lint", name).exits(name.equals("a.jl") ? 1 : 0);
        }
    }

    @Test
    void anEnforcedFindingIsReportedAgainAndAnEditBesideItIsSeen() throws IOException {
        write("a.jl", WORDY);
        String first = run("fmt", "--check").exits(1).shows("doc-imperative").out();
        run("fmt", "--check").exits(1).prints(first);
        write("a.jl", WORDY.replace(" = ", "  ="));
        run("fmt", "--check").exits(1).shows("would be reformatted");
    }

    @Test
    void aResultIsKeptUntilAFileThatItRestsOnChanges() throws IOException {
        write("a.jl", "include(\"b.jl\")\n");
        Path included = write("b.jl", "");
        run("lint", "a.jl").exits(0);
        run("lint", "-v", "a.jl").exits(0).says("(cached)");
        Files.delete(included);
        String first = run("lint", "a.jl").exits(1).shows("missing-include").out();
        run("lint", "-v", "a.jl").exits(1).prints(first).says("(cached)");
    }
}
