package dev.julienne.syntax.internal;

import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * Gives one string for a name each time it is met, in whichever file. That spares decoding and
 * hashing it again, and lets a package's outlines share it. Threads may overwrite each other's
 * entries, which costs only a miss.
 */
final class RecentNames {
    private static final int SLOTS = 1 << 15;
    private static final @Nullable String[] NAMES = new String[SLOTS];

    private RecentNames() {}

    /** The text of these bytes; null unless they are ASCII, which needs no normalising. */
    static @Nullable String of(byte[] bytes, int start, int end) {
        int hash = 0;
        for (int i = start; i < end; i++) {
            if (bytes[i] < 0) {
                return null;
            }
            hash = hash * 31 + bytes[i];
        }
        int slot = (hash ^ hash >>> 15) & SLOTS - 1;
        String name = NAMES[slot];
        if (name == null || name.hashCode() != hash || !spells(name, bytes, start, end)) {
            name = new String(bytes, start, end - start, StandardCharsets.ISO_8859_1);
            NAMES[slot] = name;
        }
        return name;
    }

    private static boolean spells(String name, byte[] bytes, int start, int end) {
        if (name.length() != end - start) {
            return false;
        }
        for (int i = start; i < end; i++) {
            if (name.charAt(i - start) != bytes[i]) {
                return false;
            }
        }
        return true;
    }
}
