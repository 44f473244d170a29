package dev.julienne.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConfigurationTest extends Cli {
    @Test
    void theNearestFileAloneCounts() throws IOException {
        write("julienne.toml", "line-length = 80\n[format]\nstyle = 'runic'");
        write("sub/.julienne.toml", "\nline-length = 70");
        write("sub/deep/a.jl", "");
        assertSetting("line-length = 80 # julienne.toml:1", "config");
        assertSetting("wrap = false # the runic style", "config");
        assertSetting("line-length = 70 # sub/.julienne.toml:2", "config", "sub/deep/a.jl");
        assertSetting("style = \"default\" # default", "config", "sub");
    }

    @Test
    void theSearchStopsAtTheRepositorysRoot() throws IOException {
        write("julienne.toml", "line-length = 80");
        write("repo/.git", "gitdir: elsewhere");
        assertSetting("line-length = 92 # default", "config", "repo");
    }

    @Test
    void aDeclaredMacroIsUnderstood() throws IOException {
        String code = "function f(x)\n    y = 1\n    @probe x\n    return x\nend\n";
        pipe(code, "lint", "--select", "unused-variable", "-").exits(0);
        write("julienne.toml", "[lint.macros]\n'@probe' = ['evaluate']");
        pipe(code, "lint", "--select", "unused-variable", "-").exits(1);
        assertSetting("\"@probe\" = [\"evaluate\"] # julienne.toml:2", "config");
        write("julienne.toml", "[lint.macros]\n'@probe' = ['run']");
        pipe(code, "lint", "-").exits(2).says("`run` is none of evaluate");
        write("julienne.toml", "[lint.macros]\ncheck = ['evaluate']");
        pipe(code, "lint", "-").exits(2).says("with its `@`");
    }

    @Test
    void flagsWin() throws IOException {
        write("julienne.toml", "line-length = 80");
        write("ci/other.toml", "line-length = 60");
        assertSetting("line-length = 99 # --line-length", "config", "--line-length", "99");
        assertSetting("line-length = 92 # default", "config", "--isolated");
        assertSetting("line-length = 60 # ci/other.toml:1", "config", "--config", "ci/other.toml");
    }

    @Test
    void selectMeansExactlyThoseRules() throws IOException {
        write("julienne.toml", "[lint]\nextend-select = ['all']\nignore = ['doc-imperative']");
        pipe(WORDY, "lint", "--ignore", "doc-quotes", "-").exits(0);
        pipe(WORDY, "lint", "--select", "doc-imperative", "-").exits(1);
        pipe("#x\n", "lint", "--select", "doc-imperative", "-").exits(0);
    }

    @Test
    void juliaFormattersFileServesWhenThereIsNoneOfOurs() throws IOException {
        write("sub/.JuliaFormatter.toml",
                "style = 'blue'\nmargin = 100\nindent = 2\nignore = ['gen/a.jl', 'x_*.jl']\n");
        write("sub/deep/gen/a.jl", MESSY);
        write("sub/x_1.jl", MESSY);
        write("sub/b.jl", MESSY);
        assertSetting("line-length = 100 # sub/.JuliaFormatter.toml:2", "config", "sub");
        assertSetting("indent-width = 2 # sub/.JuliaFormatter.toml:3", "config", "sub");
        run("fmt", "--check").prints("sub/b.jl: would be reformatted\n");
        write("sub/.JuliaFormatter.toml", "style = 'minimal'\n");
        assertSetting("line-length = 10000 # sub/.JuliaFormatter.toml:1", "config", "sub");
        write("julienne.toml", "");
        assertSetting("line-length = 92 # default", "config", "sub");
    }

    @Test
    void severitiesPathIgnoresAndRuleOptionsApply() throws IOException {
        write("julienne.toml", """
                [lint.severity]
                conventions = "error"
                [lint.per-path-ignores]
                "test/" = ["doc-imperative"]
                [lint.doc-imperative]
                exceptions = ["Computes"]
                """);
        write("a.jl", WORDY);
        write("b.jl", TIDY.replace("Return", "Computes"));
        write("test/c.jl", WORDY);
        assertEquals(1, run("lint", "--output-format", "concise").shows("a.jl:4:1: error: ")
                .lines().size());
        run("fmt", "--check", "test").exits(0);
    }

    @Test
    void formatSettingsApply() throws IOException {
        String source = "function f()\nx\nend\n";
        write("julienne.toml", "[format]\nindent-width = 2\nexplicit-return = true");
        pipe(source, "fmt", "-").prints("function f()\n  return x\nend\n");
        write("julienne.toml", "format.code-layout = false\nformat.docstring-layout = false");
        pipe(source + MESSY, "fmt", "-").prints(source + MESSY);
        write("julienne.toml", "[syntax]\nline-continuation = true");
        pipe("@m \\#\n x", "parse", "--to", "expr", "-").prints("(toplevel (macrocall :@m :x))\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', value = {
        "line_length = 1 | 1:1: error: unknown key `line_length`; did you mean `line-length`?",
        "style = 'runic' | 1:1: error: unknown key `style`; did you mean `style` in [format]?",
        "[lint];line-length = 9 | 2:1: error: unknown key `line-length` in [lint]; did you mean",
        "[fromat] | 1:1: error: unknown key `fromat`; did you mean `format`?",
        "plugin = ['x.jar'] | 1:1: error: unknown key `plugin`; the keys here are",
        "format = 1 | 1:1: error: `format` must be a table, not 1",
        "[format];style = 'Runic' | 2:1: error: `format.style` must be one of `default`, `runic`,"
                + " `docstrings`, `blue`, `juliaformatter`, not \"Runic\"; did you mean `runic`?",
        "[format];wrap = 'no' | 2:1: error: `format.wrap` must be true or false",
        "line-length = -1 | 1:1: error: `line-length` must be a whole number",
        "line-length = 1.5 | 1:1: error: `line-length` must be a whole number",
        "exclude = 'a' | 1:1: error: `exclude` must be a list of strings",
        "exclude = [;1] | 2:1: error: `exclude` may hold only strings",
        "[lint];select = [;'doc-quote'] | 3:1: error: unknown rule `doc-quote` in `lint.select`;"
                + " did you mean `doc-quotes`?",
        "[lint.severity];all = 'warn' | 2:1: error: `lint.severity.all` must be one of",
        "[lint.doc-imperative];verb = [] | 2:1: error: unknown key `verb` in"
                + " [lint.doc-imperative]; did you mean `verbs`?",
        ";line-length = | 2:14: error: not valid TOML",
        "<<<<<<< HEAD;=======;>>>>>>> b | 1:1: error: the file has merge-conflict markers",
    })
    void aFaultIsReportedOnceWithItsPlace(String text, String message) throws IOException {
        write("julienne.toml", text.replace(';', '\n'));
        write("a.jl", MESSY);
        write("b.jl", MESSY);
        Outcome outcome = run("fmt", "a.jl", "b.jl").exits(2).says("julienne.toml:" + message);
        assertEquals(1, outcome.err().lines().count());
        assertEquals(MESSY, read("a.jl"));
    }

    @Test
    void aBrokenFileBelowStopsOnlyItsOwnFolder() throws IOException {
        write("a/julienne.toml", "x");
        write("a/a.jl", MESSY);
        write("b/b.jl", MESSY);
        run("fmt").exits(2);
        assertEquals(List.of(MESSY, TIDY), List.of(read("a/a.jl"), read("b/b.jl")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aMarkAndCrlfAreRead(String encoding) throws IOException {
        write("julienne.toml", "\ufeff# é\r\nline-length = 80".getBytes(Charset.forName(encoding)));
        assertSetting("line-length = 80 # julienne.toml:2", "config");
    }

    @Test
    void strayBytesAndASecondFileGetAWarning() throws IOException {
        write("julienne.toml", "line-length = 80\n# é".getBytes(ISO_8859_1));
        write(".julienne.toml", "line-length = 70");
        run("config").exits(0).shows("line-length = 80").says("julienne.toml:2:3: warning: ")
                .says(".julienne.toml: warning: not read");
    }

    @Test
    void whatConfigPrintsIsAConfigurationWithTheSameSettings() throws IOException {
        write("julienne.toml", """
                exclude = ['a\\"b']
                [lint]
                severity = { all = "info" }
                per-path-ignores."*.jl" = ["code"]
                """);
        String printed = run("config").exits(0).out();
        write("julienne.toml", printed);
        assertEquals(printed.replaceAll(" *#.*", ""),
                run("config").exits(0).out().replaceAll(" *#.*", ""));
    }

    private void assertSetting(String line, String... arguments) {
        String printed = run(arguments).exits(0).out().replaceAll(" +", " ");
        assertTrue(printed.lines().anyMatch(line::equals), printed);
    }
}
