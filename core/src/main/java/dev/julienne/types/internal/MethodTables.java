package dev.julienne.types.internal;

import static dev.julienne.syntax.internal.FlatTree.NONE;

import dev.julienne.outline.Declaration;
import dev.julienne.outline.Method;
import dev.julienne.outline.internal.MethodReader;
import dev.julienne.outline.internal.TypeTreeReader;
import dev.julienne.pkg.Global;
import dev.julienne.pkg.JuliaModule;
import dev.julienne.pkg.Located;
import dev.julienne.pkg.Program;
import dev.julienne.scope.Binding;
import dev.julienne.scope.Doubt;
import dev.julienne.scope.Reference;
import dev.julienne.scope.Role;
import dev.julienne.scope.internal.BindingTable;
import dev.julienne.scope.internal.FileTables;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.types.Feasibility;
import dev.julienne.types.MethodTable;
import dev.julienne.view.Call;
import dev.julienne.view.FunctionDefinition;
import dev.julienne.view.Nodes;
import dev.julienne.view.TypeDefinition;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the methods of a callee. */
final class MethodTables {
    private final Inference inference;
    private final FileTables rows;
    private final Map<Binding, Optional<MethodTable>> ofLocals = new HashMap<>();

    /** By a global's row. */
    private final @Nullable NameFacts[] callees;

    /** What a callee's bare name shows before it is resolved. */
    enum CalleeKind { MAY_BE_TYPE, FUNCTION, FOREIGN }

    MethodTables(Inference inference) {
        this.inference = inference;
        rows = inference.rows;
        callees = new NameFacts[rows.bindings.size()];
    }

    List<Call> calls() {
        FlatTree tree = rows.tree;
        List<Call> calls = new ArrayList<>();
        for (int i = 0; i < rows.calls.size(); i++) {
            int call = rows.calls.get(i);
            int callee = tree.firstPart(call);
            int reference = tree.isToken(callee) ? rows.referenceOf(callee) : NONE;
            if ((reference != NONE ? ofName(reference) : of(tree.node(callee))) != null) {
                calls.add(Objects.requireNonNull(Call.of(tree.node(call))));
            }
        }
        return calls;
    }

    @Nullable MethodTable of(Node callee) {
        Node head = callee.kind() == Kind.CURLY ? callee.part(0) : callee;
        int reference = Nodes.isName(callee) ? rows.referenceOf(FlatTree.idOf(callee)) : NONE;
        if (head == null || reference != NONE) {
            return head == null ? null : ofName(reference);
        } else if (head.is("new")) {
            NamedType type = structAround(head);
            return type == null ? null : Constructors.ofNew(type);
        }
        Reference root = inference.rootOf(head);
        if (root == null || mayBeShadowed(root.doubt()) || !root.place().isCode()
                || !root.binding().isGlobal()) {
            return null;
        } else if (callee.kind() == Kind.CURLY) {
            return Nodes.isName(head) && kindOf(head) == CalleeKind.FOREIGN ? null
                    : ofApplied(callee, head);
        }
        String name = Nodes.lastName(callee);
        JuliaModule module = inference.moduleAt(callee);
        return name == null || factsOf(module, name).calleeKind == CalleeKind.FOREIGN ? null
                : ofPath(Nodes.path(callee), module);
    }

    /** A place that is no code has a doubt that shadows, too. */
    private @Nullable MethodTable ofName(int reference) {
        int binding = rows.references.bindings[reference];
        if (!rows.bindings.has(binding, BindingTable.GLOBAL)) {
            Role first = rows.references.role(rows.bindings.origins.get(binding));
            boolean mayBeFunction = first == Role.DEFINE || first == Role.DECLARE;
            return mayBeFunction && !mayBeShadowed(rows.doubtOf(reference))
                    ? ofLocal(rows.tree.node(rows.references.nodes[reference])) : null;
        }
        NameFacts facts = factsOf(reference, binding);
        if (facts.calleeKind == CalleeKind.FOREIGN || mayBeShadowed(rows.doubtOf(reference))) {
            return null;
        } else if (!facts.areMethodsFound) {
            facts.methods = ofPath(List.of(rows.nameOf(reference)), moduleOf(reference));
            facts.areMethodsFound = true;
        }
        return facts.methods;
    }

    private JuliaModule moduleOf(int reference) {
        return inference.moduleAt(rows.tree.node(rows.references.nodes[reference]));
    }

    private NameFacts factsOf(int reference, int global) {
        NameFacts facts = callees[global];
        if (facts == null) {
            facts = factsOf(moduleOf(reference), rows.nameOf(reference));
            callees[global] = facts;
        }
        return facts;
    }

    private NameFacts factsOf(JuliaModule module, String name) {
        NameFacts facts = inference.resolver.factsOf(module, name);
        if (facts.calleeKind == null) {
            facts.calleeKind = kindOf(name);
        }
        return facts;
    }

    private CalleeKind kindOf(Node name) {
        int id = FlatTree.idOf(name);
        int global = rows.globalOf(id);
        return global == NONE ? CalleeKind.FOREIGN
                : Objects.requireNonNull(factsOf(rows.referenceOf(id), global).calleeKind);
    }

    /** Most callees are functions of Base or of a dependency, and need not be resolved. */
    private CalleeKind kindOf(String name) {
        // Of a dependency's types, only those with a capital are looked for.
        if (!name.isEmpty() && Character.isUpperCase(name.charAt(0))) {
            return CalleeKind.MAY_BE_TYPE;
        }
        Declaration namesake = firstNamesake(name);
        if (namesake == null) {
            return StandardTypes.isWrittenByHand(name) ? CalleeKind.FUNCTION : CalleeKind.FOREIGN;
        }
        return namesake.sort() == Declaration.Sort.FUNCTION ? CalleeKind.FUNCTION
                : CalleeKind.MAY_BE_TYPE;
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

    private static boolean mayBeShadowed(Doubt doubt) {
        return doubt != Doubt.NONE && doubt != Doubt.NEAR_MACRO && doubt != Doubt.WRAPPED_BY_MACRO;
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

    private @Nullable MethodTable ofPath(List<String> path, JuliaModule module) {
        Global global = inference.globalIn(module, path);
        if (global == null) {
            return null;
        }
        Map<Global, Optional<MethodTable>> byGlobal = inference.resolver.methodTables;
        Optional<MethodTable> table = byGlobal.get(global);
        if (table == null) {
            table = Optional.ofNullable(ofGlobal(global, inference.resolver));
            byGlobal.put(global, table);
        }
        return table.orElse(null);
    }

    /** The result outlives this file, so it holds on to nothing of it. */
    private static @Nullable MethodTable ofGlobal(Global global, TypeResolver resolver) {
        if (global.owner().isStandard()) {
            return StandardTypes.isWrittenByHand(global.name()) ? ofStandard(global, resolver)
                    : null;
        }
        Ty type = resolver.followAliases(resolver.definitionOf(global)).type();
        if (type != null && type.named != null) {
            return type.named.isStandard() ? null : Constructors.of(type.named, 0, type);
        } else if (!resolver.isOwn(global) || !GlobalFacts.isFunction(global, resolver.view)) {
            return null;
        }
        Extensions extensions = resolver.extensions;
        OtherMethods others = new OtherMethods(resolver);
        return new Overloaded(global.name(),
                extensions.resolved(global.owner().declarations(global.name())),
                () -> extensions.resolved(resolver.view.declarationsOf(global)),
                (known, passed, keywords) -> others.ofOwn(global, known, passed, keywords));
    }

    private static @Nullable MethodTable ofStandard(Global global, TypeResolver resolver) {
        OtherMethods others = new OtherMethods(resolver);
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

    private @Nullable MethodTable ofLocal(Node name) {
        Binding local = Objects.requireNonNull(inference.scopes.referenceAt(name)).binding();
        return ofLocals.computeIfAbsent(local, it -> Optional.ofNullable(ofLocal(it))).orElse(null);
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
        if (head != null && head.is("new")) {
            NamedType type = structAround(head);
            return type == null ? Ty.UNKNOWN : Ty.of(type, List.of());
        } else if (head == null || (Nodes.isName(head) && kindOf(head) != CalleeKind.MAY_BE_TYPE)) {
            return Ty.UNKNOWN;
        }
        Reference root = inference.rootOf(head);
        Ty type = root != null && root.binding().isGlobal()
                ? inference.typeOf(callee).instanceType() : Ty.UNKNOWN;
        if (!type.isKnown() || (type.named != null && type.named.isStandard()
                && !head.is(type.name()) && hasWrittenMethod(head))) {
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

    /** With {@code const Cloud = Vector{Particle}}, a method of {@code Cloud} may give anything. */
    private boolean hasWrittenMethod(Node alias) {
        String name = String.valueOf(Nodes.lastName(alias));
        for (Program program : inference.resolver.ownPrograms) {
            if (!inference.resolver.extensions.methodsIn(program, name).isEmpty()) {
                return true;
            }
        }
        return false;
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
