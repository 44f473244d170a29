package dev.julienne.outline.internal;

import dev.julienne.outline.Gap;
import dev.julienne.syntax.Node;
import dev.julienne.text.SourceText;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Spells code so that its layout does not matter. */
final class CompactText {
    /** A longer condition is told from others by its start and its hash. */
    private static final int LONGEST = 200;

    private CompactText() {}

    static String withoutBlanks(Node node) {
        StringBuilder text = new StringBuilder();
        append(node, text);
        return text.length() <= LONGEST ? text.toString()
                : text.substring(0, LONGEST) + text.toString().hashCode();
    }

    /** See {@link Gap#words}. Of a definition or a block, only the first line counts. */
    static List<String> argumentWords(Node macroCall) {
        Node first = macroCall.part(1);
        SourceText source = macroCall.tree().source();
        String text = first == null ? "" : source.slice(first.start(), Math.min(macroCall.end(),
                source.lineEnd(source.lineOf(first.start())))).toLowerCase(Locale.ROOT);
        Set<String> words = new LinkedHashSet<>();
        for (int start = 0, end = 0; end <= text.length(); end++) {
            if (end == text.length() || !Character.isLetter(text.charAt(end))) {
                words.add(text.substring(start, end));
                start = end + 1;
            }
        }
        words.remove("");
        return words.contains("begin") ? List.of() : List.copyOf(words);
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
