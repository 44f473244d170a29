package dev.julienne.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.julienne.engine.Engine;
import dev.julienne.engine.Input;
import dev.julienne.engine.RuleSet;
import dev.julienne.engine.Settings;
import dev.julienne.text.SourceText;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A rule that reads the whole file or docstring again for each finding runs out of time here. */
class HugeInputsTest {
    private static final int TIMES = 50_000;
    private static final String OPEN = "\"\"\"\n    f(x)\n\nDo it.\n\n";
    private static final String CLOSE = "\n\"\"\"\nf(x) = x\n";

    static List<Arguments> inputs() {
        return List.of(
                arguments("doc-interpolation", OPEN, "Show $x and $LIMIT. ", CLOSE),
                arguments("doc-sections", OPEN, "**Examples**\n\nSome prose.\n\n", CLOSE),
                arguments("dangling-macro", "macro m(x) end\n", "@m\nf(x) = 1\n", ""),
                arguments("missing-include", "", "include(\"absent.jl\")\n", ""),
                arguments("accidental-block-comment", "", "#== a\nx = 1\ny =# b\n    2\n", ""),
                arguments("nothing-comparison", "@info ", "(a == nothing) ", "\n"),
                arguments("discarded-value", "function f(a)\n", "a == 1\n", "a\nend\n"),
                arguments("unthrown-exception", "f() = 1\n", "f(x) = KeyError(x)\n", ""),
                arguments("identical-operands", "a.b", " && a.b", "\n"),
                arguments("repeated-condition", "if a\n", "elseif a\n", "end\n"),
                arguments("impossible-comparison", "", "a == NaN ||\n", "b\n"),
                arguments("assignment-condition", "if a\n", "elseif (a = 1)\n", "end\n"),
                arguments("loop-over-number", "function f(n::Int)\n", "for i in n end\n", "end\n"),
                arguments("nothing-comparison", "", "a == nothing ||\n", "b\n"),
                arguments("unreachable-code", "if a\n", "elseif b\n    return\n    c\n", "end\n"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("inputs")
    void findsEachOfManyFaultsInTime(String id, String start, String repeated, String end) {
        Engine engine = new Engine(RuleSet.load(), Settings.builder().select(List.of(id)).build());
        Input input = Input.of(SourceText.of(start + repeated.repeat(TIMES) + end))
                .withPath(Path.of("huge.jl"));
        assertTimeoutPreemptively(Duration.ofSeconds(30),
                () -> assertEquals(TIMES, engine.lint(input).diagnostics().size()));
    }
}
