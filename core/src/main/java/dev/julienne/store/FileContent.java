package dev.julienne.store;

import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Reads files within the size limit, and words what goes wrong. */
public final class FileContent {
    public static final int MAX_BYTES = 128 << 20;
    public static final String TOO_LARGE = "it is larger than the limit of 128 MiB";
    /** The JDK passes each read and write through native memory of its size, and keeps that. */
    static final int CHUNK = 1 << 20;
    private static final int PIECE = 1 << 16;

    private FileContent() {}

    public static byte[] read(Path file) throws IOException {
        // A channel costs far more before the JVM has compiled anything. But only it names the
        // cause of a failure, and can open a name that is not valid in the system's encoding.
        String name = file.toString();
        if (name.indexOf('\ufffd') < 0 && file.getFileSystem() == FileSystems.getDefault()) {
            try (RandomAccessFile opened = new RandomAccessFile(name, "r")) {
                long size = opened.length();
                if (size > MAX_BYTES) {
                    throw new IOException(TOO_LARGE);
                }
                // A pipe has no size.
                return size == 0
                        ? read(new FileInputStream(opened.getFD())) : read(opened, (int) size);
            } catch (FileNotFoundException e) {
                // The channel will say why.
            }
        }
        try (InputStream input = Files.newInputStream(file)) {
            return read(input);
        }
    }

    private static byte[] read(RandomAccessFile file, int size) throws IOException {
        byte[] content = new byte[size];
        for (int done = 0; done < size;) {
            int count = file.read(content, done, Math.min(CHUNK, size - done));
            if (count < 0) {
                return Arrays.copyOf(content, done);
            }
            done += count;
        }
        return content;
    }

    /** Joins the pieces only at the end, so that a refusal needs no second copy of them. */
    public static byte[] read(InputStream input) throws IOException {
        List<byte[]> pieces = new ArrayList<>();
        int size = 0;
        byte[] piece;
        do {
            piece = input.readNBytes(PIECE);
            pieces.add(piece);
            size += piece.length;
            if (size > MAX_BYTES) {
                throw new IOException(TOO_LARGE);
            }
        } while (piece.length == PIECE);
        ByteBuffer content = ByteBuffer.allocate(size);
        for (byte[] next : pieces) {
            content.put(next);
        }
        return content.array();
    }

    /** The cause of a failure, without the path that Java puts in its place or before it. */
    public static String causeOf(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        } else if (failure instanceof AccessDeniedException) {
            return "permission denied";
        } else if (failure instanceof NotDirectoryException) {
            return "not a folder";
        }
        String cause = failure instanceof FileSystemException named
                ? named.getReason() : failure.getMessage();
        if (cause == null || cause.isEmpty()) {
            return failure.getClass().getSimpleName();
        }
        return Character.toLowerCase(cause.charAt(0)) + cause.substring(1);
    }
}
