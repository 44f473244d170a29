package dev.julienne.rules.internal;

import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.view.Nodes;
import org.jspecify.annotations.Nullable;

/** Tells what kind of place a node is in. */
public final class Surroundings {
    private Surroundings() {}

    /** The innermost function, macro or closure around the node, within any quote or module. */
    public static @Nullable Node function(Node node) {
        for (Node outer = node.parent(); outer != null; outer = outer.parent()) {
            switch (outer.kind()) {
                case FUNCTION, SHORT_FUNCTION, MACRO, LAMBDA, DO -> {
                    return outer;
                }
                case QUOTE, QUOTE_BLOCK, MODULE -> {
                    return null;
                }
                default -> { }
            }
        }
        return null;
    }

    /** The block of the innermost module around the node, or else the file's root. */
    public static Node moduleBlock(Node node) {
        for (Node inner = node; inner != null; inner = inner.parent()) {
            if (inner.kind() == Kind.BLOCK && Nodes.is(inner.parent(), Kind.MODULE)) {
                return inner;
            }
        }
        return node.tree().root();
    }

    /** Whether Julia attaches a bare string to the next statement in this block. */
    public static boolean attachesStrings(@Nullable Node block) {
        Node owner = block == null ? null : block.parent();
        return owner == null || Nodes.is(owner, Kind.MODULE) || Nodes.is(owner, Kind.BEGIN)
                || Nodes.is(owner, Kind.QUOTE_BLOCK);
    }
}
