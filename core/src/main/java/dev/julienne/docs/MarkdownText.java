package dev.julienne.docs;

import dev.julienne.text.Edit;

/**
 * Text in a source file that Julia renders as Markdown: a {@link Docstring} or a {@link Page}.
 *
 * <p>An <em>offset</em> counts bytes of the source; an <em>index</em> counts chars of {@link
 * #text}. {@link #sourceStart} and {@link #sourceEnd} lead from the second to the first.
 */
public sealed interface MarkdownText permits Docstring, Page {
    /** What the Markdown reader is given. Its lines end in LF. */
    String text();

    Markdown markdown();

    /** The offset where the char at {@code index} is spelled; for the text's length, its end. */
    int sourceStart(int index);

    /** The offset after the spelling of the char before {@code index}. */
    int sourceEnd(int index);

    /** An edit that puts {@code spelling}, which is source and not escaped, in place of chars. */
    default Edit replace(int from, int to, String spelling) {
        int end = sourceEnd(to);
        return new Edit(from == to ? end : sourceStart(from), end, spelling);
    }
}
