package dev.julienne.project.internal.cache;

import dev.julienne.store.FileContent;
import dev.julienne.text.internal.Checksum;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Remembers that given content was clean under given settings, and nothing else: no path and no
 * time stamp. Its file holds sorted 64-bit keys and their checksum. It is replaced by a rename, so
 * concurrent runs can at worst forget each other's additions. No failure here is an error.
 */
public final class CleanCache {
    private static final int MAX_KEYS = 1 << 16;
    private static final long UNUSED_MILLIS = 30L * 24 * 60 * 60 * 1000;
    private static final String PREFIX = "clean-";

    private final Path file;
    private final long[] known;
    private long[] seen = new long[64];
    private int seenCount;
    private boolean hasNews;

    /** Opens the part of the cache that a name, such as the working folder, stands for. */
    public CleanCache(Path folder, String name) {
        file = folder.resolve(PREFIX + Long.toHexString(Checksum.of(name)));
        known = load(file);
    }

    /** The key of some content in a context, which is a checksum of all else that matters. */
    public static long keyOf(long context, byte[] content) {
        return mix(mix(context + content.length) ^ Checksum.of(content));
    }

    private static long mix(long value) {
        long mixed = (value ^ (value >>> 32)) * 0x9E3779B97F4A7C15L;
        return mixed ^ (mixed >>> 29);
    }

    private static long[] load(Path file) {
        try {
            byte[] bytes = Files.isRegularFile(file) ? FileContent.read(file) : new byte[0];
            int length = bytes.length - Long.BYTES;
            ByteBuffer buffer = ByteBuffer.wrap(bytes);
            if (length > 0 && buffer.getLong(length) == Checksum.of(bytes, length)) {
                long[] keys = new long[length / Long.BYTES];
                buffer.asLongBuffer().get(keys);
                return keys;
            }
        } catch (IOException unreadable) {
            // It counts as empty, like a corrupt one.
        }
        return new long[0];
    }

    public boolean isClean(long key) {
        boolean found = Arrays.binarySearch(known, key) >= 0;
        if (found) {
            note(key, false);
        }
        return found;
    }

    public void markClean(long key) {
        note(key, true);
    }

    private synchronized void note(long key, boolean isNew) {
        if (seenCount == seen.length) {
            seen = Arrays.copyOf(seen, seenCount * 2);
        }
        seen[seenCount++] = key;
        hasNews |= isNew;
    }

    /** Writes the cache if it has learnt anything. When full, it keeps what this run met. */
    public synchronized void save() {
        if (!hasNews) {
            return;
        }
        hasNews = false;
        int kept = known.length + seenCount > MAX_KEYS ? 0 : known.length;
        long[] keys = Arrays.copyOf(known, kept + seenCount);
        System.arraycopy(seen, 0, keys, kept, seenCount);
        Arrays.sort(keys);
        int count = 0;
        for (long key : keys) {
            if (count == 0 || key != keys[count - 1]) {
                keys[count++] = key;
            }
        }
        ByteBuffer buffer = ByteBuffer.allocate((count + 1) * Long.BYTES);
        buffer.asLongBuffer().put(keys, 0, count);
        buffer.putLong(count * Long.BYTES, Checksum.of(buffer.array(), count * Long.BYTES));
        store(buffer.array());
    }

    private void store(byte[] bytes) {
        File folder = file.resolveSibling("").toFile();
        Path temporary = file.resolveSibling(
                PREFIX + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        try {
            if (known.length == 0 && !folder.mkdirs()) {
                removeUnused(folder);
            }
            Files.write(temporary, bytes, StandardOpenOption.CREATE_NEW);
            Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException unwritable) {
            temporary.toFile().delete();
        }
    }

    private static void removeUnused(File folder) {
        File[] files = folder.listFiles();
        long limit = System.currentTimeMillis() - UNUSED_MILLIS;
        for (int i = 0; files != null && i < files.length; i++) {
            if (files[i].getName().startsWith(PREFIX) && files[i].lastModified() < limit) {
                files[i].delete();
            }
        }
    }
}
