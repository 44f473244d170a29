package dev.julienne.rules.loading;

import dev.julienne.rule.Finding;
import dev.julienne.rule.Fix;
import dev.julienne.rule.Grade;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.Lines;
import dev.julienne.scope.Scopes;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.text.Edit;
import org.jspecify.annotations.Nullable;

/** Where the checks of {@link LoadError} report. */
record Faults(RuleContext context) {
    Scopes scopes() {
        return context.scopes();
    }

    /** Reports on the node's first line. */
    void add(Node node, String message) {
        add(at(node, message));
    }

    void add(Finding finding) {
        context.report(finding);
    }

    static Finding at(Node node, String message) {
        return Finding.at(node.start(), Lines.endOfFirst(node), message);
    }

    static Finding guess(Finding finding, String doubt) {
        return Finding.at(finding.start(), finding.end(), finding.message() + ", unless " + doubt)
                .withHelp(String.valueOf(finding.help())).asGuess();
    }

    static Fix replace(Node node, String text) {
        return Fix.of(Grade.UNSAFE, "Write `" + text + "`",
                new Edit(node.start(), node.end(), text));
    }

    /** Whether a macro call stands between the node and {@code outer}, or else the root. */
    static boolean isUnderMacro(Node node, @Nullable Node outer) {
        for (Node around = node.parent(); around != null && !around.equals(outer);
                around = around.parent()) {
            if (around.kind() == Kind.MACRO_CALL) {
                return true;
            }
        }
        return false;
    }
}
