package dev.julienne.text;

import dev.julienne.text.internal.Utf8;
import java.util.Arrays;

/** How many terminal columns text takes: none for a combining mark, two for a wide character. */
public final class DisplayWidth {
    private DisplayWidth() {}

    /** The width of UTF-8 {@code bytes}. A tab, or a byte that is not UTF-8, counts as one. */
    public static int of(byte[] bytes, int start, int end) {
        int width = 0;
        int i = start;
        while (i < end) {
            if (bytes[i] >= 0) {
                width++;
                i++;
            } else {
                int codePoint = Utf8.codePointAt(bytes, i);
                width += ofCodePoint(codePoint);
                i += Utf8.length(codePoint);
            }
        }
        return width;
    }

    public static int of(CharSequence text) {
        int width = 0;
        int i = 0;
        while (i < text.length()) {
            int codePoint = Character.codePointAt(text, i);
            width += ofCodePoint(codePoint);
            i += Character.charCount(codePoint);
        }
        return width;
    }

    public static int ofCodePoint(int codePoint) {
        if (codePoint < 0x300) {
            return 1;
        }
        if (isIn(WidthTable.ZERO, codePoint) || isHangulVowelOrFinal(codePoint)) {
            return 0;
        }
        return isIn(WidthTable.WIDE, codePoint) ? 2 : 1;
    }

    private static boolean isIn(int[] bounds, int codePoint) {
        int index = Arrays.binarySearch(bounds, codePoint);
        int boundsPassed = index >= 0 ? index + 1 : -index - 1;
        return boundsPassed % 2 == 1;
    }

    /** In decomposed Korean, these join the wide consonant before them. */
    private static boolean isHangulVowelOrFinal(int codePoint) {
        return codePoint >= 0x1160 && codePoint <= 0x11FF;
    }
}
