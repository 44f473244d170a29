package dev.julienne.macro;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.syntax.SyntaxTree;
import dev.julienne.view.FunctionDefinition;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MacroReaderTest {
    private static Macro read(String source) {
        List<Node> macros = SyntaxTree.parse(source).nodesOf(Kind.MACRO);
        return Macro.read(FunctionDefinition.of(macros.get(macros.size() - 1)));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
        macro m(x) end => drop
        macro m(x, y) esc(y) end => drop evaluate
        macro m(x) error("only within @other") end => unknown
        macro m(x) return esc(x) end => evaluate
        macro m(x) :($(esc(x)) || error($(string(x)))) end => evaluate
        macro m(x) :(let; $(esc(x)) end) end => scope
        macro m(x) :(run(() -> $(esc(x)))) end => closure
        macro m(x) :(@inbounds $(esc(x))) end => evaluate
        macro m(x) esc(:(f($x))) end => evaluate ~f
        macro m(x) :(f($x)) end => unknown
        macro m(x) :(READY && $(esc(x))) end => unknown
        macro m(x) :(try $(esc(x)) catch end) end => unknown
        macro m(x) VERSION < v"1.9" && return; esc(x) end => unknown
        macro m(x) push!(x.args, :(n::Int)); esc(x) end => unknown
        macro m(x, y) :($(esc(x)) -> $(esc(y))) end => unknown unknown
        macro m(x) esc(:(const $x = 1)) end => unknown
        macro m(x) esc(:(it = 1; $x)) end => unknown +it ~it
        macro m() :(t = 1; t + 1) end => unknown
        macro m() :(struct Box end) end => unknown +Box
        macro m() :($(esc(:total)) += 1) end => unknown +total ~total
        macro m(x) esc(:($(Symbol("get_", x))() = 1)) end => unknown +get_* ~get_*
        macro m(s) esc(:(const $(Symbol(s)) = 1)) end => unknown +* ~*
        macro m(x) esc(:(export $x)) end => unknown MAY_EXPORT
        macro m(x) esc(Expr(:public, x.args...)) end => unknown MARKS_PUBLIC
        macro m() esc(:(@label done)) end => unknown +* ~*
        macro m(x) esc(:(macro $x() 1 end)) end => unknown +@*
        macro m(x) esc(Expr(:macro, x, 1)) end => unknown +@* ~@*
        macro m(x) rewrite(x) end => unknown +* ~*
        macro m(x) :(@other $(esc(x))) end => unknown +* ~*
        macro m(x) esc(:(include($x))) end => unknown INCLUDES +* ~*
        macro m() esc(Expr(:block, FIELDS...)) end => unknown +* ~*
        wrap(x) = esc(:(n = $x)); macro m(x) wrap(x) end => unknown +n ~n
        f(x) = g(x); g(x) = f(x); macro m(x) f(x) end => unknown
        """)
    void readsABody(String source, String row) {
        assertEquals(row, read(source).toString());
        assertEquals(read(source), Macro.parse(row));
    }

    @Test
    void twoMethodsKeepWhatHoldsForBoth() {
        assertEquals("unknown +a", Macro.parse("quote").or(Macro.parse("evaluate +a")).toString());
        assertEquals("evaluate",
                Macro.parse("evaluate").or(Macro.parse("evaluate evaluate")).toString());
    }

    @Test
    void matchesNamesByPattern() {
        Macro macro = Macro.parse("unknown +*_# +@unpack_% ~it");
        assertTrue(macro.mayDefine("x_1_12"));
        assertTrue(macro.mayDefine("@unpack_Point"));
        assertFalse(macro.mayDefine("x_i"));
        assertFalse(macro.mayDefine("it"));
        assertTrue(macro.mayUse("it"));
        assertFalse(macro.mayUse("item"));
        assertFalse(Macro.parse("unknown +" + "*a".repeat(30) + "b").mayDefine("a".repeat(60)));
    }
}
