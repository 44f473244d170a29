package dev.julienne.rules.code;

import dev.julienne.scope.Reference;
import dev.julienne.scope.Scope;
import dev.julienne.scope.Scopes;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.view.FunctionDefinition;
import dev.julienne.view.Nodes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The exceptions that a file's functions end with, where the caller expects something else. */
final class ReturnedExceptions {
    /** Words in the names of functions that are there to hand back an exception. */
    private static final List<String> MAKERS = List.of("err", "exc", "fail", "check", "valid",
            "convert", "copy", "serialize", "wrap", "parse", "read");
    private static final List<String> REFUSALS = List.of("implement", "support", "not defined");

    private final Set<Node> mistakes = new HashSet<>();

    ReturnedExceptions(Scopes scopes) {
        Map<String, List<FunctionDefinition>> methods = new HashMap<>();
        for (Scope scope : scopes.all()) {
            FunctionDefinition method = FunctionDefinition.of(scope.node());
            String name = method == null ? null : method.name();
            if (name != null && !Exceptions.isTypeName(name)
                    && MAKERS.stream().noneMatch(name.toLowerCase(Locale.ROOT)::contains)) {
                methods.computeIfAbsent(name, unused -> new ArrayList<>()).add(method);
            }
        }
        for (Reference reference : scopes.references()) {
            // `throw(complaint(x))` shows that the function is meant to build one.
            Node call = reference.node().parent();
            Node outer = call == null || !methods.containsKey(reference.name())
                    ? null : call.parent();
            if (outer != null && call != null && call.start() == reference.start()
                    && scopes.isThrow(outer)) {
                methods.remove(reference.name());
            }
        }
        methods.values().forEach(function -> judge(function, scopes));
    }

    boolean isMistake(Node exception) {
        return mistakes.contains(exception);
    }

    private void judge(List<FunctionDefinition> function, Scopes scopes) {
        List<Node> exceptions = new ArrayList<>();
        boolean expectsValue = false;
        for (FunctionDefinition method : function) {
            expectsValue |= Nodes.is(method.signature().callee(), Kind.FIELD);
            for (Node outcome : Outcomes.ofBody(method.body())) {
                if (Exceptions.madeBy(outcome) != null) {
                    if (isReturnedFromBranch(outcome, method)) {
                        return;
                    }
                    exceptions.add(outcome);
                    expectsValue |= REFUSALS.stream().anyMatch(outcome.text()::contains);
                } else {
                    // A check may give either `nothing` or what is wrong.
                    expectsValue |= !outcome.is("nothing") && !scopes.isThrow(outcome);
                }
            }
        }
        if (expectsValue) {
            mistakes.addAll(exceptions);
        }
    }

    /** A formatter adds a final {@code return}, but one in a branch is the author's choice. */
    private static boolean isReturnedFromBranch(Node exception, FunctionDefinition method) {
        Node exit = exception.parent();
        return exit != null && exit.kind() == Kind.RETURN
                && !Objects.equals(exit.parent(), method.body());
    }
}
