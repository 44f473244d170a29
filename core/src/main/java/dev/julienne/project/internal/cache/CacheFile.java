package dev.julienne.project.internal.cache;

import dev.julienne.project.internal.threads.DeepThread;
import dev.julienne.store.Archive;
import dev.julienne.store.FileContent;
import dev.julienne.text.internal.Checksum;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Supplier;

/**
 * The file of one {@link Archive}, which ends in its checksum. It is replaced by a rename, so
 * concurrent runs can at worst forget each other's additions. No failure here is an error.
 */
public final class CacheFile implements Supplier<byte[]>, Runnable {
    private static final long UNUSED_MILLIS = 30L * 24 * 60 * 60 * 1000;
    private static final int WORTH_A_THREAD = 16 << 10;
    private static final String PREFIX = "results-";
    /** What the first release called its files. */
    private static final String OLD_PREFIX = "clean-";

    public final Archive archive = new Archive(this);
    private final Path file;

    /** Opens the part of the cache that a name, such as the working folder, stands for. */
    public CacheFile(Path folder, String name) {
        file = folder.resolve(PREFIX + Long.toHexString(Checksum.of(name)));
    }

    @Override
    public byte[] get() {
        try {
            byte[] bytes = Files.isRegularFile(file) ? FileContent.read(file) : new byte[0];
            int length = bytes.length - Long.BYTES;
            if (length > 0
                    && ByteBuffer.wrap(bytes).getLong(length) == Checksum.of(bytes, length)) {
                return bytes;
            }
        } catch (IOException unreadable) {
            // It counts as empty, like a corrupt one.
        }
        return new byte[0];
    }

    /** Starts to read it in the background, if it is large enough for that to pay. */
    public void loadAhead() {
        if (file.toFile().length() >= WORTH_A_THREAD) {
            new DeepThread(this).start();
        }
    }

    @Override
    public void run() {
        archive.load();
    }

    /** Writes the archive if it has learnt anything. */
    public void save() {
        byte[] bytes = archive.bytesIfChanged();
        if (bytes == null) {
            return;
        }
        File folder = file.resolveSibling("").toFile();
        Path temporary = file.resolveSibling(
                PREFIX + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        try {
            if (!file.toFile().exists() && !folder.mkdirs()) {
                removeUnused(folder);
            }
            Files.write(temporary, ByteBuffer.allocate(bytes.length + Long.BYTES)
                    .put(bytes).putLong(Checksum.of(bytes)).array(), StandardOpenOption.CREATE_NEW);
            Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException unwritable) {
            temporary.toFile().delete();
        }
    }

    private static void removeUnused(File folder) {
        File[] files = folder.listFiles();
        long limit = System.currentTimeMillis() - UNUSED_MILLIS;
        for (int i = 0; files != null && i < files.length; i++) {
            String name = files[i].getName();
            if ((name.startsWith(PREFIX) || name.startsWith(OLD_PREFIX))
                    && files[i].lastModified() < limit) {
                files[i].delete();
            }
        }
    }
}
