package dev.julienne.store;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.jspecify.annotations.Nullable;

/** Replaces a file's content so that a failure at any point leaves the old content. */
public final class SafeWriter {
    private static final int WRITE_BITS = 0222;
    private static final ReadWriteLock SHUTDOWN = new ReentrantReadWriteLock();

    static {
        // On Ctrl-C or SIGTERM, the writes under way end and no other begins.
        try {
            Runtime.getRuntime().addShutdownHook(new Thread("julienne-shutdown") {
                @Override
                public void run() {
                    SHUTDOWN.writeLock().lock();
                }
            });
        } catch (IllegalStateException alreadyShuttingDown) {
            SHUTDOWN.writeLock().lock();
        }
    }

    private SafeWriter() {}

    /**
     * Gives a file new content, provided that it still has the expected one.
     *
     * @param expected null to replace whatever is there, or to make the file
     */
    public static void write(Path path, byte @Nullable [] expected, byte[] content)
            throws IOException {
        Lock lock = SHUTDOWN.readLock();
        lock.lock();
        try {
            if (expected == null && !Files.isRegularFile(path)) {
                create(path, content);
            } else {
                replace(path.toRealPath(), expected, content);
            }
        } finally {
            lock.unlock();
        }
    }

    private static void create(Path path, byte[] content) throws IOException {
        if (Files.exists(path) || Files.isSymbolicLink(path)) {
            // A device or a pipe, which a rename would destroy.
            Files.write(path, content);
            return;
        }
        Path temporary = nameBeside(path, ".tmp");
        try {
            Files.write(temporary, content, StandardOpenOption.CREATE_NEW);
            Files.move(temporary, path, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(temporary);
        }
    }

    private static void replace(Path file, byte @Nullable [] expected, byte[] content)
            throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new IOException("it is not a regular file");
        }
        Map<String, Object> unix = unixAttributes(file);
        // The superuser may write anything, but a file without write bits is not meant to be.
        if (!Files.isWritable(file)
                || (unix.get("mode") instanceof Integer mode && (mode & WRITE_BITS) == 0)) {
            throw new IOException("it is read-only");
        }
        if (unix.get("nlink") instanceof Integer links && links > 1) {
            overwriteLinked(file, expected, content);
            return;
        }
        // Starting from a copy brings along access lists and extended attributes.
        Path temporary = copyBeside(file, ".tmp");
        boolean moved = false;
        try {
            try (FileChannel channel = FileChannel.open(temporary, StandardOpenOption.WRITE)) {
                fill(channel, content);
            }
            restoreAttributes(temporary, unix);
            requireUnchanged(file, expected);
            Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
            moved = true;
        } finally {
            if (!moved) {
                Files.deleteIfExists(temporary);
            }
        }
    }

    /** A rename would part the file from its other names, so it is overwritten behind a backup. */
    private static void overwriteLinked(Path file, byte @Nullable [] expected, byte[] content)
            throws IOException {
        Path backup = copyBeside(file, ".backup");
        boolean intact = true;
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            try (FileChannel saved = FileChannel.open(backup, StandardOpenOption.WRITE)) {
                saved.force(true);
            }
            byte[] old = requireUnchanged(file, expected);
            intact = false;
            try {
                fill(channel, content);
                channel.force(true);
            } catch (IOException failure) {
                fill(channel, old);
                intact = true;
                throw failure;
            }
            intact = true;
        } catch (IOException failure) {
            throw intact ? failure : new IOException(
                    FileContent.causeOf(failure) + "; its old content is in " + backup, failure);
        } finally {
            if (intact) {
                Files.deleteIfExists(backup);
            }
        }
    }

    private static void fill(FileChannel channel, byte[] content) throws IOException {
        int done = 0;
        while (done < content.length) {
            int count = Math.min(FileContent.CHUNK, content.length - done);
            done += channel.write(ByteBuffer.wrap(content, done, count), done);
        }
        channel.truncate(content.length);
    }

    private static byte[] requireUnchanged(Path file, byte @Nullable [] expected)
            throws IOException {
        byte[] current = FileContent.read(file);
        if (expected != null && !Arrays.equals(current, expected)) {
            throw new IOException("it changed on disk meanwhile, so it is left as it is now");
        }
        return current;
    }

    /** The JDK removes the copy again if it cannot finish it. */
    private static Path copyBeside(Path file, String suffix) throws IOException {
        while (true) {
            try {
                return Files.copy(
                        file, nameBeside(file, suffix), StandardCopyOption.COPY_ATTRIBUTES);
            } catch (FileAlreadyExistsException taken) {
                // Draw another name.
            } catch (AccessDeniedException e) {
                throw new IOException("its folder is read-only", e);
            }
        }
    }

    /** The file's own name is no part of it, as that may be as long as a name can be. */
    private static Path nameBeside(Path file, String suffix) {
        long random = ThreadLocalRandom.current().nextLong();
        return file.resolveSibling(".julienne-" + Long.toHexString(random) + suffix);
    }

    private static Map<String, Object> unixAttributes(Path file) throws IOException {
        return file.getFileSystem().supportedFileAttributeViews().contains("unix")
                ? Files.readAttributes(file, "unix:mode,gid,nlink")
                : Map.of();
    }

    /** A copy that could not be given the owner got neither the group nor the exact mode. */
    private static void restoreAttributes(Path copy, Map<String, Object> wanted)
            throws IOException {
        Map<String, Object> actual = unixAttributes(copy);
        if (wanted.get("gid") instanceof Integer group && !group.equals(actual.get("gid"))) {
            try {
                Files.setAttribute(copy, "unix:gid", group);
            } catch (IOException notAllowed) {
                // Only a member may give a file to a group.
            }
        }
        if (wanted.get("mode") instanceof Integer mode && !mode.equals(actual.get("mode"))) {
            Files.setAttribute(copy, "unix:mode", mode);
        }
    }
}
