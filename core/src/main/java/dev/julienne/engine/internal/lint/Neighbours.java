package dev.julienne.engine.internal.lint;

import dev.julienne.syntax.Dialect;
import dev.julienne.syntax.SyntaxTree;
import dev.julienne.text.SourceText;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The rules' way to the file system, which notes whether it was taken. */
final class Neighbours {
    private static final int MOST_BYTES = 16 << 20;
    private static final byte[] BYTE_ORDER_MARK = {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF};

    private final @Nullable Path path;
    private boolean used;

    Neighbours(@Nullable Path path) {
        this.path = path;
    }

    boolean wereUsed() {
        return used;
    }

    @Nullable Path path() {
        used = true;
        return path;
    }

    /** The name comes from untrusted source, so a device, a pipe or a huge file is passed over. */
    @Nullable SyntaxTree parse(Path file, Dialect dialect) {
        used = true;
        if (!Files.isRegularFile(file)) {
            return null;
        }
        try (InputStream in = Files.newInputStream(file)) {
            long size = Files.size(file);
            if (size > MOST_BYTES) {
                return null;
            }
            byte[] bytes = in.readNBytes((int) size);
            if (bytes.length >= 3 && Arrays.equals(bytes, 0, 3, BYTE_ORDER_MARK, 0, 3)) {
                bytes = Arrays.copyOfRange(bytes, 3, bytes.length);
            }
            return SyntaxTree.parse(SourceText.of(bytes), dialect);
        } catch (IOException unreadable) {
            return null;
        }
    }
}
