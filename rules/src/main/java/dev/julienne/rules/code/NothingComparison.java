package dev.julienne.rules.code;

import dev.julienne.rule.Documentation;
import dev.julienne.rule.Finding;
import dev.julienne.rule.NodeRule;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.rules.internal.Fixes;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.text.Edit;
import dev.julienne.view.Operation;
import java.util.EnumSet;
import java.util.Set;

/** Finds comparisons with {@code nothing} by value. */
public final class NothingComparison extends BuiltInRule implements NodeRule {
    private static final Set<String> SIGNS = Set.of("==", "!=", "≠");

    public NothingComparison() {
        super("code", "nothing-comparison");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "`nothing` is compared with `==` or `!=`.",
                """
                `==` can be overloaded and gives `missing` for `missing`. `===` always gives a
                `Bool`, and lets the compiler narrow the type in each branch.

                The fix writes `===` or `!==`. It is unsafe, as an overloaded `==` no longer runs.
                """,
                "found = index != nothing\n",
                "found = index !== nothing\n");
    }

    @Override
    public Set<Kind> kinds() {
        return EnumSet.of(Kind.BINARY);
    }

    @Override
    public Set<String> names() {
        return SIGNS;
    }

    @Override
    public void checkNode(Node comparison, RuleContext context) {
        Node first = comparison.part(0);
        Node second = comparison.part(1);
        if (first == null || second == null || first.is("nothing") == second.is("nothing")
                || first.is("missing") || second.is("missing")) {
            return;
        }
        Operation test = Operation.of(comparison);
        if (test == null || !SIGNS.contains(test.operator().text())
                || !context.scopes().isPlainCode(comparison)) {
            return;
        }
        Node operator = test.operator();
        String identity = operator.is("==") ? "===" : "!==";
        context.report(Finding.at(operator,
                        "`nothing` is compared with `" + operator.text() + "`")
                .withFix(Fixes.unsafeIfItParses(context, comparison.start(), comparison.end(),
                        "Use `" + identity + "`",
                        new Edit(operator.start(), operator.end(), identity))));
    }
}
