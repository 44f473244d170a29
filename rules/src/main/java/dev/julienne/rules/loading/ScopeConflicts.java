package dev.julienne.rules.loading;

import dev.julienne.macro.Trait;
import dev.julienne.scope.Binding;
import dev.julienne.scope.Place;
import dev.julienne.scope.Reference;
import dev.julienne.scope.Role;
import dev.julienne.scope.Scope;
import dev.julienne.scope.Scopes;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.syntax.SyntaxTree;
import dev.julienne.view.FunctionDefinition;
import dev.julienne.view.MacroCall;
import dev.julienne.view.Nodes;
import dev.julienne.view.Parameter;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Declarations in one scope that contradict each other. */
final class ScopeConflicts {
    private final Scope scope;
    private final Faults faults;
    private final Map<String, Reference> declared = new HashMap<>();
    private final Set<Binding> typed = new HashSet<>();

    private ScopeConflicts(Scope scope, Faults faults) {
        this.scope = scope;
        this.faults = faults;
    }

    static void check(Faults faults) {
        for (Scope scope : candidates(faults.scopes(), faults.context().tree())) {
            ScopeConflicts conflicts = new ScopeConflicts(scope, faults);
            for (Reference reference : scope.isGlobal() ? List.<Reference>of() : scope.writes()) {
                if (reference.place().isCertain()) {
                    conflicts.check(reference);
                }
            }
        }
    }

    /** A conflict takes a {@code global}, a {@code local}, a declared type or a type parameter. */
    private static Set<Scope> candidates(Scopes scopes, SyntaxTree tree) {
        Set<Scope> candidates = new LinkedHashSet<>();
        for (Kind keyword : List.of(Kind.GLOBAL, Kind.LOCAL)) {
            for (Node declaration : tree.nodesOf(keyword)) {
                Place place = scopes.placeOf(declaration);
                if (place != null) {
                    candidates.add(place.scope());
                }
            }
        }
        for (Node typed : tree.nodesOf(Kind.TYPED)) {
            Node name = Nodes.is(typed.parent(), Kind.CALL) ? null : typed.part(0);
            Reference reference = name != null && Nodes.isName(name)
                    ? scopes.referenceAt(name) : null;
            if (reference != null && isTyped(reference)) {
                candidates.add(reference.scope());
            }
        }
        for (Binding local : scopes.locals()) {
            Binding hidden = local.hidden();
            if (hidden != null && hidden.sort() == Binding.Sort.TYPE_PARAMETER) {
                candidates.add(local.scope());
            }
            if (local.sort() == Binding.Sort.TYPE_PARAMETER) {
                for (Reference reference : local.references()) {
                    if (reference.role() != Role.READ && !reference.equals(local.origin())) {
                        candidates.add(reference.scope());
                    }
                }
            }
        }
        return candidates;
    }

    /** Whether it names an argument or a keyword, and not a part of a destructured one. */
    static boolean isWholeArgument(Reference reference) {
        if (!isArgument(reference)) {
            return false;
        }
        FunctionDefinition function = FunctionDefinition.of(reference.scope().node());
        for (Parameter parameter : function == null
                ? List.<Parameter>of() : function.signature().parameters()) {
            if (reference.node().equals(parameter.pattern())) {
                return true;
            }
        }
        return false;
    }

    private static boolean isArgument(Reference reference) {
        return reference.declares() == Binding.Sort.ARGUMENT
                || reference.declares() == Binding.Sort.KEYWORD;
    }

    private void check(Reference reference) {
        Reference earlier = declared.get(reference.name());
        if (earlier == null && (hidesTypeParameter(reference) || assignsTypeParameter(reference))) {
            report(reference, "is a type parameter, so it cannot be a variable too");
        }
        String conflict = earlier == null ? null : conflict(earlier, reference);
        if (conflict != null) {
            report(reference, conflict);
        } else if (reference.declares() == Binding.Sort.GLOBAL && scope.function() == null
                && hidesLocal(reference)) {
            report(reference, "cannot be global here, as it is a local of the scope around");
        }
        if (reference.declares() != null && (earlier == null || conflict == null)) {
            declared.put(reference.name(), reference);
        }
        if (isTyped(reference)) {
            type(reference);
        }
    }

    private @Nullable String conflict(Reference earlier, Reference later) {
        Binding.Sort first = earlier.declares();
        Binding.Sort second = later.declares();
        if (first == Binding.Sort.TYPE_PARAMETER && scope.sort() == Scope.Sort.FUNCTION) {
            boolean isVariable = second == null ? later.role().writes() && !isGenerator(scope)
                    : second != Binding.Sort.GLOBAL;
            return second == first ? "is already a type parameter"
                    : isVariable ? "is a type parameter, so it cannot be a variable too" : null;
        } else if (isArgument(earlier) && second == Binding.Sort.LOCAL) {
            return isWholeArgument(earlier) ? "is an argument, so it cannot be declared local"
                    : null;
        }
        boolean wasLocal = isArgument(earlier)
                ? second == Binding.Sort.GLOBAL && !isWholeArgument(earlier)
                : first != Binding.Sort.GLOBAL && sharesBody(earlier);
        boolean localFirst = wasLocal && second == Binding.Sort.GLOBAL;
        boolean globalFirst = first == Binding.Sort.GLOBAL && second == Binding.Sort.LOCAL;
        return localFirst || globalFirst ? "is declared both local and global" : null;
    }

    /** Of the variables in the head of a loop or a {@code let}, only the last is in its body. */
    private boolean sharesBody(Reference reference) {
        Node part = reference.node();
        while (part != null && !scope.node().equals(part.parent())) {
            part = part.parent();
        }
        Node next = part == null ? null : part.nextPart();
        return next == null || next.kind() == Kind.BLOCK;
    }

    /** In the body of a {@code @generated} function, the type parameters are arguments. */
    private boolean isGenerator(Scope function) {
        for (MacroCall call = MacroCall.of(function.node().parent()); call != null;
                call = MacroCall.of(call.node().parent())) {
            if (faults.context().macros().has(call, Trait.GENERATOR)) {
                return true;
            }
        }
        return false;
    }

    private boolean assignsTypeParameter(Reference reference) {
        Binding binding = reference.binding();
        return binding.sort() == Binding.Sort.TYPE_PARAMETER && reference.role().writes()
                && reference.role() != Role.BIND && binding.scope().sort() == Scope.Sort.FUNCTION
                && !isGenerator(binding.scope());
    }

    /** Only a whole argument, a generator's too, or a {@code let} with a value, may hide one. */
    private boolean hidesTypeParameter(Reference reference) {
        Binding binding = reference.binding();
        Binding hidden = binding.hidden();
        return hidden != null && hidden.sort() == Binding.Sort.TYPE_PARAMETER
                && hidden.scope().sort() == Scope.Sort.FUNCTION
                && binding.origin().equals(reference) && !isGenerator(hidden.scope())
                && (scope.node().kind() != Kind.LET || reference.role() == Role.DECLARE
                        || Nodes.contains(scope.node().lastPart(), reference.node()))
                && binding.sort() != Binding.Sort.TYPE_PARAMETER && !isWholeArgument(reference)
                && !isGeneratorArgument(reference.node());
    }

    /** In {@code [f(T) for T in types]}, the variable is the argument of a closure. */
    private boolean isGeneratorArgument(Node name) {
        return scope.node().kind() != Kind.FOR && Nodes.is(name.parent(), Kind.ITERATION);
    }

    private boolean hidesLocal(Reference reference) {
        for (Scope outer = scope.parent(); outer != null && !outer.isGlobal();
                outer = outer.parent()) {
            for (Binding binding : outer.bindings()) {
                if (binding.name().equals(reference.name())
                        && binding.origin().place().isCertain()) {
                    return scope.sort() != Scope.Sort.TYPE;
                }
            }
        }
        return false;
    }

    /** {@code x::Int = 1} and {@code local x::Int}, but not an argument or a loop's variable. */
    private static boolean isTyped(Reference reference) {
        Node parent = reference.role() == Role.ASSIGN || reference.role() == Role.DECLARE
                ? reference.node().parent() : null;
        return parent != null && parent.kind() == Kind.TYPED
                && reference.node().nextPart() != null && reference.node().is(reference.name())
                && reference.declares() != Binding.Sort.LOOP_VARIABLE;
    }

    private void type(Reference reference) {
        Binding binding = reference.binding();
        if (binding.isGlobal() && scope.function() != null) {
            report(reference, "is a global, whose type can be declared only at the top level");
        } else if (reference.captures()) {
            report(reference, "belongs to the function around, and only there can have a type");
        } else if (!binding.isGlobal() && !typed.add(binding)) {
            report(reference, "already has a declared type");
        }
    }

    private void report(Reference reference, String fault) {
        faults.add(reference.node(), "`" + reference.name() + "` " + fault);
    }
}
