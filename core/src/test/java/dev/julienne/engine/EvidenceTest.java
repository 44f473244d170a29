package dev.julienne.engine;

import static dev.julienne.engine.Fixtures.engine;
import static dev.julienne.engine.Fixtures.input;
import static dev.julienne.engine.Fixtures.rule;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import dev.julienne.rule.Finding;
import dev.julienne.rule.Fix;
import dev.julienne.rule.Grade;
import dev.julienne.rule.Severity;
import dev.julienne.text.Edit;
import java.util.List;
import org.junit.jupiter.api.Test;

class EvidenceTest {
    private static final Fix FIX = Fix.of(Grade.UNSAFE, "Rename it", new Edit(0, 1, "y"));
    private static final Finding PLAIN = Finding.at(0, 1, "found");

    private static Diagnostic reported(Finding finding, Settings.Builder settings) {
        return engine(settings, rule("some-rule", context -> context.report(finding)))
                .lint(input("x\n")).diagnostics().get(0);
    }

    @Test
    void aProofIsAnErrorInARuleOfWarnings() {
        assertEquals(Severity.WARNING, reported(PLAIN, Settings.builder()).severity());
        assertEquals(Severity.ERROR, reported(
                PLAIN.withSeverity(Severity.ERROR).withFix(FIX), Settings.builder()).severity());
    }

    @Test
    void aGuessIsAtMostAWarningAndHasNoFix() {
        Diagnostic guess = reported(PLAIN.withFix(FIX).asGuess().withSeverity(Severity.ERROR),
                Settings.builder());
        assertEquals(Severity.WARNING, guess.severity());
        assertEquals("Rename it", guess.help());
        assertNull(guess.fix());
        assertNull(PLAIN.asGuess().withFix(FIX).fix());
        assertEquals(Severity.WARNING, PLAIN.asGuess().severity(Severity.ERROR));
        assertEquals(Severity.INFO, PLAIN.asGuess().severity(Severity.INFO));
    }

    @Test
    void aConfiguredSeverityWins() {
        for (String name : List.of("some-rule", "tests", "all")) {
            assertEquals(Severity.ERROR, reported(PLAIN.asGuess(),
                    Settings.builder().severity(name, Severity.ERROR)).severity());
            assertEquals(Severity.INFO, reported(PLAIN.withSeverity(Severity.ERROR),
                    Settings.builder().severity(name, Severity.INFO)).severity());
        }
    }

    @Test
    void aRuleThatThrowsOnABrokenTreeIsReported() {
        Result result = engine(rule("fragile", context -> {
            throw new IllegalStateException("a hole");
        })).lint(input("f(\n"));
        assertEquals(List.of(Failure.Reason.RULE_THREW),
                result.failures().stream().map(Failure::reason).toList());
    }
}
