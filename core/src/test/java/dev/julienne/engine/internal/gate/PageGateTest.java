package dev.julienne.engine.internal.gate;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.julienne.docs.Page;
import dev.julienne.rule.Grade;
import dev.julienne.text.SourceText;
import org.junit.jupiter.api.Test;

class PageGateTest {
    private static final String PAGE = "- Bake it:\n```@example\nbake(1)\n```\n";

    private static boolean passes(Grade grade, String after) {
        return PageGate.check(grade, Page.of(SourceText.of(PAGE)), Page.of(SourceText.of(after)))
                == null;
    }

    @Test
    void aLayoutFixKeepsTheWords() {
        assertTrue(passes(Grade.LAYOUT, PAGE.replace("Bake it", "Bake\n  it")));
        assertFalse(passes(Grade.LAYOUT, PAGE.replace("Bake it", "Bake")));
    }

    @Test
    void aWordingFixKeepsTheCodeThatIsRun() {
        assertTrue(passes(Grade.WORDING, PAGE.replace("Bake it", "Bake").replace("\n", "\n  ")));
        assertFalse(passes(Grade.WORDING, PAGE.replace("(1)", "(2)")));
        assertFalse(passes(Grade.WORDING, PAGE.replace("@example", "julia")));
        assertTrue(passes(Grade.UNSAFE, PAGE.replace("(1)", "(2)")));
    }
}
