package dev.julienne.cli.internal.terminal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A buffered standard stream that remembers its first failure and then drops what it is given. */
public final class Sink {
    private static final int BUFFER_BYTES = 1 << 15;

    /** The stream itself, for a command that speaks a protocol. */
    public final OutputStream stream;
    public final boolean isTerminal;
    public Palette palette = new Palette(false);
    private final byte[] buffer = new byte[BUFFER_BYTES];
    private int size;
    private @Nullable IOException failure;

    Sink(OutputStream stream, boolean isTerminal) {
        this.stream = stream;
        this.isTerminal = isTerminal;
    }

    void write(byte[] bytes) {
        int done = 0;
        while (done < bytes.length) {
            int count = Math.min(bytes.length - done, buffer.length - size);
            System.arraycopy(bytes, done, buffer, size, count);
            done += count;
            size += count;
            if (size == buffer.length) {
                flush();
            }
        }
    }

    void flush() {
        try {
            if (size > 0 && failure == null) {
                stream.write(buffer, 0, size);
                stream.flush();
            }
        } catch (IOException e) {
            failure = e;
        }
        size = 0;
    }

    public @Nullable IOException failure() {
        return failure;
    }

    /** Java gives no error code, only the system's words: "Broken pipe", "The pipe has ended". */
    boolean isClosedPipe() {
        return failure != null
                && String.valueOf(failure.getMessage()).toLowerCase(Locale.ROOT).contains("pipe");
    }
}
