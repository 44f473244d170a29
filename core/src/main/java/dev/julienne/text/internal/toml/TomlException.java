package dev.julienne.text.internal.toml;

/** A text is not TOML. */
public final class TomlException extends Exception {
    private static final long serialVersionUID = 1L;

    private final int line;
    private final int column;

    TomlException(int line, int column, String cause) {
        super(cause);
        this.line = line;
        this.column = column;
    }

    public int line() {
        return line;
    }

    public int column() {
        return column;
    }
}
