package dev.julienne.promises;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.julienne.engine.RuleSet;
import dev.julienne.engine.Settings;
import dev.julienne.rule.Rule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CoreNamesNoRuleTest {
    /** These are keys of the configuration too. */
    private static final Set<String> SETTINGS =
            Set.of("line-length", "explicit-return", "line-continuation");

    @Test
    void noStringInCoreIsTheIdOfARule() throws IOException {
        List<Rule> rules = RuleSet.load().rules();
        try (Stream<Path> files = Files.walk(Path.of("../core/src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String source = Files.readString(file);
                for (Rule rule : rules) {
                    assertFalse(source.contains('"' + rule.id() + '"')
                            && !SETTINGS.contains(rule.id()), file + " names " + rule.id());
                }
            }
        }
    }

    @Test
    @SuppressWarnings("deprecation")
    void theDefaultOfEnforceComesFromTheRules() {
        assertEquals(List.of("doc-imperative"), RuleSet.load().enforced(Settings.defaults()));
        assertEquals(List.of("doc-imperative"), Settings.defaults().enforce());
    }
}
