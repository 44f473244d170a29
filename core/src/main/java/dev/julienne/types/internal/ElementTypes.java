package dev.julienne.types.internal;

import dev.julienne.outline.internal.Literals;
import dev.julienne.syntax.Node;
import dev.julienne.view.Operation;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What Base's containers hold, by the arguments of their types. */
final class ElementTypes {
    private ElementTypes() {}

    /** What a loop gives. */
    static Ty elementOf(Ty container) {
        NamedType named = container.named;
        if (named == null || !named.isStandard()) {
            return Ty.UNKNOWN;
        } else if (container.isA("AbstractString")) {
            return named.resolver.standard("AbstractChar").guessedIf(container.isGuess());
        } else if (named.is("Tuple")) {
            return Ty.union(container.arguments).guessedIf(container.isGuess());
        }
        return argumentAs(container, container.isA("AbstractSet") ? "AbstractSet" : "AbstractArray",
                0);
    }

    /** The keys of a dictionary for 0, and its values for 1. */
    static Ty sideOf(Ty container, int side) {
        NamedType named = container.named;
        return named != null && named.isStandard() && side <= 1
                ? argumentAs(container, "AbstractDict", side) : Ty.UNKNOWN;
    }

    /** What indexing gives. An index that is not known to be an integer may select a part. */
    static Ty itemOf(Ty container, List<Ty> indices) {
        NamedType named = container.named;
        if (named == null || !named.isStandard()) {
            return Ty.UNKNOWN;
        } else if (named.is("Dict") || named.is("IdDict")) {
            return argumentAs(container, "AbstractDict", 1);
        } else if (indices.isEmpty()) {
            return argumentAs(container, "Ref", 0);
        }
        for (Ty index : indices) {
            if (!index.isA("Integer")) {
                return Ty.UNKNOWN;
            }
        }
        return container.isA("AbstractSet") ? Ty.UNKNOWN : elementOf(container);
    }

    /** {@code Dict()} is a {@code Dict{Any, Any}}, and {@code Dict(:a => 1)} tells both. */
    static Ty madeOf(Ty container, @Nullable Node first) {
        NamedType named = Objects.requireNonNull(container.named);
        int count = named.declaration.parameters().size();
        if (first == null) {
            return container.withArguments(
                    Collections.nCopies(count, named.resolver.standard("Any")));
        }
        return count == 1 ? container : container.withArguments(
                List.of(commonLiteral(first, 0, named), commonLiteral(first, 1, named)));
    }

    /** The concrete type of one side of each {@code a => b}, if these are literals that agree. */
    private static Ty commonLiteral(Node first, int side, NamedType container) {
        String common = null;
        for (Node item = first; item != null; item = item.nextPart()) {
            Operation pair = Operation.of(item);
            String own = pair == null || !pair.is("=>") ? null : Literals.typeOf(item.part(side));
            if (own == null || (common != null && !common.equals(own))) {
                return Ty.UNKNOWN;
            }
            common = own;
        }
        Ty type = container.resolver.standard(String.valueOf(common));
        return type.named == null || type.named.isAbstract() ? Ty.UNKNOWN : type;
    }

    private static Ty argumentAs(Ty type, String ancestor, int index) {
        NamedType named = type.named == null ? null : type.named.resolver.standard(ancestor).named;
        Ty instance = named == null ? null : type.as(named);
        return instance == null ? Ty.UNKNOWN : instance.argument(index).guessedIf(type.isGuess());
    }
}
