package dev.julienne.rules.doclayout;

/** Blanks between two words of a paragraph or after its last, as source offsets. */
final class WordGap {
    /** What the wrapper may do with a gap. */
    enum Freedom {
        /** It may become a line end. */
        BREAKABLE,
        /** A line end here would change the meaning, or break what only looks like prose. */
        FIXED,
        /** It is in what looks like a table row. */
        TABULAR,
        /** It holds a line end that may become a space. */
        JOINABLE,
        /** Blanks at the end of a line, which may go. */
        TRAILING
    }

    final Freedom kind;
    final int start;
    final int end;
    /** What a line that starts at this gap has before its first word, the dedent aside. */
    final String prefix;

    WordGap(Freedom kind, int start, int end, String prefix) {
        this.kind = kind;
        this.start = start;
        this.end = end;
        this.prefix = prefix;
    }

    /** Whether it shows that its line is more than one word or a table row. */
    boolean isInProse() {
        return kind != Freedom.TABULAR && kind != Freedom.JOINABLE;
    }
}
