package dev.julienne.rules.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.julienne.rule.Documentation;
import dev.julienne.rule.FileRule;
import dev.julienne.rule.Finding;
import dev.julienne.rule.Fix;
import dev.julienne.rule.Grade;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.code.NothingComparison;
import dev.julienne.text.Edit;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class RuleTesterTest {
    private final RuleTester tester = RuleTester.of(new NothingComparison());

    private record Probe(Consumer<RuleContext> action) implements FileRule {
        @Override
        public String id() {
            return "probe";
        }

        @Override
        public String family() {
            return "tests";
        }

        @Override
        public Documentation documentation() {
            return new Documentation("Probes.", "", "x\n", "y\n");
        }

        @Override
        public void checkFile(RuleContext context) {
            action.accept(context);
        }
    }

    private static void assertFails(String fragment, Executable check) {
        String message = assertThrows(AssertionError.class, check).getMessage();
        assertTrue(message.contains(fragment), message);
    }

    @Test
    void returnsTheFixedTextWithoutItsMarks() {
        assertEquals("a\nx === nothing\n", tester.check("a\nx == nothing\n  #^ `==`\n"));
    }

    @Test
    void failsOnFindingsThatDifferFromTheMarks() {
        assertFails("expected no finding", () -> tester.check("x == nothing\n"));
        assertFails("but found none", () -> tester.check("x\n#^\n"));
        assertFails("line 2", () -> tester.check("x\n#^\nx == nothing\n"));
        assertFails("other words", () -> tester.check("x == nothing\n#^ other words\n"));
    }

    @Test
    void holdsAFindingToTheColumnsOfItsMark() {
        RuleTester second = RuleTester.of(
                new Probe(context -> context.report(Finding.at(7, 10, "here"))));
        second.check("𝕋 + abc\n#^:5-7 here\n");
        second.check("𝕋 + abc\n#^:5\n");
        assertFails("line 1:5-7", () -> second.check("𝕋 + abc\n#^:4-7 here\n"));
        assertFails("line 1:5-7", () -> second.check("𝕋 + abc\n#^:5-6\n"));
        assertFails("line 1:5-7", () -> second.check("𝕋 + abc\n#^:50\n"));
    }

    @Test
    void failsOnAnotherFixOrInvalidJulia() {
        assertFails("should be", () -> tester.checkFix("x == nothing\n#^\n", "isnothing(x)\n"));
        assertFails("not valid Julia", () -> tester.check("f(\n"));
    }

    @Test
    void failsOnARuleThatThrows() {
        assertFails("probe", () -> RuleTester.of(new Probe(context -> {
            throw new IllegalStateException();
        })).check("x\n"));
    }

    @Test
    void failsOnAFixBeyondItsGrade() {
        Probe rename = new Probe(context -> {
            if (context.source().byteAt(0) == 'x') {
                context.report(Finding.at(0, 1, "x")
                        .withFix(Fix.of(Grade.WORDING, "Rename", new Edit(0, 1, "y"))));
            }
        });
        assertFails("refused", () -> RuleTester.of(rename).check("x\n#^\n"));
    }

    @Test
    void failsOnExamplesThatDoNotShowTheRule() {
        assertFails("bad example", RuleTester.of(new Probe(context -> { }))::checkExamples);
        assertFails("expected no finding", RuleTester.of(
                new Probe(context -> context.report(Finding.at(0, 1, "x"))))::checkExamples);
    }
}
