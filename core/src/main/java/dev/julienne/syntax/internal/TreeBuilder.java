package dev.julienne.syntax.internal;

import static dev.julienne.syntax.internal.FlatTree.NONE;

import dev.julienne.syntax.Kind;
import java.util.Arrays;

/**
 * Builds a tree from the bottom up. Tokens and finished nodes wait on a stack; the parser marks
 * its height, parses the children, and then wraps all above the mark in their parent.
 */
class TreeBuilder {
    /** Tokens that seldom make a node, of which a large array literal consists. */
    private static final TokenSet DATA =
            TokenSet.NUMBERS.with(TokenSet.BLANKS).with(Token.COMMA, Token.IDENTIFIER);

    final Links links;
    byte[] codes;
    byte[] flags;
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
        int nodes = expectedNodes(tokens);
        codes = withRoom(tokens.codes, endToken + nodes);
        flags = withRoom(tokens.flags, endToken + nodes);
        links = new Links(endToken, nodes);
        firstChildren = new int[nodes];
        firstTokens = new int[nodes];
        lastTokens = new int[nodes];
    }

    /** Real code seldom has more than one node to three tokens, and data far fewer. */
    private static int expectedNodes(Tokens tokens) {
        int usual = tokens.count / 3;
        int signs = tokens.count < Tokens.MANY ? usual : 0;
        for (int token = 0; token < tokens.count && signs < usual; token++) {
            signs += DATA.contains(tokens.codes[token]) ? 0 : 1;
        }
        return signs + 16;
    }

    private static byte[] withRoom(byte[] array, int length) {
        return array.length >= length ? array : Arrays.copyOf(array, length);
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
            child = links.sibling(child);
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
        links.orphan(root);
        firstTokens[root - endToken] = 0;
        lastTokens[root - endToken] = endToken - 1;
    }

    private int link(int from, int to, Kind kind, int flag) {
        if (size - endToken == firstChildren.length) {
            grow();
        }
        int id = size++;
        int node = id - endToken;
        codes[id] = (byte) (Token.NODE + kind.ordinal());
        flags[id] = (byte) flag;
        links.adopt(id, stack, from, to);
        boolean empty = from == to;
        firstChildren[node] = empty ? NONE : stack[from];
        firstTokens[node] = empty ? previous + 1 : firstToken(stack[from]);
        lastTokens[node] = empty ? previous : lastToken(stack[to - 1]);
        return id;
    }

    private void push(int id) {
        if (height == stack.length) {
            stack = Arrays.copyOf(stack, Tokens.enlarged(height, previous, endToken));
        }
        stack[height++] = id;
    }

    private void grow() {
        int nodes = Tokens.enlarged(firstChildren.length, previous, endToken);
        codes = withRoom(codes, endToken + nodes);
        flags = withRoom(flags, endToken + nodes);
        links.grow(nodes);
        firstChildren = Arrays.copyOf(firstChildren, nodes);
        firstTokens = Arrays.copyOf(firstTokens, nodes);
        lastTokens = Arrays.copyOf(lastTokens, nodes);
    }
}
