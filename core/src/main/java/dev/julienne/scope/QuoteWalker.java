package dev.julienne.scope;

import static dev.julienne.syntax.internal.FlatTree.NONE;

import dev.julienne.scope.internal.SymbolTable;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.view.MacroCall;
import org.jspecify.annotations.Nullable;

/** Walks quoted code, of which only the interpolations run. */
final class QuoteWalker {
    private final Walker walker;
    private final Recorder out;
    private final FlatTree tree;

    QuoteWalker(Walker walker, Recorder out) {
        this.walker = walker;
        this.out = out;
        tree = out.tree;
    }

    void quoted(@Nullable Node node) {
        quoted(Recorder.idOf(node));
    }

    void quoted(int node) {
        if (node != NONE) {
            out.isNotation(node);
            visit(node, 1);
        }
    }

    /** What a docstring is attached to is only named. Under {@code @eval}, it may hold a hole. */
    void documented(int target) {
        int inner = out.place;
        out.place = walker.interpolation == NONE ? inner : walker.interpolation;
        visit(target, 1);
        out.place = inner;
    }

    /** For a node whose names are no references, such as an import under {@code @eval}. */
    void interpolationsIn(Node node) {
        interpolationsIn(FlatTree.idOf(node));
    }

    private void interpolationsIn(int node) {
        for (int part = tree.firstPart(node); part != NONE; part = tree.nextPart(part)) {
            if (tree.kind(part) == Kind.INTERPOLATION) {
                walker.walk(part);
            } else {
                interpolationsIn(part);
            }
        }
    }

    private void visit(int node, int depth) {
        Kind kind = tree.kind(node);
        if (tree.isName(node) || kind == Kind.MACRO_NAME) {
            out.symbols.mark(out.symbols.of(node), SymbolTable.QUOTED);
        } else if (kind == Kind.STRING_MACRO) {
            out.symbols.mark(out.symbols.named(MacroCall.nameOfPrefix(tree.node(node))),
                    SymbolTable.QUOTED);
        }
        if (kind == Kind.INTERPOLATION) {
            interpolation(node, depth);
        } else if (!tree.isToken(node) && kind != Kind.VAR_NAME) {
            children(node, kind == Kind.QUOTE || kind == Kind.QUOTE_BLOCK ? depth + 1 : depth);
        }
    }

    private void children(int node, int depth) {
        for (int child = tree.firstChild(node); child != NONE; child = tree.nextSibling(child)) {
            visit(child, depth);
        }
    }

    private void interpolation(int node, int depth) {
        int content = tree.firstPart(node);
        if (tree.is(tree.parent(node), Kind.STRING)) {
            children(node, depth);
        } else if (depth > 1) {
            children(node, depth - 1);
        } else if (content != NONE) {
            int inner = tree.unwrap(content);
            // `$(xs...)` splices.
            walker.walk(tree.kind(inner) == Kind.SPLAT ? tree.firstPart(inner) : content);
        }
    }
}
