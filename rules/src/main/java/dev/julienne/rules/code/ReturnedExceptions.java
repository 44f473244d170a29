package dev.julienne.rules.code;

import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.Resolved;
import dev.julienne.scope.Reference;
import dev.julienne.scope.Scope;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.view.Call;
import dev.julienne.view.Definition;
import dev.julienne.view.FunctionDefinition;
import dev.julienne.view.Nodes;
import dev.julienne.view.Operation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The exceptions that a file's functions end with, where the caller expects something else. */
final class ReturnedExceptions {
    /** What the message of a method says that stands in for a missing one. */
    private static final List<String> REFUSALS = List.of("implement", "not defined");
    /** Another module's functions that hand back whatever type they are given or asked for. */
    private static final Set<String> CONVERTERS =
            Set.of("convert", "copy", "deepcopy_internal", "deserialize");

    private final RuleContext context;
    private final Map<String, List<FunctionDefinition>> methods = new HashMap<>();
    private final Map<String, Set<Node>> mistakes = new HashMap<>();

    ReturnedExceptions(RuleContext context) {
        this.context = context;
        for (FunctionDefinition method : context.scopes().functions()) {
            String name = method.name();
            if (name != null) {
                methods.computeIfAbsent(name, unused -> new ArrayList<>()).add(method);
            }
        }
    }

    boolean isMistake(Node exception, Scope function) {
        String name = Definition.of(function.node()).name();
        return name != null && methods.containsKey(name)
                && mistakes.computeIfAbsent(name, this::judge).contains(exception);
    }

    private Set<Node> judge(String name) {
        Set<Node> exceptions = new HashSet<>();
        int ordinaryResults = 0;
        int inBranches = 0;
        boolean isExtension = false;
        boolean refuses = false;
        boolean mayPass = false;
        for (FunctionDefinition method : methods.getOrDefault(name, List.of())) {
            if (namesException(method.signature().head())) {
                return Set.of();
            }
            isExtension |= Nodes.is(method.signature().callee(), Kind.FIELD);
            List<Node> outcomes = Outcomes.ofBody(method.body());
            for (Node outcome : outcomes) {
                if (Exceptions.madeBy(outcome, context) == null) {
                    ordinaryResults += isOrdinary(outcome, name) ? 1 : 0;
                    mayPass |= outcomes.size() > 1 && outcome.is("nothing");
                } else if (isReturnedFromBranch(outcome, method)) {
                    return Set.of();
                } else {
                    exceptions.add(outcome);
                    inBranches += outcomes.size() > 1 ? 1 : 0;
                    refuses |= REFUSALS.stream().anyMatch(outcome.text()::contains);
                }
            }
        }
        // A function that has an exception in most branches is there to choose one.
        boolean expectsValue = refuses || ordinaryResults >= Math.max(1, inBranches)
                || (isExtension && !mayPass && !CONVERTERS.contains(name));
        return expectsValue && !isTakenAsException(name) ? exceptions : Set.of();
    }

    /** A check may give either {@code nothing} or what is wrong, and a variable may hold either. */
    private boolean isOrdinary(Node outcome, String function) {
        Call call = Call.of(outcome);
        return outcome.kind() != Kind.IDENTIFIER && !context.scopes().isThrow(outcome)
                && (call == null || !function.equals(call.name()));
    }

    /** In a signature, this shows a constructor of an exception, or a function that takes one. */
    private boolean namesException(Node code) {
        boolean names = (Nodes.isName(code) || code.kind() == Kind.FIELD)
                && Exceptions.isException(Resolved.globalAt(code, context), context.pkg());
        for (Node part = code.part(0); !names && part != null; part = part.nextPart()) {
            names = namesException(part);
        }
        return names;
    }

    /** {@code throw(complaint(x))} and {@code result isa Exception} show that one is expected. */
    private boolean isTakenAsException(String function) {
        for (Reference reference : context.scopes().referencesTo(function)) {
            Node call = reference.node().parent();
            Node outer = call == null ? null : call.parent();
            if (outer != null && context.scopes().isThrow(outer)) {
                return true;
            }
        }
        for (Reference reference : context.scopes().referencesTo("Exception")) {
            Operation test = Operation.of(reference.node().parent());
            if (test != null && test.is("isa")) {
                return true;
            }
        }
        return false;
    }

    /** A formatter adds a final {@code return}, but one in a branch is the author's choice. */
    private static boolean isReturnedFromBranch(Node exception, FunctionDefinition method) {
        Node exit = exception.parent();
        return exit != null && exit.kind() == Kind.RETURN
                && !Objects.equals(exit.parent(), method.body());
    }
}
