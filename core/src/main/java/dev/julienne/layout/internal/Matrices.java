package dev.julienne.layout.internal;

import dev.julienne.syntax.Kind;
import dev.julienne.syntax.internal.Flag;
import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.view.Nodes;

/** The shapes of matrices that the layout tells apart. */
final class Matrices {
    private Matrices() {}

    static boolean isMultidimensional(FlatTree tree, int matrix) {
        return Nodes.isMultidimensional(tree.node(matrix));
    }

    /** Whether its brackets stay where they are, whatever line ends lie within. */
    static boolean keepsBrackets(FlatTree tree, int matrix) {
        return switch (tree.kind(matrix)) {
            case MATRIX -> tree.has(matrix, Flag.HORIZONTAL);
            case TYPED_MATRIX ->
                    tree.has(matrix, Flag.HORIZONTAL) || isMultidimensional(tree, matrix);
            // A line end before the brace would be one more separator.
            case BRACES_MATRIX -> isMultidimensional(tree, matrix);
            default -> false;
        };
    }

    static boolean isMatrix(Kind kind) {
        return kind == Kind.MATRIX || kind == Kind.TYPED_MATRIX || kind == Kind.BRACES_MATRIX;
    }
}
