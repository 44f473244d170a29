package dev.julienne.types.internal;

import dev.julienne.outline.Declaration;
import dev.julienne.outline.Method;
import dev.julienne.outline.internal.MethodReader;
import dev.julienne.outline.internal.TypeTreeReader;
import dev.julienne.pkg.Global;
import dev.julienne.pkg.Located;
import dev.julienne.pkg.Program;
import dev.julienne.scope.Binding;
import dev.julienne.scope.Doubt;
import dev.julienne.scope.Reference;
import dev.julienne.scope.Role;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.types.Feasibility;
import dev.julienne.types.MethodTable;
import dev.julienne.view.Call;
import dev.julienne.view.FunctionDefinition;
import dev.julienne.view.Nodes;
import dev.julienne.view.TypeDefinition;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the methods of a callee. */
final class MethodTables {
    private final Inference inference;
    private final OtherMethods others;
    private final Map<Binding, Optional<MethodTable>> byName = new HashMap<>();
    private final Map<Global, Optional<MethodTable>> byGlobal = new HashMap<>();
    private final Map<String, CalleeKind> kinds = new HashMap<>();
    private @Nullable Set<String> functionNames;

    /** What a callee's bare name shows before it is resolved. */
    private enum CalleeKind { MAY_BE_TYPE, FUNCTION, FOREIGN }

    MethodTables(Inference inference, TypeResolver resolver) {
        this.inference = inference;
        others = new OtherMethods(resolver);
    }

    @Nullable MethodTable of(Node callee) {
        Node head = callee.kind() == Kind.CURLY ? callee.part(0) : callee;
        String name = head == null ? null : head.name();
        if (head == null || (name != null && kindOf(name) == CalleeKind.FOREIGN)) {
            return null;
        } else if ("new".equals(name)) {
            NamedType type = structAround(head);
            return type == null ? null : Constructors.ofNew(type);
        }
        Reference root = inference.rootOf(head);
        if (root == null || mayBeShadowed(root) || !root.place().isCode()) {
            return null;
        } else if (callee.kind() == Kind.CURLY) {
            return ofApplied(callee, head);
        } else if (callee.kind() == Kind.FIELD) {
            return root.binding().isGlobal() ? ofPath(Nodes.path(callee), callee) : null;
        }
        Optional<MethodTable> table = byName.get(root.binding());
        if (table == null) {
            table = Optional.ofNullable(!root.binding().isGlobal() ? ofLocal(root.binding())
                    : ofPath(List.of(root.name()), callee));
            byName.put(root.binding(), table);
        }
        return table.orElse(null);
    }

    /** Most callees are functions of Base or of a dependency, and need not be resolved. */
    private CalleeKind kindOf(String name) {
        CalleeKind kind = kinds.get(name);
        if (kind == null) {
            // Of a dependency's types, only those with a capital are looked for.
            boolean isCapital = !name.isEmpty() && Character.isUpperCase(name.charAt(0));
            Declaration namesake = isCapital ? null : firstNamesake(name);
            if (isCapital || name.equals("new")
                    || (namesake != null && namesake.sort() != Declaration.Sort.FUNCTION)) {
                kind = CalleeKind.MAY_BE_TYPE;
            } else {
                kind = namesake != null || StandardTypes.isWrittenByHand(name)
                        || functionNames().contains(name)
                                ? CalleeKind.FUNCTION : CalleeKind.FOREIGN;
            }
            kinds.put(name, kind);
        }
        return kind;
    }

    /** The names of the file's functions, for the local ones among them. */
    private Set<String> functionNames() {
        if (functionNames == null) {
            functionNames = new HashSet<>();
            for (FunctionDefinition function : inference.scopes.functions()) {
                functionNames.add(String.valueOf(function.name()));
            }
        }
        return functionNames;
    }

    private @Nullable Declaration firstNamesake(String name) {
        for (Program program : inference.resolver.ownPrograms) {
            List<Located<Declaration>> namesakes = program.declarationsNamed(name);
            if (!namesakes.isEmpty()) {
                return namesakes.get(0).entry();
            }
        }
        return null;
    }

    private static boolean mayBeShadowed(Reference name) {
        return name.doubt() != Doubt.NONE && name.doubt() != Doubt.NEAR_MACRO
                && name.doubt() != Doubt.WRAPPED_BY_MACRO;
    }

    private @Nullable NamedType structAround(Node node) {
        for (Node outer = node.parent(); outer != null; outer = outer.parent()) {
            TypeDefinition type = TypeDefinition.of(outer);
            String name = type == null ? null : type.name().name();
            if (name != null) {
                Global global = new Global(inference.moduleAt(outer), name);
                Ty own = inference.resolver.definitionOf(global).type();
                return own == null ? null : own.named;
            }
        }
        return null;
    }

    private @Nullable MethodTable ofApplied(Node curly, Node head) {
        Ty type = inference.definitionOf(head).type();
        NamedType named = type == null ? null : type.named;
        int count = 0;
        for (Node part = curly.part(1); part != null; part = part.nextPart()) {
            boolean isSpliced = part.kind() == Kind.SPLAT || part.kind() == Kind.INTERPOLATION
                    || part.kind() == Kind.MACRO_CALL;
            if (isSpliced) {
                return null;
            }
            count++;
        }
        return named == null || named.isStandard() || count > named.declaration.parameters().size()
                ? null : Constructors.of(named, count, inference.resolve(curly));
    }

    private @Nullable MethodTable ofPath(List<String> path, Node at) {
        Global global = inference.globalAt(path, at);
        if (global == null) {
            return null;
        }
        Optional<MethodTable> table = byGlobal.get(global);
        if (table == null) {
            table = Optional.ofNullable(ofGlobal(global));
            byGlobal.put(global, table);
        }
        return table.orElse(null);
    }

    private @Nullable MethodTable ofGlobal(Global global) {
        TypeResolver resolver = inference.resolver;
        if (global.owner().isStandard()) {
            return StandardTypes.isWrittenByHand(global.name()) ? ofStandard(global) : null;
        }
        Ty type = resolver.followAliases(resolver.definitionOf(global)).type();
        if (type != null && type.named != null) {
            return type.named.isStandard() ? null : Constructors.of(type.named, 0, type);
        } else if (!resolver.isOwn(global) || !GlobalFacts.isFunction(global, resolver.view)) {
            return null;
        }
        Extensions extensions = resolver.extensions;
        return new Overloaded(global.name(),
                extensions.resolved(global.owner().declarations(global.name())),
                () -> extensions.resolved(resolver.view.declarationsOf(global)),
                (known, passed, keywords) -> others.ofOwn(global, known, passed, keywords));
    }

    private @Nullable MethodTable ofStandard(Global global) {
        TypeResolver resolver = inference.resolver;
        StandardTypes.Facts entry = StandardTypes.named(StandardTypes.keyOf(global));
        Ty type = entry.type() == null ? null : resolver.definitionOf(global).type();
        boolean isException = type != null && type.isA("Exception")
                && StandardTypes.isWrittenByHand(global.name());
        if (entry.methods().isEmpty() && !isException) {
            return null;
        }
        List<ResolvedMethod> inBase = new ArrayList<>(entry.methods().size());
        for (Method method : entry.methods()) {
            inBase.add(resolver.extensions.resolved(method, null));
        }
        return new Overloaded(global.name(), inBase, () -> {
            List<ResolvedMethod> all = new ArrayList<>(inBase);
            for (Program program : resolver.ownPrograms) {
                all.addAll(resolver.extensions.methodsIn(program, global.name()));
            }
            return all;
        }, (known, arguments, hasKeywords) -> isException
                ? others.ofException(global.name(), arguments)
                : others.ofStandard(global.name(), entry.methods(), arguments.size(), hasKeywords));
    }

    /** Nobody else can add to a local function. */
    private @Nullable MethodTable ofLocal(Binding function) {
        List<MethodTable.Candidate> methods = new ArrayList<>();
        for (Reference reference : function.writes()) {
            if (!reference.role().writes()) {
                continue;
            }
            FunctionDefinition definition = reference.role() == Role.DEFINE
                    && reference.place().isCertain() ? definitionAround(reference.node()) : null;
            if (definition == null || definition.signature().call() == null) {
                return null;
            }
            TypeTreeReader reader = new TypeTreeReader(inference.scopes);
            Method method = MethodReader.read(definition.signature(), reader, false);
            methods.add(inference.resolver.extensions.resolved(
                    method, inference.moduleAt(definition.node())));
        }
        return methods.isEmpty() || function.isInDoubt()
                ? null : Overloaded.closed(function.name(), methods);
    }

    private static @Nullable FunctionDefinition definitionAround(Node name) {
        Node outer = name.parent();
        while (outer != null && outer.kind() != Kind.FUNCTION
                && outer.kind() != Kind.SHORT_FUNCTION) {
            outer = outer.parent();
        }
        return outer == null || Nodes.is(outer.parent(), Kind.MACRO_CALL)
                ? null : FunctionDefinition.of(outer);
    }

    /** The type of a call's value, if it is that of a constructor that can return nothing else. */
    Ty resultOf(Node node) {
        Node callee = Objects.requireNonNull(node.part(0));
        Node head = callee.kind() == Kind.CURLY ? callee.part(0) : callee;
        String name = head == null ? null : head.name();
        if (head == null || (name != null && kindOf(name) != CalleeKind.MAY_BE_TYPE)) {
            return Ty.UNKNOWN;
        } else if ("new".equals(name)) {
            NamedType type = structAround(head);
            return type == null ? Ty.UNKNOWN : Ty.of(type, List.of());
        }
        Reference root = inference.rootOf(head);
        Ty type = root != null && root.binding().isGlobal()
                ? inference.typeOf(callee).instanceType() : Ty.UNKNOWN;
        if (!type.isKnown()) {
            return Ty.UNKNOWN;
        }
        if (type.arguments.isEmpty() && type.named != null && type.named.isStandard()
                && StandardTypes.list("inferred from items").contains(type.name())) {
            return ElementTypes.madeOf(type, callee.nextPart());
        }
        Call call = Objects.requireNonNull(Call.of(node));
        int count = call.doBlock() == null ? 0 : 1;
        for (Node argument : call.arguments()) {
            count = count < 0 || argument.kind() == Kind.SPLAT ? -1 : count + 1;
        }
        return constructed(type, count);
    }

    /** What a call of a type gives, for a count of arguments that is negative if not known. */
    Ty constructed(Ty type, int arguments) {
        NamedType named = type.named;
        if (named == null) {
            return Ty.UNKNOWN;
        }
        Feasibility other = named.returnsOtherType(arguments);
        return other == Feasibility.POSSIBLE ? Ty.UNKNOWN
                : type.guessedIf(other == Feasibility.UNLIKELY);
    }
}
