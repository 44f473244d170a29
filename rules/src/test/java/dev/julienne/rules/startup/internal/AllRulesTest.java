package dev.julienne.rules.startup.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.julienne.engine.RuleSet;
import dev.julienne.rule.Rule;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;

class AllRulesTest {
    @Test
    void listsEveryRuleThatIsAService() {
        assertEquals(RuleSet.load().rules().stream().map(Rule::id).toList(),
                StreamSupport.stream(new AllRules().spliterator(), false)
                        .map(Rule::id).sorted().toList());
    }
}
