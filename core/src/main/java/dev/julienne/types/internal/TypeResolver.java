package dev.julienne.types.internal;

import dev.julienne.outline.Declaration;
import dev.julienne.outline.Guard;
import dev.julienne.outline.TypeDeclaration;
import dev.julienne.outline.TypeTree;
import dev.julienne.pkg.Global;
import dev.julienne.pkg.JuliaModule;
import dev.julienne.pkg.Located;
import dev.julienne.pkg.Meaning;
import dev.julienne.pkg.PackageView;
import dev.julienne.pkg.Program;
import dev.julienne.pkg.StandardLibrary;
import dev.julienne.types.MethodTable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Resolves the names in type trees, through imports and aliases. */
final class TypeResolver {
    /** Aliases that double at each step would take for ever. */
    private static final int MOST_STEPS = 2000;
    private static final int DEEPEST = 100;

    final PackageView view;
    final Set<Program> ownPrograms;
    final Extensions extensions = new Extensions(this);
    final Map<Global, Optional<MethodTable>> methodTables = new HashMap<>();
    private final Map<JuliaModule, Map<String, NameFacts>> names = new HashMap<>();
    private final Map<Global, Referent> definitions = new HashMap<>();
    private final Map<String, Referent> standard = new HashMap<>();
    private final Map<String, Ty> standardTypes = new HashMap<>();
    private int depth;
    private int steps;

    /**
     * What a global is: a type, a constant with a value, or neither.
     *
     * @param module where the names in the value are resolved
     */
    record Referent(@Nullable Ty type, @Nullable TypeTree value, @Nullable JuliaModule module) {
        static final Referent NONE = new Referent(null, null, null);

        boolean isNone() {
            return type == null && value == null;
        }
    }

    TypeResolver(PackageView view) {
        this.view = view;
        ownPrograms = view.ownPrograms();
    }

    NameFacts factsOf(JuliaModule module, String name) {
        Map<String, NameFacts> known = names.get(module);
        if (known == null) {
            known = new HashMap<>();
            names.put(module, known);
        }
        NameFacts facts = known.get(name);
        if (facts == null) {
            facts = new NameFacts();
            known.put(name, facts);
        }
        return facts;
    }

    /** What a bare name is defined as, at the end of any aliases. */
    Referent originalOf(String name, JuliaModule module) {
        NameFacts facts = factsOf(module, name);
        Referent original = facts.original;
        if (original == null) {
            original = followAliases(definitionOf(List.of(name), module));
            facts.original = original;
        }
        return original;
    }

    boolean isOwn(Global global) {
        Program program = global.owner().program();
        return program != null && ownPrograms.contains(program);
    }

    /** The type that Base or Core has by this name. */
    Ty standard(String name) {
        Ty type = standardTypes.get(name);
        if (type == null) {
            type = apply(standardDefinition(name), List.of());
            standardTypes.put(name, type);
        }
        return type;
    }

    Ty standard(String name, Ty argument) {
        return apply(standardDefinition(name), List.of(argument));
    }

    Ty resolve(TypeTree tree, TypeScope scope) {
        if (tree.equals(TypeTree.ANY)) {
            return standard("Any");
        }
        steps = depth == 0 ? 0 : steps + 1;
        if (steps > MOST_STEPS || depth > DEEPEST) {
            return Ty.UNKNOWN;
        }
        depth++;
        Ty type = switch (tree.sort()) {
            case NAME, APPLICATION -> applied(tree, scope);
            case VARIABLE -> variable(tree.name(), scope);
            case WHERE -> where(tree, scope, List.of());
            case SUBTYPE -> resolve(tree.children().get(0), scope).asBound();
            case LITERAL -> isPlainValue(tree.name()) ? Ty.value(tree.name()) : Ty.UNKNOWN;
            case CALL -> typeOfFunction(tree, scope);
            default -> Ty.UNKNOWN;
        };
        depth--;
        return type;
    }

    /** Whether equal values are spelled alike. */
    private static boolean isPlainValue(String text) {
        return text.length() == 1 || text.startsWith(":") || text.equals("true")
                || text.equals("false");
    }

    private Ty typeOfFunction(TypeTree call, TypeScope scope) {
        List<TypeTree> parts = call.children();
        boolean isTypeOf = parts.size() == 2 && parts.get(0).name().equals("typeof")
                && parts.get(1).sort() == TypeTree.Sort.NAME && scope.module() != null;
        Global global = isTypeOf ? globalOf(parts.get(1).path(), scope.module()) : null;
        return global != null && GlobalFacts.isFunction(global, view)
                ? standard("Function").asBound() : Ty.UNKNOWN;
    }

    private Ty variable(String name, TypeScope innermost) {
        for (TypeScope scope = innermost; scope != null; scope = scope.outer()) {
            for (int i = scope.parameters().size() - 1; i >= 0; i--) {
                TypeTree parameter = scope.parameters().get(i);
                if (!parameter.name().equals(name)) {
                    continue;
                }
                Ty given = i < scope.arguments().size() ? scope.arguments().get(i) : Ty.UNKNOWN;
                return given.isFree()
                        ? resolve(parameter.children().get(0), scope.before(i)).asBound() : given;
            }
        }
        return Ty.UNKNOWN;
    }

    private Ty where(TypeTree tree, TypeScope scope, List<Ty> arguments) {
        List<TypeTree> parameters = tree.children().subList(1, tree.children().size());
        return resolve(tree.children().get(0),
                new TypeScope(scope.module(), parameters, arguments, scope));
    }

    private Ty applied(TypeTree tree, TypeScope scope) {
        List<String> path = tree.path();
        if (path.isEmpty()) {
            return Ty.UNKNOWN;
        }
        JuliaModule module = scope.module();
        NameFacts facts = module == null || path.size() > 1 ? new NameFacts()
                : factsOf(module, tree.name());
        Referent definition = facts.head;
        if (definition == null) {
            definition = module == null ? definitionOf(path, null) : headOf(path, module);
            facts.head = definition;
        }
        Ty head = definition.type();
        if (head != null && head.sort == Ty.Sort.FOREIGN) {
            return head;
        } else if (tree.children().isEmpty() || definition.isNone()) {
            Ty bare = facts.bare != null ? facts.bare : apply(definition, List.of());
            // What was cut short may be more from another start.
            facts.bare = depth == 1 ? bare : facts.bare;
            return bare;
        }
        if (head != null && head.isA("NamedTuple")) {
            return head.withFields(symbolsIn(tree.children().get(0)), List.of());
        }
        List<Ty> arguments = new ArrayList<>(tree.children().size());
        for (TypeTree argument : tree.children()) {
            // After `Ts...`, no argument has a known position.
            if (argument.sort() == TypeTree.Sort.EXPRESSION) {
                arguments.add(Ty.UNKNOWN);
                break;
            }
            arguments.add(resolve(argument, scope));
        }
        return apply(definition, arguments);
    }

    private Referent headOf(List<String> path, JuliaModule module) {
        Meaning meaning = view.lookup(module, path);
        Global global = meaning.global();
        if (GlobalFacts.isFromAbsentPackage(meaning, view)) {
            return new Referent(Ty.foreign(path.get(path.size() - 1)), null, null);
        }
        return global == null ? Referent.NONE
                : meaning.isDefined() ? definitionOf(global) : structUnderMacro(global);
    }

    /** A name that is only likely counts if that is because its struct stands under a macro. */
    private Referent structUnderMacro(Global global) {
        Ty type = definitionOf(global).type();
        return type == null || type.named == null || type.named.macros.keepsDefinition()
                ? Referent.NONE : new Referent(type.guessedIf(true), null, null);
    }

    /** Those of a tuple such as {@code (:a, :b)}; none if it holds anything else. */
    private static List<String> symbolsIn(TypeTree tuple) {
        List<String> names = new ArrayList<>();
        for (TypeTree piece : tuple.children()) {
            String text = piece.sort() == TypeTree.Sort.LITERAL ? piece.name() : "";
            if (text.startsWith(":")) {
                names.add(text.substring(1));
            } else if (!text.equals("(") && !text.equals(",") && !text.equals(")")) {
                return List.of();
            }
        }
        return names;
    }

    /** The type that a definition stands for, with arguments in braces after it. */
    Ty apply(Referent definition, List<Ty> arguments) {
        Ty type = definition.type();
        TypeTree value = definition.value();
        if (type != null && type.named != null && type.named.is("Union")) {
            return arguments.isEmpty() ? Ty.UNKNOWN : Ty.union(arguments);
        } else if (type != null) {
            return arguments.isEmpty() ? type : type.withArguments(arguments);
        } else if (value == null || value.sort() == TypeTree.Sort.CALL) {
            return Ty.UNKNOWN;
        }
        TypeScope scope = TypeScope.of(definition.module(), List.of());
        if (arguments.isEmpty()) {
            return resolve(value, scope);
        } else if (value.sort() == TypeTree.Sort.WHERE) {
            return where(value, scope, arguments);
        }
        // `const V = Vector` takes the arguments of `Vector`.
        Referent target = value.sort() == TypeTree.Sort.NAME
                ? followAliases(definition) : Referent.NONE;
        return target.isNone() ? resolve(value, scope) : apply(target, arguments);
    }

    /** Goes on while a constant is just another name; {@code NONE} if that never ends. */
    Referent followAliases(Referent first) {
        Referent definition = first;
        for (int left = DEEPEST; left > 0; left--) {
            TypeTree value = definition.value();
            if (value == null || value.sort() != TypeTree.Sort.NAME) {
                return definition;
            }
            definition = definitionOf(value.path(), definition.module());
        }
        return Referent.NONE;
    }

    /** The global that a path surely means in a module. */
    @Nullable Global globalOf(List<String> path, @Nullable JuliaModule module) {
        Meaning meaning = module == null || path.isEmpty() ? null : view.lookup(module, path);
        return meaning != null && meaning.isDefined() ? meaning.global() : null;
    }

    Referent definitionOf(List<String> path, @Nullable JuliaModule module) {
        if (module == null) {
            return standardDefinition(path.size() == 1 ? path.get(0) : String.join(".", path));
        }
        Global global = globalOf(path, module);
        return global == null ? Referent.NONE : definitionOf(global);
    }

    Referent definitionOf(Global global) {
        Referent definition = definitions.get(global);
        if (definition == null) {
            definition = global.owner().isStandard()
                    ? standardDefinition(StandardTypes.keyOf(global)) : sourceDefinition(global);
            definitions.put(global, definition);
        }
        return definition;
    }

    private Referent standardDefinition(String key) {
        Referent definition = standard.get(key);
        if (definition == null) {
            StandardTypes.Facts entry = StandardTypes.named(key);
            TypeDeclaration declaration = entry.type();
            Global global = new Global(StandardLibrary.base(), key);
            definition = declaration == null ? new Referent(null, entry.value(), null)
                    : typeDefinition(global, declaration, null, StructMacros.NONE);
            standard.put(key, definition);
        }
        return definition;
    }

    private Referent typeDefinition(Global global, TypeDeclaration declaration,
            @Nullable JuliaModule module, StructMacros around) {
        NamedType named = new NamedType(this, global, declaration, module, around);
        return new Referent(Ty.of(named, List.of()), null, null);
    }

    /** Only a name with one definition, which always runs, is sure to be what that says. */
    private Referent sourceDefinition(Global global) {
        Located<Declaration> only = null;
        for (Located<Declaration> located : global.owner().declarations(global.name())) {
            Declaration declaration = located.entry();
            if (declaration.sort() != Declaration.Sort.FUNCTION
                    && !GlobalFacts.isMention(declaration)) {
                if (only != null) {
                    return Referent.NONE;
                }
                only = located;
            }
        }
        if (only == null) {
            return Referent.NONE;
        }
        Guard guard = only.entry().guard().and(only.reach());
        TypeDeclaration type = only.entry().type();
        if (guard.probes() || guard.testsVersion()) {
            return Referent.NONE;
        } else if (type != null) {
            return typeDefinition(global, type, only.module(),
                    StructMacros.of(global, type, view.knowledge()));
        }
        return only.entry().origin() == Declaration.Origin.GUESSED ? Referent.NONE
                : new Referent(null, only.entry().value(), only.module());
    }
}
