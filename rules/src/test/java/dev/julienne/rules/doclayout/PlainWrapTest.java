package dev.julienne.rules.doclayout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.julienne.engine.Engine;
import dev.julienne.engine.Input;
import dev.julienne.engine.Result;
import dev.julienne.engine.RuleSet;
import dev.julienne.engine.Settings;
import dev.julienne.text.SourceText;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Plain prose is wrapped without a trial, so the gate must never have cause to refuse it. */
class PlainWrapTest {
    private static final List<String> WORDS = List.of("rye", "wheat", "Loaves", "sourdough", "a",
            "`x`", "`a b`", "[c](d)", "[^1]:", "-", "1.", "|", "a|b", "---", "===", "!!!", "note",
            "```", "~~~", "\\$", "\\$\\$", "$x", "#", ">", "\\\\", "(b)", ":-:", "*");
    private static final List<String> GAPS = List.of("\n", "\n", "\n\n", "\r", "\r\n", " \n", " \r",
            "\\n", "\\\n", "\t", "\n  ", "\n    ", "\n\t", "\n- ", "\n   1. ", "\n!!! note\n    ");

    @Test
    void aCarriageReturnAloneLosesNoWords() {
        String source = "\"\"\"\nrye and wheat go into an\rextraordinarily hot oven\n\"\"\"\nf\n";
        assertEquals(source.replaceAll("\\s", " "), format(source, 20).replaceAll("\\s", " "));
    }

    @Test
    void randomProseIsNeverRefused() {
        Random random = new Random(19);
        int changed = 0;
        for (int round = Integer.getInteger("rounds", 2_000); round > 0; round--) {
            StringBuilder text = new StringBuilder();
            for (int left = random.nextInt(30); left >= 0; left--) {
                text.append(WORDS.get(random.nextInt(random.nextInt(4) == 0 ? WORDS.size() : 8)));
                text.append(random.nextInt(6) > 0 ? " " : GAPS.get(random.nextInt(GAPS.size())));
            }
            String source = "\"\"\"\n" + text + "x\n\"\"\"\nf() = 1\n";
            source = random.nextBoolean() ? source : source.replace("\n", "\n  ");
            changed += format(source, 20 + random.nextInt(20)).equals(source) ? 0 : 1;
        }
        assertTrue(changed > 0);
    }

    private static String format(String source, int lineLength) {
        Engine engine = new Engine(RuleSet.of(new DocLineLength()),
                Settings.builder().lineLength(lineLength).codeLayout(false).build());
        Result result = engine.format(Input.of(SourceText.of(source)));
        assertEquals(List.of(), result.failures(), source);
        return result.text().toString();
    }
}
