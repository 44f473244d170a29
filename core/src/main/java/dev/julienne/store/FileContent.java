package dev.julienne.store;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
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
        try (FileChannel channel = FileChannel.open(file)) {
            long size = channel.size();
            if (size > MAX_BYTES) {
                throw new IOException(TOO_LARGE);
            }
            if (size == 0) {
                // A pipe has no size.
                return read(Channels.newInputStream(channel));
            }
            byte[] content = new byte[(int) size];
            int done = 0;
            while (done < size) {
                int count = channel.read(
                        ByteBuffer.wrap(content, done, Math.min(CHUNK, content.length - done)));
                if (count < 0) {
                    return Arrays.copyOf(content, done);
                }
                done += count;
            }
            return content;
        }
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
