package dev.julienne.types.internal;

import dev.julienne.outline.Declaration;
import dev.julienne.outline.TypeDeclaration;
import dev.julienne.outline.TypeTree;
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
    static Feasibility find(Ty type, String name, @Nullable String accessor) {
        Feasibility result = type.failure();
        for (Ty member : type.members()) {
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
            Ty type, NamedType named, String name, @Nullable String accessor) {
        if (!type.labels.isEmpty()) {
            return Feasibility.IMPOSSIBLE;
        } else if (accessor != null && (hasWrittenAccessor(type, named, accessor)
                || isContainerWithAccessor(type, named, accessor))) {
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

    /** The package that defines a type may give a {@code Vector} of it properties. */
    private static boolean isContainerWithAccessor(Ty type, NamedType named, String accessor) {
        for (Ty argument : named.isStandard() ? type.arguments : List.<Ty>of()) {
            for (Ty member : argument.members()) {
                NamedType element = member.named;
                boolean isOpen = element == null ? member.sort != Ty.Sort.VALUE
                        : !element.isStandard() && (!element.resolver.isOwn(element.global)
                                || element.resolver.extensions.mayExtendBase(accessor));
                // In a file that is not seen to be included, the element's name may be unresolved.
                if (isOpen || (member.isFree() && named.resolver.extensions.isFileUnplaced())) {
                    return true;
                }
            }
        }
        return false;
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

    private static Feasibility customAccessor(Ty type, NamedType named, String accessor) {
        return hasWrittenAccessor(type, named, accessor)
                ? Feasibility.POSSIBLE : unseenAccessor(named, accessor);
    }

    private static boolean hasWrittenAccessor(Ty type, NamedType named, String accessor) {
        for (ResolvedMethod method : named.resolver.extensions.methodsFor(accessor, named)) {
            if (method.mayTake(0, type)) {
                return true;
            }
        }
        return false;
    }

    private static Feasibility unseenAccessor(NamedType named, String accessor) {
        // The trait of a macro such as `@with_kw` says that it adds no accessor either.
        if (!named.macros.keepsDefinition() && named.macros.keepsFields()
                && !named.resolver.view.knowledge().knowsFieldsOf(named.global).isYes()) {
            return Feasibility.UNLIKELY;
        }
        // Tests try out what a type inherits. Its own package would more likely use `getfield`.
        boolean mayInherit = !named.hasKnownAncestors() && !named.resolver.view.role().isShipped()
                && named.resolver.view.program() != named.program();
        return mayInherit || (!named.hasKnownAncestors() && holdsProperties(named))
                ? Feasibility.POSSIBLE : named.resolver.extensions.unseenMethod(accessor, named);
    }

    /** An inherited accessor would keep its values in a {@code Dict{Symbol, Any}}. */
    private static boolean holdsProperties(NamedType named) {
        for (TypeDeclaration.Field field : named.declaration.fields()) {
            Ty type = named.resolve(field.type(), List.of());
            // A dependency's dictionary has the same parameters as Base's.
            List<TypeTree> parameters = field.type().children();
            if ((type.isA("AbstractDict") || !type.isKnown()) && parameters.size() == 2
                    && parameters.get(0).name().equals("Symbol")
                    && parameters.get(1).equals(TypeTree.ANY)) {
                return true;
            }
        }
        return false;
    }

    /** Anyone may add a subtype, so it is no proof that the package's own all lack a field. */
    private static Feasibility inSubtypes(
            Ty type, NamedType named, String name, @Nullable String accessor) {
        TypeResolver resolver = named.resolver;
        if (!resolver.isOwn(named.global)) {
            return Feasibility.POSSIBLE;
        }
        for (Program program : resolver.ownPrograms) {
            for (String owner : TypeIndex.of(program).typesWithField(name)) {
                for (Ty candidate : typesNamed(owner, program, resolver)) {
                    if (candidate.named == null || candidate.named.ancestors().contains(named)) {
                        return Feasibility.POSSIBLE;
                    }
                }
            }
        }
        // The subtypes in other packages may be told to have the field.
        if (GlobalFacts.isPublished(named.global, resolver.view)
                && Slips.meant(name, namesOf(type)) == null) {
            return Feasibility.POSSIBLE;
        }
        Feasibility result = accessor == null ? Feasibility.UNLIKELY
                : Feasibility.UNLIKELY.or(customAccessor(type, named, accessor));
        List<Ty> subtypes = concreteSubtypes(named);
        for (Ty subtype : subtypes) {
            result = result.or(subtype.named == null ? Feasibility.POSSIBLE
                    : beyondFields(subtype, subtype.named, name, accessor));
        }
        return subtypes.isEmpty() ? Feasibility.POSSIBLE : result;
    }

    private static List<Ty> typesNamed(String name, Program program, TypeResolver resolver) {
        List<Ty> types = new ArrayList<>(1);
        for (Located<Declaration> located : program.declarationsNamed(name)) {
            if (located.entry().type() != null) {
                Ty type = resolver.definitionOf(new Global(located.module(), name)).type();
                types.add(type == null ? Ty.UNKNOWN : type);
            }
        }
        return types;
    }

    /** Those in the package; an unknown type for each that cannot be resolved. */
    private static List<Ty> concreteSubtypes(NamedType root) {
        TypeResolver resolver = root.resolver;
        List<Ty> concrete = new ArrayList<>();
        List<NamedType> abstracts = new ArrayList<>(List.of(root));
        for (int i = 0; i < abstracts.size(); i++) {
            for (Ty type : declaredBelow(abstracts.get(i).name(), resolver)) {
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

    private static List<Ty> declaredBelow(String supertype, TypeResolver resolver) {
        List<Ty> types = new ArrayList<>();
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

    static List<String> namesOf(Ty type) {
        Set<String> names = new LinkedHashSet<>();
        for (Ty member : type.members()) {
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
    static Ty typeOf(Ty owner, String name) {
        Ty type = withoutNothing(owner);
        NamedType named = type.named;
        if (named == null) {
            return Ty.UNKNOWN;
        } else if (type.labels.contains(name)) {
            return type.argument(type.labels.indexOf(name));
        }
        TypeDeclaration.Field field = named.declaration.field(name);
        Ty declared = field == null ? Ty.UNKNOWN : named.resolve(field.type(), type.arguments);
        if (!declared.isKnown()) {
            return Ty.UNKNOWN;
        }
        Feasibility accessor = named.customGetter();
        return accessor == Feasibility.POSSIBLE || !named.macros.keepsFields() ? Ty.UNKNOWN
                : declared.guessedIf(accessor == Feasibility.UNLIKELY || owner.isGuess());
    }

    static Feasibility assignment(Ty owner, String name, Ty value) {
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
        return customAccessor(Ty.of(named, List.of()), named, "getproperty");
    }

    /** {@code nothing} has no fields, so a value that has one is of the union's other member. */
    private static Ty withoutNothing(Ty type) {
        if (type.sort != Ty.Sort.UNION || type.arguments.size() != 2) {
            return type;
        }
        Ty first = type.arguments.get(0);
        Ty second = type.arguments.get(1);
        return first.isA("Nothing") ? second : second.isA("Nothing") ? first : type;
    }
}
