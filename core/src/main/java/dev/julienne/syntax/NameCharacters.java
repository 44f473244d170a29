package dev.julienne.syntax;

import dev.julienne.syntax.internal.Characters;
import dev.julienne.text.SourceText;
import dev.julienne.text.internal.Utf8;

/** The characters of Julia's names, as the lexer takes them, for text that is not parsed. */
public final class NameCharacters {
    private NameCharacters() {}

    /** Whether a name may start with this code point. */
    public static boolean isStart(int codePoint) {
        return codePoint >= 0 && Characters.startsName(codePoint);
    }

    /**
     * Whether a name may go on with this code point. Half of a surrogate pair may, so a {@code
     * char} can be passed too: nearly all that takes two is a letter or an emoji.
     */
    public static boolean isPart(int codePoint) {
        boolean isHalf = codePoint >= Character.MIN_SURROGATE
                && codePoint <= Character.MAX_SURROGATE;
        return isHalf || (codePoint >= 0 && Characters.continuesName(codePoint));
    }

    /** Whether the whole text is spelled as a name or a keyword is. */
    public static boolean isName(String text) {
        return !text.isEmpty() && isStart(text.codePointAt(0)) && end(text, 0) == text.length();
    }

    /** Whether the text has this whole name, and not just a longer one that holds it. */
    public static boolean hasWord(String text, String name) {
        for (int at = text.indexOf(name); at >= 0 && !name.isEmpty();
                at = text.indexOf(name, at + 1)) {
            // A `!` before a name negates it.
            boolean isFirst =
                    at == 0 || text.charAt(at - 1) == '!' || !isPart(text.charAt(at - 1));
            if (isFirst && end(text, at + name.length()) == at + name.length()) {
                return true;
            }
        }
        return false;
    }

    /** The index after the run of name characters from {@code start}. {@code !=} ends it. */
    public static int end(String text, int start) {
        int end = start;
        while (end < text.length() && isPart(text.charAt(end))
                && !(text.charAt(end) == '!' && text.startsWith("=", end + 1))) {
            end++;
        }
        return end;
    }

    /** The same in a source's bytes. */
    public static int end(SourceText source, int start) {
        byte[] bytes = source.bytes();
        int end = start;
        while (end < bytes.length && isPart(Utf8.codePointAt(bytes, end))
                && !(bytes[end] == '!' && source.byteAt(end + 1) == '=')) {
            do {
                end++;
            } while ((source.byteAt(end) & 0xC0) == 0x80);
        }
        return end;
    }
}
