package dev.julienne.view;

import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.syntax.internal.FlatTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One infix operator with its neighbours: {@code a < b <= c} holds two. */
public record Operation(Node left, Node operator, Node right) {
    /** The names of Base's tests. Later releases may add names. */
    public static final Set<String> COMPARISONS = Set.of("==", "!=", "===", "!==", "<", "<=", ">",
            ">=", "≠", "≡", "≢", "≤", "≥", "≈", "≉", "<:", ">:", "in", "isa", "∈", "∉", "⊆", "⊇");

    /** The operations of a {@link Kind#BINARY} in order; empty for any other node. */
    public static List<Operation> allOf(@Nullable Node node) {
        if (node == null || node.kind() != Kind.BINARY) {
            return List.of();
        }
        List<Node> children = node.children();
        List<Operation> operations = new ArrayList<>(children.size() / 2);
        for (int i = 2; i < children.size(); i += 2) {
            operations.add(
                    new Operation(children.get(i - 2), children.get(i - 1), children.get(i)));
        }
        return operations;
    }

    /** The operation of a node that has exactly two operands; otherwise null. */
    public static @Nullable Operation of(@Nullable Node node) {
        List<Operation> operations = allOf(node);
        return operations.size() == 1 ? operations.get(0) : null;
    }

    /** Whether the node is a chain of {@code &&} or of {@code ||}. */
    public static boolean isShortCircuit(@Nullable Node node) {
        return node != null && ((FlatTree) node.tree()).isShortCircuit(FlatTree.idOf(node));
    }

    public boolean is(String sign) {
        return operator.is(sign);
    }

    public boolean isBroadcast() {
        String sign = operator.text();
        return sign.length() > 1 && sign.charAt(0) == '.' && sign.charAt(1) != '.';
    }

    /** The operator's name without the dot of a broadcast. */
    public String function() {
        String sign = Objects.requireNonNullElse(operator.name(), operator.text());
        return isBroadcast() ? sign.substring(1) : sign;
    }

    /** Whether it is one of Base's tests, broadcast or not. */
    public boolean isComparison() {
        return COMPARISONS.contains(function());
    }
}
