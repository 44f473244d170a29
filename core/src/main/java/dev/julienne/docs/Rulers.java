package dev.julienne.docs;

/** Lines of dashes and the like, which make a rule, a header or a table. */
final class Rulers {
    private static final int FEWEST_MARKS = 3;

    private Rulers() {}

    /** {@code ***} or {@code ---}, with any blanks. */
    static boolean isRule(char[] text, int start, int end) {
        int first = Chars.skipBlanks(text, start, end);
        int next = first;
        int marks = 0;
        while (next < end && text[next] == text[first] && "*-".indexOf(text[next]) >= 0) {
            next = Chars.skipBlanks(text, next + 1, end);
            marks++;
        }
        return next == end && marks >= FEWEST_MARKS;
    }

    /** The level of the header that this line underlines, or 0. */
    static int underlinedLevel(char[] text, int start, int end) {
        int first = Chars.skipMargin(text, start, end);
        int level = first == end ? 0 : "=-".indexOf(text[first]) + 1;
        if (level == 0) {
            return 0;
        }
        int after = Chars.skip(text, text[first], first, end);
        return after - first >= FEWEST_MARKS && after == Chars.trimEnd(text, first, end)
                ? level
                : 0;
    }

    /** A table's second row: {@code |:---|---:|}. */
    static boolean alignsColumns(char[] text, int start, int end) {
        int cell = start < end && text[start] == '|' ? start + 1 : start;
        while (true) {
            int first = Chars.skipBlanks(text, cell, end);
            int last = first;
            while (last < end && (text[last] == '-' || text[last] == ':')) {
                last++;
            }
            int bar = Chars.skipBlanks(text, last, end);
            if (last - first < FEWEST_MARKS || (bar < end && text[bar] != '|')) {
                return false;
            }
            cell = bar + 1;
            if (Chars.skipBlanks(text, cell, end) >= end) {
                return true;
            }
        }
    }

    /** Whether a bar without a backslash divides the line into cells. */
    static boolean hasCells(char[] text, int start, int end) {
        int bar = start;
        while (bar < end && (text[bar] != '|' || (bar > start && text[bar - 1] == '\\'))) {
            bar++;
        }
        return bar < end;
    }
}
