package dev.julienne.rules.variables;

import dev.julienne.rule.Documentation;
import dev.julienne.rule.FileRule;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.rules.internal.Locals;
import dev.julienne.scope.Binding;
import dev.julienne.scope.Reference;
import dev.julienne.scope.Role;
import dev.julienne.scope.Scopes;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.view.Assignment;
import dev.julienne.view.Call;
import dev.julienne.view.Nodes;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds a function's locals that are assigned and never read. */
public final class UnusedVariable extends BuiltInRule implements FileRule {
    /** Base's functions that move on in a stream or a queue. */
    private static final Set<String> CONSUMERS = Set.of("read", "read!", "readline", "readlines",
            "readuntil", "readavailable", "readbytes!", "take!", "pop!", "popfirst!", "popat!");
    private static final Set<String> THROWAWAY_WORDS =
            Set.of("unused", "dummy", "ignore", "ignored");

    public UnusedVariable() {
        super("code", "unused-variable");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "A local variable is assigned, but never read.",
                """
                Either the line is left over, or a later line uses another name by mistake. Only
                the variables of functions are checked. Left alone are loop variables, the parts
                of a destructured tuple, an assignment whose value is the result, a value taken
                from a stream only to skip it, names whose first word is `unused`, `dummy` or
                `ignore`, and any scope with an unknown macro, which may read it. To keep a call for
                its effect, drop the name or assign to `_`.
                """,
                """
                function total(prices)
                    taxed = prices .* 1.2
                    return sum(prices)
                end
                """,
                """
                function total(prices)
                    taxed = prices .* 1.2
                    return sum(taxed)
                end
                """);
    }

    @Override
    public void checkFile(RuleContext context) {
        Scopes scopes = context.scopes();
        for (Binding binding : Locals.all(context)) {
            if (!binding.isRead() && binding.sort() == Binding.Sort.LOCAL
                    && binding.scope().function() != null
                    && Locals.isUnused(binding, scopes) && !isThrowaway(binding.name())) {
                Reference write = firstIdleWrite(binding, scopes);
                if (write != null) {
                    context.report(Locals.at(write, write.role() == Role.DEFINE
                            ? "is defined, but never used" : "is assigned, but never read")
                            .withHelp("Use it, or remove it"));
                }
            }
        }
    }

    private static boolean isThrowaway(String name) {
        int start = 0;
        while (name.startsWith("_", start)) {
            start++;
        }
        int end = start;
        while (end < name.length() && Character.isLowerCase(name.charAt(end))) {
            end++;
        }
        return THROWAWAY_WORDS.contains(name.substring(start, end));
    }

    /** Null if any write is there for another reason, such as to be the function's result. */
    private static @Nullable Reference firstIdleWrite(Binding binding, Scopes scopes) {
        Reference first = null;
        for (Reference reference : binding.references()) {
            if (reference.role().writes()) {
                Node statement = statementOf(reference);
                if (statement == null || !scopes.isDiscarded(statement) || skipsInput(statement)) {
                    return null;
                }
                first = first == null ? reference : first;
            }
        }
        return first;
    }

    /** In {@code flags = read(io, UInt8)}, the name says which field is being skipped. */
    private static boolean skipsInput(Node statement) {
        Assignment assignment = Assignment.of(statement);
        Call call = assignment == null ? null : Call.of(assignment.value());
        String callee = call == null ? null : call.name();
        return callee != null && CONSUMERS.contains(callee);
    }

    /** The assignment or definition that has this name alone on its left. */
    private static @Nullable Node statementOf(Reference write) {
        Node left = write.node();
        Node outer = left.parent();
        while (outer != null && left.equals(outer.part(0))) {
            switch (outer.kind()) {
                case ASSIGNMENT, FUNCTION, SHORT_FUNCTION -> {
                    return Nodes.is(outer.parent(), Kind.LOCAL) ? outer.parent() : outer;
                }
                case TYPED, CALL, WHERE -> left = outer;
                default -> {
                    return null;
                }
            }
            outer = left.parent();
        }
        return null;
    }
}
