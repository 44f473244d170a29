package dev.julienne.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.w3c.dom.Element;

class LintCommandTest extends Cli {
    private static final String ODD_NAME = "a \"<&>\",:%\n\033α.jl";

    @Test
    void textShowsTheLineTheRuleAndTheRemedy() throws IOException {
        write("a.jl", WORDY);
        List<String> lines = run("lint").exits(1).lines();
        assertTrue(lines.get(0).matches("a.jl:4:1: warning: .* \\[doc-imperative]"), lines.get(0));
        assertEquals(List.of(" 4 | Returns `x`.", "   | ^^^^^^^"), lines.subList(1, 3));
        assertTrue(lines.get(3).matches("   = help: .* \\(lint --fix\\)"), lines.get(3));
        assertEquals("1 finding in 1 of 1 file: 0 errors, 1 warning. --fix mends 1.",
                lines.get(5));
        assertEquals(lines.subList(0, 1), run("lint", "--output-format", "concise").lines());
    }

    @Test
    void caretsCountDisplayColumns() {
        pipe("\t名前 = x == nothing\n", "lint", "-")
                .shows(" 1 |     名前 = x == nothing\n   | " + " ".repeat(13) + "^^\n");
    }

    @Test
    void aLongLineIsCutAroundTheFinding() {
        String filler = "α, ".repeat(5000);
        Outcome outcome = pipe("f(" + filler + "x == nothing, " + filler + ")\n", "lint", "-")
                .shows("stdin:1:15005: ").shows("x == nothing");
        assertTrue(outcome.out().length() < 1000);
    }

    @Test
    void fixRewritesAndDiffPreviews() throws IOException {
        write("a.jl", WORDY);
        run("lint", "--fix", "--diff").exits(1).shows("-Returns `x`.\n+Return `x`.\n");
        assertEquals(WORDY, read("a.jl"));
        run("lint", "--fix").exits(0).says("Fixed 1 finding in 1 file.");
        assertEquals(TIDY, read("a.jl"));
    }

    @Test
    void unsafeFixesMustBeAskedFor() {
        pipe("x == nothing\n", "lint", "--fix", "-").exits(1).prints("x == nothing\n")
                .says("[nothing-comparison]");
        pipe("x == nothing\n", "lint", "--fix", "--unsafe-fixes", "-").exits(0)
                .prints("x === nothing\n");
    }

    @Test
    void aSyntaxErrorIsAFinding() {
        pipe(BROKEN, "lint", "--output-format", "json", "-").exits(1)
                .shows("\"rule\":\"syntax-error\"");
        pipe(BROKEN, "lint", "--fix", "-").exits(1).prints("");
    }

    @Test
    void selectAndIgnoreTakeIdsFamiliesAndAll() {
        pipe(WORDY, "lint", "--select", "doc-quotes", "-").exits(0);
        pipe(WORDY, "lint", "--select", "doc-quotes,conventions", "-").exits(1);
        pipe(WORDY, "lint", "--ignore", "all", "-").exits(0);
        pipe("#x\n", "lint", "-").exits(0);
        pipe("#x\n", "lint", "--extend-select", "comment-space", "-").exits(1);
    }

    @Test
    void statisticsCountByRule() {
        String source = "x == nothing\ny == nothing\n" + WORDY;
        assertEquals(List.of("2 nothing-comparison 2 with an unsafe fix",
                        "1 doc-imperative 1 with a fix"),
                pipe(source, "lint", "--statistics", "-").exits(1).lines().stream()
                        .map(line -> line.strip().replaceAll(" +", " ")).toList());
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void jsonKeepsAnyName() throws IOException {
        write(ODD_NAME, WORDY);
        List<String> lines = run("lint", "--output-format", "json").exits(1).lines();
        assertEquals(1, lines.size());
        JsonObject finding = JsonParser.parseString(lines.get(0)).getAsJsonObject();
        assertEquals(List.of(ODD_NAME, "4", "1", "8", "doc-imperative", "wording"),
                Stream.of("path", "line", "column", "end_column", "rule", "fix")
                        .map(key -> finding.get(key).getAsString()).toList());
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void githubAndTheTerminalGetNoRawName() throws IOException {
        write(ODD_NAME, WORDY);
        Outcome github = run("lint", "--output-format", "github")
                .shows("::warning file=a \"<&>\"%2C%3A%25%0A␛α.jl,line=4,");
        assertEquals(1, github.lines().size());
        run("lint").shows("%␊␛α.jl:4:1");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void checkstyleIsWellFormed() throws Exception {
        write(ODD_NAME, WORDY);
        byte[] xml = run("lint", "--output-format", "checkstyle").exits(1).bytes();
        Element file = (Element) DocumentBuilderFactory.newInstance().newDocumentBuilder()
                .parse(new ByteArrayInputStream(xml)).getElementsByTagName("file").item(0);
        assertEquals(ODD_NAME.replace('\033', '\ufffd'), file.getAttribute("name"));
        Element error = (Element) file.getElementsByTagName("error").item(0);
        assertEquals("julienne.doc-imperative", error.getAttribute("source"));
    }
}
