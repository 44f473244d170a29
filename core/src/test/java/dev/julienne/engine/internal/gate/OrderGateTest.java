package dev.julienne.engine.internal.gate;

import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;

import dev.julienne.engine.internal.draft.Draft;
import dev.julienne.engine.internal.draft.Selection;
import dev.julienne.rule.Grade;
import dev.julienne.syntax.Dialect;
import dev.julienne.text.SourceText;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OrderGateTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        export b, a | export a, b
        public b, @a | public @a, b
        using M: b as c, a | using M: a,⏎ b as c
        export b, # x⏎ a # y⏎f() | export a, # y⏎ b # x⏎f()
        """)
    void passesAnotherOrderAtItsOwnGradeOnly(String before, String after) {
        assertNull(check(Grade.ORDER, before, after));
        assertNotNull(check(Grade.WORDING, before, after));
        assertNotNull(check(Grade.LAYOUT, before, after));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        export b, a | export a, c
        export b, a, a | export a, b
        export b, a | public a, b
        export b, a⏎f(1) | export a, b⏎f(2)
        export b, a⏎export d, c | export a, c⏎export b, d
        export b, # x⏎ a | export a,⏎ b
        using M: b, a | using N: a, b
        using B, A | using A, B
        using B⏎using A | using A⏎using B
        using M: b as x, a as x | using M: a as x, b as x
        :(export b, a) | :(export a, b)
        f(b, a) | f(a, b)
        """)
    void refusesAnythingElse(String before, String after) {
        assertNotNull(check(Grade.ORDER, before, after));
    }

    private static Gate.@Nullable Violation check(Grade grade, String before, String after) {
        return Gate.of(grade).check(draft(before), draft(after));
    }

    private static Draft draft(String text) {
        return new Draft(SourceText.of(text.replace('⏎', '\n')), Dialect.STANDARD, Selection.ALL);
    }
}
