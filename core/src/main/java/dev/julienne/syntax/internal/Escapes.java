package dev.julienne.syntax.internal;

import dev.julienne.text.internal.ByteBuilder;

/** Backslash escapes in strings and characters. Julia reads CR and CRLF in them as LF. */
public final class Escapes {
    private static final String LETTERS = "ntrebfva\\'\"$`";
    private static final String MEANINGS = "\n\t\r\u001B\b\f\u000B\u0007\\'\"$`";

    private Escapes() {}

    /** The offset after the escape whose backslash is at {@code start}, or -1 if invalid. */
    public static int end(byte[] bytes, int start, int limit) {
        if (start + 1 >= limit) {
            return -1;
        }
        int letter = bytes[start + 1];
        if (LETTERS.indexOf(letter) >= 0) {
            return start + 2;
        }
        int radix = radix(letter);
        int first = radix == 8 ? start + 1 : start + 2;
        int most = radix == 8 ? 3 : letter == 'x' ? 2 : letter == 'u' ? 4 : letter == 'U' ? 8 : 0;
        int end = first;
        while (end < limit && end - first < most && Character.digit(bytes[end], radix) >= 0) {
            end++;
        }
        long greatest = radix == 8 ? 0xFF : Character.MAX_CODE_POINT;
        return end == first || number(bytes, first, end, radix) > greatest ? -1 : end;
    }

    /** Appends the value of text with escapes. An invalid escape stands for itself. */
    public static void decode(byte[] bytes, int start, int limit, ByteBuilder out) {
        int i = start;
        while (i < limit) {
            i = copyPlain(bytes, i, limit, out);
            if (i < limit) {
                i = decodeEscape(bytes, i, limit, out);
            }
        }
    }

    /** Appends the value of raw text, in which only backslashes before a quote are halved. */
    static void decodeRaw(byte[] bytes, int start, int limit, int quote, ByteBuilder out) {
        int i = start;
        while (i < limit) {
            int run = copyPlain(bytes, i, limit, out);
            i = run;
            while (i < limit && bytes[i] == '\\') {
                i++;
            }
            out.repeat('\\', i == limit || bytes[i] == quote ? (i - run) / 2 : i - run);
        }
    }

    /** The offset after a backslash and the next character's first byte, or all of a CRLF. */
    static int endOfPair(byte[] bytes, int backslash) {
        return backslash + 1 < bytes.length ? afterByte(bytes, backslash + 1) : backslash + 1;
    }

    /** The offset after one byte, or after the CRLF that it starts. */
    static int afterByte(byte[] bytes, int offset) {
        boolean crlf =
                bytes[offset] == '\r' && offset + 1 < bytes.length && bytes[offset + 1] == '\n';
        return offset + (crlf ? 2 : 1);
    }

    /** Skips each backslash before a line end, with that and the blanks after it. */
    static int afterContinuations(byte[] bytes, int start, int limit) {
        int i = start;
        while (i + 1 < limit && bytes[i] == '\\' && isLineEnd(bytes[i + 1])) {
            i = endOfPair(bytes, i);
            while (i < limit && isBlank(bytes[i])) {
                i++;
            }
        }
        return i;
    }

    static boolean isLineEnd(byte b) {
        return b == '\n' || b == '\r';
    }

    static boolean isBlank(byte b) {
        return b == ' ' || b == '\t';
    }

    private static int decodeEscape(byte[] bytes, int start, int limit, ByteBuilder out) {
        int end = end(bytes, start, limit);
        if (end < 0) {
            out.append('\\');
            return start + 1;
        }
        int letter = bytes[start + 1];
        int simple = LETTERS.indexOf(letter);
        if (simple >= 0) {
            out.append(MEANINGS.charAt(simple));
        } else if (letter == 'u' || letter == 'U') {
            out.appendCodePoint((int) number(bytes, start + 2, end, 16));
        } else {
            out.append((int) number(bytes, start + (letter == 'x' ? 2 : 1), end, radix(letter)));
        }
        return end;
    }

    /** Copies up to the next backslash, and returns its offset or {@code limit}. */
    private static int copyPlain(byte[] bytes, int start, int limit, ByteBuilder out) {
        int copied = start;
        int i = start;
        for (; i < limit && bytes[i] != '\\'; i++) {
            if (bytes[i] == '\r') {
                out.append(bytes, copied, i);
                if (i + 1 == limit || bytes[i + 1] != '\n') {
                    out.append('\n');
                }
                copied = i + 1;
            }
        }
        out.append(bytes, copied, i);
        return i;
    }

    private static int radix(int letter) {
        return letter >= '0' && letter <= '7' ? 8 : 16;
    }

    private static long number(byte[] bytes, int start, int end, int radix) {
        long value = 0;
        for (int i = start; i < end; i++) {
            value = value * radix + Character.digit(bytes[i], radix);
        }
        return value;
    }
}
