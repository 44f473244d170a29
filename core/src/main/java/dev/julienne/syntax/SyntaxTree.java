package dev.julienne.syntax;

import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.text.SourceText;
import java.util.ArrayList;
import java.util.List;

/** An immutable tree whose leaves concatenate to its source, valid or not. */
public interface SyntaxTree {
    /** Parses any text. Faults are listed in {@link #errors()}, never thrown. */
    static SyntaxTree parse(SourceText source, Dialect dialect) {
        return FlatTree.parse(source, dialect);
    }

    static SyntaxTree parse(String source) {
        return parse(SourceText.of(source), Dialect.STANDARD);
    }

    SourceText source();

    Dialect dialect();

    /** The {@link Kind#SOURCE_FILE}, which spans the whole text. */
    Node root();

    /** Every leaf in order, trivia included. */
    List<Node> leaves();

    /** Every node of a kind, each after those that it holds and those before it. */
    default List<Node> nodesOf(Kind kind) {
        List<Node> found = new ArrayList<>();
        if (kind.isLeaf()) {
            found.addAll(leaves());
        } else {
            addInPostOrder(root(), found);
        }
        found.removeIf(node -> node.kind() != kind);
        return found;
    }

    private static void addInPostOrder(Node node, List<Node> nodes) {
        for (Node child : node.children()) {
            addInPostOrder(child, nodes);
        }
        nodes.add(node);
    }

    /** The faults, in source order. Empty for valid Julia. */
    List<SyntaxError> errors();
}
