package dev.julienne.types.internal;

import dev.julienne.outline.Declaration;
import dev.julienne.outline.TypeDeclaration;
import dev.julienne.pkg.Global;
import dev.julienne.pkg.Located;
import dev.julienne.pkg.Program;
import dev.julienne.pkg.Slips;
import dev.julienne.types.Feasibility;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The fields of a type, and whether a method of {@code getproperty} may stand in for them. */
final class Properties {
    private Properties() {}

    /** Whether a value can have the name, as a field or else through an accessor function. */
    static Feasibility find(Type type, String name, @Nullable String accessor) {
        Feasibility result = type.failure();
        for (Type member : type.members()) {
            NamedType named = member.named;
            if (named == null || named.declaration.field(name) != null
                    || member.labels.contains(name)) {
                return Feasibility.POSSIBLE;
            }
            result = result.or(named.isAbstract() ? inSubtypes(member, named, name, accessor)
                    : beyondFields(member, named, name, accessor));
        }
        return result;
    }

    /** Whether a concrete type may have a name that is not among its written fields. */
    private static Feasibility beyondFields(
            Type type, NamedType named, String name, @Nullable String accessor) {
        if (!type.labels.isEmpty()) {
            return Feasibility.IMPOSSIBLE;
        } else if (accessor != null && hasWrittenAccessor(type, named, accessor)) {
            return Feasibility.POSSIBLE;
        }
        boolean mayGainFields = !named.declaration.isFullyRead() || !named.macros.keepsFields();
        boolean isAsWritten = named.macros.keepsDefinition() && !named.mayChange();
        Feasibility result = mayGainFields ? Feasibility.POSSIBLE
                : isAsWritten ? Feasibility.IMPOSSIBLE : Feasibility.UNLIKELY;
        result = accessor == null ? result : result.or(unseenAccessor(named, accessor));
        return result == Feasibility.POSSIBLE && mayGainFields && isNearField(name, named)
                ? Feasibility.UNLIKELY : result;
    }

    /** A macro would hardly add a field that is one letter away from a written one. */
    private static boolean isNearField(String name, NamedType named) {
        for (TypeDeclaration.Field field : named.declaration.fields()) {
            if (Slips.isSlip(name, field.name()) || field.name().equals(name + "s")) {
                return true;
            }
        }
        return false;
    }

    private static Feasibility customAccessor(Type type, NamedType named, String accessor) {
        return hasWrittenAccessor(type, named, accessor)
                ? Feasibility.POSSIBLE : unseenAccessor(named, accessor);
    }

    private static boolean hasWrittenAccessor(Type type, NamedType named, String accessor) {
        for (ResolvedMethod method : named.resolver.extensions.methodsFor(accessor, named)) {
            if (method.mayTake(0, type)) {
                return true;
            }
        }
        return false;
    }

    private static Feasibility unseenAccessor(NamedType named, String accessor) {
        // Tests try out what a type inherits. Its own package would more likely use `getfield`.
        boolean mayInherit = !named.hasKnownAncestors() && !named.resolver.view.role().isShipped()
                && named.resolver.view.program() != named.program();
        return mayInherit ? Feasibility.POSSIBLE
                : named.resolver.extensions.unseenMethod(accessor, named);
    }

    /** Anyone may add a subtype, so it is no proof that the package's own all lack a field. */
    private static Feasibility inSubtypes(
            Type type, NamedType named, String name, @Nullable String accessor) {
        TypeResolver resolver = named.resolver;
        if (!resolver.isOwn(named.global)) {
            return Feasibility.POSSIBLE;
        }
        for (Program program : resolver.ownPrograms) {
            for (String owner : TypeIndex.of(program).typesWithField(name)) {
                for (Type candidate : typesNamed(owner, program, resolver)) {
                    if (candidate.named == null || candidate.named.ancestors().contains(named)) {
                        return Feasibility.POSSIBLE;
                    }
                }
            }
        }
        // The subtypes in other packages may be told to have the field.
        if (resolver.isPublished(named.global) && Slips.meant(name, namesOf(type)) == null) {
            return Feasibility.POSSIBLE;
        }
        Feasibility result = accessor == null ? Feasibility.UNLIKELY
                : Feasibility.UNLIKELY.or(customAccessor(type, named, accessor));
        List<Type> subtypes = concreteSubtypes(named);
        for (Type subtype : subtypes) {
            result = result.or(subtype.named == null ? Feasibility.POSSIBLE
                    : beyondFields(subtype, subtype.named, name, accessor));
        }
        return subtypes.isEmpty() ? Feasibility.POSSIBLE : result;
    }

    private static List<Type> typesNamed(String name, Program program, TypeResolver resolver) {
        List<Type> types = new ArrayList<>(1);
        for (Located<Declaration> located : program.declarationsNamed(name)) {
            if (located.entry().type() != null) {
                Type type = resolver.definitionOf(new Global(located.module(), name)).type();
                types.add(type == null ? Type.UNKNOWN : type);
            }
        }
        return types;
    }

    /** Those in the package; an unknown type for each that cannot be resolved. */
    private static List<Type> concreteSubtypes(NamedType root) {
        TypeResolver resolver = root.resolver;
        List<Type> concrete = new ArrayList<>();
        List<NamedType> abstracts = new ArrayList<>(List.of(root));
        for (int i = 0; i < abstracts.size(); i++) {
            for (Type type : declaredBelow(abstracts.get(i).name(), resolver)) {
                NamedType named = type.named;
                boolean isBelow = named != null && named.ancestors().contains(root);
                if (named == null || (isBelow && !named.isAbstract())) {
                    concrete.add(type);
                } else if (isBelow && !abstracts.contains(named)) {
                    abstracts.add(named);
                }
            }
        }
        return concrete;
    }

    private static List<Type> declaredBelow(String supertype, TypeResolver resolver) {
        List<Type> types = new ArrayList<>();
        for (Program program : resolver.ownPrograms) {
            TypeIndex index = TypeIndex.of(program);
            for (String alias : index.withAliases(supertype)) {
                for (String name : index.subtypesOf(alias)) {
                    types.addAll(typesNamed(name, program, resolver));
                }
            }
        }
        return types;
    }

    static List<String> namesOf(Type type) {
        Set<String> names = new LinkedHashSet<>();
        for (Type member : type.members()) {
            NamedType named = member.named;
            if (named != null && named.isAbstract()) {
                concreteSubtypes(named).forEach(subtype -> names.addAll(namesOf(subtype)));
            } else if (named != null) {
                names.addAll(member.labels);
                named.declaration.fields().forEach(field -> names.add(field.name()));
            }
        }
        return List.copyOf(names);
    }

    /** The type of a field, unless a method of {@code getproperty} may give something else. */
    static Type typeOf(Type owner, String name) {
        Type type = withoutNothing(owner);
        NamedType named = type.named;
        if (named == null) {
            return Type.UNKNOWN;
        } else if (type.labels.contains(name)) {
            return type.argument(type.labels.indexOf(name));
        }
        TypeDeclaration.Field field = named.declaration.field(name);
        Type declared = field == null ? Type.UNKNOWN : named.resolve(field.type(), type.arguments);
        if (!declared.isKnown()) {
            return Type.UNKNOWN;
        }
        Feasibility accessor = named.customGetter();
        return accessor == Feasibility.POSSIBLE || !named.macros.keepsFields() ? Type.UNKNOWN
                : declared.guessedIf(accessor == Feasibility.UNLIKELY || owner.isGuess());
    }

    static Feasibility assignment(Type owner, String name, Type value) {
        NamedType named = owner.named;
        TypeDeclaration.Field field = named == null ? null : named.declaration.field(name);
        if (named == null || field == null || named.isStandard()
                || !named.macros.keepsDefinition()) {
            return Feasibility.POSSIBLE;
        }
        Feasibility direct = named.declaration.sort() == TypeDeclaration.Sort.STRUCT
                ? Feasibility.IMPOSSIBLE
                : value.convertsTo(named.resolve(field.type(), owner.arguments));
        return direct == Feasibility.POSSIBLE ? direct
                : direct.or(owner.failure()).or(customAccessor(owner, named, "setproperty!"));
    }

    /** Whether {@code getproperty} may have a method for any instance of the type. */
    static Feasibility customGetter(NamedType named) {
        return customAccessor(Type.of(named, List.of()), named, "getproperty");
    }

    /** {@code nothing} has no fields, so a value that has one is of the union's other member. */
    private static Type withoutNothing(Type type) {
        if (type.sort != Type.Sort.UNION || type.arguments.size() != 2) {
            return type;
        }
        Type first = type.arguments.get(0);
        Type second = type.arguments.get(1);
        return first.isA("Nothing") ? second : second.isA("Nothing") ? first : type;
    }
}
