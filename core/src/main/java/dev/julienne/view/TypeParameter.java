package dev.julienne.view;

import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * {@code T}, {@code T <: Upper}, {@code T >: Lower} or {@code Lower <: T <: Upper}.
 *
 * @param name a name, unless it is interpolated or malformed
 */
public record TypeParameter(Node node, Node name, @Nullable Node lower, @Nullable Node upper) {
    public static TypeParameter of(Node node) {
        Node inner = Nodes.unwrap(node);
        List<Operation> bounds = Operation.allOf(inner);
        if (bounds.isEmpty() || !(bounds.get(0).is("<:") || bounds.get(0).is(">:"))) {
            return new TypeParameter(node, inner, null, null);
        }
        Operation last = bounds.get(bounds.size() - 1);
        Node before = bounds.size() > 1 ? bounds.get(0).left() : null;
        return last.is("<:") ? new TypeParameter(node, last.left(), before, last.right())
                : new TypeParameter(node, last.left(), last.right(), before);
    }

    /** A record's own method would slow the start. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TypeParameter that && node.equals(that.node)
                && name.equals(that.name) && Objects.equals(lower, that.lower)
                && Objects.equals(upper, that.upper);
    }

    @Override
    public int hashCode() {
        return node.hashCode();
    }

    /** Those that one {@link Kind#WHERE} declares. */
    public static List<TypeParameter> declaredBy(Node where) {
        Node right = where.part(1);
        if (right == null) {
            return List.of();
        }
        return right.kind() == Kind.BRACES ? from(right.part(0)) : List.of(of(right));
    }

    static List<TypeParameter> from(@Nullable Node first) {
        List<TypeParameter> parameters = new ArrayList<>();
        for (Node part = first; part != null; part = part.nextPart()) {
            parameters.add(of(part));
        }
        return parameters;
    }
}
