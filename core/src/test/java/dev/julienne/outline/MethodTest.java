package dev.julienne.outline;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.julienne.macro.Macros;
import dev.julienne.scope.Scopes;
import dev.julienne.syntax.SyntaxTree;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;

class MethodTest {
    private static Method read(String definition) {
        SyntaxTree tree = SyntaxTree.parse(definition);
        return Objects.requireNonNull(Outline.of(tree, Scopes.of(tree, Macros.STANDARD))
                .all(Declaration.class).get(0).method());
    }

    @Test
    void theNamesOfVariablesDoNotTellSignaturesApart() {
        assertEquals(read("f(x::Vector{T}, y::S) where {T <: Real, S <: Integer} = 1").signatures(),
                read("f(a::Vector{U,}, b::Integer) where U <: Real = 2").signatures());
    }

    @Test
    void findsNamesOutsideTheBasicPlane() {
        assertEquals(List.of(List.of("A", "𝕋")), read("f(::A.𝕋) = 1").typeNames());
    }

    @Test
    @SuppressWarnings("deprecation") // The released constructor must keep working.
    void aMethodThatIsMadeFromSpellingsKeepsThem() {
        List<String> types = List.of("Base.Dict{#1(<:Real),𝕋}", "Int...");
        Method method = new Method(1, Integer.MAX_VALUE, List.of("a", "b"), types, "{#1}",
                List.of(), List.of(), false, true);
        assertEquals(types, method.types());
        assertEquals("{#1}", method.self());
        assertEquals(List.of(List.of("Base", "Dict"), List.of("Real"), List.of("𝕋"),
                List.of("Int")), method.typeNames());
    }
}
