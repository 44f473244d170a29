package dev.julienne.rules.internal;

import dev.julienne.docs.Docstring;
import dev.julienne.syntax.NameCharacters;
import dev.julienne.text.Spelling;

/** Finds Julia names in running text. */
public final class Text {
    private Text() {}

    public static boolean isNameChar(char letter) {
        return letter != Docstring.INTERPOLATION && NameCharacters.isPart(letter);
    }

    /** The index after the run of name characters that starts here. */
    public static int nameEnd(String text, int start) {
        int end = NameCharacters.end(text, start);
        // Julia would take the sign that stands for an interpolation as part of a name.
        for (int i = start; i < end; i++) {
            if (text.charAt(i) == Docstring.INTERPOLATION) {
                return i;
            }
        }
        return end;
    }

    /** As {@link #nameEnd}, for a name with any module before it and any {@code @} in it. */
    public static int qualifiedNameEnd(String text, int start) {
        int end = start;
        int next = start;
        do {
            int first = text.startsWith("@", next) ? next + 1 : next;
            int after = nameEnd(text, first);
            if (after == first || Character.isDigit(text.charAt(first))
                    || text.charAt(first) == '!') {
                break;
            }
            end = after;
            next = after + 1;
        } while (text.startsWith(".", end));
        return end;
    }

    /** Where the name next stands as a whole word, or -1. */
    public static int indexOfName(String text, String name, int from) {
        if (name.isEmpty()) {
            return -1;
        }
        boolean word = isNameChar(name.charAt(name.length() - 1));
        for (int at = text.indexOf(name, from); at >= 0; at = text.indexOf(name, at + 1)) {
            int end = at + name.length();
            boolean starts = at == 0 || text.charAt(at - 1) == '!'
                    || !isNameChar(text.charAt(at - 1));
            if (!word || (starts && nameEnd(text, end) == end)) {
                return at;
            }
        }
        return -1;
    }

    public static boolean mentions(String text, String name) {
        return indexOfName(text, name, 0) >= 0;
    }

    public static int skipBlanks(String text, int start) {
        int index = start;
        while (index < text.length() && text.charAt(index) <= ' ') {
            index++;
        }
        return index;
    }

    public static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= 0x80) {
                return false;
            }
        }
        return true;
    }

    /** Whether one slip of the hand parts the words: a letter added, lost, changed or moved on. */
    public static boolean isTypo(String word, String intended) {
        return Spelling.distance(word, intended, 1) == 1;
    }

    public static String capitalized(String word) {
        return Character.toUpperCase(word.charAt(0)) + word.substring(1);
    }
}
