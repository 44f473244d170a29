package dev.julienne.syntax.internal;

import static dev.julienne.syntax.internal.FlatTree.NONE;

import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.syntax.SyntaxTree;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The handle that rules see: a tree and an id. */
final class FlatNode implements Node {
    final int id;
    private final FlatTree tree;

    /** Nearly every handle is asked for this, and it fits in the object's padding. */
    private final Kind kind;

    FlatNode(FlatTree tree, int id, Kind kind) {
        this.tree = tree;
        this.id = id;
        this.kind = kind;
    }

    private @Nullable Node at(int other) {
        return other == NONE ? null : tree.node(other);
    }

    @Override
    public SyntaxTree tree() {
        return tree;
    }

    @Override
    public Kind kind() {
        return kind;
    }

    @Override
    public int start() {
        return tree.start(id);
    }

    @Override
    public int end() {
        return tree.end(id);
    }

    @Override
    public String text() {
        return tree.text(id);
    }

    @Override
    public boolean is(String text) {
        return tree.is(id, text);
    }

    @Override
    public @Nullable String name() {
        return kind == Kind.IDENTIFIER ? Names.spelled(tree, id, id) : Names.of(tree, id);
    }

    @Override
    public @Nullable Node parent() {
        if (!Token.isTrivia(tree.code(id))) {
            return at(tree.parent(id));
        }
        int enclosing = tree.codeBefore(id);
        while (enclosing != NONE && tree.lastToken(enclosing) < id) {
            enclosing = tree.parent(enclosing);
        }
        return enclosing == NONE ? tree.root() : at(enclosing);
    }

    @Override
    public List<Node> children() {
        List<Node> children = new ArrayList<>();
        for (int child = tree.firstChild(id); child != NONE; child = tree.nextSibling(child)) {
            children.add(tree.node(child));
        }
        return children;
    }

    @Override
    public List<Node> parts() {
        List<Node> parts = new ArrayList<>();
        for (int part = tree.firstPart(id); part != NONE; part = tree.nextPart(part)) {
            parts.add(tree.node(part));
        }
        return parts;
    }

    @Override
    public @Nullable Node part(int index) {
        return tree.partNode(id, index);
    }

    @Override
    public @Nullable Node lastPart() {
        return at(tree.lastPart(id));
    }

    @Override
    public @Nullable Node nextPart() {
        return tree.nextPartNode(id);
    }

    @Override
    public @Nullable Node operator() {
        return at(tree.operator(id));
    }

    @Override
    public @Nullable Node previousLeaf() {
        return at(tree.firstToken(id) - 1);
    }

    @Override
    public @Nullable Node nextLeaf() {
        int next = tree.lastToken(id) + 1;
        return next < tree.tokenCount() ? at(next) : null;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof FlatNode node && node.id == id && node.tree.equals(tree);
    }

    @Override
    public int hashCode() {
        return id;
    }

    @Override
    public String toString() {
        return kind() + "@" + start() + ".." + end();
    }
}
