package dev.julienne.rules.types;

import dev.julienne.pkg.Global;
import dev.julienne.rule.Finding;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.Resolved;
import dev.julienne.rules.types.internal.Failures;
import dev.julienne.scope.Reference;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.types.Feasibility;
import dev.julienne.types.JuliaType;
import dev.julienne.types.Types;
import dev.julienne.view.Assignment;
import dev.julienne.view.Call;
import dev.julienne.view.Nodes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The part of {@link WrongType} for Base's operators, and for what else Base does with a value. */
final class Operands {
    private static final List<String> FUNCTIONS = List.of("length", "isempty", "size", "keys",
            "haskey", "push!", "abs", "abs2", "sqrt", "exp", "log", "isnan", "isinf", "isfinite",
            "isodd", "iseven");
    private static final List<Kind> CONDITIONALS =
            List.of(Kind.IF, Kind.ELSEIF, Kind.WHILE, Kind.TERNARY);

    private final Types types;
    private final RuleContext context;
    private final Comparisons comparisons;

    Operands(Types types, RuleContext context) {
        this.types = types;
        this.context = context;
        comparisons = new Comparisons(types, context);
    }

    void check() {
        for (Node node : context.tree().nodesOf(Kind.BINARY)) {
            checkOperation(node);
        }
        for (Kind kind : CONDITIONALS) {
            for (Node conditional : context.tree().nodesOf(kind)) {
                checkCondition(conditional.part(0));
            }
        }
        for (Node node : context.tree().nodesOf(Kind.UNARY)) {
            if (context.source().byteAt(node.start()) == '-') {
                checkSupport(node.part(0), "-", null, node);
            }
        }
        for (Node range : context.tree().nodesOf(Kind.RANGE)) {
            for (Node bound = range.part(0); bound != null; bound = bound.nextPart()) {
                // A literal here has lost a comma, which is for another rule to say.
                if (bound.kind() == Kind.IDENTIFIER || bound.kind() == Kind.CALL) {
                    checkSupport(bound, ":", "a range", range);
                }
            }
        }
        for (Node index : context.tree().nodesOf(Kind.INDEX)) {
            Node owner = index.part(0);
            if (owner != null && maySlip(owner) && types.typeOf(owner).isKnown()) {
                checkIndex(index, owner);
            }
        }
        for (Node assignment : context.tree().nodesOf(Kind.ASSIGNMENT)) {
            checkUpdate(assignment);
        }
        comparisons.checkCallsOfIsequal();
        for (Node loop : context.tree().nodesOf(Kind.ITERATION)) {
            Node collection = loop.part(1);
            checkSupport(collection, "iterate", "a loop", collection == null ? loop : collection);
        }
        for (String function : FUNCTIONS) {
            for (Reference reference : context.scopes().referencesTo(function)) {
                Call call = Call.of(reference.node().parent());
                if (call != null && !call.isBroadcast() && call.callee().equals(reference.node())
                        && reference.binding().isGlobal() && !reference.role().writes()) {
                    checkSupport(call.node().part(1), function, null, call.node());
                }
            }
        }
    }

    /** Julia takes nothing but a {@code Bool} for true or false. */
    private void checkCondition(@Nullable Node condition) {
        if (condition == null || condition.kind() == Kind.STRING || !maySlip(condition)) {
            return;
        }
        JuliaType type = types.typeOf(condition);
        Feasibility isBool = type.overlaps(types.standard("Bool"));
        if (isBool != Feasibility.POSSIBLE) {
            Finding finding = isFunctionName(condition, context) ? functionFinding(condition)
                    : Finding.at(condition, "`" + condition.text() + "` is of type `" + type
                            + "`, but a condition must be a `Bool`");
            Failures.report(finding, isBool, condition, List.of(condition), context);
        }
    }

    /** {@code x += step}. */
    private void checkUpdate(Node node) {
        Node value = node.lastPart();
        Node sign = Nodes.is(value, Kind.IDENTIFIER) ? node.operator() : null;
        if (value != null && sign != null
                && (sign.is("+=") || sign.is("-=") || sign.is("*=") || sign.is("/="))
                && isFunctionName(value, context)) {
            checkSupport(value, sign.text().substring(0, 1), null, node);
        }
    }

    private void checkIndex(Node index, Node owner) {
        Assignment assignment = Assignment.of(index.parent());
        if (assignment != null && assignment.isPlain() && assignment.target().equals(index)) {
            checkSupport(owner, "setindex!", "assigning to an index", index);
        } else if (!isFunctionName(owner, context) || isBases(owner.text(), index)) {
            // Some packages pick a method of their own function by `f[model]`.
            checkSupport(owner, "getindex", "indexing", index);
        }
    }

    /** In a chain such as {@code a - b + c}, only the first two operands meet. */
    private void checkOperation(Node node) {
        Node sign = node.operator();
        Node left = node.part(0);
        Node right = left == null ? null : left.nextPart();
        String name = sign == null ? null : sign.name();
        if (sign == null || name == null || left == null || right == null) {
            return;
        }
        switch (name) {
            case "==", "!=", "≠", "===", "!==", "≡", "≢" ->
                    comparisons.checkEquality(node, sign, left, right);
            case "in", "∈", "∉" -> comparisons.checkMembership(node, sign, left, right);
            case "isa" -> comparisons.checkIsa(node, left, right);
            case "&&", "||" -> checkCondition(left);
            case "+", "-", "*", "/", "^" -> checkArithmetic(node, name, left, right);
            case "<", "<=", ">", ">=", "≤", "≥" -> {
                checkArithmetic(node, name, left, right);
                comparisons.checkOrder(node, left, right);
            }
            default -> { }
        }
    }

    /** The other operand might bring a method for anything, unless it is of one of Base's types. */
    private void checkArithmetic(Node node, String function, Node left, Node right) {
        if (lacks(left, function)) {
            if (isMisusedFunction(left) || isPlainFor(types.typeOf(right), function)) {
                checkSupport(left, function, null, node);
            }
        } else if (lacks(right, function)
                && (isMisusedFunction(right) || isPlainFor(types.typeOf(left), function))) {
            checkSupport(right, function, null, node);
        }
    }

    /** A script may hand its own function to a package's notation, as in {@code ∫(f * v)}. */
    private boolean isMisusedFunction(Node operand) {
        return isFunctionName(operand, context)
                && (context.pkg().role().isShipped() || Resolved.isStandard(operand, context));
    }

    /** The slips are in names, fields, strings and sizes, so nothing else is looked at. */
    private static boolean maySlip(Node value) {
        Kind kind = value.kind();
        Node callee = kind == Kind.CALL ? value.part(0) : null;
        return callee != null ? callee.is("size") || callee.is("length")
                : kind == Kind.IDENTIFIER || kind == Kind.FIELD || kind == Kind.STRING;
    }

    private boolean lacks(Node value, String function) {
        if (!maySlip(value)) {
            return false;
        }
        JuliaType type = types.typeOf(value);
        return type.isKnown() && type.supports(function) != Feasibility.POSSIBLE;
    }

    private static boolean isPlainFor(JuliaType type, String function) {
        return type.isA("Integer") || type.isA("AbstractFloat")
                || (type.isKnown() && type.supports(function) != Feasibility.POSSIBLE);
    }

    /** The use is in words, unless the code names the function. */
    private void checkSupport(
            @Nullable Node value, String function, @Nullable String use, Node code) {
        if (value == null || !lacks(value, function) || !isBases(function, code)) {
            return;
        }
        JuliaType type = types.typeOf(value);
        Finding finding = isFunctionName(value, context) ? functionFinding(value)
                : Finding.at(value, "`" + type + "` has no method for "
                        + (use == null ? "`" + function + "`" : use));
        Failures.report(finding, Feasibility.UNLIKELY, code, List.of(value), context);
    }

    /** A module may have a {@code +} or a {@code size} of its own. */
    private boolean isBases(String function, Node code) {
        Global global = context.pkg().lookupAt(code.start(), function).global();
        return global != null && global.owner().isStandard();
    }

    static boolean isFunctionName(Node value, RuleContext context) {
        Reference name = Nodes.isName(value) ? context.scopes().referenceAt(value) : null;
        return name != null && name.binding().isGlobal()
                && context.types().typeOf(value).isA("Function");
    }

    static Finding functionFinding(Node name) {
        return Finding.at(name, "`" + name.name() + "` is a function here, not a variable")
                .withHelp("Call it, or use the variable that was meant");
    }
}
