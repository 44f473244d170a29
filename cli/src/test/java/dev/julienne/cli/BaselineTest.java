package dev.julienne.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BaselineTest extends Cli {
    private static final String FILE = "julienne-baseline.txt";
    private static final String OLD = "function f(x, y)\n    g(x==nothing, 1.)\nend\n";
    private static final String OTHER = "h(z) = z == nothing\n";
    private static final String GIT = "git -c user.name=a -c user.email=a@example.org ";

    @BeforeEach
    void recordTwoFiles() throws IOException {
        write("julienne.toml", "");
        write("src/a.jl", OLD + WORDY);
        write("src/b.jl", OTHER);
        run("lint", "--write-baseline").exits(0).prints("").says("Recorded 3 findings in " + FILE);
    }

    private List<String> entries() throws IOException {
        return read(FILE).lines().filter(line -> line.contains("\t")).toList();
    }

    /** Stored baselines rest on these very bytes. */
    @Test
    void theFormatIsFixed() throws IOException {
        assertTrue(read(FILE).startsWith("julienne-baseline 1\n"));
        assertEquals(List.of("src/a.jl\tdoc-imperative\tf\tReturns\tc692cec5",
                "src/a.jl\tnothing-comparison\tf\tx\t3e96b359",
                "src/b.jl\tnothing-comparison\th\tz\t35ee38f6"), entries());
    }

    @Test
    void everyRunFindsItAndCountsWhatItHides() throws IOException {
        for (int cached = 0; cached < 2; cached++) {
            run("lint").exits(0).prints("").says("The baseline hides 3 findings.\n");
        }
        assertEquals(3, run("lint", "--no-baseline", "--output-format", "json").lines().size());
        pipe(OTHER, "lint", "--stdin-filename", "src/b.jl").exits(0);
        start = folder.resolve("src");
        run("lint", "b.jl").exits(0).says("hides 1 finding.");
        run("lint", "--write-baseline").exits(0);
        assertFalse(Files.exists(folder.resolve("src/" + FILE)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"default", "runic", "blue"})
    void anEntrySurvivesMovingAndFormatting(String style) throws IOException {
        write("src/a.jl", "# New.\n\n" + WORDY + "\nk() = 1\n" + OLD);
        run("fmt", "--style", style, "--line-length", "16").exits(0);
        run("lint").exits(0).says("hides 3 findings.\n");
    }

    @Test
    void ofTwoAlikeInOneFunctionItIsTheAddedOneThatShows() throws IOException {
        write("src/a.jl", OLD.replace("    g(", "    y = x == nothing\n    g(y, ") + WORDY);
        run("lint").exits(1);
        write("src/a.jl", OLD.replace("    g(", "    k(x == nothing)\n    g(") + WORDY);
        run("lint").exits(1).shows("src/a.jl:2:").shows("1 finding in");
        run("lint", "--lines", "2:2", "src/a.jl").exits(1);
        run("lint", "--lines", "3:3", "src/a.jl").exits(0);
    }

    @Test
    void aMendedFindingMakesNoRoomForAnother() throws IOException {
        write("src/a.jl", OLD.replace("x==", "y==") + WORDY);
        run("lint").exits(1).shows("It has 1 stale entry");
    }

    @Test
    void aRenamedFileKeepsItsEntriesAndACopyGetsNone() throws IOException {
        write("src/copy.jl", OTHER);
        run("lint").exits(1).shows("src/copy.jl:1:");
        Files.delete(folder.resolve("src/b.jl"));
        run("lint").exits(0).says("hides 3 findings.\n");
        run("lint", "--prune-baseline").exits(0);
        run("lint").exits(0);
        run("lint", "--write-baseline").exits(0);
        assertTrue(entries().get(2).startsWith("src/copy.jl\t"));
        assertEquals(3, entries().size());
    }

    @Test
    void aDeletedFileHidesNoOtherBug() throws IOException {
        Files.delete(folder.resolve("src/b.jl"));
        write("src/c.jl", "k(w) = w == nothing\n");
        run("lint").exits(1).shows("1 stale entry");
    }

    @Test
    void pruningOnlyDrops() throws IOException {
        Files.delete(folder.resolve("src/b.jl"));
        write("src/a.jl", OLD + TIDY + "k(w) = w == nothing\n");
        run("lint", "--prune-baseline").exits(1).shows("Dropped 2 stale entries.");
        assertEquals(1, entries().size());
    }

    @ParameterizedTest
    @ValueSource(strings = {"--write-baseline", "--prune-baseline"})
    void aRunOnSomeFilesOrRulesLeavesTheRest(String update) throws IOException {
        write("src/a.jl", "");
        Files.delete(folder.resolve("src/b.jl"));
        run("lint", update, "--select", "doc-period").exits(0);
        assertEquals(3, entries().size());
        run("lint", update, "--select", "nothing-comparison", "src/a.jl").exits(0);
        assertEquals(2, entries().size());
        run("lint", update, "--changed").exits(2).says("cannot be used together");
    }

    @Test
    void aSyntaxErrorMakesNothingStale() throws IOException {
        write("src/b.jl", BROKEN);
        run("lint", "--prune-baseline").exits(1);
        assertEquals(3, entries().size());
    }

    @ParameterizedTest
    @ValueSource(strings = {"--no-cache", "--write-baseline", "--prune-baseline"})
    void aDamagedOneIsOneErrorThatNamesItsLine(String flag) throws IOException {
        String damaged = read(FILE).replace("\tdoc-imperative\t", " doc-imperative\t");
        write(FILE, damaged);
        assertEquals(1, run("lint", flag).exits(2)
                .says(FILE + ":7:1: error: the baseline is damaged").err().lines().count());
        pipe("", "lint", "-").exits(2);
        run("fmt", "--check").exits(1).says(FILE + ":7:1: warning");
        assertEquals(damaged, read(FILE));
    }

    @Test
    void aWindowsCheckoutOfItWorks() throws IOException {
        write(FILE, "\ufeff" + read(FILE).replace("\n", "\r\n"));
        write("src/b.jl", "");
        run("lint", "--prune-baseline").exits(0).says("Dropped 1 stale entry.");
        assertTrue(read(FILE).endsWith("\r\nend\r\n"));
    }

    @Test
    void itHidesWhatFmtEnforcesToo() {
        run("fmt").exits(0);
        run("fmt", "--check").exits(0).isSilent();
        run("fmt", "--check", "--no-baseline").exits(1).shows("[doc-imperative]");
    }

    @Test
    void sarifMarksWhatIsHidden() throws IOException {
        write("src/c.jl", OTHER);
        List<String> states = new ArrayList<>();
        JsonParser.parseString(run("lint", "--output-format", "sarif").exits(1).out())
                .getAsJsonObject().getAsJsonArray("runs").get(0).getAsJsonObject()
                .getAsJsonArray("results").forEach(result -> states.add(
                        result.getAsJsonObject().get("baselineState").getAsString()
                                + result.getAsJsonObject().getAsJsonArray("suppressions").size()));
        assertEquals(List.of("unchanged1", "unchanged1", "unchanged1", "new0"), states);
    }

    @Test
    void stagedFilesGoByTheStagedBaseline() throws Exception {
        environment.put("PATH", System.getenv("PATH"));
        shell("git init -q . && git add .").exits(0);
        Files.delete(folder.resolve(FILE));
        run("lint", "--staged").exits(0).says("hides 3 findings");
    }

    @Test
    void theAttributeMergesAdditionsAtOnePlace() throws Exception {
        write(".gitattributes", FILE + " merge=union\n");
        shell("git init -qb one . && git add . && " + GIT + "commit -qm base && git branch two")
                .exits(0);
        for (String branch : List.of("one", "two")) {
            shell("git checkout -q " + branch).exits(0);
            write("src/" + branch + ".jl", OTHER);
            run("lint", "--write-baseline").exits(0);
            shell("git add . && " + GIT + "commit -qm " + branch).exits(0);
        }
        shell(GIT + "merge -q one -m merge").exits(0);
        run("lint", "--prune-baseline").exits(0).says("hides 5 findings.\n");
        assertEquals(entries().stream().sorted().toList(), entries());
    }

    @ParameterizedTest
    @CsvSource({"drop, drop", "add, add", "drop, add", "add, drop"})
    void branchesThatTouchNeighboursMerge(String inFirst, String inSecond) throws Exception {
        shell("git init -qb one . && git add . && " + GIT + "commit -qm base && git branch two")
                .exits(0);
        write("src/a.jl", inFirst.equals("drop") ? WORDY : OLD + WORDY + "z" + OTHER);
        run("lint", "--write-baseline").exits(0);
        shell(GIT + "commit -qam one && git checkout -q two").exits(0);
        write("src/b.jl", inSecond.equals("drop") ? "" : OTHER + "a(w) = w == nothing\n");
        run("lint", "--write-baseline").exits(0);
        shell(GIT + "commit -qam two && " + GIT + "merge -q one -m merge").exits(0);
        assertFalse(run("lint").exits(0).err().contains("stale"));
    }
}
