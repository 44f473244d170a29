package dev.julienne.rules.doclayout;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.julienne.engine.Diagnostic;
import dev.julienne.engine.Engine;
import dev.julienne.engine.Failure;
import dev.julienne.engine.Input;
import dev.julienne.engine.Result;
import dev.julienne.engine.RuleSet;
import dev.julienne.engine.Settings;
import dev.julienne.rule.Grade;
import dev.julienne.text.SourceText;
import java.util.List;
import org.junit.jupiter.api.Test;

class BrokenDocstringTest {
    @Test
    void aLongLineWithAnInvalidEscapeIsReportedAndNotWrapped() {
        String code = "\"\"\"\nPrint \\q" + " word".repeat(30) + ".\n\"\"\"\nf(x) = x\n";
        Result result = new Engine(RuleSet.of(new DocLineLength()), Settings.defaults())
                .fix(Input.of(SourceText.of(code)), Grade.UNSAFE);
        assertEquals(List.of(), result.failures().stream()
                .filter(failure -> failure.reason() == Failure.Reason.RULE_THREW).toList());
        assertEquals(List.of("doc-line-length", "syntax-error"),
                result.diagnostics().stream().map(Diagnostic::ruleId).sorted().toList());
        assertEquals(code, result.text().toString());
    }
}
