package dev.julienne.docs;

import static dev.julienne.docs.Chars.NO;

/**
 * Finds which ASCII punctuation a paragraph has outside its code spans and its links of the form
 * {@code [`name`](@ref)}. That takes one pass and makes nothing, so most paragraphs need never be
 * cut into {@link Inline}s. Where a span may not be what it seems, the answer is all signs.
 */
final class ProseSigns {
    static final int ALL = -1;

    private static final char[] REFERENCE = "](@ref)".toCharArray();

    /** ASCII has 32 signs of punctuation, so each gets a bit. */
    private static final int[] BITS = new int[0x80];

    static {
        String signs = "!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~";
        for (int i = 0; i < signs.length(); i++) {
            BITS[signs.charAt(i)] = 1 << i;
        }
    }

    /** These may escape a backtick, or enclose one in a formula or an address. */
    private static final int OBSCURING = bitsOf("\\$<");

    private ProseSigns() {}

    static int bitsOf(String signs) {
        int bits = 0;
        for (int i = 0; i < signs.length(); i++) {
            bits |= BITS[signs.charAt(i)];
        }
        return bits;
    }

    static int in(char[] text, int start, int end, boolean isTable) {
        int[] bits = BITS;
        int found = 0;
        boolean isInTarget = false;
        int openLabels = 0;
        int i = start;
        while (i < end) {
            char c = text[i++];
            if (c >= bits.length || bits[c] == 0) {
                continue;
            }
            int link = c == '[' && openLabels == 0 ? referenceEnd(text, i, end, isTable) : NO;
            if (c == '`' || link != NO) {
                i = link != NO ? link : spanEnd(text, i - 1, end, openLabels > 0, isTable);
                if (i == NO || isInTarget || (found & OBSCURING) != 0) {
                    return ALL;
                }
            } else {
                found |= bits[c];
                openLabels += c == '[' ? 1 : c == ']' && openLabels > 0 ? -1 : 0;
                isInTarget = c == '(' ? i - 2 >= start && text[i - 2] == ']'
                        : isInTarget && c != ')';
            }
        }
        return found;
    }

    /** The index after the rest of {@code [`name`](@ref)}, or NO. */
    private static int referenceEnd(char[] text, int label, int end, boolean isTable) {
        int close = label < end && text[label] == '`'
                ? spanEnd(text, label, end, true, isTable) : NO;
        int after = close + REFERENCE.length;
        for (int i = 0; close != NO && after <= end && text[close + i] == REFERENCE[i]; i++) {
            if (i == REFERENCE.length - 1) {
                return after;
            }
        }
        return NO;
    }

    /** The index after a span of one line that ends in no blank and is like no fence, or NO. */
    private static int spanEnd(char[] text, int start, int end, boolean inLabel, boolean isTable) {
        int content = Chars.skip(text, '`', start, end);
        int i = content;
        for (; i < end && text[i] != '`'; i++) {
            char c = text[i];
            if (c == '\n' || c == '~' || (isTable && c == '|')
                    || (inLabel && (c == '[' || c == ']' || c == '@'))) {
                return NO;
            }
        }
        int after = Chars.skip(text, '`', i, end);
        int marks = content - start;
        return marks <= 2 && after - i == marks && text[i - 1] > ' ' ? after : NO;
    }
}
