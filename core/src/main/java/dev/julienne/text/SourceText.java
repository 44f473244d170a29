package dev.julienne.text;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Immutable text, held as UTF-8. Offsets count bytes from 0; lines and columns count from 1.
 * Bytes that are not valid UTF-8 are kept as they are.
 */
public final class SourceText {
    private static final int[] NOT_INDEXED = {};

    private final byte[] bytes;
    private volatile int[] lineStarts = NOT_INDEXED;

    private SourceText(byte[] bytes) {
        this.bytes = bytes;
    }

    /** Wraps {@code bytes} without a copy. The caller must not change them afterwards. */
    public static SourceText of(byte[] bytes) {
        return new SourceText(bytes);
    }

    public static SourceText of(String text) {
        return new SourceText(text.getBytes(StandardCharsets.UTF_8));
    }

    /** The bytes themselves, not a copy. They must not be changed. */
    public byte[] bytes() {
        return bytes;
    }

    public int length() {
        return bytes.length;
    }

    /** The unsigned byte at {@code offset}, or -1 outside the text. */
    public int byteAt(int offset) {
        return offset >= 0 && offset < bytes.length ? bytes[offset] & 0xFF : -1;
    }

    public String slice(int start, int end) {
        return new String(bytes, start, end - start, StandardCharsets.UTF_8);
    }

    /** The number of lines. What follows a final line end counts as an empty last line. */
    public int lineCount() {
        return lineStarts().length;
    }

    public int lineOf(int offset) {
        int index = Arrays.binarySearch(lineStarts(), offset);
        return index >= 0 ? index + 1 : -index - 1;
    }

    /** The column of {@code offset}, counted in characters. */
    public int columnOf(int offset) {
        int column = 1;
        for (int i = lineStart(lineOf(offset)); i < offset; i++) {
            if ((bytes[i] & 0xC0) != 0x80) {
                column++;
            }
        }
        return column;
    }

    public int lineStart(int line) {
        return lineStarts()[line - 1];
    }

    /** The offset just after the line's text, before its LF or CRLF. */
    public int lineEnd(int line) {
        int[] starts = lineStarts();
        if (line == starts.length) {
            return bytes.length;
        }
        int end = starts[line] - 1;
        return byteAt(end - 1) == '\r' ? end - 1 : end;
    }

    /** The line ending of the first line, which added lines take too: LF or CRLF. */
    public String lineEnding() {
        for (int i = 0; i < bytes.length; i++) {
            if (bytes[i] == '\n') {
                return byteAt(i - 1) == '\r' ? "\r\n" : "\n";
            }
        }
        return "\n";
    }

    private int[] lineStarts() {
        int[] starts = lineStarts;
        if (starts.length == 0) {
            starts = new int[bytes.length / 32 + 2];
            int count = 1;
            for (int next = afterNewline(0); next > 0; next = afterNewline(next)) {
                starts = count == starts.length ? Arrays.copyOf(starts, count * 2) : starts;
                starts[count++] = next;
            }
            starts = Arrays.copyOf(starts, count);
            lineStarts = starts;
        }
        return starts;
    }

    /** Zero if no line end follows. A loop without calls keeps its variables in registers. */
    private int afterNewline(int from) {
        byte[] text = bytes;
        for (int i = from; i < text.length; i++) {
            if (text[i] == '\n') {
                return i + 1;
            }
        }
        return 0;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof SourceText text && Arrays.equals(bytes, text.bytes);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(bytes);
    }

    @Override
    public String toString() {
        return slice(0, bytes.length);
    }
}
