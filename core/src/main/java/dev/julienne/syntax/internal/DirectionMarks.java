package dev.julienne.syntax.internal;

import dev.julienne.text.internal.Utf8;

/** Unicode's marks that reorder text. One that is left open could disguise the code after it. */
final class DirectionMarks {
    /** The first byte of each mark in UTF-8. */
    static final byte LEAD = (byte) 0xE2;

    /** Embeddings and overrides, then isolates: the marks that open one, and last its closer. */
    private static final String[] FAMILIES = {
        "\u202A\u202B\u202D\u202E\u202C", "\u2066\u2067\u2068\u2069",
    };

    private DirectionMarks() {}

    /** Reports text whose last line, the one that code may follow, is out of balance. */
    static void check(Tokens tokens, int start, int end) {
        byte[] bytes = tokens.source.bytes();
        for (String family : FAMILIES) {
            int open = 0;
            for (int i = end - 1; i >= start && bytes[i] != '\n'; i--) {
                int mark = bytes[i] == LEAD ? family.indexOf(Utf8.codePointAt(bytes, i)) : -1;
                open += mark < 0 ? 0 : mark == family.length() - 1 ? -1 : 1;
            }
            if (open != 0) {
                tokens.error(start, end, "unbalanced Unicode direction marks in this text");
                return;
            }
        }
    }
}
