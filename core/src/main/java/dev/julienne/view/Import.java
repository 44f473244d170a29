package dev.julienne.view;

import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A {@code using} or {@code import} statement.
 *
 * @param source the {@code A} of {@code using A: b, c}; null if there is no colon
 * @param items what follows the colon, or else the keyword
 */
public record Import(Node node, boolean isUsing, @Nullable Item source, List<Item> items) {
    /**
     * {@code ..A.b as c}.
     *
     * @param dots how many dots lead it: one for the module itself, two for its parent
     * @param steps the nodes of its names, any of which may be an interpolation
     */
    public record Item(Node node, int dots, List<Node> steps, @Nullable Node alias) {
        /** The names, with a macro's {@code @}; empty if one is interpolated. */
        public List<String> path() {
            List<String> names = new ArrayList<>();
            for (Node step : steps) {
                String name = nameOf(step);
                if (name == null) {
                    return List.of();
                }
                names.add(name);
            }
            return names;
        }

        /** The name of one of the {@link #steps}; null if it is interpolated. */
        public static @Nullable String nameOf(Node step) {
            String name = Nodes.lastName(step);
            // In `import A.==`, the dot has joined the operator.
            return name != null && step.kind() == Kind.OPERATOR && name.startsWith(".")
                    && !name.equals("..") ? name.substring(1) : name;
        }

        /** The name that it brings into the module; null if that is interpolated. */
        public @Nullable String name() {
            List<String> path = alias == null ? path() : List.of();
            return path.isEmpty() ? Nodes.lastName(alias) : path.get(path.size() - 1);
        }

        /** The node of {@link #name}. */
        public @Nullable Node nameNode() {
            return Nodes.lastNameNode(
                    alias != null || steps.isEmpty() ? alias : steps.get(steps.size() - 1));
        }
    }

    public static @Nullable Import of(@Nullable Node node) {
        if (node == null || (node.kind() != Kind.USING && node.kind() != Kind.IMPORT)) {
            return null;
        }
        Item source = null;
        List<Item> items = new ArrayList<>();
        for (Node child : node.children()) {
            if (child.kind() == Kind.IMPORT_PATH) {
                items.add(item(child, child, null));
            } else if (child.kind() == Kind.IMPORT_ALIAS) {
                items.add(item(child, Objects.requireNonNullElse(child.part(0), child),
                        child.part(1)));
            } else if (child.is(":") && items.size() == 1 && source == null) {
                source = items.remove(0);
            }
        }
        return new Import(node, node.kind() == Kind.USING, source, items);
    }

    private static Item item(Node node, Node path, @Nullable Node alias) {
        List<Node> steps = path.parts();
        int end = steps.isEmpty() ? path.end() : steps.get(0).start();
        int dots = 0;
        for (int offset = path.start(); offset < end; offset++) {
            dots += path.tree().source().byteAt(offset) == '.' ? 1 : 0;
        }
        return new Item(node, dots, steps, alias);
    }
}
