package dev.julienne.pkg.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IndexWriterTest {
    @TempDir
    Path folder;

    private void git(String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of("git", "-c", "user.name=T", "-c",
                "user.email=t@example.org", "-c", "commit.gpgsign=false", "-c",
                "tag.gpgsign=false"));
        command.addAll(List.of(arguments));
        Process process = new ProcessBuilder(command).directory(folder.toFile())
                .redirectErrorStream(true).redirectOutput(ProcessBuilder.Redirect.DISCARD).start();
        assertEquals(0, process.onExit().join().exitValue());
    }

    private void release(String version, String body) throws IOException {
        Files.createDirectories(folder.resolve("src"));
        Files.writeString(folder.resolve("Project.toml"),
                "name = \"P\"\nuuid = \"1234\"\nversion = \"" + version + "\"\n");
        Files.writeString(folder.resolve("src/P.jl"), "module P\n" + body + "\nend\n");
        git("init");
        git("add", ".");
        git("commit", "-m", version);
        git("tag", "v" + version);
    }

    private String table() throws IOException {
        IndexWriter.main(new String[] {folder.resolve("out").toString(), folder.toString()});
        return Files.readString(folder.resolve("out/P.txt"));
    }

    @Test
    void joinsTheExportsOfAllReleases() throws IOException {
        release("0.9.0", "export old, kept");
        release("1.0.0", """
                export kept, @twice
                public inner
                using Reexport
                @reexport using Dates, Other.Inner
                macro twice(x) esc(:(it = 2 * $x)) end
                module Sub
                export deep
                end
                module Private end
                """);
        assertEquals("""
                module P
                reexports Dates Other.Inner
                exported @twice Dates Inner kept old
                public inner
                macro @twice unknown +it ~it
                module P.Sub
                exported deep
                """, table());
        assertEquals("P 1234 0.9.0 1.0.0\n", Files.readString(folder.resolve("out/packages.txt")));
    }

    @Test
    void readsFilesOutsideTheSourceAndWhatTheBuildWrites() throws IOException {
        Files.createDirectories(folder.resolve("deps"));
        Files.writeString(folder.resolve("deps/build.jl"), "write(\"deps.jl\", \"const lib = 1\")");
        Files.writeString(folder.resolve("tables.jl"), "export table");
        release("1.0.0", "include(\"../deps/deps.jl\")\ninclude(\"../tables.jl\")");
        assertEquals("module P\nexported table\n", table());
    }

    @Test
    void takesComputedExportsFromTheirRow() {
        ComputedExports rows = new ComputedExports("# A comment\nP (own) is_*\nQ\n");
        assertEquals(Set.of("f", "is_*"), rows.of("P", Set.of("f", "_g")));
        assertEquals(Set.of(), rows.of("Q", Set.of("f")));
        assertNull(rows.of("R", Set.of("f")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        include(computed)                                               | open
        @foreign a b                                                    | open
        using Other; for n in names(Other) @eval export $n end          | open
        f() = 1; for n in names(P) @eval export $n end                  | perhaps f
        for n in KINDS @eval export $(Symbol(:is_, n)) end              | perhaps is_*
        macro m(x) Expr(:export, helper(x)) end; @m struct S end        | perhaps *S* @m S s
        macro m(x) helper(x) end; helper(x) = Expr(:export, other(x)); @m a | open
        macro m(x) helper(x) end; other(x) = :(export $x); @m a; export f | exported f
        macro m(x) helper(x) end; @m a b; export f                      | exported f
        """)
    void saysWhatMoreMayBeExported(String body, String row) throws IOException {
        release("1.0.0", body);
        assertEquals("module P\n" + row + "\n", table());
    }
}
