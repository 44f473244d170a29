package dev.julienne.syntax.versions;

import dev.julienne.syntax.Node;
import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.syntax.versions.internal.VersionedForm;

/** The parenthesized callee of a signature, as in {@code function (f::F)(x)}. */
public final class Callees {
    private Callees() {}

    /**
     * Whether the node is such a callee with a line end before its {@code )}, which Julia 1.10 to
     * 1.12 take for the arguments of an anonymous function.
     */
    public static boolean isMisread(Node parentheses) {
        FlatTree tree = (FlatTree) parentheses.tree();
        int id = FlatTree.idOf(parentheses);
        int closer = tree.lastToken(id);
        return VersionedForm.at(tree, closer) == VersionedForm.BROKEN_CALLEE
                && tree.parent(closer) == id;
    }
}
