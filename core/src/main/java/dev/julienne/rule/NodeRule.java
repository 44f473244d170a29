package dev.julienne.rule;

import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import java.util.Set;

/** A rule that looks at nodes of certain kinds. */
public interface NodeRule extends Rule {
    /** The kinds, inner nodes or leaves, that {@link #checkNode} is called for. */
    Set<Kind> kinds();

    /**
     * If not empty, calls, macro calls and operations are wanted only with one of these names: the
     * callee's without its module, such as {@code Dict} or {@code @show}, or any operator's with
     * its dot, such as {@code ==} or {@code .==}. That is much cheaper than looking at each.
     */
    default Set<String> names() {
        return Set.of();
    }

    /** Called once for each node of a wanted kind, in no promised order. */
    void checkNode(Node node, RuleContext context);
}
