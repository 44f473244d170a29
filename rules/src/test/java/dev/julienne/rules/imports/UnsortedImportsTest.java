package dev.julienne.rules.imports;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import dev.julienne.engine.Engine;
import dev.julienne.engine.Input;
import dev.julienne.engine.Result;
import dev.julienne.engine.RuleSet;
import dev.julienne.engine.Settings;
import dev.julienne.rule.Grade;
import dev.julienne.rules.testing.RuleTester;
import dev.julienne.text.SourceText;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class UnsortedImportsTest {
    private static final Settings WITH_STATEMENTS = Settings.builder()
            .ruleOption("unsorted-imports", "also", List.of("statements")).build();

    @Test
    void sortsStatementsWithinTheirGroupsWhenAsked() {
        RuleTester.of(new UnsortedImports()).withSettings(WITH_STATEMENTS).checkFix("""
                # Libraries
                using .Ovens
                using Random # for the seeds
                #^ should come before the one above it
                import Dates: Day,
                    now
                using .Mixers

                using Printf, Logging
                #^ `Logging` should come before `Printf`
                # Last, as it patches the others
                using Aardvark
                """, """
                # Libraries
                import Dates: Day,
                    now
                using Random # for the seeds
                using .Ovens
                using .Mixers

                using Logging, Printf
                # Last, as it patches the others
                using Aardvark
                """);
    }

    @Test
    void onlyTheOrderOfLoadingIsUnsafe() {
        assertEquals("using B: x, y\nusing D, C\nusing A\n",
                fix(WITH_STATEMENTS, "using B: y, x\nusing D, C\nusing A\n"));
    }

    @Test
    void namesAnUnknownValueOfItsOption() {
        Settings typo = Settings.builder()
                .ruleOption("unsorted-imports", "also", List.of("statement")).build();
        RuleTester.of(new UnsortedImports()).withSettings(typo).check("""
                using A
                #^ unknown value "statement"
                """);
    }

    @Test
    void keepsLineEndsAndGivesUpWhereAnOperatorWouldJoinTheColon() {
        assertEquals("export a, # y\r\n    b # x\r\n",
                fix(Settings.defaults(), "export b, # x\r\n    a # y\r\n"));
        assertEquals("import Base:a, :\n", fix(Settings.defaults(), "import Base:a, :\n"));
    }

    @Test
    void leavesFormattedCodeFormatted() {
        Random random = new Random(24);
        int changed = 0;
        for (int round = 0; round < 300; round++) {
            Settings settings = Settings.builder().lineLength(40 + random.nextInt(60)).build();
            String formatted = format(settings, randomStatement(random));
            String fixed = fix(settings, formatted);
            assertEquals(fixed, format(settings, fixed), formatted);
            assertEquals(fixed, fix(settings, fixed), formatted);
            changed += fixed.equals(formatted) ? 0 : 1;
        }
        assertNotEquals(0, changed);
    }

    private static String randomStatement(Random random) {
        List<String> heads = List.of("export ", "export\n", "using Shop.Till: ", "import Shop:\n");
        List<String> gaps = List.of(", ", ",\n", ", # note\n", ",\n\n", ",\n# Group\n", ", ", ", ");
        StringBuilder text = new StringBuilder(heads.get(random.nextInt(heads.size())));
        int kinds = 1 + random.nextInt(gaps.size());
        int lowest = Math.min(kinds - 1, random.nextInt(2));
        for (int left = 2 + random.nextInt(14); left > 0; left--) {
            text.append((char) ('a' + random.nextInt(26))).append("x".repeat(random.nextInt(20)))
                    .append(left == 1 ? "\n" : gaps.get(lowest + random.nextInt(kinds - lowest)));
        }
        return text.toString();
    }

    private static String fix(Settings settings, String source) {
        Engine engine = new Engine(RuleSet.of(List.of(new UnsortedImports())),
                settings.toBuilder().select(List.of("unsorted-imports")).build());
        return text(engine.fix(Input.of(SourceText.of(source)), Grade.ORDER));
    }

    private static String format(Settings settings, String source) {
        Engine engine = new Engine(RuleSet.of(List.of()), settings);
        return text(engine.format(Input.of(SourceText.of(source))));
    }

    private static String text(Result result) {
        assertEquals(List.of(), result.failures());
        return result.text().toString();
    }
}
