package dev.julienne.project.internal.baseline;

/** A line of a baseline is damaged. */
public final class BaselineException extends Exception {
    private static final long serialVersionUID = 1L;

    public final int line;

    BaselineException(int line, String message) {
        super(message);
        this.line = line;
    }
}
