package dev.julienne.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.julienne.engine.Engine;
import dev.julienne.engine.Input;
import dev.julienne.engine.RuleSet;
import dev.julienne.engine.Settings;
import dev.julienne.text.SourceText;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A rule that searches a whole list, function or file again for each finding stalls here. */
class HugeCodeTest {
    private static final int TIMES = 20_000;

    static List<Arguments> inputs() {
        return List.of(
                arguments("repeated-key", "Dict(1 => 0,\n", "1 => 1,\n", ")\n"),
                arguments("misplaced-keywords", "function f(; kw...)\n", "g(kw...)\n", "end\n"),
                arguments("misleading-precedence", "", "!a === nothing ||\n", "b\n"),
                arguments("endless-recursion", "", "f(x) = f(x)\n", ""),
                arguments("lost-assignment", "", "f!(x) = (x = 1; 2)\n", ""),
                arguments("load-error", "struct A\nx\n", "x\n", "end\n"),
                arguments("load-error", "function f()\n", "@goto nowhere\n", "end\n"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("inputs")
    void findsEachOfManyFaults(String id, String start, String repeated, String end) {
        Engine engine = new Engine(RuleSet.load(), Settings.builder().select(List.of(id)).build());
        Input input = Input.of(SourceText.of(start + repeated.repeat(TIMES) + end))
                .withPath(Path.of("huge.jl"));
        assertEquals(TIMES, engine.lint(input).diagnostics().size());
    }
}
