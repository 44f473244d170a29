package dev.julienne.rules.loading;

import dev.julienne.rule.Finding;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.Lines;
import dev.julienne.scope.Scopes;
import dev.julienne.syntax.Node;

/** Where the checks of {@link LoadError} report. */
record Faults(RuleContext context) {
    Scopes scopes() {
        return context.scopes();
    }

    /** Reports on the node's first line. */
    void add(Node node, String message) {
        context.report(Finding.at(node.start(), Lines.endOfFirst(node), message));
    }
}
