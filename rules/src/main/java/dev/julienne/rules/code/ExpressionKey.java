package dev.julienne.rules.code;

import dev.julienne.rules.internal.Lines;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.text.SourceText;
import dev.julienne.view.Nodes;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression as a key: two are equal if they differ only in blanks and outer parentheses. */
final class ExpressionKey {
    /** Longer expressions equal nothing, which keeps the cost of nested ones linear. */
    private static final int LONGEST = 1000;

    private final Node node;

    ExpressionKey(Node expression) {
        node = Nodes.unwrap(expression);
    }

    static boolean same(Node one, Node other) {
        Node first = Nodes.unwrap(one);
        Node second = Nodes.unwrap(other);
        SourceText source = first.tree().source();
        return first.kind() == second.kind()
                && source.byteAt(first.start()) == source.byteAt(second.start())
                && new ExpressionKey(first).equals(new ExpressionKey(second));
    }

    /** The expression in backticks for a message, cut short if it is long. */
    static String quoted(Node expression) {
        int most = 60;
        int end = Lines.endOfFirst(expression);
        String text = expression.tree().source().slice(expression.start(), end);
        boolean isLong = text.codePointCount(0, text.length()) > most;
        return "`" + (isLong ? text.substring(0, text.offsetByCodePoints(0, most)) : text)
                + (isLong || end < expression.end() ? "…`" : "`");
    }

    private boolean isLong() {
        return node.end() - node.start() > LONGEST;
    }

    @Override
    public boolean equals(@Nullable Object object) {
        if (!(object instanceof ExpressionKey other)) {
            return false;
        }
        boolean areComparable = !isLong() && !other.isLong() && node.kind() == other.node.kind();
        return node.equals(other.node)
                || (areComparable && hashCode() == other.hashCode() && alike(node, other.node));
    }

    private static boolean alike(Node one, Node other) {
        if (one.kind() != other.kind()) {
            return false;
        } else if (one.kind().isLeaf()) {
            byte[] bytes = one.tree().source().bytes();
            return Arrays.equals(bytes, one.start(), one.end(), bytes, other.start(), other.end());
        }
        List<Node> ones = one.children();
        List<Node> others = other.children();
        boolean alike = ones.size() == others.size();
        for (int i = 0; alike && i < ones.size(); i++) {
            alike = alike(ones.get(i), others.get(i));
        }
        // The line ends in a matrix are no children, but they part its rows.
        return alike && (one.kind() != Kind.MATRIX || one.is(other.text()));
    }

    @Override
    public int hashCode() {
        if (isLong()) {
            return node.hashCode();
        }
        int hash = 0;
        byte[] bytes = node.tree().source().bytes();
        for (int at = node.start(), end = node.end(); at < end; at++) {
            int letter = bytes[at] & 0xFF;
            hash = letter > ' ' ? 131 * hash + letter : hash;
        }
        return hash;
    }
}
