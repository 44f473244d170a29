package dev.julienne.view;

import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * {@code x in xs} in a loop or a generator.
 *
 * @param variable a name or a pattern, without any {@code outer}
 */
public record Iteration(Node node, Node variable, Node collection, boolean isOuter) {
    public static @Nullable Iteration of(@Nullable Node node) {
        if (node == null || node.kind() != Kind.ITERATION) {
            return null;
        }
        Node first = node.part(0);
        Node collection = node.part(1);
        boolean isOuter = Nodes.is(first, Kind.OUTER);
        Node variable = first != null && isOuter ? first.part(0) : first;
        return variable == null || collection == null
                ? null : new Iteration(node, variable, collection, isOuter);
    }

    /** Those of a {@link Kind#FOR} or a {@link Kind#FOR_CLAUSE}. */
    public static List<Iteration> allOf(Node loop) {
        List<Iteration> iterations = new ArrayList<>();
        for (Node part = loop.part(0); part != null; part = part.nextPart()) {
            Iteration iteration = of(part);
            if (iteration != null) {
                iterations.add(iteration);
            }
        }
        return iterations;
    }
}
