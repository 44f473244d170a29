package dev.julienne.rules.code;

import dev.julienne.rules.internal.Trees;
import dev.julienne.scope.Reference;
import dev.julienne.scope.Scope;
import dev.julienne.scope.Scopes;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.view.Call;
import dev.julienne.view.Definition;
import dev.julienne.view.Nodes;
import dev.julienne.view.Operation;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The kinds of expression that are there only for their value. */
enum Idle {
    /** {@code a == b} or {@code !a}. */
    COMPARISON("Assign with `=`, or test the result"),
    /** {@code isempty(a)}. */
    QUESTION("Test the result, or remove the call"),
    /** The {@code false} of {@code a || false}, or what a branch ends with. */
    RESULT("Return it, throw it, or remove it"),
    /** {@code total + x}. */
    UPDATE("Assign the result, as with `+=`"),
    /** {@code sort(xs)}. */
    COPY("Assign the result: the argument does not change");

    private static final Set<String> UPDATES = Set.of("+", "-", "/", "*");

    final String help;

    Idle(String help) {
        this.help = help;
    }

    boolean isTest() {
        return this == COMPARISON || this == QUESTION;
    }

    /** Null if {@code value}, which is one outcome of the statement, may have an effect. */
    static @Nullable Idle of(Node value, Node statement, Scope scope, Scopes scopes) {
        return switch (value.kind()) {
            case BINARY -> ofOperation(value, scopes);
            case UNARY -> value.tree().source().byteAt(value.start()) == '!' ? COMPARISON : null;
            case CALL, DOT_CALL -> ofCall(Call.of(value), statement, scope, scopes);
            default -> isPlain(value) && (Outcomes.isGuarded(value)
                    || !value.is("nothing") && endsBranch(value)) ? RESULT : null;
        };
    }

    private static @Nullable Idle ofOperation(Node node, Scopes scopes) {
        List<Operation> operations = Operation.allOf(node);
        Operation first = operations.isEmpty() ? null : operations.get(0);
        if (first == null) {
            return null;
        } else if (first.isComparison()) {
            // `a == a` is written to have something run.
            return Spelling.same(first.left(), first.right()) ? null : COMPARISON;
        }
        // `plan * x` transforms `x` in place.
        boolean updates = UPDATES.contains(first.function())
                && (!first.is("*") || Effects.isLiteral(first.right()));
        Reference left = updates ? scopes.referenceAt(first.left()) : null;
        return left != null && !left.binding().isGlobal() ? UPDATE : null;
    }

    private static @Nullable Idle ofCall(
            @Nullable Call call, Node statement, Scope scope, Scopes scopes) {
        if (call == null) {
            return null;
        } else if (Effects.isQuestion(call, scopes)) {
            return QUESTION;
        } else if (Effects.isCopier(call, scopes)) {
            return COPY;
        }
        // Outside a constructor, `ready || Init()` may well be there for what it does.
        Scope function = scope.function();
        boolean constructs = !call.node().equals(statement) && Outcomes.isGuarded(call.node())
                && call.callee().kind() != Kind.FIELD && isTypeName(call.name())
                && Exceptions.madeBy(call.node()) == null;
        return constructs && function != null && (isTypeName(Definition.of(function.node()).name())
                || isGuardedReturn(statement.nextPart()) || isGuardedReturn(before(statement)))
                ? RESULT : null;
    }

    private static @Nullable Node before(Node statement) {
        Node leaf = Trees.codeBefore(statement);
        return leaf == null ? null : Trees.statementOf(leaf);
    }

    private static boolean isGuardedReturn(@Nullable Node statement) {
        return statement != null && Operation.isShortCircuit(statement)
                && Nodes.is(statement.lastPart(), Kind.RETURN);
    }

    private static boolean isTypeName(@Nullable String name) {
        return name != null && !name.isEmpty() && Character.isUpperCase(name.charAt(0))
                && !name.endsWith("!");
    }

    private static boolean isPlain(Node value) {
        return value.kind() == Kind.TUPLE ? value.parts().stream().allMatch(Idle::isPlain)
                : value.kind() == Kind.IDENTIFIER || Effects.isLiteral(value);
    }

    private static boolean endsBranch(Node value) {
        Node block = value.nextPart() == null ? value.parent() : null;
        Node owner = block != null && block.kind() == Kind.BLOCK ? block.parent() : null;
        return Nodes.is(owner, Kind.IF) || Nodes.is(owner, Kind.ELSEIF)
                || Nodes.is(owner, Kind.ELSE);
    }
}
