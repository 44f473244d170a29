package dev.julienne.cli.internal.reports;

import dev.julienne.cli.internal.terminal.Console;
import dev.julienne.project.Problem;
import java.util.ArrayList;
import java.util.List;

/** What there is to print and to count for one file. It holds on to no source text. */
public final class Printout {
    /** Findings or a tree, as text. */
    public final StringBuilder results = new StringBuilder(0);
    /** The findings that are errors, one line each, to be repeated after a long run. */
    public final StringBuilder recap = new StringBuilder(0);
    /** A patch or a file's new content, for standard output. */
    public byte[] content = {};
    /** For standard error. */
    public final StringBuilder messages = new StringBuilder(0);
    public final List<Problem> errors = new ArrayList<>();
    public final Tally tally = new Tally();
    private final Console console;

    public Printout(Console console) {
        this.console = console;
    }

    public void report(Problem problem) {
        messages.append(console.describe(problem));
        if (problem.isError()) {
            errors.add(problem);
        }
    }

    public boolean isEmpty() {
        return results.length() == 0 && content.length == 0 && messages.length() == 0;
    }
}
