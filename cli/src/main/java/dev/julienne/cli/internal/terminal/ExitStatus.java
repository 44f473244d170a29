package dev.julienne.cli.internal.terminal;

/** The exit statuses. Of several, the highest counts. */
public final class ExitStatus {
    /** Clean, or rewritten. */
    public static final int CLEAN = 0;
    /** Something would change, or there are findings. */
    public static final int FINDINGS = 1;
    /** A usage, configuration or I/O error, or a file that could not be formatted. */
    public static final int ERROR = 2;

    private ExitStatus() {}
}
