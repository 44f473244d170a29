package dev.julienne.rules.code;

import dev.julienne.macro.Trait;
import dev.julienne.outline.Guard;
import dev.julienne.rule.Finding;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.Locals;
import dev.julienne.scope.Binding;
import dev.julienne.scope.Paths;
import dev.julienne.scope.Reference;
import dev.julienne.scope.Scope;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.view.Nodes;
import org.jspecify.annotations.Nullable;

/** Finds an {@code else} that only logs an error, where the code after it cannot go on. */
final class LoggedErrors {
    private LoggedErrors() {}

    static void check(RuleContext context) {
        for (Reference macro : context.scopes().referencesTo("@error")) {
            Node call = macro.node().parent();
            Node block = call == null || call.nextPart() != null ? null : call.parent();
            Node clause = block == null ? null : block.parent();
            Node conditional =
                    clause != null && clause.kind() == Kind.ELSE ? clause.parent() : null;
            if (call == null || conditional == null || conditional.kind() != Kind.IF
                    || !macro.place().isCertain() || !context.macros().isCall(call, Trait.LOGS)) {
                continue;
            }
            Reference read = readOfUnassigned(macro.scope(), conditional, block);
            if (read != null) {
                context.report(Finding.at(macro.node(), "`@error` only logs, so the code goes on to"
                                + " read `" + read.name() + "` on line "
                                + context.source().lineOf(read.start()) + ", which has no value")
                        .withHelp("Throw with `error(...)`"));
            }
        }
    }

    /** A read after the conditional, of a local that only its other branches assign. */
    private static @Nullable Reference readOfUnassigned(
            Scope scope, Node conditional, @Nullable Node logging) {
        for (Binding variable : scope.bindings()) {
            Reference read = variable.isGlobal() || variable.isInDoubt()
                    ? null : Locals.firstRead(variable, Paths.SOME);
            if (read != null && follows(read.node(), conditional)
                    && isAssignedOnlyIn(conditional, logging, variable, read)) {
                return read;
            }
        }
        return null;
    }

    /** Whether the node is in a later statement of the same block, and under no condition. */
    private static boolean follows(Node node, Node conditional) {
        return node.start() > conditional.end() && Nodes.contains(conditional.parent(), node)
                && Guard.around(node).conditions().equals(Guard.around(conditional).conditions());
    }

    private static boolean isAssignedOnlyIn(
            Node conditional, @Nullable Node logging, Binding variable, Reference read) {
        for (Reference reference : variable.references()) {
            boolean isInBranch = Nodes.contains(conditional, reference.node())
                    && !Nodes.contains(logging, reference.node());
            if (reference.role().writes() && reference.start() < read.start() && !isInBranch) {
                return false;
            }
        }
        return true;
    }
}
