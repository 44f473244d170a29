package dev.julienne.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.julienne.engine.Diagnostic;
import dev.julienne.engine.Engine;
import dev.julienne.engine.Input;
import dev.julienne.engine.Result;
import dev.julienne.engine.RuleSet;
import dev.julienne.engine.Settings;
import dev.julienne.rule.Grade;
import dev.julienne.text.SourceText;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A docstring under a macro that runs it as code is linted, but not laid out. */
class DocstringsUnderMacrosTest {
    private static final Engine ENGINE = new Engine(RuleSet.load(),
            Settings.builder().select(List.of("doc-imperative", "doc-line-length")).build());
    private static final String DOCUMENTED =
            "    \"Returns " + "a word, ".repeat(15) + "and no more.\"\n    f(x) = x\n";

    private static Input under(String macro, String body) {
        return Input.of(SourceText.of(macro + " begin\n" + body + "end\n"));
    }

    private static List<String> ids(Result result) {
        assertEquals(List.of(), result.failures());
        return result.diagnostics().stream().map(Diagnostic::ruleId).toList();
    }

    @Test
    void lintReadsItUnlessTheMacroIsUnknown() {
        assertEquals(List.of("doc-imperative", "doc-line-length"),
                ids(ENGINE.lint(under("@testset", DOCUMENTED))));
        assertEquals(List.of(), ids(ENGINE.lint(under("@options", DOCUMENTED))));
    }

    @Test
    void formattingNeitherChangesNorEnforcesAnything() {
        Result checked = ENGINE.check(under("@testset", DOCUMENTED));
        assertFalse(checked.changed());
        assertEquals(List.of(), ids(checked));
        assertFalse(ENGINE.format(under("@testset", DOCUMENTED)).changed());
        assertTrue(ENGINE.format(under("@eval", DOCUMENTED)).changed());
    }

    @Test
    void onlyUnsafeFixesChangeIt() {
        Result safe = ENGINE.fix(under("@testset", DOCUMENTED), Grade.WORDING);
        assertFalse(safe.changed());
        assertEquals(2, ids(safe).size());
        Result unsafe = ENGINE.fix(under("@testset", DOCUMENTED), Grade.UNSAFE);
        assertEquals(List.of(), ids(unsafe));
        assertTrue(unsafe.text().toString().contains("Return a word"));
    }

    @Test
    void aCommentAboveSuppressesAllOfIt() {
        assertEquals(List.of(), ids(ENGINE.lint(under("@testset", """
                # julienne: ignore[doc-imperative]
                \"""
                Returns one.
                \"""
                f() = 1
                """))));
    }
}
