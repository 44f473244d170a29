package dev.julienne.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.julienne.engine.Engine;
import dev.julienne.engine.Input;
import dev.julienne.engine.RuleSet;
import dev.julienne.engine.Settings;
import dev.julienne.text.SourceText;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What rules say about a file with a syntax error, which no sample may have. */
class BrokenFilesTest {
    @Test
    void onlyAStatementThatParsesIsDiscarded() {
        Settings settings = Settings.builder().select(List.of("discarded-value")).build();
        String code = "function f(x)\n    %Wrapping in x\n    x + 1\n    return x\nend\n";
        assertEquals(List.of("nothing takes the value of `x + 1`"),
                new Engine(RuleSet.load(), settings).lint(Input.of(SourceText.of(code)))
                        .diagnostics().stream().map(it -> it.message())
                        .filter(it -> it.startsWith("nothing takes")).toList());
    }
}
