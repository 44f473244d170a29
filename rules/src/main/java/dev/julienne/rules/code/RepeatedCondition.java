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
        if (!hasSeveral || parent != null && parent.kind() == Kind.TERNARY
                && node.kind() == Kind.TERNARY && node.nextPart() == null) {
            return;
        }
        Map<Spelling, Node> failed = new HashMap<>();
        for (Conditional chain = Conditional.of(node); chain != null;
                chain = Nodes.is(chain.otherwise(), Kind.TERNARY)
                        ? Conditional.of(chain.otherwise()) : null) {
            for (Conditional.Branch branch : chain.branches()) {
                check(branch.condition(), failed, context);
            }
        }
    }

    private static void check(Node condition, Map<Spelling, Node> failed, RuleContext context) {
        if (!Effects.isRepeatable(condition)) {
            failed.clear();
            return;
        }
        List<Node> alternatives = operands(condition, "||");
        for (Node alternative : alternatives) {
            Node earlier = failed.get(new Spelling(alternative));
            for (Node needed : operands(alternative, "&&")) {
                earlier = earlier == null ? failed.get(new Spelling(needed)) : earlier;
            }
            if (earlier != null && !Effects.isLiteral(earlier)
                    && context.scopes().isCode(condition)) {
                context.report(Finding.at(alternative.start(), Lines.endOfFirst(alternative),
                                "this is never true, as the branch on line "
                                        + context.source().lineOf(earlier.start()) + " takes "
                                        + Spelling.quoted(earlier))
                        .withHelp("Correct the condition, or move its branch up"));
            }
        }
        alternatives.forEach(each -> failed.putIfAbsent(new Spelling(each), each));
    }

    private static List<Node> operands(Node condition, String sign) {
        Node inner = Nodes.unwrap(condition);
        Node operator = inner.kind() == Kind.BINARY ? inner.operator() : null;
        return operator != null && operator.is(sign) ? inner.parts() : List.of(inner);
    }
}
