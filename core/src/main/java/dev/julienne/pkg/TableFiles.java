package dev.julienne.pkg;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** Reads the tables among the resources. */
final class TableFiles {
    private TableFiles() {}

    static String read(String path) {
        return decode(bytes(path));
    }

    static byte[] bytes(String path) {
        try (InputStream in = TableFiles.class.getResourceAsStream(path)) {
            if (in == null) {
                throw new IllegalStateException("the jar lacks the table " + path);
            }
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A checkout on Windows may have given a table other line ends. */
    static String decode(byte[] bytes) {
        String text = new String(bytes, StandardCharsets.UTF_8);
        return text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n");
    }
}
