package dev.julienne.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.julienne.cli.internal.terminal.Escaping;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NotebookTest extends Cli {
    private static final String NAME = "a.ipynb";

    /** As Jupyter writes it, after one cell of Markdown. So the first code is in cell 2. */
    private static String notebook(String... cells) {
        StringBuilder json = new StringBuilder("{\n \"cells\": [\n  {\"cell_type\": \"markdown\","
                + " \"metadata\": {}, \"source\": [\"a=1 \\u00e9\\/\"]}");
        for (String cell : cells) {
            json.append(",\n  {\n   \"outputs\": [{\"source\": [\"b=2\"], \"n\": 1.0E+2}],\n")
                    .append("   \"source\": [\n    ")
                    .append(String.join(",\n    ",
                            Stream.of(cell.split("(?<=\n)")).map(Escaping::json).toList())
                            .replace("\\u000D", "\\r"))
                    .append("\n   ],\n   \"cell_type\": \"code\"\n  }");
        }
        return json + "\n ],\n \"metadata\": {\"kernelspec\": {\"language\": \"julia\"}}\n}";
    }

    private void assertFormats(String before, String after) throws IOException {
        write(NAME, notebook(before));
        run("fmt", NAME).exits(0);
        assertEquals(notebook(after), read(NAME));
        run("fmt", "--check", NAME).exits(0).isSilent();
    }

    private List<String> findings(String... cells) throws IOException {
        write(NAME, notebook(cells));
        return run("lint", "--output-format", "concise", NAME).lines().stream()
                .map(line -> line.replaceAll(": .*\\[", " ").replace("]", "").substring(8))
                .toList();
    }

    @Test
    void onlyTheCodeChanges() throws IOException {
        assertFormats("if a\nb=\"é\\t\"\nend", "if a\n    b = \"é\\t\"\nend");
        assertFormats("\nx=1;\n\n", "\nx = 1;\n\n");
        assertFormats("begin\nx=1\nend; # quiet", "begin\n    x = 1\nend; # quiet");
        assertFormats("x=1\r\ny=2", "x = 1\r\ny = 2");
    }

    @Test
    void commandsAreNoCodeButTheirMarksMayBe() throws IOException {
        assertFormats("]add  A\nx=1\n\n;ls -l\n?f\n%time  f(x)\ny=2",
                "]add  A\nx = 1\n\n;ls -l\n?f\n%time  f(x)\ny = 2");
        assertFormats("x=[\n1,\n]\n;a=1", "x = [\n    1,\n]\n;a=1");
        assertFormats("s=\"\n?a\n;b\n\"", "s = \"\n?a\n;b\n\"");
        assertFormats("%%bash\nA=1", "%%bash\nA=1");
        assertEquals(List.of(), findings("]st", "?undefined_thing", ";ls"));
    }

    @Test
    void aWalkTakesThemOnlyIfAskedAndOnlyWithAJuliaKernel() throws IOException {
        String python = notebook("x=1").replace("julia", "python");
        write(NAME, notebook("x=1"));
        write("b.ipynb", python);
        run("fmt", "--check").exits(0);
        assertEquals("Reformatted 1 of 1 file.\n", run("fmt", "--extensions", "ipynb").err());
        run("fmt", "b.ipynb").exits(2).says("b.ipynb: warning: passed over, as it has no Julia");
        assertEquals(python, read("b.ipynb"));
    }

    @Test
    void cellsAreOneScriptInWhichThingsMayBeDefinedAnew() throws IOException {
        assertEquals(List.of(), findings("f(x) = 1", "f(x) = 2", "total = 0",
                "for i in 1:2\n    total += i\nend", "\"text\"", "g() = (ans, @which f(1))",
                "let t = total\n    t == 3\nend", "error(\"no\")", "g()"));
        assertEquals(List.of("cell 3:2:10 undefined-name"),
                findings("total = 1", "\nh() = 1+ totl"));
        assertEquals(List.of("cell 2:1:6 load-error"), findings("1 && break"));
    }

    @Test
    void aBrokenCellStaysAndCostsTheOthersNothing() throws IOException {
        assertEquals(List.of("cell 2:1:12 syntax-error", "cell 3:1:7 nothing-comparison"),
                findings("values2 = f(", "wholly== nothing"));
        run("fmt", NAME).exits(2).says("a.ipynb:cell 2:1:12: error: ");
        assertEquals(notebook("values2 = f(", "wholly == nothing"), read(NAME));
    }

    @Test
    void whatABrokenCellMayDefineIsNoError() throws IOException {
        assertEquals(List.of("cell 2:1:15 syntax-error"),
                findings("quantities = f(", "quantities"));
        assertEquals(List.of("cell 3:1:1 undefined-name"), findings("x = 1", "quantities"));
    }

    @Test
    void everyFormatNamesTheCellAndTheLine() throws IOException {
        write(NAME, notebook("x = 1", "y = 2\nx == nothing"));
        assertTrue(read(NAME).lines().toList().get(14).contains("nothing"));
        run("lint", NAME).exits(1).shows("a.ipynb:cell 3:2:3: warning").shows(" 2 | x == nothing");
        run("lint", NAME, "--output-format=json").shows("\"cell\":3,\"line\":2,\"column\":3,");
        run("lint", NAME, "--output-format=github").shows(",line=15,").shows("ipynb:cell 3:2:3: ");
        run("lint", NAME, "--output-format=sarif").shows("{\"startLine\":15}")
                .shows("cell 3, line 2: ");
        run("lint", NAME, "--output-format=checkstyle").shows("line=\"15\"")
                .shows("cell 3, line 2: ");
        write(NAME, notebook("x = 1", "y = 2\nz=3"));
        run("fmt", "--check", NAME, "--output-format=json").shows("\"cell\":3,\"line\":2,");
    }

    @Test
    void fixesLinesAndTheBaselineWorkOnCells() throws IOException {
        write(NAME, notebook("x=1", WORDY + "x == nothing;"));
        run("lint", "--write-baseline", NAME).exits(0);
        run("fmt", "--lines", "12:99", "--check", NAME).exits(0);
        run("fmt", NAME).exits(0);
        run("lint", NAME).exits(0).says("hides 2 findings");
        run("lint", "--fix", "--unsafe-fixes", NAME).exits(0).says("Fixed 2 findings");
        assertEquals(notebook("x = 1", TIDY + "x === nothing;"), read(NAME));
    }

    @Test
    void brokenJsonIsAClearError() throws IOException {
        String cut = notebook("x=1").substring(0, 160);
        write(NAME, cut);
        run("fmt", NAME).exits(2).says("a.ipynb:7:5: ").says("not a valid notebook: expected")
                .says("but the file ends");
        assertEquals(cut, read(NAME));
    }

    @Test
    void aCellThatCannotBeWrittenBackExactlyStays() throws IOException {
        String halfPair = notebook("x=\"HALF\"").replace("HALF", "\\ud83d");
        write(NAME, halfPair);
        run("fmt", NAME).exits(0);
        assertEquals(halfPair, read(NAME));
    }
}
