package dev.julienne.promises;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.julienne.engine.LineEnding;
import dev.julienne.engine.Settings;
import dev.julienne.engine.Style;
import dev.julienne.text.SourceText;
import org.junit.jupiter.api.Test;

/** Each switch does its own part, and no other's. */
class SwitchesTest {
    private static final String SOURCE = """
            \"""Add.\"""
            function f(x)
              y=combine(first_value,second_value)
            end
            """;

    private final Settings.Builder none =
            Settings.builder().style(Style.DOCSTRINGS).docstringLayout(false).lineLength(30);

    @Test
    void none() {
        assertFormats(SOURCE, SOURCE, none);
    }

    @Test
    void codeLayout() {
        assertFormats(SOURCE, SOURCE.replace("y=", "  y = ").replace(",", ", "),
                none.codeLayout(true));
    }

    @Test
    void wrappingIndentsFromTheAuthorsMargin() {
        assertFormats(SOURCE, SOURCE.replace("(first", "(\n      first").replace("e)", "e\n  )"),
                none.wrap(true));
    }

    @Test
    void docstringLayout() {
        assertFormats(SOURCE, SOURCE.replace("Add.", "\nAdd.\n"), none.docstringLayout(true));
    }

    @Test
    void explicitReturn() {
        assertFormats(SOURCE, SOURCE.replace("y=", "return y="), none.explicitReturn(true));
    }

    @Test
    void anAddedReturnJoinsNoToken() {
        assertFormats("function l``!x end\n", "function l`` return !x end\n",
                none.explicitReturn(true));
    }

    @Test
    void indentWidth() {
        assertFormats("if a\nb +\nc\nend\n", "if a\n  b +\n    c\nend\n",
                Settings.builder().indentWidth(2));
    }

    @Test
    void addedLinesTakeTheChosenEndingEvenInAFileWithNone() {
        assertFormats("if a b end", "if a\r\n    b\r\nend\r\n",
                Settings.builder().lineEnding(LineEnding.CRLF));
    }

    @Test
    void theRunicStyleSettlesDoubledCarriageReturnsAtOnce() {
        assertFormats("a\r\r\nb #\r\r\n", "a\nb #\r\r\n", Settings.builder().style(Style.RUNIC));
    }

    @Test
    void theProposedContinuationStays() {
        assertFormats("@m a=1 \\# why\n   b=2\n", "@m a = 1 \\# why\n   b = 2\n",
                Settings.builder().lineContinuation(true));
    }

    @Test
    void aChainWithoutBlanksIsWrappedAsItIs() {
        assertFormats("return first*one+second*two+third*three\n",
                "return first*one+second*two+\n       third*three\n",
                Settings.builder().style(Style.BLUE).lineLength(30));
    }

    @Test
    void aListThatHugsOpensIfItsLineIsTooLong() {
        assertFormats("combine(first_value, second_value, [\n    1,\n])\n",
                "combine(\n    first_value,\n    second_value,\n    [\n        1,\n    ],\n)\n",
                Settings.builder().style(Style.BLUE).lineLength(30));
    }

    @Test
    void aLoneArgumentOfALambdaGainsNoComma() {
        assertFormats("(x\n) -> x\n", "(\n    x\n) -> x\n",
                Settings.builder().style(Style.JULIAFORMATTER));
    }

    private static void assertFormats(String source, String expected, Settings.Builder settings) {
        assertEquals(expected,
                Promises.assertFormatsSafely(SourceText.of(source), settings.build()).toString());
    }
}
