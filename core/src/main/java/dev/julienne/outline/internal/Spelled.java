package dev.julienne.outline.internal;

import dev.julienne.syntax.Node;

/** Spells code so that its layout does not matter. */
final class Spelled {
    /** A longer condition is told from others by its start and its hash. */
    private static final int LONGEST = 200;

    private Spelled() {}

    static String withoutBlanks(Node node) {
        StringBuilder text = new StringBuilder();
        append(node, text);
        return text.length() <= LONGEST ? text.toString()
                : text.substring(0, LONGEST) + text.toString().hashCode();
    }

    private static void append(Node node, StringBuilder text) {
        if (node.kind().isLeaf()) {
            text.append(node.text());
        }
        for (Node child : node.children()) {
            append(child, text);
        }
    }
}
