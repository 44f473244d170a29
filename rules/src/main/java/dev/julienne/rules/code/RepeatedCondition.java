package dev.julienne.rules.code;

import dev.julienne.rule.Documentation;
import dev.julienne.rule.Finding;
import dev.julienne.rule.NodeRule;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.rules.internal.Lines;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.view.Conditional;
import dev.julienne.view.Nodes;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds a branch whose condition an earlier branch has taken. */
public final class RepeatedCondition extends BuiltInRule implements NodeRule {
    public RepeatedCondition() {
        super("code", "repeated-condition");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "A condition repeats an earlier one of the same `if`, so it is never true.",
                """
                The earlier branch takes every case that this one would. The rule also reads chains
                of `? :`, each alternative of an `||`, and `a && b` after a branch for `a`.
                Conditions that may differ each time, such as `rand() < p`, are left alone.
                """,
                """
                if unit == :metre
                    factor = 1
                elseif unit == :metre
                    factor = 1000
                end
                """,
                """
                if unit == :metre
                    factor = 1
                elseif unit == :kilometre
                    factor = 1000
                end
                """);
    }

    @Override
    public Set<Kind> kinds() {
        return EnumSet.of(Kind.IF, Kind.TERNARY);
    }

    @Override
    public void checkNode(Node node, RuleContext context) {
        Node next = node.part(2);
        Node parent = node.parent();
        boolean hasSeveral = Nodes.is(next, node.kind() == Kind.IF ? Kind.ELSEIF : Kind.TERNARY);
        boolean continuesChain = Nodes.is(parent, Kind.TERNARY) && node.kind() == Kind.TERNARY
                && node.nextPart() == null;
        if (!hasSeveral || continuesChain) {
            return;
        }
        FailedConditions failed = new FailedConditions(context);
        for (Conditional chain = Conditional.of(node); chain != null;
                chain = Nodes.is(chain.otherwise(), Kind.TERNARY)
                        ? Conditional.of(chain.otherwise()) : null) {
            for (Conditional.Branch branch : chain.branches()) {
                failed.check(branch.condition());
            }
        }
    }

    /** The conditions of one chain that are false by the time that it reaches the next. */
    private static final class FailedConditions {
        private final RuleContext context;
        private final Map<ExpressionKey, Node> alternatives = new HashMap<>();
        /** Those that nobody has yet searched for an effect, as that costs more. */
        private final List<Node> unsearched = new ArrayList<>();
        private int lastEffect = -1;

        FailedConditions(RuleContext context) {
            this.context = context;
        }

        void check(Node condition) {
            unsearched.add(condition);
            List<Node> own = operands(condition, "||");
            for (Node alternative : own) {
                Node earlier = alternatives.get(new ExpressionKey(alternative));
                for (Node needed : operands(alternative, "&&")) {
                    earlier =
                            earlier == null ? alternatives.get(new ExpressionKey(needed)) : earlier;
                }
                if (earlier != null && !Effects.isLiteral(earlier)
                        && context.scopes().isCode(condition) && isStillFalse(earlier)) {
                    report(alternative, earlier);
                }
            }
            for (Node alternative : own) {
                alternatives.merge(new ExpressionKey(alternative), alternative,
                        (first, again) -> first.start() > lastEffect ? first : again);
            }
        }

        private boolean isStillFalse(Node earlier) {
            for (Node condition : unsearched) {
                lastEffect = Repeatability.holds(condition, context) ? lastEffect : condition.end();
            }
            unsearched.clear();
            return earlier.start() > lastEffect;
        }

        private void report(Node alternative, Node earlier) {
            context.report(Finding.at(alternative.start(), Lines.endOfFirst(alternative),
                            "this is never true, as the branch on line "
                                    + context.source().lineOf(earlier.start()) + " takes "
                                    + ExpressionKey.quoted(earlier))
                    .withHelp("Correct the condition, or move its branch up"));
        }
    }

    private static List<Node> operands(Node condition, String sign) {
        Node inner = Nodes.unwrap(condition);
        Node operator = inner.kind() == Kind.BINARY ? inner.operator() : null;
        return operator != null && operator.is(sign) ? inner.parts() : List.of(inner);
    }
}
