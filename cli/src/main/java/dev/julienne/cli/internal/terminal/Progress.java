package dev.julienne.cli.internal.terminal;

/** A line on the terminal that counts files, once a run has taken long enough to need one. */
public final class Progress {
    private static final long PATIENCE_NANOS = 500_000_000;
    private static final String CLEAR_LINE = "\r\033[K";

    private final Console console;
    private final int total;
    private final long start = System.nanoTime();
    private boolean shown;

    public Progress(Console console, int total) {
        this.console = console;
        this.total = total;
    }

    public void show(int done) {
        if (console.showsProgress() && System.nanoTime() - start >= PATIENCE_NANOS) {
            console.printError(CLEAR_LINE + done + "/" + Wording.count(total, "file"));
            console.flush();
            shown = true;
        }
    }

    public void hide() {
        if (shown) {
            console.printError(CLEAR_LINE);
            console.flush();
            shown = false;
        }
    }
}
