package dev.julienne.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InitCommandTest extends Cli {
    private static final String HINT = "`julienne init`";
    private static final String CODE = """
            function scale(
                table::Dict{K,V}, factors; by=identity
            ) where {K,V<:Real}
                for i in 1:length(factors)
                    table[i + 1] = by(factors[i]; digits=2)
                end
                table
            end
            """;
    private static final String ALIGNED = """
            function scale(table,
                           factors)
                return combine(table,
                               factors)
            end
            """;

    @ParameterizedTest
    @ValueSource(strings = {"default", "runic", "blue", "juliaformatter"})
    void findsTheStyleThatTheCodeIsIn(String style) throws IOException {
        write("src/a.jl", CODE + (style.equals("runic") ? MESSY : ""));
        run("fmt", "--style", style).exits(0);
        run("init").exits(0).shows("The closest is `" + style + "`")
                .shows("entry: julienne fmt").shows("julienne fmt --check");
        assertWritten("style = \"" + style + "\"");
        run("fmt", "--check").exits(0).isSilent();
    }

    @Test
    void findsTheIndentAndTheLineLength() throws IOException {
        write("a.jl", "if a\n  f(" + "argument, ".repeat(9) + "last)\nend\n");
        run("init").exits(0).shows("1 (33.3%)");
        assertWritten("line-length = 100", "indent-width = 2");
        run("fmt", "--check").exits(0);
    }

    @Test
    void leavesALayoutOfItsOwnAlone() throws IOException {
        write("a.jl", ALIGNED);
        write(".JuliaFormatter.toml", "style = 'yas'\nalways_for_in = true\nmargin = 100\n");
        run("init").exits(0).shows("Every style is far").shows("\n  always_for_in\n  style\n");
        assertWritten("style = \"docstrings\"", "line-length = 100");
        run("fmt", "--check").exits(0);
    }

    @Test
    void carriesOverWhatItCanAndNamesTheRest() throws IOException {
        write("a.jl", CODE.replace("=i", " = i").replace("=2", " = 2"));
        write("test/gen/b.jl", ALIGNED);
        write(".JuliaFormatter.toml", """
                style = "blue"
                whitespace_in_kwargs = true
                import_to_using = false
                pipe_to_function_call = true
                format_markdown = true
                ignore = ["test/*.jl", "quote\\"\\n"]
                """);
        run("init").exits(0).shows("toml:\n  pipe_to_function_call\n\n");
        assertWritten("style = \"blue\"", "space-in-keywords = true",
                "extensions = [\"jl\", \"md\"]");
        run("fmt", "--check").exits(0).isSilent();
    }

    @Test
    void theStepsThatItPrintsGiveAGreenCi() throws IOException {
        write("src/a.jl", CODE + WORDY + "g(x) = x == nothing\n");
        write("test/[a] template.jl", BROKEN);
        List<String> steps = run("init").exits(0).lines().stream()
                .filter(line -> line.startsWith("  julienne ")).toList();
        assertEquals(4, steps.size());
        for (String step : steps) {
            run(step.substring("  julienne ".length()).split(" ")).exits(0);
        }
        write("src/b.jl", WORDY);
        run("fmt", "--check").exits(1);
        run("lint").exits(1);
    }

    @Test
    void overwritesNothing() throws IOException {
        write("a.jl", CODE);
        write(".julienne.toml", "line-length = 60\n");
        run("init").exits(2).says(".julienne.toml: error: it exists already");
        run("init", "--print").exits(0).shows("style = \"blue\"").says("The closest is");
        assertFalse(Files.exists(folder.resolve("julienne.toml")));
        assertEquals(CODE, Files.readString(folder.resolve("a.jl")));
    }

    @Test
    void copesWithNoCodeAndWithBrokenFiles() throws IOException {
        run("init", "missing").exits(2).says("missing: error: no such folder");
        write("a.jl", BROKEN);
        write("sub/.JuliaFormatter.toml", "indent = 2\n");
        write("sub/b.jl", "");
        run("init").exits(0).shows("no Julia code").says("a.jl: warning: not counted")
                .says(".JuliaFormatter.toml: warning: its settings are not carried over");
        assertWritten("style = \"default\"", "line-length = 92", "indent-width = 4");
    }

    @Test
    void aCheckPointsToItOnlyWhereAnotherStyleIsLikely() throws IOException {
        write("a.jl", CODE);
        run("fmt", "--check").exits(1).says(HINT);
        assertFalse(run("fmt", "--check", "a.jl").err().contains(HINT));
        write("b.jl", TIDY);
        assertFalse(run("fmt", "--check").exits(1).err().contains(HINT));
        write(".JuliaFormatter.toml", "style = 'blue'\n");
        run("fmt", "--check").exits(1).says(HINT);
        assertFalse(run("fmt", "--check", "--style", "runic").err().contains(HINT));
        write("julienne.toml", "");
        write("c.jl", CODE);
        assertFalse(run("fmt", "--check").exits(1).err().contains(HINT));
    }

    private void assertWritten(String... settings) throws IOException {
        String written = Files.readString(folder.resolve("julienne.toml"));
        for (String setting : settings) {
            assertTrue(written.contains("\n" + setting + "\n"), written);
        }
    }
}
