package dev.julienne.syntax.internal;

import static dev.julienne.syntax.internal.FlatTree.NONE;

import java.util.Arrays;

/**
 * Who is next to whom in a tree, and within whom. A large file is mostly tokens, so a token has one
 * link only, and finds its parent through its siblings.
 */
final class Links {
    /** Tokens are taken in stretches of sixteen, which bounds the search for a parent. */
    private static final int STRETCH_BITS = 4;

    /** For each id, the next sibling; for a last child, the complement of the parent. */
    int[] next;

    private final int endToken;
    /** Indexed by an inner node's id less {@link #endToken}. */
    private int[] nodeParents;
    /** The parent of each stretch's first token of code, if the token before is its sibling. */
    private final int[] stretchParents;

    Links(int endToken, int nodes) {
        this.endToken = endToken;
        next = new int[endToken + nodes];
        nodeParents = new int[nodes];
        stretchParents = new int[(endToken >> STRETCH_BITS) + 1];
    }

    void grow(int nodes) {
        next = Arrays.copyOf(next, endToken + nodes);
        nodeParents = Arrays.copyOf(nodeParents, nodes);
    }

    /** Links the children from {@code from} up to {@code to}. */
    void adopt(int parent, int[] children, int from, int to) {
        int following = ~parent;
        for (int i = to - 1; i >= from; i--) {
            int child = children[i];
            next[child] = following;
            if (child > endToken) {
                nodeParents[child - endToken] = parent;
            } else if (following >= 0 && following < endToken
                    && (child ^ following) >> STRETCH_BITS != 0) {
                stretchParents[following >> STRETCH_BITS] = parent;
            }
            following = child;
        }
    }

    void orphan(int root) {
        next[root] = NONE;
        nodeParents[root - endToken] = NONE;
    }

    int sibling(int id) {
        return Math.max(next[id], NONE);
    }

    /** The parent of anything but trivia. */
    int parent(int id) {
        int child = id;
        while (child <= endToken) {
            int following = next[child];
            if (following <= child) {
                return ~following;
            }
            if (following < endToken && (child ^ following) >> STRETCH_BITS != 0) {
                return stretchParents[following >> STRETCH_BITS];
            }
            child = following;
        }
        return nodeParents[child - endToken];
    }
}
