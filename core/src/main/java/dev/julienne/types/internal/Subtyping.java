package dev.julienne.types.internal;

import org.jspecify.annotations.Nullable;

/** Proves that two types share no value. Julia's types form a tree, and its leaves are final. */
final class Subtyping {
    private Subtyping() {}

    static boolean areDisjoint(Ty one, Ty other) {
        if (one.sort == Ty.Sort.UNION) {
            for (int i = 0; i < one.arguments.size(); i++) {
                if (!areDisjoint(one.arguments.get(i), other)) {
                    return false;
                }
            }
            return true;
        } else if (other.sort == Ty.Sort.UNION) {
            return areDisjoint(other, one);
        }
        NamedType first = one.named;
        NamedType second = other.named;
        if (first == null || second == null) {
            return isBeyond(first, other) || isBeyond(second, one);
        } else if (one.isAny() || other.isAny()) {
            return false;
        } else if (first.ancestors().contains(second)) {
            return argumentsDiffer(one, other, second);
        } else if (second.ancestors().contains(first)) {
            return argumentsDiffer(other, one, first);
        }
        return first.cannotReach(second) && second.cannotReach(first);
    }

    /** A dependency's type, even a union, has no value of a hierarchy that it never heard of. */
    private static boolean isBeyond(@Nullable NamedType named, Ty foreign) {
        return named != null && foreign.sort == Ty.Sort.FOREIGN && named.hasOnlySourceAncestors()
                && !named.isAbstract() && named.resolver.isOwn(named.root().global);
    }

    private static boolean argumentsDiffer(Ty lower, Ty upper, NamedType ancestor) {
        // A tuple's arguments are covariant, and a named tuple's are kept as its fields.
        if (upper.arguments.isEmpty() || ancestor.is("Tuple") || ancestor.is("NamedTuple")
                || !ancestor.macros.keepsDefinition()) {
            return false;
        }
        Ty instance = lower.as(ancestor);
        for (int i = 0; instance != null && i < upper.arguments.size(); i++) {
            if (differ(instance.argument(i), upper.argument(i))) {
                return true;
            }
        }
        return false;
    }

    /** Whether two arguments are surely not the same. Arguments are invariant. */
    static boolean differ(Ty one, Ty other) {
        if (one.sort == Ty.Sort.VALUE || other.sort == Ty.Sort.VALUE) {
            return one.sort == other.sort && !one.labels.equals(other.labels);
        } else if (one.isBound && other.isBound) {
            return areDisjoint(one, other);
        } else if (one.isBound || other.isBound) {
            return one.isBound ? exceeds(other, one) : exceeds(one, other);
        }
        return exceeds(one, other) || exceeds(other, one);
    }

    /** Whether a type is surely no subtype of a bound. */
    static boolean exceeds(Ty type, Ty bound) {
        if (type.sort == Ty.Sort.UNION) {
            for (Ty member : type.arguments) {
                if (!member.isBound && exceeds(member, bound)) {
                    return true;
                }
            }
            return false;
        } else if (type.named == null || bound.isAny()) {
            return false;
        } else if (bound.sort == Ty.Sort.UNION) {
            for (Ty member : bound.arguments) {
                if (!exceeds(type, member)) {
                    return false;
                }
            }
            return true;
        }
        boolean isAbove = bound.named != null && bound.named != type.named
                && (type.isAny() || bound.named.ancestors().contains(type.named));
        return isAbove || areDisjoint(type, bound);
    }
}
