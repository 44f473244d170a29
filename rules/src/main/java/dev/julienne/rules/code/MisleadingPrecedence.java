package dev.julienne.rules.code;

import dev.julienne.rule.Documentation;
import dev.julienne.rule.Finding;
import dev.julienne.rule.Fix;
import dev.julienne.rule.Grade;
import dev.julienne.rule.NodeRule;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.rules.internal.Lines;
import dev.julienne.rules.internal.Tests;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.text.Edit;
import dev.julienne.view.Call;
import dev.julienne.view.Nodes;
import dev.julienne.view.Operation;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds conditions that Julia groups otherwise than they read. */
public final class MisleadingPrecedence extends BuiltInRule implements NodeRule {
    /** Base's functions that make no sense of a {@code Bool}. */
    private static final Set<String> MEASURES = Set.of("abs", "abs2", "eltype", "isempty",
            "isnothing", "length", "maximum", "minimum", "ndims", "norm", "size", "sizeof", "sqrt",
            "typeof");
    private static final Set<String> COUNTS = Set.of("count", "length", "ndims", "size");
    /** The types that the result of {@code !} may have. */
    private static final Set<String> NEGATED_TYPES =
            Set.of("Any", "Bool", "ComposedFunction", "Function", "Missing");
    private static final Set<String> NAMES = Operators.withBroadcasts(BitwiseConditions.JOINERS,
            Operators.union(Operation.COMPARISONS, Operators.union(MEASURES, Set.of("||"))));

    public MisleadingPrecedence() {
        super("code", "misleading-precedence");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "An expression is grouped otherwise than it reads.",
                """
                | Written | Julia reads |
                | --- | --- |
                | `!x === nothing`, `!x isa T`, `!x in xs` | `(!x) === nothing` |
                | `a > 0 & b > 0`, `isodd(a) & n > 1` | `a > (0 & b) > 0` |
                | `x == 1 \\\\|\\\\| 2`, as a condition | `(x == 1) \\\\|\\\\| 2` |
                | `length(xs > 0)`, `abs(x < tol)` | a measure of a `Bool` |
                | `(:hot, :warm :cold)` | a range from `:warm` to `cold` |

                A mask, as in `x & 1 == 0`, is left alone. So are `!a == b`, which may compare two
                `Bool`s, and tests, which try overloaded operators this way.

                The unsafe fixes add or move parentheses.
                """,
                "has_goal(x) = !x.goal === nothing\n",
                "has_goal(x) = !(x.goal === nothing)\n");
    }

    @Override
    public Set<Kind> kinds() {
        return EnumSet.of(Kind.BINARY, Kind.CALL, Kind.RANGE);
    }

    @Override
    public Set<String> names() {
        return NAMES;
    }

    @Override
    public void checkNode(Node node, RuleContext context) {
        Finding finding;
        if (node.kind() == Kind.CALL) {
            finding = measuredComparison(node, context);
        } else if (node.kind() == Kind.RANGE) {
            finding = rangeOfSymbols(node);
        } else if (Operation.isShortCircuit(node)) {
            finding = bareAlternative(node);
        } else {
            finding = BitwiseConditions.check(node, context);
            finding = finding == null && isNegation(node.part(0))
                    ? negatedOperand(node, context) : finding;
        }
        if (finding != null && context.scopes().isCode(node)
                && !Tests.isAsserted(node, context.scopes())) {
            context.report(finding);
        }
    }

    private static boolean isNegation(@Nullable Node node) {
        return node != null && node.kind() == Kind.UNARY
                && node.tree().source().byteAt(node.start()) == '!';
    }

    private static @Nullable Finding negatedOperand(Node node, RuleContext context) {
        Operation test = Operation.of(node);
        if (test == null || test.isBroadcast() || !test.isComparison() || mayCompareBools(test)) {
            return null;
        }
        Node operand = Objects.requireNonNull(test.left().part(0));
        Finding finding = Finding.at(node.start(), Lines.endOfFirst(node), "`!` applies to "
                + ExpressionKey.quoted(operand) + " alone, and not to the `"
                + test.operator().text() + "`");
        Call call = Call.of(operand);
        return call != null && Effects.isQuestion(call, context.scopes())
                ? finding.withHelp("It gives a `Bool` already, so remove the comparison")
                : finding.withFix(Fix.of(Grade.UNSAFE, "Put the comparison in parentheses",
                        Edit.insert(operand.start(), "("), Edit.insert(node.end(), ")")));
    }

    private static boolean mayCompareBools(Operation test) {
        Node right = Nodes.unwrap(test.right());
        Call negated = Call.of(test.left().part(0));
        if (negated != null && COUNTS.contains(String.valueOf(negated.name()))) {
            return false;
        }
        return switch (test.function()) {
            case "isa" -> NEGATED_TYPES.contains(String.valueOf(Nodes.lastName(right)));
            case "in", "∈", "∉" -> Nodes.is(right.part(0), Kind.BOOL);
            case "<:" -> false;
            // `!all(xs) == 1` takes 1 for `true`, and holds just when `!(all(xs) == 1)` does.
            default -> !Effects.isLiteral(right) || right.kind() == Kind.BOOL || right.is("missing")
                    || ((right.is("0") || right.is("1")) && isReduction(negated));
        };
    }

    private static boolean isReduction(@Nullable Call call) {
        return call != null && (call.calls("all") || call.calls("any"));
    }

    /** The {@code 2} of {@code if x == 1 || 2}. */
    private static @Nullable Finding bareAlternative(Node chain) {
        Node first = chain.part(0);
        Node last = chain.lastPart();
        if (first == null || last == null || !Effects.isLiteral(last) || last.kind() == Kind.BOOL
                || last.kind() == Kind.IDENTIFIER || !isCondition(chain)) {
            return null;
        }
        Operation test = Operation.of(Nodes.unwrap(first));
        return test == null || !test.isComparison() ? null
                : Finding.at(last, ExpressionKey.quoted(last) + " is a condition by itself, and is"
                        + " not compared with " + ExpressionKey.quoted(test.left()))
                        .withHelp("Repeat the comparison, or use `in`");
    }

    private static boolean isCondition(Node expression) {
        Node inner = expression;
        while (Nodes.is(inner.parent(), Kind.PARENS)) {
            inner = Objects.requireNonNull(inner.parent());
        }
        Node outer = inner.parent();
        return outer != null && switch (outer.kind()) {
            case IF, ELSEIF, WHILE, TERNARY -> inner.equals(outer.part(0));
            default -> Operation.isShortCircuit(outer) && inner.nextPart() != null;
        };
    }

    private static @Nullable Finding measuredComparison(Node node, RuleContext context) {
        Node argument = node.part(1);
        Operation test = Operation.of(argument);
        if (argument == null || test == null || argument.nextPart() != null || test.isBroadcast()
                || !test.isComparison()) {
            return null;
        }
        String name = Effects.baseName(Objects.requireNonNull(Call.of(node)), context.scopes());
        if (!MEASURES.contains(name)) {
            return null;
        }
        boolean standsAlone = isCondition(node) || Operation.isShortCircuit(node.parent());
        return Finding.at(node.start(), Lines.endOfFirst(node),
                        "`" + name + "` is given the result of `" + test.operator().text() + "`")
                .withHelp("Close its parenthesis before the comparison")
                .withFix(standsAlone && argument.end() == node.end() - 1
                        ? Fix.of(Grade.UNSAFE, "Move the parenthesis",
                                Edit.insert(test.left().end(), ")"),
                                Edit.delete(argument.end(), node.end())) : null);
    }

    private static @Nullable Finding rangeOfSymbols(Node range) {
        Node first = range.part(0);
        Node second = first != null && first.kind() == Kind.QUOTE ? first.nextPart() : null;
        if (first == null || second == null || Nodes.symbolValue(first) == null
                || second.kind() != Kind.IDENTIFIER
                || range.tree().source().byteAt(second.start() - 1) != ':') {
            return null;
        }
        return Finding.at(range, "this is a range from `" + first.text() + "` to `" + second.text()
                        + "`, and not two symbols")
                .withFix(Fix.of(Grade.UNSAFE, "Add a comma", Edit.insert(first.end(), ",")));
    }
}
