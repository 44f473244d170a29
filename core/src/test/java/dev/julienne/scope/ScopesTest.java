package dev.julienne.scope;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.julienne.macro.Macro;
import dev.julienne.macro.Macros;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.syntax.SyntaxTree;
import dev.julienne.view.Call;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScopesTest {
    private static Scopes scopes(String source) {
        SyntaxTree tree = SyntaxTree.parse(source);
        assertEquals(List.of(), tree.errors());
        return Scopes.of(tree, Macros.STANDARD);
    }

    private static Reference last(Scopes scopes, String name) {
        return scopes.references().stream().filter(it -> it.name().equals(name))
                .max(Comparator.comparingInt(Reference::start)).orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ==> ", quoteCharacter = '§', textBlock = """
        f(x) = (y = x; g(y; k = y, z)) ==> f g z
        f(a = b, b = a) = b ==> b f
        f(a = y) = (y = 1) ==> f y
        f(x::x) = x ==> f x
        f(x::T, y = zero(T)) where {T <: Real} = y ==> Real f zero
        f(x::T = zero(T)) where {T} = x ==> T f zero
        f(x::S; k = T) where {T, S <: V{T}} = k ==> V f
        (o::O)((a, b), (; c), d...) = (o, a, b, c, d) ==> O
        Base.show(io, a) = a ==> Base
        let a = a, b = a; c = b end ==> a
        let; for i in 1:n; s = i end; s end ==> n s
        let i; for outer i in xs end; i end ==> xs
        let; x = 1; f() = (x = 2); global y = x end ==> y
        let; global x; let; x = 1 end end ==> x
        let; try a = 1 catch e; (a, e) finally e end end ==> a e
        [x + y for x in x for y in x if y] ==> + x
        [x for x in xs, y in x] ==> x xs
        m(xs) do x; x end ==> m xs
        (a = 1, b = c) ==> c
        let; a.b[c] = d; e .= 1; g += 1 end ==> + a c d e
        let; A{T} = V{T} where {S <: T}; A end ==> V
        struct S{T} <: A{T}; x::T; S(x) = new{T}(x) end ==> A S T
        let; :(a + $b); quote c; :($d); $(e...) end; :f end ==> b e
        "$a $(b.c)"; `ls $d '$e' $(f(g))`; r"$h" ==> a b d f g
        macro m(x); (__module__, x, a[end]) end ==> a
        ccall(:f, stdcall, Cint, (Any,), x) ==> Cint x
        "doc" f(x::T) ==> §§
        let n = 1; @eval $n + n + m end ==> + m n
        let n = 1; @async $n + n end ==> +
        let; @info "a" k = v w; k end ==> k v w
        let; @testset "$r" verbose = true for r in rs; t = r end; t end ==> rs t
        let; @. y = $f(x) end ==> f x y
        let; @unpack a, b = c; @gensym d; (a, b, d) end ==> c
        let; @capture(ex, f_(xs__)); (f, xs) end ==> ex
        @capture($a = $b)(ex) ==> ex
        @enum E::Int8 a = 1 b ==> E Int8 a b
        @deprecate old(x) newer(x, y) false ==> newer old y
        @kwdef struct S; a = z; b::T = a end ==> S T z
        @NamedTuple{a::A, b} ==> A
        @ccall lib.f(x::A)::R ==> A R lib x
        let; @goto done; @label done end ==> §§
        let; for (K{T}, v) in xs; K, v end end ==> xs
        begin local x = 1; for i in x; x = i end; y = x end; z ==> y z
        begin local x end; x ==> x
        `test $name!=x $a₁→` ==> a₁ name
        """)
    void findsTheGlobals(String source, String globals) {
        assertEquals(globals, String.join(" ", ScopeListing.globals(scopes(source))));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ==> ", quoteCharacter = '§', textBlock = """
        x = 1; x ==> ALL
        x = x ==> NONE
        x += 1 ==> NONE
        local x; () -> x ==> NONE
        if a; x = 1 else x = 2 end; x ==> ALL
        if a; x = 1 elseif b; x = 2 end; x ==> SOME
        if a; x = 1 else x end ==> NONE
        if a; x = 1; return end; x ==> NONE
        if a; x = 1 else error() end; x ==> ALL
        error = b; if a; x = 1 else error() end; x ==> SOME
        a && (x = 1); x ==> SOME
        if a && (x = b); x end ==> ALL
        if a && (x = b); 1 else x end ==> SOME
        local x; for i in a; x = 1 end; x ==> SOME
        local x; for i in a; i && (x = 1; continue); x end ==> SOME
        for i in a; if i; x = 1 else x end end ==> NONE
        for x in a; local x; x end ==> ALL
        local x; while true; x = 1; a && break end; x ==> ALL
        local x; try x = a() catch; x = 2 end; x ==> ALL
        local x; try x = a(); error() catch; x end ==> SOME
        local x; try x = a() finally x end ==> SOME
        g() = (x = 1); local x; x ==> SOME
        a && @goto out; x = 1; @label out; x ==> SOME
        @static if a; x else x = 1 end; x ==> SOME
        @fetch_option x; while a; b && (x = 1); x end ==> SOME
        @need a > 0; x = x ==> NONE
        local x; try a() catch x end; x ==> SOME
        y = x(a); z = @put x(a) = 1; x ==> SOME
        """)
    void tellsOnWhichPathsALocalIsAssigned(String body, Paths paths) {
        assertEquals(paths, last(scopes("function f(a, b); " + body + " end"), "x").assigned());
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ==> ", quoteCharacter = '§', textBlock = """
        f() = @inbounds x ==> NONE
        f() = (@variable(m, y); x) ==> NONE
        f() = (@variable(m, x); x) ==> NAMED_BY_MACRO
        f() = @variable(m, x); g() = x ==> NONE
        function f(); @setup; x end ==> NEAR_MACRO
        @model function f(); x end ==> WRAPPED_BY_MACRO
        f() = @rewrite x ==> INSIDE_MACRO
        macro inbounds(e) end; @inbounds x ==> INSIDE_MACRO
        @eval f(; $(keywords...)) = x ==> NAMED_BY_MACRO
        @eval function f(); $setup; x end ==> NAMED_BY_MACRO
        @eval $f(a::$T) = $g(x) ==> NONE
        @test_throws E x ==> MEANT_TO_FAIL
        """)
    void keepsDoubtAsNarrowAsItsCause(String source, Doubt doubt) {
        assertEquals(doubt, last(scopes(source), "x").doubt());
    }

    @Test
    void listsWhatRuns() {
        Scopes scopes = scopes("f(x::A, ys::B...) = g(h(x).a, :(k(y).b)) do z; w::C = z end");
        assertEquals(List.of("h", "g"), scopes.calls().stream().map(Call::name).toList());
        assertEquals(List.of("h(x).a"), scopes.fieldAccesses().stream().map(Node::text).toList());
        assertEquals(List.of(Kind.SHORT_FUNCTION, Kind.DO),
                scopes.functions().stream().map(it -> it.node().kind()).toList());
        assertEquals(List.of(Role.BIND, Role.READ),
                scopes.referencesTo("x").stream().map(Reference::role).toList());
        assertEquals(List.of("x::A", "ys::null", "z::null", "w::C"), scopes.locals().stream()
                .map(it -> it.name() + "::"
                        + (it.declaredType() == null ? null : it.declaredType().text())).toList());
    }

    @Test
    void aDeclaredMacroIsUnderstood() {
        Macros macros = Macros.STANDARD.with("@given", Macro.of(List.of("define...", "scope")));
        Scopes scopes = Scopes.of(SyntaxTree.parse("f() = @given a b (a, b, c)"), macros);
        assertEquals(List.of("c", "f"), ScopeListing.globals(scopes));
        assertEquals(Doubt.NONE, last(scopes, "c").doubt());
    }

    @Test
    void notesCapturesSoftScopesAndModules() {
        Scopes scopes = scopes("f(x, y) = (y, () -> x)\nfor i in 1:2; z = 1 end\nmodule M; f end");
        assertTrue(last(scopes, "x").captures());
        assertFalse(last(scopes, "y").binding().isCaptured());
        assertTrue(last(scopes, "z").scope().isSoft());
        assertNull(last(scopes, "z").scope().function());
        assertFalse(last(scopes, "f").binding().isWritten());
    }

    @Test
    void listsScopesWithTheirBindings() {
        assertEquals("""
                module, line 1
                  f: global; define 1
                  +: global; read 2
                  function, line 1
                    x: argument, captured; bind 1; read 2
                    y: local; update (unassigned) 2
                    closure, line 2
                      i: loop variable; assign 2
                """,
                ScopeListing.text(scopes("function f(x)\n    y += [x for i in 1:2]\nend\n")));
    }

    @Test
    void takesEveryPrefixOfAProgram() {
        String source = "@m function f(a::T = 1; k...) where {T <: A}\n for outer (x, y) in z\n"
                + " try; let q = `$a`; [i for i in j if k] end catch e; end end\n"
                + " @testset for a in b end; import A: b as c; struct S; x::T end\n"
                + " g() do x end\nend";
        for (int end = 1; end <= source.length(); end++) {
            Scopes scopes = Scopes.of(SyntaxTree.parse(source.substring(0, end)), Macros.STANDARD);
            for (Reference reference : scopes.references()) {
                assertTrue(reference.binding().references().contains(reference));
            }
        }
    }

    @Test
    void takesManyLocalsAndDeepClosures() throws InterruptedException {
        StringBuilder wide = new StringBuilder("function f(c)\nx0 = 1\n");
        for (int i = 1; i < 100_000; i++) {
            wide.append("c && (x").append(i).append(" = x").append(i - 1).append(")\n");
        }
        assertEquals(100_001, scopes(wide + "end").all().get(1).bindings().size());

        List<Reference> innermost = new ArrayList<>();
        Thread deep = new Thread(null, () -> innermost.add(
                last(scopes("x -> " + "y -> ".repeat(1_999) + "x"), "x")), "deep", 1 << 28);
        deep.start();
        deep.join();
        assertTrue(innermost.get(0).captures());
    }
}
