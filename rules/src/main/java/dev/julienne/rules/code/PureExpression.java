package dev.julienne.rules.code;

import dev.julienne.pkg.Global;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.Resolved;
import dev.julienne.rules.internal.Trees;
import dev.julienne.scope.Reference;
import dev.julienne.scope.Scope;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.view.Call;
import dev.julienne.view.Definition;
import dev.julienne.view.Nodes;
import dev.julienne.view.Operation;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The kinds of expression that are there only for their value. */
enum PureExpression {
    /** {@code a == b} or {@code !a}. */
    COMPARISON("Assign with `=`, or test the result"),
    /** {@code isempty(a)}. */
    QUESTION("Test the result, or remove the call"),
    /** The {@code false} of {@code a || false}, what a branch ends with, or a {@code quote}. */
    RESULT("Return it, throw it, or remove it"),
    /** {@code total + x} or {@code totals[i] + x}. */
    UPDATE("Assign the result, as with `+=`"),
    /** {@code sort(xs)}. */
    COPY("Assign the result: the argument does not change");

    private static final Set<String> UPDATES = Set.of("+", "-", "/", "*");

    final String help;

    PureExpression(String help) {
        this.help = help;
    }

    boolean isTest() {
        return this == COMPARISON || this == QUESTION;
    }

    /** Null if {@code value}, which is one outcome of the statement, may have an effect. */
    static @Nullable PureExpression of(
            Node value, Node statement, Scope scope, RuleContext context) {
        return switch (value.kind()) {
            case BINARY -> ofOperation(value, context);
            case UNARY -> value.tree().source().byteAt(value.start()) == '!' ? COMPARISON : null;
            case CALL, DOT_CALL -> ofCall(Call.of(value), statement, scope, context);
            case QUOTE_BLOCK -> RESULT;
            default -> isPlain(value) && (Outcomes.isGuarded(value)
                    || (endsBranch(value) && !isFiller(value, context) && !isShown(value, scope)))
                    ? RESULT : null;
        };
    }

    private static @Nullable PureExpression ofOperation(Node node, RuleContext context) {
        List<Operation> operations = Operation.allOf(node);
        Operation first = operations.isEmpty() ? null : operations.get(0);
        if (first == null) {
            return null;
        } else if (first.isComparison()) {
            // `a == a` is written to have something run.
            return ExpressionKey.same(first.left(), first.right()) || isArrow(first, context)
                    ? null : COMPARISON;
        }
        // `plan * x` transforms `x` in place.
        Node target = first.left();
        boolean updates = UPDATES.contains(first.function()) && (!first.is("*")
                || Effects.isLiteral(first.right()) || target.kind() == Kind.INDEX);
        while (target != null && (target.kind() == Kind.INDEX || target.kind() == Kind.FIELD)) {
            target = target.part(0);
        }
        Reference variable =
                updates && target != null ? context.scopes().referenceAt(target) : null;
        return variable != null && (!variable.binding().isGlobal()
                || first.left().kind() == Kind.INDEX) ? UPDATE : null;
    }

    /** Some packages make {@code model <= Setting(...)} store its right side in its left. */
    private static boolean isArrow(Operation test, RuleContext context) {
        if (!test.is("<=") || !Nodes.isName(test.left()) || Effects.isLiteral(test.right())) {
            return false;
        }
        Call call = Call.of(test.right());
        Global callee = call == null ? null : Resolved.globalAt(call.callee(), context);
        return (call != null && (callee == null || !callee.owner().isStandard()))
                || context.pkg().ownPrograms().stream()
                        .anyMatch(program -> !program.declarationsNamed("<=").isEmpty());
    }

    private static @Nullable PureExpression ofCall(
            @Nullable Call call, Node statement, Scope scope, RuleContext context) {
        if (call == null) {
            return null;
        } else if (Effects.isQuestion(call, context.scopes())) {
            return QUESTION;
        } else if (Effects.isCopier(call, context.scopes())) {
            Call inner = Call.of(call.node().part(1));
            return inner != null && Effects.isMutating(inner.name()) ? null : COPY;
        }
        Scope function = scope.function();
        if (function == null || call.node().equals(statement) || !Outcomes.isGuarded(call.node())) {
            return null;
        }
        Global type = Resolved.globalAt(call.callee(), context);
        // Outside a constructor, `ready || Init()` may well be there for what it does.
        return Resolved.isType(type) && !Exceptions.isException(type, context.pkg())
                && (isConstructor(function, context) || isGuardedReturn(statement.nextPart())
                        || isGuardedReturn(before(statement))) ? RESULT : null;
    }

    private static boolean isConstructor(Scope function, RuleContext context) {
        Node name = Definition.of(function.node()).nameNode();
        return name != null && Resolved.isType(Resolved.globalAt(name, context));
    }

    private static @Nullable Node before(Node statement) {
        Node leaf = Trees.codeBefore(statement);
        return leaf == null ? null : Trees.statementOf(leaf);
    }

    private static boolean isGuardedReturn(@Nullable Node statement) {
        return statement != null && Operation.isShortCircuit(statement)
                && Nodes.is(statement.lastPart(), Kind.RETURN);
    }

    private static boolean isPlain(Node value) {
        return value.kind() == Kind.TUPLE ? value.parts().stream().allMatch(PureExpression::isPlain)
                : value.kind() == Kind.IDENTIFIER || Effects.isLiteral(value);
    }

    /** An empty branch may hold {@code ()}, or one of Base's functions such as {@code skip}. */
    private static boolean isFiller(Node value, RuleContext context) {
        if (value.is("nothing") || value.is("()")) {
            return true;
        }
        Global global = value.kind() == Kind.IDENTIFIER ? Resolved.globalAt(value, context) : null;
        return global != null && global.owner().isStandard() && !Resolved.isType(global)
                && !context.types().typeOf(value).isA("Number") && !value.is("missing");
    }

    /** Code that is moved from a session into a loop keeps the name that showed its result. */
    private static boolean isShown(Node value, Scope scope) {
        return value.kind() == Kind.IDENTIFIER && scope.sort() == Scope.Sort.LOOP
                && !value.equals(Objects.requireNonNull(value.parent()).part(0));
    }

    private static boolean endsBranch(Node value) {
        Node block = value.nextPart() == null ? value.parent() : null;
        Node owner = block != null && block.kind() == Kind.BLOCK ? block.parent() : null;
        return Nodes.is(owner, Kind.IF) || Nodes.is(owner, Kind.ELSEIF)
                || Nodes.is(owner, Kind.ELSE);
    }
}
