package dev.julienne.rules.code;

import dev.julienne.rule.Documentation;
import dev.julienne.rule.Finding;
import dev.julienne.rule.NodeRule;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.rules.internal.Surroundings;
import dev.julienne.rules.internal.Tests;
import dev.julienne.rules.internal.Trees;
import dev.julienne.scope.Reference;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.view.Call;
import dev.julienne.view.Nodes;
import dev.julienne.view.Operation;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Finds an operator with the same expression on both sides. */
public final class IdenticalOperands extends BuiltInRule implements NodeRule {
    private static final Set<String> FUNCTIONS = Set.of(
            "cmp", "isapprox", "isequal", "isless", "issetequal", "issubset", "max", "min",
            "minmax", "promote_type", "setdiff");
    /** Functions whose equal results are identical too. */
    private static final Set<String> PROPERTIES = Set.of(
            "axes", "eltype", "keytype", "length", "nameof", "ndims", "parent", "size", "typeof",
            "valtype");
    private static final List<String> TYPE_TESTS = List.of("isa", "===", "!==", "isnothing");
    private static final Set<String> NAMES = Operators.withBroadcasts(
            Operators.union(Operation.COMPARISONS, Set.of("-", "/", "&", "|", "⊻", "&&", "||")),
            FUNCTIONS);

    public IdenticalOperands() {
        super("code", "identical-operands");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "Both sides of a comparison or another operator are the same expression.",
                """
                The result is then known beforehand, and one side was probably meant to name
                something else. The rule checks comparisons, `-`, `/`, `&`, `|`, the operands of
                `&&` and `||`, functions such as `min` and `isequal`, the branches of `? :`, and a
                field or a tuple of elements that is assigned to itself.

                It leaves alone `x != x`, which asks for `NaN`; `x - x` and `one(T) / one(T)`, which
                make a number of some type; `copy(x) === copy(x)`, which compares two objects; and
                calls that may differ each time, such as `rand()` or an own function that reads. In
                tests, which check operators this way, it reads only `&&` and `||`.
                """,
                "same_size(a, b) = length(a) == length(a)\n",
                "same_size(a, b) = length(a) == length(b)\n");
    }

    @Override
    public Set<Kind> kinds() {
        return EnumSet.of(Kind.BINARY, Kind.CALL, Kind.TERNARY, Kind.ASSIGNMENT);
    }

    @Override
    public Set<String> names() {
        return NAMES;
    }

    @Override
    public void checkNode(Node node, RuleContext context) {
        if (node.kind() == Kind.CALL) {
            checkCall(node, context);
        } else if (node.kind() == Kind.TERNARY) {
            checkBranches(node, context);
        } else if (node.kind() == Kind.ASSIGNMENT) {
            checkAssignment(node, context);
        } else if (Operation.isShortCircuit(node)) {
            checkChain(node, context);
        } else {
            checkOperators(node, context);
        }
    }

    private static void checkCall(Node node, RuleContext context) {
        Node first = node.part(1);
        Node second = first == null ? null : first.nextPart();
        if (first == null || second == null || second.nextPart() != null
                || !ExpressionKey.same(first, second)) {
            return;
        }
        Call call = Objects.requireNonNull(Call.of(node));
        String name = Effects.baseName(call, context.scopes());
        if (FUNCTIONS.contains(name) && isSuspect(node, second, context)) {
            report(second, "both arguments of `" + name + "` are ", context);
        }
    }

    /** After a test of a type, equal branches may be there to be compiled apart. */
    private static void checkBranches(Node ternary, RuleContext context) {
        Node first = ternary.part(1);
        Node second = first == null ? null : first.nextPart();
        if (first == null || second == null || !ExpressionKey.same(first, second)) {
            return;
        }
        Node condition = Objects.requireNonNull(ternary.part(0));
        if (TYPE_TESTS.stream().noneMatch(test -> Trees.mentions(condition, test))
                && context.scopes().isCode(ternary) && !Tests.areIn(context)) {
            report(second, "both branches are ", context);
        }
    }

    /** {@code x = x} makes a new variable, and {@code x[1] = x[1]} often completes a pattern. */
    private static void checkAssignment(Node assignment, RuleContext context) {
        Node target = assignment.part(0);
        boolean isPart = target != null && (target.kind() == Kind.FIELD
                || (target.kind() == Kind.TUPLE && Nodes.is(target.part(0), Kind.INDEX)));
        Node value = target != null && isPart ? target.nextPart() : null;
        if (target != null && value != null && ExpressionKey.same(target, value)
                && Call.isKeyword(assignment) && Tests.isLibrary(context)
                && (target.kind() != Kind.FIELD || hasOtherSource(assignment, target, context))
                && isSuspect(assignment, value, context)) {
            report(value, "both sides of `=` are ", context);
        }
    }

    /** With nothing else to take it from, {@code a.x = a.x} is there to run a setter. */
    private static boolean hasOtherSource(Node assignment, Node field, RuleContext context) {
        String name = String.valueOf(Nodes.lastName(field));
        Node function = Surroundings.function(assignment);
        if (function == null) {
            return false;
        }
        for (Reference namesake : context.scopes().referencesTo(name)) {
            if (!namesake.binding().isGlobal() && Nodes.contains(function, namesake.node())) {
                return true;
            }
        }
        // `a.y = b.y` beside it.
        for (Node statement : Objects.requireNonNull(assignment.parent()).parts()) {
            Node target = statement.kind() == Kind.ASSIGNMENT ? statement.part(0) : null;
            Node value = statement.lastPart();
            if (target != null && value != null && target.kind() == Kind.FIELD
                    && value.kind() == Kind.FIELD && !ExpressionKey.same(target, value)) {
                return true;
            }
        }
        return false;
    }

    private static void checkOperators(Node node, RuleContext context) {
        boolean repeats = false;
        for (Node left = node.part(0); left != null && !repeats; left = left.nextPart()) {
            Node right = left.nextPart();
            repeats = right != null && ExpressionKey.same(left, right);
        }
        for (Operation operation : repeats ? Operation.allOf(node) : List.<Operation>of()) {
            if (isPointless(operation, node)
                    && ExpressionKey.same(operation.left(), operation.right())
                    && isSuspect(node, operation.right(), context)) {
                report(operation.right(),
                        "both sides of `" + operation.operator().text() + "` are ", context);
            }
        }
    }

    private static boolean isPointless(Operation operation, Node whole) {
        Node left = operation.left();
        // In `a - b - b`, the second sign has `a - b` on its left.
        boolean isFirst = left.start() == whole.start();
        return switch (operation.function()) {
            case "==", "!=", "≠" -> !Nodes.isName(left);
            // `!(x <= x)` asks for a value that has no order.
            case "<=", "≤", ">=", "≥" -> !Nodes.isName(left) || !isNegated(whole);
            case "===", "!==", "≡", "≢" -> !mayMakeObject(left);
            case "&", "|", "⊻" -> isFirst;
            case "-", "/" -> isFirst && (left.kind() == Kind.FIELD || left.kind() == Kind.INDEX)
                    && !Nodes.is(whole.parent(), Kind.RETURN);
            default -> operation.isComparison();
        };
    }

    private static boolean isNegated(Node test) {
        Node parens = test.parent();
        return parens != null && parens.kind() == Kind.PARENS
                && Nodes.is(parens.parent(), Kind.UNARY);
    }

    /** {@code copy(x) === copy(x)} compares two objects. */
    private static boolean mayMakeObject(Node operand) {
        Node node = Nodes.unwrap(operand);
        return switch (node.kind()) {
            case IDENTIFIER, FIELD, CURLY -> false;
            case INDEX -> !Nodes.is(node.lastPart(), Kind.IDENTIFIER)
                    && !Nodes.is(node.lastPart(), Kind.INTEGER);
            case CALL -> !PROPERTIES.contains(String.valueOf(Nodes.lastName(node.part(0))));
            default -> true;
        };
    }

    private static void checkChain(Node chain, RuleContext context) {
        Node unchecked = chain.part(0);
        Node second = chain.part(1);
        if (unchecked == null || second == null
                || (second.end() == chain.end() && !ExpressionKey.same(unchecked, second))) {
            return;
        }
        Set<ExpressionKey> seen = new HashSet<>();
        for (Node operand = unchecked; operand != null; operand = operand.nextPart()) {
            if (seen.add(new ExpressionKey(operand))) {
                continue;
            }
            // Only now is it worth asking whether something on the way had an effect.
            boolean repeatable = true;
            for (; unchecked != null && unchecked.start() <= operand.start();
                    unchecked = unchecked.nextPart()) {
                repeatable &= Repeatability.holds(unchecked, context);
            }
            if (!repeatable) {
                return;
            } else if (!Effects.isLiteral(operand) && context.scopes().isCode(chain)) {
                report(operand, "this chain has already tested ", context);
            }
        }
    }

    private static boolean isSuspect(Node whole, Node operand, RuleContext context) {
        return !Effects.isLiteral(Nodes.unwrap(operand)) && operand.kind() != Kind.SPLAT
                && context.scopes().isCode(whole)
                && !(Tests.areIn(context) && mayBeTested(whole, operand, context))
                && Repeatability.holds(operand, context);
    }

    /** A test's helper that compares two fields or two sizes is ordinary code. */
    private static boolean mayBeTested(Node whole, Node operand, RuleContext context) {
        boolean isProperty = operand.kind() == Kind.FIELD
                || (operand.kind() == Kind.CALL && !Effects.mayConstruct(operand));
        return !isProperty || Tests.surround(whole, context.scopes());
    }

    private static void report(Node operand, String message, RuleContext context) {
        context.report(Finding.at(operand, message + ExpressionKey.quoted(operand))
                .withHelp("Correct one of the two, or remove it"));
    }
}
