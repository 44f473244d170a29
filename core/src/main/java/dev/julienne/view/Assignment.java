package dev.julienne.view;

import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.view.internal.Patterns;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code a = b}, {@code a += b} or {@code a .= b}; not a short function. */
public record Assignment(Node node, Node target, Node operator, Node value) {
    public static @Nullable Assignment of(@Nullable Node node) {
        if (node == null || node.kind() != Kind.ASSIGNMENT) {
            return null;
        }
        Node target = node.part(0);
        Node operator = node.operator();
        Node value = target == null ? null : target.nextPart();
        return target == null || operator == null || value == null
                ? null : new Assignment(node, target, operator, value);
    }

    /** Whether the operator is a bare {@code =}. */
    public boolean isPlain() {
        return operator.is("=");
    }

    /** Whether it writes into the target's elements, as {@code .=} and {@code .+=} do. */
    public boolean isBroadcast() {
        return node.tree().source().byteAt(operator.start()) == '.';
    }

    /** The {@code +} of {@code +=} and {@code .+=}; null if the target is not read first. */
    public @Nullable String updatingFunction() {
        String sign = operator.text();
        String function = sign.substring(isBroadcast() ? 1 : 0, sign.length() - 1);
        return sign.endsWith("=") && !function.isEmpty() && !function.equals(":") ? function : null;
    }

    /** The names that it binds: not those in {@code a[i] = x} or {@code a .= x}. */
    public List<Node> names() {
        return isBroadcast() ? List.of() : namesIn(target);
    }

    /** The names that a target such as {@code (a, (; b), c::T, d...)} binds, but for {@code _}. */
    public static List<Node> namesIn(@Nullable Node pattern) {
        return leavesOf(pattern, true);
    }

    /**
     * All that a target assigns, without its tuples, types and splats: names, {@code _}, and also
     * {@code a.b}, {@code a[i]} or {@code $x}.
     */
    public static List<Node> targetsIn(@Nullable Node pattern) {
        return leavesOf(pattern, false);
    }

    private static List<Node> leavesOf(@Nullable Node pattern, boolean onlyNames) {
        List<Node> leaves = new ArrayList<>(2);
        if (pattern != null && pattern.kind() == Kind.IDENTIFIER) {
            if (!onlyNames || !Nodes.isPlaceholder(pattern)) {
                leaves.add(pattern);
            }
        } else if (pattern != null) {
            FlatTree tree = (FlatTree) pattern.tree();
            Patterns.visit(tree, FlatTree.idOf(pattern), id -> {
                Node leaf = tree.node(id);
                if (!onlyNames || (Nodes.isName(leaf) && !Nodes.isPlaceholder(leaf))) {
                    leaves.add(leaf);
                }
            });
        }
        return leaves;
    }
}
