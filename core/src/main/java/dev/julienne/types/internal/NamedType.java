package dev.julienne.types.internal;

import dev.julienne.outline.TypeDeclaration;
import dev.julienne.outline.TypeTree;
import dev.julienne.pkg.Global;
import dev.julienne.pkg.JuliaModule;
import dev.julienne.pkg.Program;
import dev.julienne.types.Feasibility;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A struct, an abstract or a primitive type, without arguments. A resolver has one for each. */
final class NamedType {
    /** What lies further up counts as unknown. */
    private static final int MOST_ANCESTORS = 24;

    final TypeResolver resolver;
    final Global global;
    final TypeDeclaration declaration;
    /** Where the names in the declaration are resolved; null for the table of Base's types. */
    final @Nullable JuliaModule module;
    final StructMacros macros;
    private @Nullable Ty supertype;
    private @Nullable List<NamedType> ancestors;
    private @Nullable Feasibility customGetter;
    private @Nullable Map<Integer, Feasibility> results;

    NamedType(TypeResolver resolver, Global global, TypeDeclaration declaration,
            @Nullable JuliaModule module, StructMacros macros) {
        this.resolver = resolver;
        this.global = global;
        this.declaration = declaration;
        this.module = module;
        this.macros = macros;
    }

    String name() {
        // The key of a library's type starts with the library.
        return module == null ? global.name().substring(global.name().indexOf('.') + 1)
                : global.name();
    }

    /** Whether it is one of Julia's that a later version may well change. */
    boolean mayChange() {
        return module == null && !StandardTypes.isWrittenByHand(global.name());
    }

    boolean isStandard() {
        return module == null;
    }

    boolean is(String standardName) {
        return module == null && global.name().equals(standardName);
    }

    boolean isAbstract() {
        return declaration.sort() == TypeDeclaration.Sort.ABSTRACT;
    }

    @Nullable Program program() {
        return global.owner().program();
    }

    /** Resolves a part of the declaration, for an instance with these arguments. */
    Ty resolve(TypeTree tree, List<Ty> arguments) {
        return resolver.resolve(tree, new TypeScope(module, declaration.parameters(),
                macros.keepsDefinition() ? arguments : List.of(), null));
    }

    /** Whether a field has just this type parameter for its type. */
    boolean hasFieldOf(String parameter) {
        for (TypeDeclaration.Field field : declaration.fields()) {
            TypeTree type = field.type();
            if (type.sort() == TypeTree.Sort.VARIABLE && type.name().equals(parameter)) {
                return true;
            }
        }
        return false;
    }

    /** This type and those above it, as far as they are known, without {@code Any}. */
    List<NamedType> ancestors() {
        if (ancestors == null) {
            List<NamedType> chain = new ArrayList<>(4);
            NamedType link = this;
            while (link != null && !link.is("Any") && !chain.contains(link)
                    && chain.size() < MOST_ANCESTORS) {
                chain.add(link);
                link = link.supertype().named;
            }
            ancestors = chain;
        }
        return ancestors;
    }

    /** The highest of the {@link #ancestors}. */
    NamedType root() {
        List<NamedType> chain = ancestors();
        return chain.isEmpty() ? this : chain.get(chain.size() - 1);
    }

    /** Whether its supertypes are known all the way up to {@code Any}. */
    boolean hasKnownAncestors() {
        return root().supertype().isAny();
    }

    /** Whether only source that we have read lies between it and {@code Any}. */
    boolean hasOnlySourceAncestors() {
        return !root().isStandard() && hasKnownAncestors();
    }

    boolean descendsFrom(String standardName) {
        List<NamedType> chain = ancestors();
        for (int i = 0; i < chain.size(); i++) {
            if (chain.get(i).is(standardName)) {
                return true;
            }
        }
        return false;
    }

    /** Whether it surely is no subtype of another, given that this is none of its ancestors. */
    boolean cannotReach(NamedType other) {
        // A dependency's type cannot be below one of the package that loads it.
        boolean leavesProgram = root().supertype().sort == Ty.Sort.FOREIGN
                && !other.isStandard() && other.program() == root().program();
        // Julia lets nobody add a subtype to `Type`.
        return !other.isAbstract() || other.is("Type") || hasKnownAncestors() || leavesProgram;
    }

    /** Whether {@code getproperty} may have a method for it. */
    Feasibility customGetter() {
        if (customGetter == null) {
            customGetter = Properties.customGetter(this);
        }
        return customGetter;
    }

    /** See {@link Constructors#returnsOtherType}. */
    Feasibility returnsOtherType(int arguments) {
        if (results == null) {
            results = new HashMap<>();
        }
        return results.computeIfAbsent(arguments, it -> Constructors.returnsOtherType(this, it));
    }

    Ty supertype() {
        if (supertype == null) {
            supertype = resolve(declaration.supertype(), List.of());
        }
        return supertype;
    }
}
