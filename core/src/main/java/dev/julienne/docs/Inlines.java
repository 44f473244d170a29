package dev.julienne.docs;

import java.util.List;

/** Reads text that Markdown renders on its own, such as a table's cell or a link's label. */
public final class Inlines {
    private Inlines() {}

    /** The stretches of {@code text}, whose first char has the index {@code start}. */
    public static List<Inline> of(String text, int start) {
        return InlineReader.read(text.toCharArray(), start);
    }
}
