package dev.julienne.docs;

/** Searches within a range of chars. */
final class Chars {
    static final int NO = -1;

    private Chars() {}

    static boolean isBlank(char c) {
        return c == ' ' || c == '\t';
    }

    static int skipBlanks(char[] text, int start, int end) {
        int i = start;
        while (i < end && isBlank(text[i])) {
            i++;
        }
        return i;
    }

    static int trimEnd(char[] text, int start, int end) {
        int i = end;
        while (i > start && isBlank(text[i - 1])) {
            i--;
        }
        return i;
    }

    static String trimmed(char[] text, int start, int end) {
        int from = skipBlanks(text, start, end);
        return new String(text, from, trimEnd(text, from, end) - from);
    }

    static int skip(char[] text, char c, int start, int end) {
        int i = start;
        while (i < end && text[i] == c) {
            i++;
        }
        return i;
    }

    static int skipRange(char[] text, char lowest, char highest, int start, int end) {
        int i = start;
        while (i < end && text[i] >= lowest && text[i] <= highest) {
            i++;
        }
        return i;
    }

    /** Skips what may name a footnote. */
    static int skipName(char[] text, int start, int end) {
        int i = start;
        while (i < end && (Character.isLetterOrDigit(text[i]) || text[i] == '_')) {
            i++;
        }
        return i;
    }

    /** Skips the up to three spaces that may stand before most marks. */
    static int skipMargin(char[] text, int start, int end) {
        return skip(text, ' ', start, Math.min(end, start + 3));
    }
}
