package dev.julienne.types;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.julienne.macro.Macros;
import dev.julienne.outline.Outline;
import dev.julienne.outline.internal.OutlineCodec;
import dev.julienne.pkg.PackageView;
import dev.julienne.pkg.Reading;
import dev.julienne.scope.Scopes;
import dev.julienne.store.FileStore;
import dev.julienne.syntax.Dialect;
import dev.julienne.syntax.Node;
import dev.julienne.syntax.SyntaxTree;
import dev.julienne.view.Call;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each sample asks about the arguments of its call of {@code probe}. */
class TypesTest {
    private static final String DECLARATIONS = """
            using Dates
            abstract type Shape{T} end
            struct Disc{T <: Real} <: Shape{T}
                radius::T
                marks::Vector{T}
            end
            struct Label
                text::String
                Label(text) = new(strip(text))
            end
            struct Odd end
            Odd(x) = x
            const Round{T} = Disc{T}
            const Loop = Other
            const Other = Loop
            const SWITCH = Ref(false)
            @enum Colour red green
            """;

    private static List<JuliaType> probe(String code) {
        SyntaxTree tree = SyntaxTree.parse("module M\n" + DECLARATIONS + code + "\nend\n");
        assertEquals(List.of(), tree.errors());
        Scopes scopes = Scopes.of(tree, Macros.STANDARD);
        Types types = Types.of(scopes, PackageView.of(Outline.of(tree, scopes),
                new Reading(Dialect.STANDARD, Macros.STANDARD), FileStore.ofDisk().view(),
                List.of()));
        Call probe = scopes.calls().stream().filter(it -> it.calls("probe")).findFirst()
                .orElseThrow();
        return probe.arguments().stream().map((Node it) -> types.typeOf(it)).toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            probe(1f0)                                                       | Float32
            probe([])                                                        | Vector{Any}
            probe(Label[])                                                   | Vector{Label}
            probe(Label("a").text)                                           | String
            probe(Odd(1))                                                    | Any
            probe(SWITCH)                                                    | Ref
            probe(green)                                                     | Colour
            f(x::Round{Int}) = probe(x.marks)                                | Vector{Int}
            f(x::Disc) = probe(x.radius)                                     | Real
            f(x::T) where {S <: Label, T <: S} = probe(x)                    | Label
            f(x::Loop) = probe(x)                                            | Any
            f(x::Date) = probe(x)                                            | Date
            f(x::Int...) = probe(x)                                          | Tuple
            f(x::Dict{Int, Label}, k) = probe(x[k])                          | Label
            f(x::Vector{Label}, k) = probe(x[k])                             | Any
            f(x::Vector{Label}) = [probe(y) for y in x]                      | Label
            function f(x::Label); probe(x); x = g(x); end                    | Label
            function f(x::Label); x = x.text; probe(x); end                  | String
            function f(x::Label); g() && (x = 1); probe(x); end              | Any
            function f(x::Label); while g(); probe(x); x = 1; end; end       | Any
            function f(); x::Int = g(); x = g(); probe(x); end               | Int
            let; @enum Size::Int8 small; probe(Size); end                    | Any
            function f(x::Label); if @generated; probe(x); end; end          | Any
            """)
    void knowsOnlyWhatIsDeclared(String code, String type) {
        assertEquals(type, probe(code).get(0).toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Int                   | Real                    | POSSIBLE   | POSSIBLE   | POSSIBLE
            Int                   | Float64                 | IMPOSSIBLE | POSSIBLE   | POSSIBLE
            Char                  | Int                     | IMPOSSIBLE | POSSIBLE   | IMPOSSIBLE
            Symbol                | String                  | IMPOSSIBLE | IMPOSSIBLE | IMPOSSIBLE
            Vector{Int}           | Vector{Real}            | IMPOSSIBLE | POSSIBLE   | POSSIBLE
            Vector{Int}           | AbstractVector{<:Real}  | POSSIBLE   | POSSIBLE   | POSSIBLE
            Vector                | Matrix                  | IMPOSSIBLE | POSSIBLE   | POSSIBLE
            Tuple{Int}            | Tuple{Real}             | POSSIBLE   | POSSIBLE   | POSSIBLE
            Disc{Int}             | Shape{Float64}          | IMPOSSIBLE | UNLIKELY   | UNLIKELY
            Label                 | Union{Nothing, Label}   | POSSIBLE   | POSSIBLE   | POSSIBLE
            Label                 | Unknown                 | POSSIBLE   | POSSIBLE   | POSSIBLE
            Type{Int}             | DataType                | POSSIBLE   | POSSIBLE   | POSSIBLE
            Colour                | Symbol                  | IMPOSSIBLE | IMPOSSIBLE | IMPOSSIBLE
            """)
    void comparesTypes(String one, String other, Feasibility overlaps, Feasibility converts,
            Feasibility equals) {
        List<JuliaType> types = probe("f(a::" + one + ", b::" + other + ") = probe(a, b)");
        assertEquals(List.of(overlaps, converts, equals),
                List.of(types.get(0).overlaps(types.get(1)), types.get(0).convertsTo(types.get(1)),
                        types.get(0).equalsSome(types.get(1))));
    }

    @Test
    void aliasesThatDoubleAtEachStepAreNotFollowedForEver() {
        StringBuilder aliases = new StringBuilder("const A0 = Int\n");
        for (int i = 1; i <= 60; i++) {
            aliases.append("const A%d = Pair{A%d, A%d}\n".formatted(i, i - 1, i - 1));
        }
        assertEquals("Pair", probe(aliases + "f(x::A60) = probe(x)").get(0).name());
    }

    @Test
    void aCycleOfSupertypesProvesNothing() {
        List<JuliaType> types = probe("abstract type A <: B end; abstract type B <: A end\n"
                + "f(a::A, b::Real) = probe(a, b)");
        assertEquals(Feasibility.POSSIBLE, types.get(0).overlaps(types.get(1)));
    }

    @Test
    void typesSurviveTheCache() {
        SyntaxTree tree = SyntaxTree.parse(DECLARATIONS
                + "Disc{T}(x::Vector{<:T}...; k::Val{:a} = 1) where {Int <: T <: Real} = 1");
        Outline outline = Outline.of(tree, Scopes.of(tree, Macros.STANDARD));
        assertEquals(outline.entries(),
                OutlineCodec.decode(OutlineCodec.encode(outline)).entries());
    }
}
