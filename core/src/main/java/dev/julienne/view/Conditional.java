package dev.julienne.view;

import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An {@code if} with its {@code elseif}s, or a ternary. */
public record Conditional(List<Branch> branches, @Nullable Node otherwise) {
    /** A condition, and the block or value that it guards. */
    public record Branch(Node condition, Node body) {}

    public static @Nullable Conditional of(@Nullable Node node) {
        if (node == null || (node.kind() != Kind.IF && node.kind() != Kind.TERNARY)) {
            return null;
        }
        List<Branch> branches = new ArrayList<>();
        add(node, branches);
        Node otherwise = null;
        for (Node part = node.part(2); part != null; part = part.nextPart()) {
            if (part.kind() == Kind.ELSEIF) {
                add(part, branches);
            } else {
                otherwise = part.kind() == Kind.ELSE ? part.part(0) : part;
            }
        }
        return new Conditional(branches, otherwise);
    }

    private static void add(Node clause, List<Branch> branches) {
        Node condition = clause.part(0);
        Node body = clause.part(1);
        if (condition != null && body != null) {
            branches.add(new Branch(condition, body));
        }
    }
}
