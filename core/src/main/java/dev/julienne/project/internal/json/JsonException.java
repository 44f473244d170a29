package dev.julienne.project.internal.json;

/** Bytes are not the JSON that was expected. */
public final class JsonException extends Exception {
    private static final long serialVersionUID = 1L;

    public final int line;
    public final int column;

    JsonException(int line, int column, String message) {
        super(message);
        this.line = line;
        this.column = column;
    }
}
