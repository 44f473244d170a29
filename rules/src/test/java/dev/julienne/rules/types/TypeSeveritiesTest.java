package dev.julienne.rules.types;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.julienne.engine.Engine;
import dev.julienne.engine.Input;
import dev.julienne.engine.RuleSet;
import dev.julienne.engine.Settings;
import dev.julienne.text.SourceText;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What fails for every value is an error, and what code elsewhere might allow is a warning. */
class TypeSeveritiesTest {
    private static final List<String> RULES =
            List.of("unknown-field", "wrong-arguments", "wrong-type", "wrong-type-parameters");

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '|', textBlock = """
            [ERROR]   | f(t::Tray) = t.rolls
            [WARNING] | f(t::Tray) = (@rewrite(t); t.rolls)
            [WARNING] | f(t::Tray) = VERSION < v"1.9" && t.rolls
            [WARNING] | f(t::Tray) = try; g(); t.rolls; catch; end
            []        | f(t::Tray) = try; t.rolls; catch; end
            [WARNING] | @testset "trays" begin; Tray(1, 2); end
            [ERROR]   | f() = Tray(1, 2)
            []        | import Absent; struct Pan <: Absent.Dish; a; end; f() = Pan(1, 2)
            [WARNING] | import A; struct Pan <: A.Dish; a; b; c; d; end; f() = Pan(1, 2, 3)
            []        | import Absent; struct Pan <: Absent.Dish; a; b; end; f(x) = Pan(x)
            [ERROR]   | up(x) = x; f(a, b) = up(a, b)
            [WARNING] | export up; up(x) = x; f(a, b) = up(a, b)
            []        | export up; up(x) = x; up(t::Tray) = t; f(a, b) = up(a, b)
            [WARNING] | export up; up(x) = x; up(t::Tray) = t; f(a::Int, b) = up(a, b)
            [ERROR]   | up(x) = x; up(t::Tray) = t; f(a, b) = up(a, b)
            []        | up(x::AbstractArray) = x; "Up." up; f(a::AbstractArray, b) = up(a, b)
            []        | export up; abstract type Pan end; up(p::Pan) = p; f(p::Pan) = up(p, 1)
            []        | export up; function up end; up(t::Tray; a = 1) = a; f(x) = up(x; b = 1)
            [WARNING] | function up end; up(t::Tray; a = 1) = a; f(x) = up(x; b = 1)
            [ERROR]   | module In; up(x, y) = x; end; up(x) = x; f(a, b) = up(a, b)
            [ERROR]   | up(x, y) = x; function f(a, b); up(x) = x; up(a, b); end
            [ERROR]   | haskey(x) = x; f(a, b) = haskey(a, b)
            [WARNING] | up(x::Int) = x; f(t::Tray) = up(t)
            []        | up(x::Int) = x; up(x::Tray) = x; f(t::Tray) = up(t)
            [WARNING] | up(::Type{Int}) = 1; up(::Type{Tray}) = 2; f(T) = up(T; a = 1)
            [WARNING] | up(::Type{Int}) = 1; up(::Type{Tray}) = 2; f(T::Type) = up(T; a = 1)
            [ERROR]   | up(::Type{Int}) = 1; up(::Type{Tray}) = 2; f() = up(Tray; a = 1)
            [ERROR]   | up(::Type{Int}) = 1; up(::Tray) = 2; f(T) = up(T; a = 1)
            []        | if !isdefined(Base, :up); up(x) = x; end; f(a, b) = up(a, b)
            []        | const SORTER = Core.kwftype(Type); f() = Tray(1; size = 2)
            [ERROR]   | import Absent; f(x) = ArgumentError("no ", x)
            [WARNING] | import Absent; f(x, y) = DimensionMismatch(x, y)
            [ERROR]   | f(x) = exp(x, x)
            []        | import Absent; f(x) = exp(x, x)
            [ERROR]   | f(t::Tray) = t.loaves = 2
            [WARNING] | f(t::Tray) = t == 1
            []        | f() = Int === Int32
            """)
    void followsTheEvidence(String expected, String body) {
        Engine engine = new Engine(RuleSet.load(), Settings.builder().select(RULES).build());
        String text = "module Trays\nstruct Tray\n    loaves::Int\nend\n" + body + "\nend\n";
        Input input = Input.of(SourceText.of(text)).withPath(Path.of("trays.jl"));
        assertEquals(expected, engine.lint(input).diagnostics().stream().map(it -> it.severity())
                .toList().toString());
    }
}
