package dev.julienne.layout.internal;

import dev.julienne.text.internal.ByteBuilder;
import java.util.Arrays;

/**
 * The new text. Most of it equals the source, so runs that are kept are only noted, and are
 * copied when a change follows them.
 */
final class Output {
    private final byte[] source;
    private final ByteBuilder buffer = new ByteBuilder(0);
    /** The source from {@code runStart} up to {@code runEnd} follows the buffer. */
    private int runStart;
    private int runEnd;
    /** How much of the buffer is known to equal the source. */
    private int compared;

    Output(byte[] source) {
        this.source = source;
    }

    int length() {
        return buffer.length() + runEnd - runStart;
    }

    /** Appends a stretch of the source. */
    void keep(int start, int end) {
        if (start != runEnd) {
            flush();
            runStart = start;
        }
        runEnd = end;
    }

    /** The buffer with everything so far in it, to append to or to rewrite. */
    ByteBuilder flush() {
        if (buffer.length() == 0) {
            buffer.reserve(source.length + source.length / 8 + 64);
        }
        buffer.append(source, runStart, runEnd);
        runStart = runEnd;
        return buffer;
    }

    /** Takes back all after the first {@code length} bytes. */
    void truncate(int length) {
        flush().truncate(length);
        compared = Math.min(compared, length);
    }

    /** Whether the text so far, which must end with a whole line, is no start of the source. */
    boolean hasDiverged() {
        if (buffer.length() == compared && runStart == compared) {
            return false;
        }
        int length = flush().length();
        if (length > source.length
                || !Arrays.equals(buffer.array(), compared, length, source, compared, length)) {
            return true;
        }
        compared = length;
        return false;
    }

    boolean differs() {
        return length() != source.length || hasDiverged();
    }

    byte[] finish() {
        return buffer.length() == 0 && runEnd - runStart == source.length
                ? source
                : flush().toArray();
    }
}
