package dev.julienne.text.internal;

import java.util.Arrays;

/** Any bytes, cut after each LF. A last line without one counts; an empty text has no line. */
final class LineIndex {
    final byte[] bytes;
    private final int[] starts;

    LineIndex(byte[] bytes) {
        this.bytes = bytes;
        int count = 0;
        for (int i = 0; i < bytes.length; i++) {
            if (endsLine(i)) {
                count++;
            }
        }
        starts = new int[count + 1];
        int line = 0;
        for (int i = 0; i < bytes.length; i++) {
            if (endsLine(i)) {
                starts[++line] = i + 1;
            }
        }
    }

    private boolean endsLine(int offset) {
        return bytes[offset] == '\n' || offset == bytes.length - 1;
    }

    int count() {
        return starts.length - 1;
    }

    /** The offset of a 0-based line; for {@link #count()}, the length of the text. */
    int start(int line) {
        return starts[line];
    }

    boolean same(int line, LineIndex other, int otherLine) {
        return Arrays.equals(bytes, starts[line], starts[line + 1],
                other.bytes, other.starts[otherLine], other.starts[otherLine + 1]);
    }

    int hash(int line) {
        long hash = 0;
        for (int i = starts[line]; i < starts[line + 1]; i++) {
            hash = (hash + bytes[i]) * 0x9E3779B97F4A7C15L;
            hash ^= hash >>> 32;
        }
        return (int) hash;
    }
}
