package dev.julienne.rules.conventions;

import dev.julienne.docs.Block;
import dev.julienne.rules.internal.Text;
import java.util.ArrayList;
import java.util.List;

/**
 * A name that opens an item under {@code # Arguments}.
 *
 * @param start its index in the docstring
 * @param detail the type or value that follows it within its backticks, if any
 */
record ArgumentEntry(String name, int start, String detail) {
    private static final String BETWEEN_NAMES = "`, `";

    static List<ArgumentEntry> in(Block list) {
        List<ArgumentEntry> entries = new ArrayList<>();
        for (Block item : list.children()) {
            Block first = item.children().isEmpty() ? item : item.children().get(0);
            if (first.type() == Block.Type.PARAGRAPH) {
                addNames(first, entries);
            }
        }
        return entries;
    }

    int end() {
        return start + name.length();
    }

    private static void addNames(Block paragraph, List<ArgumentEntry> entries) {
        String text = paragraph.text();
        int start = text.startsWith("`") ? 1 : 0;
        int end = Text.nameEnd(text, start);
        while (isName(text, start, end)) {
            int closing = start == 0 ? end : Math.max(end, text.indexOf('`', end));
            entries.add(new ArgumentEntry(text.substring(start, end), paragraph.start() + start,
                    text.substring(end, closing).replace(" ", "")));
            // "`x`, `y`: the coordinates" names two.
            start = text.startsWith(BETWEEN_NAMES, end) ? end + BETWEEN_NAMES.length() : end;
            end = Text.nameEnd(text, start);
        }
    }

    /** "`x`", "`x::T`", "`x = 1`" and "x: ...", but not "`f(x)`" or "The rest". */
    private static boolean isName(String entry, int start, int end) {
        if (end == start || Character.isDigit(entry.charAt(start))) {
            return false;
        }
        int next = Text.skipBlanks(entry, end);
        return start == 0 ? entry.startsWith(":", end) && !Character.isUpperCase(entry.charAt(0))
                : next < entry.length() && "`:=".indexOf(entry.charAt(next)) >= 0;
    }
}
