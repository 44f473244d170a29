package dev.julienne.engine.internal.embedded;

import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.syntax.internal.Token;
import dev.julienne.syntax.internal.TokenSet;
import dev.julienne.text.SourceText;
import java.util.List;

/** Lines that end in {@code # hide}. Documenter drops them, and shows the others as they are. */
final class HiddenLines {
    private HiddenLines() {}

    static boolean areAmong(List<String> lines) {
        return lines.stream().anyMatch(HiddenLines::isHidden);
    }

    private static boolean isHidden(String line) {
        return line.stripTrailing().endsWith("hide") && line.indexOf('#') >= 0;
    }

    /**
     * Gives the lines between {@code do # hide} and {@code end # hide} their old indent again.
     * The lists hold the tree's lines, and as many new ones.
     */
    static void restoreIndents(FlatTree tree, List<String> before, List<String> after) {
        SourceText text = tree.source();
        // Outer nodes come first in this order, so each line is visited once.
        int restoredFrom = Integer.MAX_VALUE;
        for (int node = tree.rootId() - 1; node > tree.tokenCount(); node--) {
            int closer = tree.lastToken(node);
            if (tree.start(node) >= restoredFrom || closer < 0 || tree.parent(closer) != node
                    || !closes(tree.code(closer))) {
                continue;
            }
            int last = text.lineOf(tree.start(closer)) - 1;
            if (isHidden(before.get(last))) {
                restoredFrom = tree.start(node);
                for (int i = text.lineOf(restoredFrom); i <= last; i++) {
                    after.set(i, withIndentOf(before.get(i), after.get(i)));
                }
            }
        }
    }

    private static boolean closes(int code) {
        return code == Token.END || TokenSet.CLOSING_BRACKETS.contains(code);
    }

    private static String withIndentOf(String model, String line) {
        return line.isBlank() ? line : CommonIndent.of(List.of(model)) + line.stripLeading();
    }
}
