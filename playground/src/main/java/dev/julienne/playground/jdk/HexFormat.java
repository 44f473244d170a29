package dev.julienne.playground.jdk;

/** The part of {@code java.util.HexFormat} that Julienne uses. */
public final class HexFormat {
    private HexFormat() {}

    public static HexFormat of() {
        return new HexFormat();
    }

    public byte[] parseHex(CharSequence digits) {
        if (digits.length() % 2 != 0) {
            throw new IllegalArgumentException("an odd number of digits: " + digits);
        }
        byte[] bytes = new byte[digits.length() / 2];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) Integer.parseInt(digits.subSequence(2 * i, 2 * i + 2).toString(), 16);
        }
        return bytes;
    }
}
