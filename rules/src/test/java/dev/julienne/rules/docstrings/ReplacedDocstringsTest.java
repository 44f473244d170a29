package dev.julienne.rules.docstrings;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.julienne.engine.Diagnostic;
import dev.julienne.engine.Engine;
import dev.julienne.engine.Input;
import dev.julienne.engine.RuleSet;
import dev.julienne.engine.Settings;
import dev.julienne.text.SourceText;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReplacedDocstringsTest {
    private static List<String> rulesThatReport(String source) {
        Engine engine = new Engine(RuleSet.of(new DocDetached()), Settings.builder().build());
        return engine.lint(Input.of(SourceText.of(source))).diagnostics().stream()
                .map(Diagnostic::ruleId).distinct().toList();
    }

    @Test
    void doesNotTakeAnOldKeywordForTheDocumentedName() {
        assertEquals(List.of("doc-detached"),
                rulesThatReport("\"A tray.\"\ntype\n\"An oven.\"\ntype\n"));
        assertEquals(List.of(Diagnostic.SYNTAX_ERROR),
                rulesThatReport("\"A tray.\"\ntype Tray end\n\"An oven.\"\ntype Oven end\n"));
    }
}
