package dev.julienne.types.internal;

import dev.julienne.outline.TypeTree;
import dev.julienne.outline.internal.TypeTreeReader;
import dev.julienne.scope.Binding;
import dev.julienne.scope.Place;
import dev.julienne.scope.Reference;
import dev.julienne.scope.Role;
import dev.julienne.scope.Scope;
import dev.julienne.scope.internal.BindingTable;
import dev.julienne.scope.internal.FileTables;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.view.Assignment;
import dev.julienne.view.FunctionDefinition;
import dev.julienne.view.Iteration;
import dev.julienne.view.Nodes;
import dev.julienne.view.Parameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The type of a local where it is read: that of the one assignment that can reach the place. */
final class VariableTypes {
    /** A variable with more assignments is not worth the search. */
    private static final int MOST_WRITES = 32;

    private final Inference inference;
     /** By a local's row: what is known of it, and its type if that is the same at every read. */
    private final @Nullable Variable[] variables;

    private final @Nullable Ty[] fixedTypes;
    private @Nullable FlowMacros macros;

    /** What is known of one local. */
    private static final class Variable {
        final List<Reference> writes = new ArrayList<>(1);
        /** The {@code T} of {@code x::T = v} or {@code local x::T}, which holds everywhere. */
        @Nullable Node annotation;
        /** The type that each write gives, once it is asked for. */
        final List<@Nullable Ty> types = new ArrayList<>(1);
        boolean isOpaque;
    }

    VariableTypes(Inference inference) {
        this.inference = inference;
        variables = new Variable[inference.rows.bindings.size()];
        fixedTypes = new Ty[variables.length];
    }

    private FlowMacros macros() {
        if (macros == null) {
            macros = new FlowMacros(inference.scopes);
        }
        return macros;
    }

    Ty atFirst(Binding binding) {
        Variable variable = variableOf(binding);
        return variable.isOpaque || variable.writes.isEmpty() ? Ty.UNKNOWN : after(variable, 0);
    }

    /** Takes a name, and the row of the local that it means. */
    Ty at(Node name, int local) {
        Ty fixed = fixedTypes[local];
        if (fixed != null) {
            return fixed;
        } else if (isPlainArgument(local)) {
            fixedTypes[local] = Ty.UNKNOWN;
            return Ty.UNKNOWN;
        }
        Reference read = Objects.requireNonNull(inference.scopes.referenceAt(name));
        if (isWrittenOnce(local)) {
            // `x = x.next` in a loop leads back here.
            fixedTypes[local] = Ty.UNKNOWN;
            Reference write = read.binding().origin();
            fixed = typeGivenBy(write, declaredType(write));
            fixedTypes[local] = fixed;
            return fixed;
        }
        Variable variable = variables[local];
        if (variable == null) {
            variable = variableOf(read.binding());
            variables[local] = variable;
        }
        int count = variable.writes.size();
        if (variable.isOpaque || count == 0) {
            return Ty.UNKNOWN;
        } else if (count == 1 || variable.annotation != null) {
            return after(variable, 0);
        } else if (count > MOST_WRITES) {
            return Ty.UNKNOWN;
        }
        int write = reachingWrite(read, variable.writes);
        return write < 0 ? Ty.UNKNOWN : after(variable, write);
    }

    private boolean isWrittenOnce(int local) {
        FileTables rows = inference.rows;
        return !rows.bindings.has(local, BindingTable.REWRITTEN | BindingTable.IN_DOUBT)
                && rows.references.role(rows.bindings.origins.get(local)).writes();
    }

    /** The most common variable, which is not worth a look at its assignments. */
    private boolean isPlainArgument(int local) {
        FileTables rows = inference.rows;
        Binding.Sort sort = rows.bindings.sort(local);
        if (sort != Binding.Sort.ARGUMENT && sort != Binding.Sort.KEYWORD) {
            return false;
        }
        int parent = rows.tree.parent(rows.references.nodes[rows.bindings.origins.get(local)]);
        return !rows.tree.is(parent, Kind.TYPED) && !rows.tree.is(parent, Kind.SPLAT);
    }

    private static Variable variableOf(Binding binding) {
        Variable variable = new Variable();
        for (Reference reference : binding.writes()) {
            if (reference.role().writes()) {
                variable.writes.add(reference);
                variable.types.add(null);
            }
            if (variable.annotation == null) {
                variable.annotation = declaredType(reference);
            }
        }
        // An unknown macro may assign it, but would hardly give an argument another type.
        variable.isOpaque = binding.isInDoubt()
                && (variable.writes.size() != 1 || variable.writes.get(0).role() != Role.BIND);
        return variable;
    }

    private static @Nullable Node declaredType(Reference write) {
        boolean declares = write.role() == Role.ASSIGN || write.role() == Role.DECLARE;
        Node annotation = declares ? annotationOf(write.node()) : null;
        return annotation == null || isNotation(annotation) ? null : annotation;
    }

    private static @Nullable Node annotationOf(Node name) {
        Node parent = name.parent();
        return parent != null && parent.kind() == Kind.TYPED && name.equals(parent.part(0))
                ? parent.part(1) : null;
    }

    /** {@code @enum Size::Int8 small} does not make {@code Size} an {@code Int8}. */
    private static boolean isNotation(Node annotation) {
        Node typed = annotation.parent();
        return typed != null && Nodes.is(typed.parent(), Kind.MACRO_CALL);
    }

    private Ty after(Variable variable, int write) {
        Ty type = variable.types.get(write);
        if (type == null) {
            // `x = x.next` in a loop leads back here.
            variable.types.set(write, Ty.UNKNOWN);
            type = typeGivenBy(variable.writes.get(write), variable.annotation);
            variable.types.set(write, type);
        }
        return type;
    }

    private Ty typeGivenBy(Reference write, @Nullable Node annotation) {
        Place place = write.place();
        Ty type = !place.isCode() ? Ty.UNKNOWN
                : annotation != null ? inference.resolve(annotation) : assignedBy(write);
        // A macro around the function may give an annotation a meaning of its own.
        return type.guessedIf(!place.isCertain() || write.binding().isInDoubt());
    }

    private Ty assignedBy(Reference write) {
        Node name = write.node();
        Binding.Sort sort = write.binding().sort();
        if (write.role() == Role.BIND) {
            return sort == Binding.Sort.TYPE_PARAMETER ? staticParameter(write)
                    : sort == Binding.Sort.EXCEPTION ? Ty.UNKNOWN : argument(write);
        } else if (write.role() != Role.ASSIGN) {
            return Ty.UNKNOWN;
        }
        Node parent = name.parent();
        Iteration iteration = Iteration.of(parent);
        Assignment assignment = Assignment.of(parent);
        if (iteration != null) {
            return inference.items.inLoop(iteration.collection());
        } else if (parent != null && parent.kind() == Kind.TUPLE) {
            Ty type = inference.items.ofTarget(name, parent);
            return type.isA("Nothing") ? Ty.UNKNOWN : type;
        } else if (assignment != null && assignment.isPlain() && !isMacroArgument(assignment)) {
            // `x = nothing` stands for a value to come, and is tested for before any use.
            Ty type = inference.typeOf(assignment.value());
            return type.isA("Nothing") ? Ty.UNKNOWN : type;
        }
        // `(; a, b) = x`.
        Node tuple = parent != null && parent.kind() == Kind.PARAMETERS ? parent.parent() : null;
        Assignment whole = tuple == null ? null : Assignment.of(tuple.parent());
        return whole == null ? Ty.UNKNOWN
                : inference.typeOf(whole.value()).propertyType(write.name());
    }

    /** {@code @unpack a = x} and {@code @. a = x} do not give {@code a} the value of {@code x}. */
    private static boolean isMacroArgument(Assignment assignment) {
        return Nodes.is(assignment.node().parent(), Kind.MACRO_CALL);
    }

    private Ty argument(Reference write) {
        Node name = write.node();
        Node type = annotationOf(name);
        Node whole = type == null ? name : name.parent();
        boolean isSplat = whole != null && Nodes.is(whole.parent(), Kind.SPLAT);
        if (whole == null || (type == null && !isSplat) || isGenerated(write.scope())) {
            return Ty.UNKNOWN;
        } else if (isSplat || Parameter.of(whole).isVariadic()) {
            return write.binding().sort() == Binding.Sort.KEYWORD
                    ? Ty.UNKNOWN : inference.resolver.standard("Tuple");
        }
        return inference.resolve(type);
    }

    /** The arguments of a generated function hold the types of what it is called with. */
    private boolean isGenerated(Scope function) {
        if (!macros().hasGenerator()) {
            return false;
        }
        Node whole = function.node();
        for (Node outer = whole.parent(); outer != null && outer.kind() == Kind.MACRO_CALL;
                outer = outer.parent()) {
            whole = outer;
        }
        return macros().hasGeneratorIn(whole);
    }

    /** A parameter is a type if it has a bound, or if it stands where only a type can. */
    private Ty staticParameter(Reference write) {
        TypeTreeReader reader = new TypeTreeReader(inference.scopes);
        TypeScope scope = inference.scopeAt(write.node(), reader);
        Ty bound = inference.resolver.resolve(reader.read(write.node()), scope);
        FunctionDefinition function = inference.scopes.functionAt(write.scope().node());
        boolean isType = bound.isKnown();
        for (Parameter parameter : function == null || isType
                ? List.<Parameter>of() : function.signature().parameters()) {
            isType |= standsForType(write.name(), reader.read(parameter.type()), scope);
        }
        return isType ? inference.resolver.standard("Type", bound.asBound()) : Ty.UNKNOWN;
    }

    /** {@code x::T}, {@code Type{T}}, or {@code Box{T}} where a box has a field of that type. */
    private boolean standsForType(String variable, TypeTree annotation, TypeScope scope) {
        if (annotation.sort() != TypeTree.Sort.APPLICATION) {
            return annotation.sort() == TypeTree.Sort.VARIABLE
                    && annotation.name().equals(variable);
        }
        NamedType named = inference.resolver.resolve(annotation, scope).named;
        if (named == null || !named.name().equals(annotation.name())) {
            return false;
        }
        List<TypeTree> parameters = named.declaration.parameters();
        for (int i = 0; i < Math.min(annotation.children().size(), parameters.size()); i++) {
            TypeTree argument = annotation.children().get(i);
            if (argument.sort() == TypeTree.Sort.VARIABLE && argument.name().equals(variable)
                    && (named.is("Type") || named.hasFieldOf(parameters.get(i).name()))) {
                return true;
            }
        }
        return false;
    }

    /** The index of the only write whose value a read can see; -1 if there may be several. */
    private int reachingWrite(Reference read, List<Reference> writes) {
        Scope frame = read.scope().function();
        int last = -1;
        for (int i = 0; i < writes.size(); i++) {
            Reference write = writes.get(i);
            if (write.scope().function() != frame) {
                return -1;
            }
            last = endOf(write) <= read.start() ? i : last;
        }
        if (last < 0 || !dominates(writes.get(last), read.node())) {
            return -1;
        }
        // A later round of a loop sees the writes that follow the read.
        Node reaching = writes.get(last).node();
        for (Node outer = read.node(); outer != null && !Nodes.contains(outer, reaching);
                outer = outer.parent()) {
            boolean repeats = outer.kind() == Kind.FOR || outer.kind() == Kind.WHILE;
            if (repeats && last + 1 < writes.size()
                    && writes.get(last + 1).start() < outer.end()) {
                return -1;
            }
        }
        return frame != null && macros().hasLabelIn(frame.node()) ? -1 : last;
    }

    /** Where a write has taken effect: {@code x = f(x)} reads the old value. */
    private static int endOf(Reference write) {
        Node outer = write.node().parent();
        while (outer != null && (outer.kind() == Kind.TUPLE || outer.kind() == Kind.PARAMETERS
                || outer.kind() == Kind.PARENS || outer.kind() == Kind.SPLAT)) {
            outer = outer.parent();
        }
        boolean takesValue = Nodes.is(outer, Kind.ASSIGNMENT) || Nodes.is(outer, Kind.ITERATION);
        return outer != null && takesValue ? outer.end() : write.end();
    }

    /** Whether the write runs on every path to the read. */
    private static boolean dominates(Reference write, Node read) {
        if (write.role() == Role.BIND) {
            return true;
        }
        Node statement = write.node().parent();
        Node block = statement == null ? null : statement.parent();
        return (Nodes.is(block, Kind.BLOCK) || Nodes.is(block, Kind.FOR))
                && Nodes.contains(block, read);
    }
}
