package dev.julienne.types.internal;

import dev.julienne.pkg.Program;
import dev.julienne.types.Feasibility;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Whether {@code convert}, {@code ==} or another of Base's functions can work for some types. Base
 * relates only types of one family, such as all numbers; anything more takes a method in source.
 */
final class Protocols {
    private Protocols() {}

    static Feasibility conversion(Ty from, Ty to) {
        return forSomePair(from, to, Protocols::converts);
    }

    static Feasibility equality(Ty one, Ty other) {
        return forSomePair(one, other, Protocols::equals);
    }

    private static Feasibility forSomePair(
            Ty one, Ty other, BiFunction<Ty, Ty, Feasibility> test) {
        if (!one.isKnown() || !other.isKnown()) {
            return Feasibility.POSSIBLE;
        }
        Feasibility result = one.overlaps(other);
        if (result == Feasibility.POSSIBLE) {
            return result;
        }
        for (Ty first : one.members()) {
            for (Ty second : other.members()) {
                result = result.or(test.apply(first, second));
            }
        }
        return result;
    }

    private static Feasibility converts(Ty from, Ty to) {
        NamedType source = from.named;
        NamedType target = to.named;
        if (source == null || target == null || areRelated(source, target)
                || areBothIn("convertible", source, target)
                || areBothIn("convertible collections", source, target)
                || isIn("made from anything", target)) {
            return Feasibility.POSSIBLE;
        }
        Ty targetType = target.resolver.standard("Type", to.asBound());
        return byMethod("convert", targetType, from, source, target);
    }

    private static Feasibility equals(Ty one, Ty other) {
        NamedType first = one.named;
        NamedType second = other.named;
        if (first == null || second == null || areRelated(first, second)
                || first.is("Missing") || second.is("Missing")) {
            return Feasibility.POSSIBLE;
        }
        return byMethod("==", one, other, first, second)
                .or(byMethod("==", other, one, first, second));
    }

    /** Whether a method in source may take two arguments, which come from two named types. */
    private static Feasibility byMethod(
            String function, Ty left, Ty right, NamedType one, NamedType other) {
        Extensions extensions = one.resolver.extensions;
        for (NamedType type : new NamedType[] {one, other}) {
            for (ResolvedMethod method : extensions.methodsFor(function, type)) {
                if (method.mayTake(0, left) && method.mayTake(1, right)
                        && !isForOtherTypes(method, one, other)) {
                    return Feasibility.POSSIBLE;
                }
            }
        }
        // A subtype from another package may come with a method of its own.
        boolean isOpen = one.isAbstract() || other.isAbstract();
        return extensions.unseenMethod(function, one).or(extensions.unseenMethod(function, other))
                .or(isOpen ? Feasibility.UNLIKELY : Feasibility.IMPOSSIBLE);
    }

    /** A method for two of Base's types would be piracy, so one for an unknown type is not it. */
    private static boolean isForOtherTypes(ResolvedMethod method, NamedType one, NamedType other) {
        return one.isStandard() && other.isStandard() && (namesOtherType(method.argumentType(0))
                || namesOtherType(method.argumentType(1)));
    }

    private static boolean namesOtherType(Ty declared) {
        Ty type = declared.isA("Type") ? declared.instanceType() : declared;
        return type.sort == Ty.Sort.FOREIGN || (type.named != null && !type.named.isStandard());
    }

    private static boolean areRelated(NamedType one, NamedType other) {
        NamedType first = familyOf(one);
        NamedType second = familyOf(other);
        return first == null || second == null || (first == second && first.isStandard());
    }

    /** The highest ancestor; null if that is unknown, or one of Base's that mixes with others. */
    private static @Nullable NamedType familyOf(NamedType type) {
        NamedType root = type.root();
        if (root.is("Enum") && !type.isAbstract()) {
            return type;
        }
        boolean isClosed =
                !root.isStandard() || StandardTypes.list("families").contains(root.name());
        return isClosed && type.hasKnownAncestors() ? root : null;
    }

    private static boolean areBothIn(String list, NamedType one, NamedType other) {
        return isIn(list, one) && isIn(list, other);
    }

    private static boolean isIn(String list, NamedType type) {
        return type.root().isStandard() && StandardTypes.list(list).contains(type.root().name());
    }

    static Feasibility support(Ty type, String function) {
        Feasibility result = type.failure();
        for (Ty member : type.members()) {
            NamedType named = member.named;
            if (named == null || !isUnsupportedByBase(named, function)) {
                return Feasibility.POSSIBLE;
            }
            Extensions extensions = named.resolver.extensions;
            List<String> ways = new ArrayList<>(StandardTypes.list("behind " + function));
            ways.add(function);
            for (String way : ways) {
                for (ResolvedMethod method : extensions.methodsFor(way, named)) {
                    if (hasArgumentFor(method, member, named)) {
                        return Feasibility.POSSIBLE;
                    }
                }
                result = result.or(extensions.unseenMethod(way, named));
            }
        }
        return result;
    }

    /** Packages make their own arrays and numbers callable, so an abstract type tells little. */
    static Feasibility call(Ty type) {
        NamedType named = type.named;
        if (named == null || !named.isStandard() || !isIn("not callable", named)
                || (named.isAbstract() && !type.isA("Integer"))) {
            return Feasibility.POSSIBLE;
        }
        for (Program program : named.resolver.ownPrograms) {
            for (String callable : TypeIndex.of(program).callables()) {
                for (ResolvedMethod method
                        : named.resolver.extensions.methodsIn(program, callable)) {
                    if (method.selfType().isKnown()
                            && !Subtyping.areDisjoint(type, method.selfType())) {
                        return Feasibility.POSSIBLE;
                    }
                }
            }
        }
        return Feasibility.UNLIKELY;
    }

    private static boolean isUnsupportedByBase(NamedType type, String function) {
        if (type.hasOnlySourceAncestors()) {
            return !type.isAbstract() && type.macros.keepsDefinition()
                    && (StandardTypes.list("arithmetic").contains(function)
                            || StandardTypes.list("collection").contains(function)
                            || StandardTypes.list("reflection").contains(function));
        } else if (!type.isStandard()) {
            return false;
        }
        for (String group : StandardTypes.lacking(type.root().name())) {
            if (group.equals(function) || StandardTypes.list(group).contains(function)) {
                return true;
            }
        }
        return false;
    }

    /** {@code +(a::Own, b)} takes a string too, but Base's types are asked about beside Base's. */
    private static boolean hasArgumentFor(ResolvedMethod method, Ty type, NamedType named) {
        boolean takesAnything = true;
        for (int i = 0; i < method.method().argumentTypes().size(); i++) {
            Ty declared = method.argumentType(i);
            boolean isNamed = declared.isKnown() || (!named.isStandard() && !declared.isAny());
            if (isNamed && method.mayTake(i, type)) {
                return true;
            }
            takesAnything &= declared.isAny();
        }
        return takesAnything;
    }
}
