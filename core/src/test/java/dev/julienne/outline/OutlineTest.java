package dev.julienne.outline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.julienne.macro.Macros;
import dev.julienne.outline.internal.OutlineCodec;
import dev.julienne.scope.Scopes;
import dev.julienne.syntax.SyntaxTree;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutlineTest {
    private static Outline of(String text) {
        SyntaxTree tree = SyntaxTree.parse(text);
        return Outline.of(tree, Scopes.of(tree, Macros.STANDARD));
    }

    private static List<String> declared(String text) {
        return of(text).all(Declaration.class).stream()
                .map(it -> String.join(".", it.path())).toList();
    }

    private static Method method(String text) {
        return of(text).all(Declaration.class).get(0).method();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '\'', textBlock = """
            include("a.jl")                                        | a.jl
            include(joinpath(@__DIR__, "a", "b.jl"))               | ./a/b.jl
            include(joinpath(dirname(@__FILE__), "a.jl"))          | ./a.jl
            include(joinpath(dirname(@__DIR__), "a.jl"))           | ./../a.jl
            const D = "sub"; include("$D/a.jl")                    | sub/a.jl
            for n in (:a, :b) include("$n.jl") end                 | a.jl b.jl
            foreach(include, ["a.jl", "b.jl"])                     | a.jl b.jl
            include.(["a.jl", "b.jl"])                             | a.jl b.jl
            fs = ["a"]; push!(fs, x); for f in fs include(f) end   | a *
            f = "a.jl"; load(f) = include(f)                       | *
            f = "a.jl"; if c; f = "b.jl"; end; include(f)          | *
            include(abspath("a.jl"))                               | *
            include("test_$(ARGS[1]).jl")                          | test_*.jl
            """)
    void computesPathsFromLiterals(String text, String paths) {
        assertEquals(List.of(paths.split(" ")),
                of(text).all(Include.class).stream().map(it -> it.path().toString()).toList());
    }

    @Test
    void unrollsLoopsAroundEval() {
        assertEquals(List.of("up!", "Base.sin", "down!", "Base.cos"), declared("""
                for (name, f) in (:up => :sin, :down => :cos)
                    @eval begin
                        $(Symbol(name, :!))(x) = x
                        Base.$f(x::A) = x
                    end
                end
                """));
    }

    @Test
    void takesAnUnknownVariableForAGapAndNotForAName() {
        Outline outline =
                of("define(name) = @eval $(Symbol(:get_, name))() = 1\n@eval $other() = 1");
        assertEquals(List.of("get_*", "*"),
                outline.all(Gap.class).stream().filter(it -> it.sort() == Gap.Sort.DEFINITION)
                        .map(it -> it.names().toString()).toList());
        assertEquals(1, outline.all(Declaration.class).size());
    }

    @Test
    void leavesOutLocalsAndQuotes() {
        assertEquals(List.of("shared", "@m"), declared("""
                let
                    hidden() = 1
                    global shared() = hidden()
                end
                macro m()
                    return :(made() = 1)
                end
                """));
    }

    @Test
    void spellsEqualSignaturesAlike() {
        List<String> types = method("f(x::Vector{T}, y::T, z) where {T <: Real} = 1").types();
        assertEquals(types, method("f(a::Vector{ S }, ::S, c::Any) where S<:Real = 2").types());
        assertNotEquals(types, method("f(x::Vector{T}, y::T, z) where {T} = 1").types());
        Method method = method("f(a, b = 1, c...; k, l = 2) = 1");
        assertTrue(method.takes(1) && method.takes(9) && method.takesKeyword("l"));
        assertFalse(method.takes(0) || method.takesKeyword("m"));
        assertEquals(List.of("k"), method.requiredKeywords());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '\'', textBlock = """
            if VERSION >= v"1.9"; f() = 1; end                        | 9  | 1000
            if VERSION >= v"1.9.0-DEV.5"; else f() = 1; end           | 0  | 8
            if VERSION < v"1.9.3"; f() = 1; end                       | 0  | 9
            if v"1.7" <= VERSION < v"1.10"; f() = 1; end              | 7  | 9
            VERSION < v"1.8" && x && (f() = 1)                        | 0  | 7
            if !(VERSION < v"1.11"); f() = 1; end                     | 11 | 1000
            if VERSION < v"1.7"; elseif x; f() = 1; end               | 7  | 1000
            if VERSION < v"1.7" && x; else f() = 1; end               | 0  | 1000
            if VERSION > v"1.12.99"; f() = 1; end                     | 13 | 1000
            """)
    void readsVersionGuards(String text, int oldest, int newest) {
        Guard guard = of(text).all(Declaration.class).get(0).guard();
        assertEquals(List.of(oldest, newest), List.of(guard.oldest(), guard.newest()));
        assertFalse(guard.alwaysRuns());
    }

    @Test
    void matchesWildcards() {
        Wildcard wildcard = new Wildcard("a*b*b".replace('*', Wildcard.HOLE));
        assertTrue(wildcard.matches("abb") && wildcard.matches("a1b2b"));
        assertFalse(wildcard.matches("ab") || wildcard.matches("xabb") || wildcard.matches("abbx"));
    }

    @Test
    void comesBackFromItsBytes() {
        Outline outline = of("""
                "Help." module M
                @reexport using ..A: b as c
                export é
                const B = A.B
                VERSION < v"0.7" && isdefined(Base, :x) && include("$x.jl")
                é(x::T, y...; k) where T = Base.z
                @unknown word
                end
                """);
        assertEquals(6, outline.entries().stream().map(Object::getClass).distinct().count());
        assertEquals(outline, OutlineCodec.decode(OutlineCodec.encode(outline)));
    }
}
