package dev.julienne.rules.startup.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.julienne.engine.RuleSet;
import dev.julienne.rule.Rule;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;

class FormattingRulesTest {
    @Test
    void listsEveryRuleThatFormatsOrIsEnforcedByDefault() {
        assertEquals(
                RuleSet.load().rules().stream()
                        .filter(rule -> rule.formats() || rule.enforcedByDefault())
                        .map(Rule::id).toList(),
                StreamSupport.stream(new FormattingRules().spliterator(), false)
                        .map(Rule::id).sorted().toList());
    }
}
