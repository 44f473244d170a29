package dev.julienne.engine;

import static dev.julienne.engine.Fixtures.engine;
import static dev.julienne.engine.Fixtures.input;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.julienne.engine.internal.draft.Draft;
import dev.julienne.engine.internal.draft.Selection;
import dev.julienne.engine.internal.embedded.CodeBlocks;
import dev.julienne.engine.internal.embedded.DocstringCode;
import dev.julienne.engine.internal.embedded.MarkdownFile;
import dev.julienne.engine.internal.gate.Gate;
import dev.julienne.syntax.Dialect;
import dev.julienne.text.SourceText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class EmbeddedTest {
    private static final Engine ENGINE = engine(Settings.builder().docstringCode(true));
    private static final CodeBlocks BLOCKS = new CodeBlocks(Settings.defaults(), Dialect.STANDARD);

    /** Each example is {@code === name}, the input, and unless it stays, {@code ---} and output. */
    private static Stream<DynamicTest> examples(Engine engine, String file, Path as)
            throws IOException {
        String all = Files.readString(Path.of("../testdata/embedded", file));
        return Stream.of(all.replace("\r\n", "\n").split("(?m)^=== ")).skip(1).map(example -> {
            String[] named = example.split("\n", 2);
            String[] texts = named[1].split("(?m)^---\n");
            return DynamicTest.dynamicTest(named[0], () -> {
                // The runic style turns CRLF into LF.
                for (String newline : engine == ENGINE ? List.of("\n", "\r\n") : List.of("\n")) {
                    Input input = input(texts[0].replace("\n", newline)).withPath(as);
                    Result result = engine.format(input);
                    assertEquals(List.of(), result.failures());
                    assertEquals(texts[texts.length - 1].replace("\n", newline),
                            result.text().toString());
                    assertEquals(result.changed(), engine.check(input).changed());
                    assertFalse(engine.format(Input.of(result.text()).withPath(as)).changed());
                }
            });
        });
    }

    @TestFactory
    Stream<DynamicTest> inDocstrings() throws IOException {
        return examples(ENGINE, "docstrings.txt", Path.of("a.jl"));
    }

    @TestFactory
    Stream<DynamicTest> inMarkdownFiles() throws IOException {
        return examples(ENGINE, "markdown.txt", Path.of("a.qmd"));
    }

    @TestFactory
    Stream<DynamicTest> inTheRunicStyle() throws IOException {
        Engine runic = engine(Settings.builder().style(Style.RUNIC).docstringCode(true));
        return examples(runic, "runic.txt", Path.of("a.jl"));
    }

    @Test
    void leavesDocstringsAloneUnlessAsked() {
        assertFalse(engine().format(input("\"\"\"\n```julia\nx=1\n```\n\"\"\"\nf\n")).changed());
    }

    @Test
    void honoursLineRanges() {
        Input input = input("```julia\na=1\nb=2\nc=3\n```\n").withPath(Path.of("a.md"))
                .withLines(List.of(new LineRange(3, 3)));
        assertEquals("```julia\na=1\nb = 2\nc=3\n```\n", ENGINE.format(input).text().toString());
    }

    @Test
    void theGateLetsOnlyTheLayoutOfInputThrough() {
        String block = "Text.\n```jldoctest\njulia> f(1,\"\\\\n\") # why\n(1,2)\n```\n";
        assertTrue(passes(block, block.replace("f(1,", "f(1, ")));
        for (List<String> change : List.of(List.of("f(1,", "f(2,"), List.of("(1,2)", "(1, 2)"),
                List.of("\\\\n", "\\n"), List.of(" # why", ""), List.of("Text", "Words"),
                List.of("f(1,", "f(\n1,"), List.of("jldoctest", "julia"))) {
            assertFalse(passes(block, block.replace(change.get(0), change.get(1))), change.get(1));
        }
    }

    /** Asks the gates for Markdown files and for docstrings, which must agree. */
    private static boolean passes(String before, String after) {
        boolean passes =
                MarkdownFile.difference(SourceText.of(before), SourceText.of(after), BLOCKS) < 0;
        Gate.Violation violation = Gate.ofLayout(DocstringCode.comparison(BLOCKS))
                .check(documented(before), documented(after));
        if (passes) {
            assertNull(violation);
        } else {
            assertNotNull(violation);
        }
        return passes;
    }

    private static Draft documented(String markdown) {
        String source = "\"\"\"\n" + markdown + "\"\"\"\nf\n";
        return new Draft(SourceText.of(source), Dialect.STANDARD, Selection.ALL);
    }
}
