package dev.julienne.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as people save them give the result of clean ones, and keep their form. */
class SavedFilesTest extends Cli {
    private static final String BEFORE = "# café\n" + MESSY + "if x; y=\"é\"\nend\n";
    private static final String AFTER = "# café\n" + TIDY + "if x\n    y = \"é\"\nend\n";
    private static final String CONFLICT = "<<<<<<< HEAD\nx = 1\n=======\nx = 2\n>>>>>>> topic\n";

    @Test
    void aByteOrderMarkStays() throws IOException {
        assertFormats("\ufeff" + BEFORE, "\ufeff" + AFTER, UTF_8);
        run("fmt", "--check").exits(0).isSilent();
    }

    @Test
    void crlfStaysAlsoOnAddedLines() throws IOException {
        assertFormats(crlf(BEFORE), crlf(AFTER), UTF_8);
    }

    @Test
    void mixedEndingsStay() throws IOException {
        assertFormats("a=1\nb=2\r\nc=3\n", "a = 1\nb = 2\r\nc = 3\n", UTF_8);
    }

    @Test
    void theSettingChoosesTheEnding() throws IOException {
        write("julienne.toml", "[format]\nline-ending = 'lf'");
        assertFormats(crlf(BEFORE), AFTER, UTF_8);
        write("julienne.toml", "[format]\nline-ending = 'crlf'");
        assertFormats(BEFORE, crlf(AFTER), UTF_8);
    }

    @Test
    void theRunicStyleWritesLfOutsideStrings() {
        pipe("a=1 # c\r\ns = \"x\r\ny\"\r\n", "fmt", "--style", "runic", "-")
                .prints("a = 1 # c\ns = \"x\r\ny\"\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\ufeff", "# only a comment\n", "#= block =#\n", "s = \"\0\t\"\n"})
    void aFileWithLittleInItIsLeftAlone(String text) throws IOException {
        assertFormats(text, text, UTF_8).isSilent();
    }

    @Test
    void tabsAndAMissingFinalNewlineAreHandled() throws IOException {
        assertFormats("if x\n\ty\nend", "if x\n    y\nend\n", UTF_8);
    }

    @Test
    void latin1PassesThroughWithOneWarning() throws IOException {
        Outcome outcome = assertFormats(BEFORE, AFTER, ISO_8859_1).says("a.jl:1:6: warning: ");
        assertEquals(1, outcome.err().lines().filter(line -> line.contains("warning")).count());
        run("fmt").says("a.jl:1:6: warning: ");
        run("parse", "--to", "expr").shows("\"\\xe9\"");
    }

    @Test
    void latin1SurvivesTheWrappingOfADocstring() throws IOException {
        write("julienne.toml", "line-length = 20");
        assertFormats("\"\"\"\nDéjà vu à la carte, et cætera.\n\"\"\"\nx\n",
                "\"\"\"\nDéjà vu à la carte,\net cætera.\n\"\"\"\nx\n", ISO_8859_1);
    }

    @Test
    void latin1InCodeIsAnError() throws IOException {
        write("a.jl", "café=1\n".getBytes(ISO_8859_1));
        run("fmt").exits(2).says("a.jl:1:4: error: ").says("not UTF-8");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16LE", "UTF-16BE"})
    void utf16IsWrittenBackWithAWarning(String encoding) throws IOException {
        assertFormats("\ufeff" + crlf(BEFORE), "\ufeff" + crlf(AFTER), Charset.forName(encoding))
                .says("warning: the file is UTF-16, which Julia cannot load");
    }

    @Test
    void aBinaryFileIsNamedAsSuch() throws IOException {
        write("a.jl", new byte[] {0x7f, 'E', 'L', 'F', 2, 1, 1, 0, 0, (byte) 0xb8});
        write("b.jl", "only one \0 in a long line of text");
        run("fmt").exits(2).says("a.jl: error: this is a binary file")
                .says("b.jl:1:10: error: this is a binary file");
    }

    @Test
    void aMergeConflictIsNamedAsSuch() throws IOException {
        write("a.jl", "y = 0\n" + CONFLICT);
        Outcome outcome = run("fmt").exits(2).says("a.jl:2:1: error: the file has merge-conflict");
        assertEquals(1, outcome.err().lines().count());
        run("lint").exits(1).says("merge-conflict markers");
    }

    @Test
    void aConflictInAStringIsDataButIsNeverRewrapped() throws IOException {
        String string = "\"\"\"\n" + CONFLICT + "\"\"\"\n";
        assertFormats("s=" + string, "s = " + string, UTF_8);
        String documented = string.replace("x = 2", "word ".repeat(30) + "end.") + "x\n";
        write("a.jl", documented);
        run("fmt").exits(2).says("a.jl:2:1: error: the file has merge-conflict");
        assertEquals(documented, read("a.jl"));
    }

    @Test
    void carriageReturnsAloneAreNamed() throws IOException {
        write("a.jl", "x = 1\ry = 2\r");
        run("fmt").exits(2).says("carriage return alone");
    }

    private static String crlf(String text) {
        return text.replace("\n", "\r\n");
    }

    private Outcome assertFormats(String before, String after, Charset charset) throws IOException {
        Path file = write("a.jl", before.getBytes(charset));
        Outcome outcome = run("fmt").exits(0);
        assertEquals(new String(after.getBytes(charset), ISO_8859_1),
                Files.readString(file, ISO_8859_1));
        return outcome;
    }
}
