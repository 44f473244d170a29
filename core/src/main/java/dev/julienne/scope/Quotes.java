package dev.julienne.scope;

import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.view.MacroCall;
import dev.julienne.view.Nodes;
import org.jspecify.annotations.Nullable;

/** Walks quoted code, of which only the interpolations run. */
final class Quotes {
    private final Walker walker;
    private final Recorder out;

    Quotes(Walker walker, Recorder out) {
        this.walker = walker;
        this.out = out;
    }

    void quoted(@Nullable Node node) {
        if (node != null) {
            out.notations.set(FlatTree.idOf(node));
            visit(node, 1);
        }
    }

    /** What a docstring is attached to is only named. Under {@code @eval}, it may hold a hole. */
    void documented(Node target) {
        Place inner = out.place;
        out.place = walker.interpolation == null ? inner : walker.interpolation;
        quoted(target);
        out.place = inner;
    }

    /** For a node whose names are no references, such as an import under {@code @eval}. */
    void interpolationsIn(Node node) {
        for (Node part = node.part(0); part != null; part = part.nextPart()) {
            if (part.kind() == Kind.INTERPOLATION) {
                walker.walk(part);
            } else {
                interpolationsIn(part);
            }
        }
    }

    private void visit(Node node, int depth) {
        switch (node.kind()) {
            case IDENTIFIER, VAR_NAME, OPERATOR, MACRO_NAME -> {
                out.symbols.of(node).isQuoted = true;
                if (node.kind() == Kind.MACRO_NAME) {
                    children(node, depth);
                }
            }
            case STRING_MACRO -> {
                out.symbols.named(MacroCall.nameOfPrefix(node)).isQuoted = true;
                children(node, depth);
            }
            case QUOTE, QUOTE_BLOCK -> children(node, depth + 1);
            case INTERPOLATION -> interpolation(node, depth);
            default -> children(node, depth);
        }
    }

    private void children(Node node, int depth) {
        if (!node.kind().isLeaf()) {
            for (Node child : node.children()) {
                visit(child, depth);
            }
        }
    }

    private void interpolation(Node node, int depth) {
        Node content = node.part(0);
        if (Nodes.is(node.parent(), Kind.STRING)) {
            children(node, depth);
        } else if (depth > 1) {
            children(node, depth - 1);
        } else if (content != null) {
            Node inner = Nodes.unwrap(content);
            // `$(xs...)` splices.
            walker.walk(inner.kind() == Kind.SPLAT ? inner.part(0) : content);
        }
    }
}
