package dev.julienne.playground.jdk;

/** {@code java.util.zip.CRC32C}. */
public final class CRC32C {
    private static final int REVERSED_POLYNOMIAL = 0x82F63B78;

    private int remainder = -1;

    public void update(int value) {
        remainder ^= value & 0xFF;
        for (int bit = 0; bit < Byte.SIZE; bit++) {
            remainder = (remainder >>> 1) ^ (REVERSED_POLYNOMIAL & -(remainder & 1));
        }
    }

    public void update(byte[] bytes) {
        update(bytes, 0, bytes.length);
    }

    public void update(byte[] bytes, int offset, int length) {
        for (int i = offset; i < offset + length; i++) {
            update(bytes[i]);
        }
    }

    public long getValue() {
        return ~remainder & 0xFFFFFFFFL;
    }
}
