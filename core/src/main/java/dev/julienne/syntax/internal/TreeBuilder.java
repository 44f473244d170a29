package dev.julienne.syntax.internal;

import static dev.julienne.syntax.internal.FlatTree.NONE;

import dev.julienne.syntax.Kind;
import java.util.Arrays;

/**
 * Builds a tree from the bottom up. Tokens and finished nodes wait on a stack; the parser marks
 * its height, parses the children, and then wraps all above the mark in their parent.
 */
class TreeBuilder {
    byte[] codes;
    byte[] flags;
    int[] parents;
    int[] siblings;
    int[] firstChildren;
    int[] firstTokens;
    int[] lastTokens;
    /** The number of tokens and nodes so far, which is the next node's id. */
    int size;
    /** The id of the token that marks the end of the file. */
    final int endToken;
    /** The token that was pushed last. */
    int previous = NONE;

    private int[] stack = new int[256];
    private int height;

    TreeBuilder(Tokens tokens) {
        size = tokens.count;
        endToken = size - 1;
        int nodes = size * 2 / 5 + 16;
        codes = Arrays.copyOf(tokens.codes, endToken + nodes);
        flags = Arrays.copyOf(tokens.flags, endToken + nodes);
        parents = new int[endToken + nodes];
        siblings = new int[endToken + nodes];
        firstChildren = new int[nodes];
        firstTokens = new int[nodes];
        lastTokens = new int[nodes];
    }

    final int mark() {
        return height;
    }

    /** The token or node that was finished last. */
    final int top() {
        return stack[height - 1];
    }

    /** The kind of {@link #top}, seen through any parentheses. */
    final Kind topKind() {
        return kind(unwrap(top()));
    }

    final Kind kind(int id) {
        return FlatTree.kindOfCode(codes[id] & 0xFF);
    }

    final int code(int id) {
        return codes[id] & 0xFF;
    }

    final boolean has(int id, int mask) {
        return (flags[id] & mask) != 0;
    }

    final int firstToken(int id) {
        return id <= endToken ? id : firstTokens[id - endToken];
    }

    final int lastToken(int id) {
        return id <= endToken ? id : lastTokens[id - endToken];
    }

    final int firstChild(int id) {
        return id <= endToken ? NONE : firstChildren[id - endToken];
    }

    final int firstPart(int id) {
        int child = firstChild(id);
        while (child != NONE && has(child, Flag.SYNTAX)) {
            child = siblings[child];
        }
        return child;
    }

    /** What is left of {@code ((x))} without its parentheses. */
    final int unwrap(int id) {
        int inner = id;
        while (kind(inner) == Kind.PARENS && firstPart(inner) != NONE) {
            inner = firstPart(inner);
        }
        return inner;
    }

    /** Makes a token a child that is no part. */
    final void markAsSyntax(int token) {
        flags[token] = (byte) (flags[token] | Flag.SYNTAX);
    }

    final void pushToken(int token) {
        previous = token;
        push(token);
    }

    /** Makes everything above {@code mark} the children of a new node. */
    final void wrap(int mark, Kind kind) {
        wrap(mark, kind, 0);
    }

    final void wrap(int mark, Kind kind, int flag) {
        int id = link(mark, height, kind, flag);
        height = mark;
        push(id);
    }

    /** Wraps each run that starts with a semicolon above {@code mark} in a node of parameters. */
    final void wrapParameters(int mark) {
        int kept = mark;
        int from = mark;
        while (from < height) {
            int to = from + 1;
            if (codes[stack[from]] == Token.SEMICOLON) {
                while (to < height && codes[stack[to]] != Token.SEMICOLON) {
                    to++;
                }
                stack[kept++] = link(from, to, Kind.PARAMETERS, 0);
            } else {
                stack[kept++] = stack[from];
            }
            from = to;
        }
        height = kept;
    }

    /** Wraps all that is left in the root, which spans leading and trailing trivia too. */
    final void wrapRoot() {
        wrap(0, Kind.SOURCE_FILE);
        int root = size - 1;
        parents[root] = NONE;
        siblings[root] = NONE;
        firstTokens[root - endToken] = 0;
        lastTokens[root - endToken] = endToken - 1;
    }

    private int link(int from, int to, Kind kind, int flag) {
        if (size == codes.length) {
            grow();
        }
        int id = size++;
        int node = id - endToken;
        codes[id] = (byte) (Token.NODE + kind.ordinal());
        flags[id] = (byte) flag;
        int next = NONE;
        for (int i = to - 1; i >= from; i--) {
            int child = stack[i];
            parents[child] = id;
            siblings[child] = next;
            next = child;
        }
        firstChildren[node] = next;
        firstTokens[node] = next == NONE ? previous + 1 : firstToken(next);
        lastTokens[node] = next == NONE ? previous : lastToken(stack[to - 1]);
        return id;
    }

    private void push(int id) {
        if (height == stack.length) {
            stack = Arrays.copyOf(stack, height * 2);
        }
        stack[height++] = id;
    }

    private void grow() {
        int nodes = firstChildren.length * 2;
        codes = Arrays.copyOf(codes, endToken + nodes);
        flags = Arrays.copyOf(flags, endToken + nodes);
        parents = Arrays.copyOf(parents, endToken + nodes);
        siblings = Arrays.copyOf(siblings, endToken + nodes);
        firstChildren = Arrays.copyOf(firstChildren, nodes);
        firstTokens = Arrays.copyOf(firstTokens, nodes);
        lastTokens = Arrays.copyOf(lastTokens, nodes);
    }
}
