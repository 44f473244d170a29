package dev.julienne.types.internal;

import dev.julienne.outline.TypeTree;
import java.util.List;

/** What may stand in the braces after a type or an alias. */
final class TypeApplications {
    private TypeApplications() {}

    /** The most that may follow; -1 for any number, or if that is not known. */
    static int parameterCount(TypeResolver.Referent definition, TypeResolver resolver) {
        Ty direct = definition.type();
        NamedType named = direct == null ? null : direct.named;
        TypeTree value = definition.value();
        if (named != null) {
            boolean isVariadic = named.isStandard()
                    && StandardTypes.list("any parameters").contains(named.name());
            return isVariadic || !named.macros.keepsDefinition()
                    ? -1 : named.declaration.parameters().size();
        } else if (value == null || value.sort() != TypeTree.Sort.WHERE) {
            return -1;
        }
        // After an alias's own parameters come those that its body leaves free.
        Ty body = resolver.apply(definition, List.of());
        boolean isComplete = body.named != null && body.named.macros.keepsDefinition()
                && value.children().get(0).sort() != TypeTree.Sort.WHERE
                && (definition.module() == null || isWrittenOut(value.children().get(0), body));
        return isComplete ? value.children().size() - 1 : -1;
    }

    private static boolean isWrittenOut(TypeTree body, Ty type) {
        for (TypeTree argument : body.children()) {
            if (argument.sort() == TypeTree.Sort.SUBTYPE) {
                return false;
            }
        }
        return type.named != null && body.name().equals(type.name()) && !type.named.isStandard()
                && body.children().size() == type.named.declaration.parameters().size();
    }

    /** The upper bound of a type's parameter at an index from 0. */
    static Ty bound(TypeResolver.Referent definition, int index) {
        Ty type = definition.type();
        NamedType named = type == null ? null : type.named;
        if (named == null || !named.macros.keepsDefinition()
                || index >= named.declaration.parameters().size()) {
            return Ty.UNKNOWN;
        }
        List<TypeTree> bounds = named.declaration.parameters().get(index).children();
        return bounds.isEmpty() ? Ty.UNKNOWN : named.resolve(bounds.get(0), List.of());
    }

    /** Julia checks a type variable only when it has a value. */
    static boolean isOutside(Ty argument, Ty bound) {
        return !argument.isBound && (argument.named == null || !argument.named.mayChange())
                && Subtyping.exceeds(argument, bound);
    }
}
