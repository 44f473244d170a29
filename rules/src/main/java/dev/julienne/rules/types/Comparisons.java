package dev.julienne.rules.types;

import dev.julienne.outline.TypeDeclaration;
import dev.julienne.rule.Finding;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.Trees;
import dev.julienne.rules.types.internal.Failures;
import dev.julienne.scope.Reference;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.types.Feasibility;
import dev.julienne.types.JuliaType;
import dev.julienne.types.Types;
import dev.julienne.view.Assignment;
import java.util.List;

/** The part of {@link WrongType} for tests whose result the types decide. */
final class Comparisons {
    private final Types types;
    private final RuleContext context;

    Comparisons(Types types, RuleContext context) {
        this.types = types;
        this.context = context;
    }

    void checkCallsOfIsequal() {
        for (Reference function : context.scopes().referencesTo("isequal")) {
            Node call = Trees.callOf(function.node());
            Node left = function.node().nextPart();
            Node right = left == null ? null : left.nextPart();
            if (call != null && left != null && right != null && context.scopes().isCode(call)
                    && context.pkg().program().declarationsNamed("isequal").isEmpty()) {
                checkEquality(call, function.node(), left, right);
            }
        }
    }

    void checkEquality(Node node, Node sign, Node left, Node right) {
        if (right.is("nothing")) {
            return;
        } else if (isTypeOf(left)) {
            checkConcrete(node, right);
        } else if (isSize(left) || isSize(right)) {
            checkSize(node, isSize(left) ? left : right, isSize(left) ? right : left);
            return;
        }
        JuliaType one = types.typeOf(left);
        if (!one.isKnown() || isAbsence(one)) {
            return;
        }
        JuliaType other = types.typeOf(right);
        boolean isIdentity = sign.is("===") || sign.is("!==") || sign.is("≡") || sign.is("≢");
        Feasibility holds = isIdentity ? one.overlaps(other) : one.equalsSome(other);
        if (other.isKnown() && holds != Feasibility.POSSIBLE) {
            reportUnequal(node, left, right, one, other);
        }
    }

    private boolean isTypeOf(Node value) {
        return callsWithOneArgument(value, "typeof");
    }

    private boolean isSize(Node value) {
        return callsWithOneArgument(value, "size");
    }

    private boolean callsWithOneArgument(Node value, String function) {
        Node callee = value.kind() == Kind.CALL ? value.part(0) : null;
        Node argument = callee != null && callee.is(function) ? callee.nextPart() : null;
        return callee != null && argument != null && argument.nextPart() == null
                && argument.kind() != Kind.SPLAT && context.scopes().isForeignGlobal(callee);
    }

    /** The argument's type need not be known: {@code size(xs) == 0} is just false. */
    private void checkSize(Node node, Node size, Node other) {
        if (types.typeOf(other).isA("Integer")) {
            Failures.report(Finding.at(node, "an array's `size` is a tuple, which never equals a"
                    + " number").withHelp("Use `length`, or give `size` a dimension"),
                    Feasibility.UNLIKELY, node, List.of(size, other), context);
        }
    }

    /** {@code typeof(x) == Vector} fails for every vector. */
    private void checkConcrete(Node node, Node written) {
        JuliaType type = types.resolve(written);
        TypeDeclaration declaration = type.declaration();
        boolean mayHaveVariables = written.kind() == Kind.CURLY && declaration != null
                && declaration.sort() != TypeDeclaration.Sort.ABSTRACT;
        if (!mayHaveVariables && type.isConcrete() != Feasibility.POSSIBLE) {
            Failures.report(Finding.at(node, "`" + written.text() + "` is no concrete type, so"
                    + " `typeof` never gives it").withHelp("Use `isa`"),
                    Feasibility.UNLIKELY, node, List.of(), context);
        }
    }

    /** {@code VERSION >= 1.3} and {@code i <= size(xs)} throw. */
    void checkOrder(Node node, Node left, Node right) {
        JuliaType one = types.typeOf(left);
        JuliaType other = isOrdered(one) ? types.typeOf(right) : null;
        if (other != null && isOrdered(other) && one.equalsSome(other) != Feasibility.POSSIBLE) {
            Failures.report(Finding.at(node, "a value of type `" + one + "` is neither less nor"
                    + " greater than one of type `" + other + "`, so this throws"),
                    Feasibility.UNLIKELY, node, List.of(left, right), context);
        }
    }

    private static boolean isOrdered(JuliaType type) {
        return type.isA("Integer") || type.isA("AbstractFloat") || type.isA("Tuple")
                || type.isA("AbstractString") || type.isA("VersionNumber");
    }

    void checkMembership(Node node, Node sign, Node left, Node right) {
        JuliaType one = types.typeOf(left);
        JuliaType element = one.isKnown() ? types.typeOf(right).elementType() : one;
        if (element.isKnown() && one.equalsSome(element) != Feasibility.POSSIBLE
                && context.pkg().program().declarationsNamed(sign.text()).isEmpty()) {
            reportUnequal(node, left, right, one, element);
        }
    }

    /** A needless test for {@code nothing} or {@code missing} does no harm. */
    private void reportUnequal(Node node, Node left, Node right, JuliaType one, JuliaType other) {
        // `Int === Int32` asks about the machine.
        if (isAbsence(one) || isAbsence(other) || (one.isA("Type") && other.isA("Type"))
                || isSwitch(left, right)) {
            return;
        }
        Finding finding = Operands.isFunctionName(left, context) ? Operands.functionFinding(left)
                : Operands.isFunctionName(right, context) ? Operands.functionFinding(right)
                : Finding.at(node,
                        "a value of type `" + one + "` never equals one of type `" + other + "`");
        Failures.report(finding, Feasibility.UNLIKELY, node, List.of(left, right), context);
    }

    /** After {@code mode = Fast()}, {@code mode == Exact()} is there for whoever edits that. */
    private boolean isSwitch(Node left, Node right) {
        Reference variable = right.kind() == Kind.CALL && right.part(1) == null
                ? context.scopes().referenceAt(left) : null;
        if (variable == null) {
            return false;
        }
        Assignment first = Assignment.of(variable.binding().references().get(0).node().parent());
        return first != null && first.value().kind() == Kind.CALL && first.value().part(1) == null;
    }

    private static boolean isAbsence(JuliaType type) {
        return type.isA("Nothing") || type.isA("Missing");
    }

    void checkIsa(Node node, Node left, Node right) {
        if (right.is("nothing") || right.is("missing")) {
            if (isAbsence(types.typeOf(right))) {
                Failures.report(Finding.at(right,
                        "`" + right.text() + "` is a value, and no type, so `isa` throws")
                        .withHelp("Compare with `===`"),
                        Feasibility.IMPOSSIBLE, node, List.of(), context);
            }
            return;
        }
        JuliaType asked = isTypeOf(left) || types.typeOf(left).isA("Type") ? types.resolve(right)
                : null;
        if (asked != null && asked.isKnown()
                && types.standard("Type").overlaps(asked) != Feasibility.POSSIBLE) {
            Failures.report(Finding.at(node, "`" + left.text() + "` is a type, so it is never a"
                    + " value of `" + asked + "`").withHelp("Did you mean `<:`?"),
                    Feasibility.UNLIKELY, node, List.of(), context);
        }
    }
}
