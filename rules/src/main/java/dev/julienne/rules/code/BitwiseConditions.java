package dev.julienne.rules.code;

import dev.julienne.rule.Finding;
import dev.julienne.rule.Fix;
import dev.julienne.rule.Grade;
import dev.julienne.rule.RuleContext;
import dev.julienne.scope.Reference;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.text.Edit;
import dev.julienne.view.Call;
import dev.julienne.view.Nodes;
import dev.julienne.view.Operation;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds a {@code &}, {@code |} or {@code ⊻} that binds tighter than the comparisons beside it. */
final class BitwiseConditions {
    static final Set<String> JOINERS = Set.of("&", "|", "⊻");
    private static final Set<String> RISING = Set.of("<", "<=", "≤");
    private static final Set<String> FALLING = Set.of(">", ">=", "≥");

    private BitwiseConditions() {}

    /** Null unless the node is such an operation, and an operand of a comparison. */
    static @Nullable Finding check(Node node, RuleContext context) {
        Node chain = node.parent();
        if (chain == null || chain.kind() != Kind.BINARY || Operation.isShortCircuit(chain)) {
            return null;
        }
        Operation joint = null;
        for (Operation operation : Operation.allOf(node)) {
            joint = joint == null && JOINERS.contains(operation.function()) ? operation : joint;
        }
        Operation before = null;
        Operation after = null;
        for (Operation test : joint == null ? List.<Operation>of() : Operation.allOf(chain)) {
            before = test.isComparison() && test.right().equals(node) ? test : before;
            after = test.isComparison() && test.left().equals(node) ? test : after;
        }
        if (joint == null || !isMistake(before, joint, after, context)) {
            return null;
        }
        Node sign = joint.operator();
        Node comparison = Objects.requireNonNull(after != null ? after : before).operator();
        Finding finding = Finding.at(sign, "`" + sign.text() + "` binds tighter than `"
                        + comparison.text() + "`, so it does not join the conditions")
                .withHelp("Put each comparison in parentheses");
        boolean isGuess = before == null && !isCondition(joint.left(), context);
        if (isGuess) {
            return finding.asGuess();
        }
        int operands = 1 + (before == null ? 0 : 1) + (after == null ? 0 : 1);
        return chain.part(operands) != null || node.part(2) != null
                ? finding : finding.withFix(parentheses(before, joint, after));
    }

    private static boolean isMistake(
            @Nullable Operation before, Operation joint, @Nullable Operation after,
            RuleContext context) {
        if (before != null && after != null) {
            boolean rises = RISING.contains(before.function()) && RISING.contains(after.function());
            boolean falls =
                    FALLING.contains(before.function()) && FALLING.contains(after.function());
            boolean endsComparison = Effects.isLiteral(joint.left())
                    || ExpressionKey.same(joint.left(), joint.right());
            // `0 < x & mask < 8`, `y == x & 1 == z` and `a & m == b & m == 0` are masks.
            boolean mayMask = rises || falls || joint.right().kind() == Kind.INTEGER
                    || isMask(before.left());
            return endsComparison || !mayMask;
        } else if (after != null) {
            return comparesNoBools(after, after.right()) && !isCondition(joint.right(), context)
                    && (isCondition(joint.left(), context) || isCount(joint.right(), context)
                            || isUnlikeMask(joint, after, context));
        }
        return before != null && comparesNoBools(before, joint.left())
                && isCondition(joint.right(), context) && !isCondition(joint.left(), context);
    }

    private static boolean isCount(Node operand, RuleContext context) {
        Call call = Call.of(operand);
        return call != null && Effects.baseName(call, context.scopes()).equals("length");
    }

    /** A mask is a literal or a constant, and what it leaves is compared with zero. */
    private static boolean isUnlikeMask(Operation joint, Operation test, RuleContext context) {
        boolean orders = RISING.contains(test.function()) || FALLING.contains(test.function());
        Node limit = test.right();
        boolean isNonzero = limit.kind() == Kind.FLOAT
                || (limit.kind() == Kind.INTEGER && !limit.text().startsWith("0"));
        return orders && isNonzero && joint.function().equals("&")
                && isUntypedLocal(joint.left(), context) && isUntypedLocal(joint.right(), context);
    }

    private static boolean isUntypedLocal(Node operand, RuleContext context) {
        Reference reference = Nodes.isName(operand) ? context.scopes().referenceAt(operand) : null;
        return reference != null && !reference.binding().isGlobal()
                && !context.types().typeOf(operand).isKnown();
    }

    private static boolean isMask(Node operand) {
        Operation operation = Operation.of(operand);
        return operation != null && JOINERS.contains(operation.function());
    }

    private static boolean comparesNoBools(Operation test, Node value) {
        return RISING.contains(test.function()) || FALLING.contains(test.function())
                || (Effects.isLiteral(value) && value.kind() != Kind.BOOL);
    }

    /** Whether its form or its declared type shows a {@code Bool}, or an array of them. */
    private static boolean isCondition(Node expression, RuleContext context) {
        Node node = Nodes.unwrap(expression);
        Node sign = node.operator();
        Call call = Call.of(node);
        if (Nodes.isName(node) || node.kind() == Kind.FIELD) {
            return context.types().typeOf(node).isA("Bool");
        } else if (call != null) {
            return Effects.isQuestion(call, context.scopes());
        } else if (node.kind() == Kind.UNARY) {
            return sign != null && (sign.is("!") || sign.is(".!"));
        }
        List<Operation> operations = Operation.allOf(node);
        return !operations.isEmpty()
                && (operations.get(0).isComparison() || Operation.isShortCircuit(node));
    }

    private static Fix parentheses(
            @Nullable Operation before, Operation joint, @Nullable Operation after) {
        List<Edit> edits = new ArrayList<>();
        if (before != null) {
            edits.add(Edit.insert(before.left().start(), "("));
            edits.add(Edit.insert(joint.left().end(), ")"));
        }
        if (after != null) {
            edits.add(Edit.insert(joint.right().start(), "("));
            edits.add(Edit.insert(after.right().end(), ")"));
        }
        return Fix.of(Grade.UNSAFE, "Add the parentheses", edits.toArray(new Edit[0]));
    }
}
