package dev.julienne.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Seeded damage to a notebook and to a baseline: each is refused with a place, or survives. */
class ReadersPropertiesTest {
    private static final int TRIES = 3000;
    private static final List<String> PIECES = List.of("\"", "\\", "\\n", "\\u00e9", "\\ud83d", "[",
            "]", "{", "}", ",", ":", "\n", "\r\n", "\t", " ", "#", ";", "?", "é", "\\x09",
            "/", "-");
    private static final String NOTEBOOK = """
            {"cells": [
             {"cell_type": "code", "source": ["x=[\\n", "1\\n", "]\\n", ";ls\\n", "\\u03b1=2;"],
              "outputs": [{"data": {"a": [1, -2.5e3, null, NaN, "b"]}}], "metadata": {"a": 1}},
             {"source": "?f\\ny = \\"a\\"", "cell_type": "code"},
             {"source": [], "cell_type": "code"}
            ], "metadata": {"kernelspec": {"name": "julia-1.10"}}}
            """;
    private static final String BASELINE = """
            julienne-baseline 1
            # A comment.

            src/b.jl\tundefined-name\tf\tα\t0123abcd

            \\x23a\\x09.jl\tdoc-period\t-\t-\t00000000
            src/b.jl\tundefined-name\tf\tα\t0123abcd
            end
            """;

    @Test
    void aDamagedNotebook() throws Exception {
        Random random = new Random(1);
        int accepted = 0;
        for (int i = 0; i < TRIES; i++) {
            accepted += ReadersFuzzTarget.checkNotebook(damaged(NOTEBOOK, random)) ? 1 : 0;
        }
        assertTrue(accepted > TRIES / 20 && accepted < TRIES / 2, accepted + " were accepted");
    }

    @Test
    void aDamagedBaseline() throws Exception {
        Random random = new Random(2);
        int accepted = 0;
        for (int i = 0; i < TRIES; i++) {
            accepted += ReadersFuzzTarget.checkBaseline(damaged(BASELINE, random)) ? 1 : 0;
        }
        assertTrue(accepted > TRIES / 20 && accepted < TRIES / 2, accepted + " were accepted");
    }

    @Test
    void aFileThatIsCutShortIsAlwaysRefused() throws Exception {
        for (int end = 0; end < NOTEBOOK.length() - 1; end++) {
            assertFalse(
                    ReadersFuzzTarget.checkNotebook(NOTEBOOK.substring(0, end).getBytes(UTF_8)));
        }
        for (int end = 0; end < BASELINE.length() - 1; end++) {
            assertFalse(
                    ReadersFuzzTarget.checkBaseline(BASELINE.substring(0, end).getBytes(UTF_8)));
        }
    }

    @Test
    void nestingTakesNoStack() throws Exception {
        String deep = "[".repeat(1_000_000) + "]".repeat(1_000_000);
        assertTrue(ReadersFuzzTarget.checkNotebook(NOTEBOOK.replace("null", deep).getBytes(UTF_8)));
    }

    private static byte[] damaged(String text, Random random) {
        StringBuilder out = new StringBuilder(text);
        for (int left = 1 + random.nextInt(2); left > 0; left--) {
            int start = random.nextInt(out.length());
            out.replace(start, start + random.nextInt(3),
                    PIECES.get(random.nextInt(PIECES.size())));
        }
        byte[] bytes = out.toString().getBytes(UTF_8);
        if (random.nextInt(10) == 0) {
            bytes[random.nextInt(bytes.length)] = (byte) 0xE9;
        }
        return bytes;
    }
}
