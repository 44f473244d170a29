package dev.julienne.types.internal;

import java.util.List;

/** What Base's containers hold, by the arguments of their types. */
final class Containers {
    private Containers() {}

    /** What a loop gives. */
    static Type elementOf(Type container) {
        NamedType named = container.named;
        if (named == null || !named.isStandard()) {
            return Type.UNKNOWN;
        } else if (container.isA("AbstractString")) {
            return named.resolver.standard("AbstractChar").guessedIf(container.isGuess());
        } else if (named.is("Tuple")) {
            return Type.union(container.arguments).guessedIf(container.isGuess());
        }
        return argumentAs(container, container.isA("AbstractSet") ? "AbstractSet" : "AbstractArray",
                0);
    }

    /** What indexing gives. An index that is not known to be an integer may select a part. */
    static Type itemOf(Type container, List<Type> indices) {
        NamedType named = container.named;
        if (named == null || !named.isStandard()) {
            return Type.UNKNOWN;
        } else if (named.is("Dict") || named.is("IdDict")) {
            return argumentAs(container, "AbstractDict", 1);
        } else if (indices.isEmpty()) {
            return argumentAs(container, "Ref", 0);
        }
        for (Type index : indices) {
            if (!index.isA("Integer")) {
                return Type.UNKNOWN;
            }
        }
        return container.isA("AbstractSet") ? Type.UNKNOWN : elementOf(container);
    }

    private static Type argumentAs(Type type, String ancestor, int index) {
        NamedType named = type.named == null ? null : type.named.resolver.standard(ancestor).named;
        Type instance = named == null ? null : type.as(named);
        return instance == null ? Type.UNKNOWN : instance.argument(index).guessedIf(type.isGuess());
    }
}
