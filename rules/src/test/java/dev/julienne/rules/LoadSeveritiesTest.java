package dev.julienne.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.julienne.engine.Engine;
import dev.julienne.engine.Input;
import dev.julienne.engine.RuleSet;
import dev.julienne.engine.Settings;
import dev.julienne.rule.Severity;
import dev.julienne.text.SourceText;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What surely stops a file from loading is an error, and what only may is a warning. */
class LoadSeveritiesTest {
    static List<Arguments> inputs() {
        return List.of(
                arguments("load-error", "limit = 1\nlimit(x) = x", Severity.ERROR),
                arguments("load-error", "f() = 1\nstruct f end", Severity.WARNING),
                arguments("load-error", "using Base: show\nshow(x) = x", Severity.ERROR),
                arguments("load-error", "using Absent: draw\ndraw(x) = x", Severity.WARNING),
                arguments("load-error", "f(::A) = 1\nstruct A end", Severity.ERROR),
                arguments("load-error", "if true\nf(::A) = 1\nend\nstruct A end", Severity.WARNING),
                arguments("missing-include", "include(\"absent.jl\")", Severity.ERROR),
                arguments("missing-include", "isdefined(Base, :x) || include(\"absent.jl\")",
                        Severity.WARNING),
                arguments("missing-include", "include(\"absent/a.jl\")", Severity.ERROR),
                arguments("missing-include", "generate()\ninclude(\"absent/a.jl\")",
                        Severity.WARNING),
                arguments("missing-include",
                        "const OUT = @__DIR__\nrender(OUT)\ninclude(joinpath(OUT, \"absent.jl\"))",
                        Severity.WARNING),
                arguments("repeated-include", "include(\"a.jl\")\ninclude(\"a.jl\")",
                        Severity.WARNING));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("inputs")
    void followsTheEvidence(String id, String body, Severity expected) {
        Engine engine = new Engine(RuleSet.load(), Settings.builder().select(List.of(id)).build());
        Input input = Input.of(SourceText.of("module Trays\n" + body + "\nend\n"))
                .withPath(Path.of("trays.jl"));
        assertEquals(List.of(expected),
                engine.lint(input).diagnostics().stream().map(it -> it.severity()).toList());
    }
}
