package dev.julienne.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** What needs the real git: {@code --changed}, and patches that it must accept. */
@DisabledOnOs(OS.WINDOWS)
class GitTest extends Cli {
    private static final String COMMIT =
            "git add -A && git -c user.name=test -c user.email=test@example.invalid commit -qm x";
    private static final String EDITED = MESSY.replace("Return", "Give");

    @BeforeEach
    void makeRepository() throws Exception {
        shell("git init -q").exits(0);
    }

    @Test
    void gitAppliesThePatchOfAnyFile() throws Exception {
        write("plain.jl", MESSY);
        write("a b/\"α\"\t.jl", MESSY.strip());
        write("crlf.jl", "\ufeff" + MESSY.replace("\n", "\r\n"));
        write("latin.jl", (MESSY + "# é\n").getBytes(ISO_8859_1));
        write("wide.jl", ("\ufeff" + MESSY).getBytes(UTF_16LE));
        write("patch", run("fmt", "--diff", folder.toString()).exits(1).bytes());
        shell("git apply patch").exits(0);
        run("fmt", "--check").exits(0);
        assertEquals(TIDY, read("plain.jl"));
    }

    @Test
    void onlyChangedLinesAndNewFilesAreFormatted() throws Exception {
        String odd = "src/\"é\" x.jl";
        write(odd, MESSY + MESSY);
        write("old.jl", BROKEN);
        shell(COMMIT + " && git config diff.noprefix true && git config color.ui always").exits(0);
        run("fmt", "--check", "--changed").exits(0).isSilent();
        write(odd, MESSY + EDITED);
        write("src/new.jl", MESSY);
        run("fmt", "--changed", "src").exits(0);
        assertEquals(MESSY + TIDY.replace("Return", "Give"), read(odd));
        assertEquals(TIDY, read("src/new.jl"));
        run("fmt", "--check", "--changed").exits(0);
        run("fmt", "--check", "src").exits(1);
    }

    @Test
    void lintReportsOnlyLinesChangedSinceTheRevision() throws Exception {
        write("a.jl", "a == nothing\n" + TIDY);
        shell(COMMIT + " && git tag base && git mv a.jl b.jl").exits(0);
        write("b.jl", "a == nothing\n" + TIDY + "b == nothing\n");
        shell(COMMIT).exits(0);
        run("lint", "--changed").exits(0);
        assertEquals(1, run("lint", "--changed=base", "--output-format", "concise").exits(1)
                .shows("b.jl:8:").lines().size());
    }

    @Test
    void beforeTheFirstCommitEveryLineIsNew() throws IOException {
        write("a.jl", MESSY);
        run("fmt", "--check", "--changed").exits(1);
    }

    @Test
    void aRangeCountsFromWhereTheBranchesParted() throws Exception {
        write("a.jl", "a == nothing\n");
        shell(COMMIT + " && git branch base && git checkout -qb feature").exits(0);
        write("b.jl", "b == nothing\n");
        shell(COMMIT + " && git checkout -q base").exits(0);
        write("a.jl", "a === nothing\n");
        shell(COMMIT + " && git checkout -q feature").exits(0);
        for (String range : List.of("base...HEAD", "base...", "base...feature")) {
            assertEquals(1, run("lint", "--changed=" + range, "--output-format", "concise",
                    "--select", "nothing-comparison").exits(1).shows("b.jl:1:").lines().size());
        }
        run("lint", "--changed=base..HEAD").exits(1).shows("a.jl:1:");
        run("lint", "--changed=feature...base").exits(2).says("must end at HEAD");
        run("lint", "--changed=nope...HEAD").exits(2).says("git knows no revision `nope`");
        run("lint", "--changed=^base").exits(2).says("git knows no revision `^base`");
    }

    @Test
    void gitsPathspecVariablesChangeNothing() throws Exception {
        write("src/a.jl", MESSY);
        shell(COMMIT).exits(0);
        for (String kind : List.of("GLOB", "NOGLOB", "LITERAL")) {
            shell("GIT_" + kind + "_PATHSPECS=1 " + java("") + " fmt --check --no-cache --changed")
                    .exits(0);
        }
    }

    @Test
    void aPatchOfFilesElsewhereAppliesAtTheRoot() throws Exception {
        write("pkg/a.jl", MESSY);
        start = write("other/README", "").getParent();
        write("patch", run("fmt", "--diff", "../pkg").exits(1).says("Apply the patch in ").bytes());
        shell("git apply patch").exits(0);
        assertEquals(TIDY, read("pkg/a.jl"));
    }

    @Test
    void annotationsAndSarifNameFilesFromTheRoot() throws Exception {
        write("other/b.jl", BROKEN);
        start = write("pkg/a.jl", WORDY).getParent();
        run("lint", "--output-format", "github").shows(" file=pkg/a.jl,line=4,")
                .shows("::pkg/a.jl:4:1: ").shows(" [doc-imperative]%0A");
        run("fmt", "--check", "--output-format", "github", "../other")
                .shows("file=other/b.jl,line=1,col=2,title=julienne::other/b.jl:1:2: ");
        run("lint", "--output-format", "sarif", ".", "../other")
                .shows("\"uri\":\"pkg/a.jl\"").shows("\"uri\":\"other/b.jl\"");
    }

    @Test
    void aTrackedFileIsNeverIgnoredWhateverTheFormOfTheIndex() throws Exception {
        write(".gitignore", "gen/\n*_gen.jl\n");
        for (String name : List.of("gen/deep/α.jl", "gen/deep/no.jl", "a_gen.jl", "no_gen.jl")) {
            write(name, MESSY);
        }
        shell("git add -f gen/deep/α.jl a_gen.jl").exits(0);
        String both = "a_gen.jl: would be reformatted\ngen/deep/α.jl: would be reformatted\n";
        for (String form : List.of("--index-version 2", "--skip-worktree a_gen.jl",
                "--split-index", "--no-split-index --index-version 4")) {
            shell("git update-index " + form).exits(0);
            run("fmt", "--check").exits(1).prints(both);
        }
        run("fmt", "--check", "--force-exclude", "a_gen.jl", "no_gen.jl", "gen/deep/α.jl",
                "gen/deep/no.jl").prints(both);
    }

    @Test
    void aLinkedWorktreeSharesTheExcludeFileAndTheCaseSetting() throws Exception {
        write("a.jl", TIDY);
        shell(COMMIT + " && git worktree add -q linked").exits(0);
        write(".git/info/exclude", "scratch.jl\nBUILD/\n");
        write("linked/build/b.jl", MESSY);
        start = write("linked/scratch.jl", MESSY).getParent();
        shell("git config core.ignorecase false").exits(0);
        run("fmt", "--check").prints("build/b.jl: would be reformatted\n");
        shell("git config core.ignoreCase true").exits(0);
        run("fmt", "--check").exits(0);
    }

    @Test
    void aRevisionIsNeverAnOption() throws Exception {
        write("a.jl", MESSY);
        run("fmt", "--changed=--output=x").exits(2).says("git knows no revision `--output=x`");
        assertEquals(MESSY, read("a.jl"));
    }
}
