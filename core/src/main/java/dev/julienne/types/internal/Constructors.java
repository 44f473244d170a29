package dev.julienne.types.internal;

import dev.julienne.outline.Declaration;
import dev.julienne.outline.Method;
import dev.julienne.outline.TypeDeclaration;
import dev.julienne.outline.TypeTree;
import dev.julienne.pkg.Located;
import dev.julienne.pkg.Program;
import dev.julienne.types.Feasibility;
import dev.julienne.types.MethodTable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The constructors of a type: those that are written, and those that Julia or a macro makes. */
final class Constructors {
    private static final int MANY_FIELDS = 4;

    private Constructors() {}

    /** Those of {@code callee}, which is the type with a number of parameters in braces. */
    static @Nullable MethodTable of(NamedType type, int parameters, Ty callee) {
        // Other packages are meant to give an abstract type its constructors.
        if (type.isAbstract() || !type.macros.keepsDefinition()
                || !type.declaration.isFullyRead()) {
            return null;
        }
        List<MethodTable.Candidate> nearest = new ArrayList<>();
        addImplicit(type, parameters, callee, nearest);
        int implicit = nearest.size();
        addWritten(type.global.owner().declarations(type.name()), type, parameters, nearest);
        return new Overloaded(type.name(), nearest, () -> {
            List<MethodTable.Candidate> all = new ArrayList<>(nearest.subList(0, implicit));
            addWritten(type.resolver.view.declarationsOf(type.global), type, parameters, all);
            all.addAll(indirect(type, -1));
            return all;
        }, (known, arguments, hasKeywords) -> others(type, arguments.size(), hasKeywords, known));
    }

    private static void addWritten(List<Located<Declaration>> declarations, NamedType type,
            int parameters, List<MethodTable.Candidate> methods) {
        for (int i = 0; i < declarations.size(); i++) {
            Located<Declaration> located = declarations.get(i);
            Method method = constructorIn(located);
            if (method != null && isFor(method.selfType(), parameters)) {
                methods.add(type.resolver.extensions.resolved(method, located.module()));
            }
        }
    }

    private static @Nullable Method constructorIn(Located<Declaration> located) {
        return located.entry().sort() == Declaration.Sort.FUNCTION
                ? located.entry().method() : null;
    }

    /** {@code new} may leave the last fields undefined. */
    static @Nullable MethodTable ofNew(NamedType type) {
        if (!type.macros.keepsDefinition() || !type.declaration.isFullyRead()) {
            return null;
        }
        Method method = positional(type.declaration, 0, null, typesOf(type.declaration));
        return Overloaded.closed("new", List.of(resolved(method, type, List.of(), true)));
    }

    private static boolean isFor(@Nullable TypeTree self, int parameters) {
        if (self == null || parameters == 0) {
            return self == null && parameters == 0;
        }
        for (TypeTree argument : self.children()) {
            if (argument.sort() == TypeTree.Sort.SUBTYPE || !argument.isExact()) {
                return true;
            }
        }
        return self.children().size() == parameters;
    }

    private static List<Method> written(NamedType type) {
        List<Method> methods = new ArrayList<>();
        for (Located<Declaration> located : type.resolver.view.declarationsOf(type.global)) {
            Method method = constructorIn(located);
            if (method != null) {
                methods.add(method);
            }
        }
        return methods;
    }

    /**
     * Those that are written for an alias, or as {@code (::Type{T})(x) where {T <: Super}}. Of the
     * latter, only those that take the count of arguments, unless that is negative.
     */
    private static List<ResolvedMethod> indirect(NamedType type, int arguments) {
        Extensions extensions = type.resolver.extensions;
        List<ResolvedMethod> methods = new ArrayList<>(0);
        for (Program program : extensions.programsFor(type)) {
            for (String head : List.of("Type", "Union")) {
                for (ResolvedMethod method : extensions.methodsIn(program, head)) {
                    if ((arguments < 0 || method.method().takes(arguments))
                            && !Subtyping.areDisjoint(singletonOf(type), method.selfType())) {
                        methods.add(method);
                    }
                }
            }
            List<String> aliases = TypeIndex.of(program).withAliases(type.name());
            for (String alias : aliases.subList(1, aliases.size())) {
                for (ResolvedMethod method : extensions.methodsIn(program, alias)) {
                    TypeTree self = method.method().selfType();
                    if (self == null || self.path().isEmpty()) {
                        methods.add(method);
                    }
                }
            }
        }
        return methods;
    }

    private static Ty singletonOf(NamedType type) {
        return type.resolver.standard("Type", Ty.of(type, List.of()).asBound());
    }

    /** For {@code A{T}} there is {@code A(x::T)}, and {@code A{T}(x)}, which converts. */
    static List<Method> implicit(NamedType type) {
        TypeDeclaration declaration = type.declaration;
        boolean isStruct = declaration.sort() == TypeDeclaration.Sort.STRUCT
                || declaration.sort() == TypeDeclaration.Sort.MUTABLE_STRUCT;
        if (!isStruct || type.isStandard() || !type.macros.keepsDefinition()
                || !declaration.isFullyRead()) {
            return List.of();
        }
        List<Method> methods = new ArrayList<>(2);
        TypeTree self = selfOf(declaration);
        int count = declaration.fields().size();
        if (!declaration.hasInnerConstructors()) {
            if (areInferable(declaration)) {
                methods.add(positional(declaration, count, null, typesOf(declaration)));
            }
            methods.add(
                    positional(declaration, count, self, Collections.nCopies(count, TypeTree.ANY)));
        }
        if (type.macros.addsKeywordConstructor() && count > 0) {
            methods.add(byKeywords(type, null));
            if (self != null) {
                methods.add(byKeywords(type, self));
            }
        }
        return methods;
    }

    private static @Nullable TypeTree selfOf(TypeDeclaration type) {
        List<TypeTree> variables = new ArrayList<>();
        for (TypeTree parameter : type.parameters()) {
            variables.add(TypeTree.of(TypeTree.Sort.VARIABLE, parameter.path(), List.of()));
        }
        return variables.isEmpty() ? null
                : TypeTree.of(TypeTree.Sort.APPLICATION, List.of(), variables);
    }

    private static void addImplicit(
            NamedType type, int parameters, Ty callee, List<MethodTable.Candidate> methods) {
        TypeDeclaration declaration = type.declaration;
        boolean isComplete = parameters == declaration.parameters().size();
        for (Method method : implicit(type)) {
            boolean isByKeyword = !method.keywords().isEmpty();
            // Both default ones of a complete type are the same to a caller: they convert.
            if (isFor(method.selfType(), parameters) && (isByKeyword || methods.isEmpty())) {
                Method typed = isByKeyword ? method
                        : positional(declaration, method.least(), null, typesOf(declaration));
                methods.add(resolved(typed, type, callee.arguments, isComplete || isByKeyword));
            }
        }
    }

    /** Whether each type parameter occurs in a field's type, or in the bound of a later one. */
    private static boolean areInferable(TypeDeclaration type) {
        for (TypeTree parameter : type.parameters()) {
            int uses = 0;
            for (TypeDeclaration.Field field : type.fields()) {
                uses += field.type().isExact() ? field.type().occurrences(parameter.name()) : 1;
            }
            for (TypeTree other : type.parameters()) {
                uses += other.occurrences(parameter.name());
            }
            if (uses == 0) {
                return false;
            }
        }
        return true;
    }

    private static List<TypeTree> typesOf(TypeDeclaration type) {
        List<TypeTree> types = new ArrayList<>(type.fields().size());
        type.fields().forEach(field -> types.add(field.type()));
        return types;
    }

    private static List<String> namesOf(TypeDeclaration type) {
        List<String> names = new ArrayList<>(type.fields().size());
        type.fields().forEach(field -> names.add(field.name()));
        return names;
    }

    private static Method positional(
            TypeDeclaration type, int least, @Nullable TypeTree self, List<TypeTree> types) {
        boolean isExact = true;
        for (TypeTree argument : types) {
            isExact &= argument.isExact();
        }
        return new Method(least, types.size(), namesOf(type), types, self, type.parameters(),
                List.of(), List.of(), List.of(), List.of(), false, isExact, true);
    }

    private static Method byKeywords(NamedType type, @Nullable TypeTree self) {
        TypeDeclaration declaration = type.declaration;
        List<String> required = new ArrayList<>();
        for (TypeDeclaration.Field field : declaration.fields()) {
            if (!field.hasDefault()) {
                required.add(field.name());
            }
        }
        // It passes the values on by position, and a written constructor may take any.
        boolean isDefaultOnly = written(type).isEmpty();
        List<TypeTree> types = isDefaultOnly ? typesOf(declaration)
                : Collections.nCopies(declaration.fields().size(), TypeTree.ANY);
        return new Method(0, 0, List.of(), List.of(), self, declaration.parameters(),
                namesOf(declaration), types, required, List.of(), false, true, true);
    }

    private static ResolvedMethod resolved(
            Method method, NamedType type, List<Ty> arguments, boolean converts) {
        return new ResolvedMethod(method, type.resolver,
                new TypeScope(type.module, method.typeParameters(), arguments, null), converts);
    }

    /** Base converts one value to any number or array; an unknown supertype may offer more. */
    private static Feasibility others(NamedType type, int arguments, boolean hasKeywords,
            List<MethodTable.Candidate> known) {
        TypeResolver resolver = type.resolver;
        if (hasKeywords && resolver.extensions.handlesKeywordsItself()) {
            return Feasibility.POSSIBLE;
        }
        Feasibility result =
                Extensions.unless(resolver.view.knowledge().knowsMethodsOf(type.global));
        for (Program program : resolver.extensions.extensionsOfOwner(type)) {
            if (!program.declarationsNamed(type.name()).isEmpty()) {
                return Feasibility.POSSIBLE;
            }
        }
        // A type that has none may wait for those of another package.
        result = known.isEmpty() ? result.or(Feasibility.UNLIKELY) : result;
        NamedType root = type.root();
        if (!type.hasKnownAncestors()) {
            // One value short of many fields, or one over, is how a change to them shows.
            int fields = type.declaration.fields().size();
            boolean isOneOff = fields >= MANY_FIELDS && Math.abs(arguments - fields) == 1;
            return isOneOff && !hasKeywords ? result.or(Feasibility.UNLIKELY)
                    : Feasibility.POSSIBLE;
        }
        boolean inherits = root.isStandard() && !root.is("Exception") && !root.is("Function");
        // Base also rounds: `T(x, RoundUp)`.
        boolean mayRound = arguments == 2 && type.descendsFrom("AbstractFloat");
        return (inherits && arguments == 1) || mayRound ? Feasibility.POSSIBLE : result;
    }

    /** Whether a call of the type may give another, for a count that is negative if not known. */
    static Feasibility returnsOtherType(NamedType type, int arguments) {
        if (type.isStandard()) {
            boolean isWrapper = type.is("Type") || type.is("Union") || type.is("Any");
            return isWrapper ? Feasibility.POSSIBLE
                    : type.mayChange() ? Feasibility.UNLIKELY : Feasibility.IMPOSSIBLE;
        } else if (type.descendsFrom("Enum")) {
            return Feasibility.IMPOSSIBLE;
        } else if (type.isAbstract() || !type.macros.keepsFields()
                || !type.declaration.isFullyRead()) {
            return Feasibility.POSSIBLE;
        }
        boolean isAllConstructing = true;
        boolean isCalledConstructing = true;
        boolean isTaken = arguments <= 0 || arguments == type.declaration.fields().size();
        for (Method method : written(type)) {
            isTaken |= method.takes(arguments);
            isAllConstructing &= method.constructs();
            isCalledConstructing &= method.constructs()
                    || (arguments >= 0 && !method.takes(arguments));
        }
        // A call that no known constructor takes goes to a supertype's, which may give anything.
        if (!isTaken || !isCalledConstructing || !indirect(type, arguments).isEmpty()) {
            return Feasibility.POSSIBLE;
        }
        // One constructor may pass the work on to another.
        boolean isSure = isAllConstructing && type.hasKnownAncestors();
        return Extensions.unless(type.resolver.view.knowledge().knowsMethodsOf(type.global))
                .or(isSure ? Feasibility.IMPOSSIBLE : Feasibility.UNLIKELY);
    }
}
