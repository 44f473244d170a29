package dev.julienne.project.internal.git;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads the names in git's index, in the form that git writes by default. That is quicker than to
 * start git, and works in a container that has no git, or whose user git does not trust.
 */
final class IndexFile {
    private static final int SIGNATURE = 0x44495243;
    private static final int HASH_BYTES = 20;
    /** An entry has ten numbers about the file, a hash, flags, a name, and up to 8 zero bytes. */
    private static final int FLAGS_OFFSET = 40 + HASH_BYTES;
    private static final int HAS_MORE_FLAGS = 0x4000;
    private static final int NAME_LENGTH = 0xfff;

    private IndexFile() {}

    /** Null for any other form: compressed names, a split index, another hash, or damage. */
    static @Nullable List<String> names(byte[] bytes) {
        ByteBuffer index = ByteBuffer.wrap(bytes);
        try {
            if (index.getInt(0) != SIGNATURE || index.getInt(4) > 3) {
                return null;
            }
            List<String> names = new ArrayList<>();
            int entry = 12;
            for (int left = index.getInt(8); left > 0; left--) {
                int flags = index.getShort(entry + FLAGS_OFFSET);
                int start = entry + FLAGS_OFFSET + ((flags & HAS_MORE_FLAGS) == 0 ? 2 : 4);
                int length = flags & NAME_LENGTH;
                if (length == 0 || bytes[start + length] != 0) {
                    return null;
                }
                names.add(new String(bytes, start, length, UTF_8));
                entry += (start + length - entry + 8) & ~7;
            }
            return hasOnlyOptionalExtensions(index, entry) ? names : null;
        } catch (IndexOutOfBoundsException cutShort) {
            return null;
        }
    }

    /** An extension that a reader may pass over has a name that starts with a capital. */
    private static boolean hasOnlyOptionalExtensions(ByteBuffer index, int start) {
        int end = index.limit() - HASH_BYTES;
        int offset = start;
        while (offset < end && Character.isUpperCase(index.get(offset))
                && index.getInt(offset + 4) >= 0) {
            offset += 8 + index.getInt(offset + 4);
        }
        return offset == end;
    }
}
