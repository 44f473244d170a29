package dev.julienne.rules.code;

import dev.julienne.rule.Documentation;
import dev.julienne.rule.Finding;
import dev.julienne.rule.Fix;
import dev.julienne.rule.NodeRule;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.rules.internal.Fixes;
import dev.julienne.rules.internal.Tests;
import dev.julienne.rules.internal.Trees;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.text.Edit;
import dev.julienne.view.Call;
import dev.julienne.view.Nodes;
import dev.julienne.view.Operation;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds comparisons with {@code NaN} and {@code missing} by value. */
public final class ImpossibleComparison extends BuiltInRule implements NodeRule {
    private static final Set<String> SIGNS =
            Set.of("==", "!=", "≠", "<", "<=", "≤", ">", ">=", "≥");
    private static final Set<String> SPELLINGS = Operators.withBroadcasts(SIGNS, Set.of());

    public ImpossibleComparison() {
        super("code", "impossible-comparison");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "A value is compared with `NaN` or `missing`, which tells nothing about it.",
                """
                `NaN` is not equal to, less or greater than anything, itself included. A comparison
                with `missing` gives `missing`, which is an error as a condition. A test that checks
                just this, such as `@test ismissing(x == missing)`, is left alone.

                The unsafe fix writes `isnan` or `ismissing` for `==` and `!=`.
                """,
                "clean(x) = x == NaN ? 0.0 : x\n",
                "clean(x) = isnan(x) ? 0.0 : x\n");
    }

    @Override
    public Set<Kind> kinds() {
        return EnumSet.of(Kind.BINARY);
    }

    @Override
    public Set<String> names() {
        return SPELLINGS;
    }

    @Override
    public void checkNode(Node node, RuleContext context) {
        Node operand = node.part(0);
        while (operand != null && !isIncomparable(operand)) {
            operand = operand.nextPart();
        }
        List<Operation> tests = operand == null ? List.of() : Operation.allOf(node);
        for (Operation test : tests) {
            boolean onRight = isIncomparable(test.right());
            Node special = onRight ? test.right() : test.left();
            Node value = onRight ? test.left() : test.right();
            if (isIncomparable(special) && SIGNS.contains(test.function())
                    && !isIncomparable(value) && !Effects.isLiteral(value)
                    && context.scopes().isForeignGlobal(special) && context.scopes().isCode(node)
                    && !Tests.isAsserted(node, context.scopes())) {
                report(test, special, tests.size() == 1 ? value : null, context);
            }
        }
    }

    private static boolean isIncomparable(Node node) {
        return node.kind() == Kind.IDENTIFIER && (node.is("missing") || node.is("NaN")
                || node.is("NaN16") || node.is("NaN32") || node.is("NaN64"));
    }

    private static void report(
            Operation test, Node special, @Nullable Node value, RuleContext context) {
        boolean differs = test.function().equals("!=") || test.function().equals("≠");
        boolean isMissing = special.is("missing");
        String predicate = isMissing ? "ismissing" : "isnan";
        int start = test.left().start();
        int end = test.right().end();
        Fix fix = null;
        if (value != null && (differs || test.function().equals("=="))
                && !Trees.hasCommentBetween(test.left(), test.right())) {
            String dot = test.isBroadcast() ? "." : "";
            boolean enclosed = value.kind() == Kind.PARENS
                    && !Call.isKeyword(Nodes.unwrap(value));
            fix = Fixes.unsafeIfItParses(context, start, end, "Use `" + predicate + "`",
                    new Edit(start, value.start(),
                            (differs ? dot + "!" : "") + predicate + dot + (enclosed ? "" : "(")),
                    new Edit(value.end(), end, enclosed ? "" : ")"));
        }
        String result = isMissing ? "missing" : String.valueOf(differs);
        context.report(Finding.at(test.operator(), "`" + test.operator().text() + "` with `"
                        + special.text() + "` is always `" + result + "`")
                .withHelp("Use `" + predicate + "`").withFix(fix));
    }
}
