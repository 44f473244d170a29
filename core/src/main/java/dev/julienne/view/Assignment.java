package dev.julienne.view;

import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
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
        List<Node> names = new ArrayList<>();
        collectNames(pattern, names);
        return names;
    }

    private static void collectNames(@Nullable Node pattern, List<Node> names) {
        if (pattern == null) {
            return;
        }
        switch (pattern.kind()) {
            case IDENTIFIER, VAR_NAME, OPERATOR -> {
                if (!Nodes.isPlaceholder(pattern)) {
                    names.add(pattern);
                }
            }
            case TYPED -> collectNames(pattern.part(1) == null ? null : pattern.part(0), names);
            case PARENS, SPLAT, CURLY -> collectNames(pattern.part(0), names);
            case TUPLE, PARAMETERS -> {
                for (Node part = pattern.part(0); part != null; part = part.nextPart()) {
                    collectNames(part, names);
                }
            }
            default -> { }
        }
    }
}
