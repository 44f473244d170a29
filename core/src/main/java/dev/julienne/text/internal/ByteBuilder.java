package dev.julienne.text.internal;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** A growing byte buffer that takes no lock and can be read and cut back in place. */
public final class ByteBuilder {
    private byte[] bytes;
    private int length;

    public ByteBuilder(int capacity) {
        bytes = new byte[capacity];
    }

    public int length() {
        return length;
    }

    /** The backing array, valid up to {@link #length} and until the next append. */
    public byte[] array() {
        return bytes;
    }

    /** Makes room for {@code count} more bytes. */
    public void reserve(int count) {
        if (count > bytes.length - length) {
            grow(count);
        }
    }

    public void truncate(int newLength) {
        length = newLength;
    }

    public void append(int oneByte) {
        if (length == bytes.length) {
            grow(1);
        }
        bytes[length++] = (byte) oneByte;
    }

    public void append(byte[] source, int start, int end) {
        int count = end - start;
        reserve(count);
        System.arraycopy(source, start, bytes, length, count);
        length += count;
    }

    public void append(String text) {
        byte[] encoded = text.getBytes(StandardCharsets.UTF_8);
        append(encoded, 0, encoded.length);
    }

    /** Appends any code point up to U+10FFFF; Julia's escapes allow surrogates too. */
    public void appendCodePoint(int codePoint) {
        int trailing = Utf8.length(codePoint) - 1;
        append(trailing == 0 ? codePoint : (0xFF80 >> trailing) | (codePoint >> (6 * trailing)));
        for (int i = trailing - 1; i >= 0; i--) {
            append(0x80 | ((codePoint >> (6 * i)) & 0x3F));
        }
    }

    public void repeat(int oneByte, int count) {
        reserve(count);
        for (int i = 0; i < count; i++) {
            bytes[length++] = (byte) oneByte;
        }
    }

    public boolean contentEquals(ByteBuilder other) {
        return Arrays.equals(bytes, 0, length, other.bytes, 0, other.length);
    }

    public byte[] toArray() {
        return Arrays.copyOf(bytes, length);
    }

    private void grow(int needed) {
        long capacity = (long) length + Math.max(needed, length / 2 + 16);
        bytes = Arrays.copyOf(bytes, (int) Math.min(capacity, Integer.MAX_VALUE));
    }

    @Override
    public String toString() {
        return new String(bytes, 0, length, StandardCharsets.UTF_8);
    }
}
