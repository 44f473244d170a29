package dev.julienne.text.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/**
 * 64 bits of checksum, from two CRCs with different polynomials. The processor computes both from
 * the JVM's first moment, whereas SHA-256 would take longer than the rest of a cached run.
 */
public final class Checksum {
    private Checksum() {}

    public static long of(String text) {
        return of(text.getBytes(UTF_8));
    }

    public static long of(byte[] bytes) {
        return of(bytes, bytes.length);
    }

    public static long of(byte[] bytes, int length) {
        CRC32 high = new CRC32();
        high.update(bytes, 0, length);
        CRC32C low = new CRC32C();
        low.update(bytes, 0, length);
        return high.getValue() << 32 | low.getValue();
    }
}
