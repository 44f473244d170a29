package dev.julienne.cli.internal.arguments;

/** A command cannot do what it was asked. The message is for the user, and the exit status is 2. */
public final class UsageException extends Exception {
    private static final long serialVersionUID = 1L;

    public UsageException(String message) {
        super(message);
    }
}
