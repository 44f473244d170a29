package dev.julienne.rules.code;

import dev.julienne.macro.Macros;
import dev.julienne.macro.Trait;
import dev.julienne.rule.Documentation;
import dev.julienne.rule.Finding;
import dev.julienne.rule.NodeRule;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.rules.internal.Fixes;
import dev.julienne.rules.internal.Trees;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.text.Edit;
import dev.julienne.view.Assignment;
import dev.julienne.view.Nodes;
import dev.julienne.view.Operation;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds {@code =} where {@code ==} was meant. */
public final class AssignmentCondition extends BuiltInRule implements NodeRule {
    public AssignmentCondition() {
        super("code", "assignment-condition");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "A condition assigns with `=`, where it was meant to compare.",
                """
                The rule checks the conditions of `if`, `while`, `? :`, a generator and `@assert`,
                and statements such as `n = 0 && return`. It speaks when the value is a literal or a
                bare name. Keeping a result, as in `if (found = search(x))`, is left alone.

                The unsafe fix writes `==`.
                """,
                """
                if (count = 0)
                    println("none")
                end
                """,
                """
                if (count == 0)
                    println("none")
                end
                """);
    }

    @Override
    public Set<Kind> kinds() {
        return EnumSet.of(Kind.ASSIGNMENT);
    }

    @Override
    public void checkNode(Node node, RuleContext context) {
        boolean swallows = startsWithNoCondition(node.part(1));
        Assignment assignment =
                swallows || !Trees.isStatement(node) ? Assignment.of(node) : null;
        if (assignment == null || !assignment.isPlain()
                || !(swallows ? Trees.isStatement(node) : isTested(assignment, context.macros()))
                || !context.scopes().isCode(node)) {
            return;
        }
        Node sign = assignment.operator();
        Finding finding = Finding.at(sign,
                "this condition assigns to " + ExpressionKey.quoted(assignment.target()));
        context.report(followsGuard(node)
                ? finding.withHelp("Assign before the condition, or compare with `==`")
                : finding.withFix(Fixes.unsafeIfItParses(context, node.start(), node.end(),
                        "Compare with `==`", new Edit(sign.start(), sign.end(), "==")))
                        .withHelp("Compare with `==`"));
    }

    /** {@code (old && (name = "new")) || ...} has the usual form of an assignment. */
    private static boolean followsGuard(Node assignment) {
        Node parentheses = assignment.parent();
        Node chain = parentheses == null || parentheses.nextPart() != null
                ? null : parentheses.parent();
        Node sign = chain != null && chain.kind() == Kind.BINARY ? chain.operator() : null;
        return chain != null && sign != null && sign.is("&&") && Outcomes.isGuarded(chain);
    }

    /** In {@code n = 0 && return}, the value is all of {@code 0 && return}. */
    private static boolean startsWithNoCondition(@Nullable Node value) {
        boolean tests = value != null
                && (value.kind() == Kind.TERNARY || Operation.isShortCircuit(value));
        Node first = value != null && tests ? value.part(0) : null;
        return first != null && isNoCondition(first);
    }

    private static boolean isNoCondition(Node value) {
        return Effects.isLiteral(value) && value.kind() != Kind.BOOL;
    }

    private static boolean isTested(Assignment assignment, Macros macros) {
        Node value = assignment.value();
        boolean cannotBeTested = isNoCondition(value) || startsWithNoCondition(value);
        if (!cannotBeTested && value.kind() != Kind.BOOL && !Nodes.isName(value)) {
            return false;
        }
        Node inner = assignment.node();
        for (Node outer = inner.parent(); outer != null; outer = outer.parent()) {
            switch (outer.kind()) {
                case PARENS -> { }
                case IF, ELSEIF, WHILE, TERNARY -> {
                    return inner.equals(outer.part(0));
                }
                case FOR_CLAUSE -> {
                    return true;
                }
                case MACRO_CALL -> {
                    return inner.equals(outer.part(1)) && macros.isCall(outer, Trait.ASSERTS);
                }
                default -> {
                    // `ok && (found = true) && break` assigns on purpose.
                    if (!cannotBeTested || !Operation.isShortCircuit(outer)) {
                        return false;
                    } else if (inner.nextPart() != null) {
                        return true;
                    }
                }
            }
            inner = outer;
        }
        return false;
    }
}
