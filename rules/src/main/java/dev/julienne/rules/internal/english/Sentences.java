package dev.julienne.rules.internal.english;

import java.util.Locale;

/** Finds where sentences and their inline Markdown end. */
public final class Sentences {
    private Sentences() {}

    /** Returns the index after the mark that ends the paragraph's first sentence, or its length. */
    public static int firstEnd(String paragraph) {
        return end(paragraph, 0);
    }

    /** As {@link #firstEnd}, for the sentence that starts at an index. */
    static int end(String paragraph, int start) {
        int index = start;
        while (index < paragraph.length()) {
            char letter = paragraph.charAt(index);
            if (letter == '`') {
                index = afterCodeSpan(paragraph, index);
            } else if (letter == '[') {
                index = afterLink(paragraph, index);
            } else {
                index++;
                if ((letter == '.' || letter == '?' || letter == '!') && ends(paragraph, index)) {
                    return index;
                }
            }
        }
        return index;
    }

    private static boolean ends(String paragraph, int afterMark) {
        if (afterMark == paragraph.length()) {
            return true;
        } else if (paragraph.charAt(afterMark) > ' ') {
            return false;
        }
        int start = afterMark - 1;
        while (start > 0 && paragraph.charAt(start - 1) > ' '
            && paragraph.charAt(start - 1) != '(') {
            start--;
        }
        String word = paragraph.substring(start, afterMark - 1).toLowerCase(Locale.ROOT);
        boolean beforeDigit = afterMark + 1 < paragraph.length()
                && Character.isDigit(paragraph.charAt(afterMark + 1));
        return !Abbreviations.mayGoOn(word, beforeDigit);
    }

    /** Whether a text that ends in this word has most likely not finished its sentence. */
    public static boolean breaksOffAt(String word) {
        return FunctionWords.UNFINISHED.contains(word);
    }

    /** Returns the index after the code span that opens here, or after its unmatched backticks. */
    public static int afterCodeSpan(String text, int start) {
        int afterOpening = afterBackticks(text, start);
        int index = text.indexOf('`', afterOpening);
        while (index >= 0) {
            int afterRun = afterBackticks(text, index);
            if (afterRun - index == afterOpening - start) {
                return afterRun;
            }
            index = text.indexOf('`', afterRun);
        }
        return afterOpening;
    }

    private static int afterBackticks(String text, int start) {
        int index = start;
        while (index < text.length() && text.charAt(index) == '`') {
            index++;
        }
        return index;
    }

    /** Returns the index after the link that opens here, or after a bracket that opens none. */
    public static int afterLink(String text, int start) {
        int afterLabel = afterBrackets(text, start, '[', ']');
        if (afterLabel < 0 || !text.startsWith("(", afterLabel)) {
            return start + 1;
        }
        int afterTarget = afterBrackets(text, afterLabel, '(', ')');
        return afterTarget < 0 ? start + 1 : afterTarget;
    }

    private static int afterBrackets(String text, int start, char opening, char closing) {
        // The bound keeps a paragraph of nothing but open brackets from taking quadratic time.
        int limit = Math.min(text.length(), start + 500);
        int depth = 0;
        for (int index = start; index < limit; index++) {
            if (text.charAt(index) == opening) {
                depth++;
            } else if (text.charAt(index) == closing && --depth == 0) {
                return index + 1;
            }
        }
        return -1;
    }
}
