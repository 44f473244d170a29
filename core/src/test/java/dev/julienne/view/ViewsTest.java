package dev.julienne.view;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.julienne.syntax.Node;
import dev.julienne.syntax.SyntaxTree;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ViewsTest {
    private static Node statement(String source) {
        return SyntaxTree.parse(source).root().part(0);
    }

    private static String texts(List<Node> nodes) {
        return String.join(" ", nodes.stream().map(Node::text).toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        f(a, b = 1; k, r...) = 1                         | f  | a b k r | 1 | 2
        function Base.:(==)(a::T, ::T)::B where {T} end  | == | a       | 2 | 2
        (s::S)((a, b), _, xs...) = 1                     |    | s a b xs | 2 | 2147483647
        A{T}(@nospecialize(x::T), v::Vararg{T}) where T = 1 | A | x v   | 1 | 2147483647
        a + b = 1                                        | +  | a b     | 2 | 2
        macro m(x) end                                   | @m | x       | 1 | 1
        function (x; k) end                              |    | x k     | 1 | 1
        x::Int -> x                                      |    | x       | 1 | 1
        g(1) do a, (b, c) end                            |    | a b c   | 2 | 2
        """)
    void readsEveryFormOfFunction(String source, String name, String names, int least, int most) {
        FunctionDefinition function = FunctionDefinition.of(statement(source));
        assertEquals(name, function.name());
        assertEquals(names, texts(function.signature().argumentNames()));
        assertEquals(least, function.signature().leastArguments());
        assertEquals(most, function.signature().mostArguments());
    }

    @Test
    void tellsArgumentsFromKeywords() {
        Call call = Call.of(statement("A.f(x, k = 1, ys...; m, o.n, rest...)"));
        assertEquals(List.of("A", "f"), Nodes.path(call.callee()));
        assertEquals("x ys...", texts(call.arguments()));
        assertEquals(List.of("k", "m", "n", "-"), call.keywords().stream()
                .map(it -> it.name() == null ? "-" : it.name().text()).toList());
    }

    @Test
    void readsTypes() {
        TypeDefinition type = TypeDefinition.of(
                statement("struct S{L <: T <: U, N} <: A{T}\n const x::T\n y = 2\n S() = 1\nend"));
        assertEquals("S A{T}", texts(List.of(type.name(), type.supertype())));
        TypeParameter first = type.typeParameters().get(0);
        assertEquals("L T U", texts(List.of(first.lower(), first.name(), first.upper())));
        assertEquals("x y", texts(type.fields().stream().map(TypeDefinition.Field::name).toList()));
    }

    @Test
    void readsImports() {
        Import listed = Import.of(statement("using ..A.B: c as d, @m, (==)"));
        assertEquals(2, listed.source().dots());
        assertEquals(List.of("A", "B"), listed.source().path());
        assertEquals(List.of("d", "@m", "=="),
                listed.items().stream().map(Import.Item::name).toList());
        assertEquals(List.of("Base", "=="),
                Import.of(statement("import Base.==")).items().get(0).path());
    }

    @Test
    void readsAssignmentsOperationsAndMacroCalls() {
        assertEquals("a b c",
                texts(Assignment.of(statement("a, (b::T, _), d[1], c... = x")).names()));
        Assignment update = Assignment.of(statement("a .+= x"));
        assertEquals("+", update.updatingFunction());
        assertEquals(List.of(), update.names());
        List<Operation> chain = Operation.allOf(statement("a < b .<= c"));
        assertEquals("<=", chain.get(1).function());
        assertTrue(chain.get(1).isComparison());
        assertFalse(Operation.of(statement("a + b")).isComparison());
        MacroCall call = MacroCall.of(statement("@A.B.m x"));
        assertEquals("@m", call.name());
        assertEquals(List.of("A", "B"), call.modules());
    }

    @Test
    void survivesABrokenTree() {
        assertEquals("f", FunctionDefinition.of(statement("function f(a, ")).name());
        assertEquals(1, Conditional.of(statement("if a\n b\nelse")).branches().size());
        assertNull(Call.of(statement(")")));
    }
}
