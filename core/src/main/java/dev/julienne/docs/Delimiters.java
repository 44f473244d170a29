package dev.julienne.docs;

import static dev.julienne.docs.Chars.NO;

import java.util.HashMap;
import java.util.Map;

/**
 * Finds the run of marks that closes a formula, a code span or a fence: the next of the same length
 * that may close. The searches must move forward. After one has failed, the next that would fail is
 * known at once, which keeps reading linear.
 */
final class Delimiters {
    /** Where a run must stand to close. */
    enum Closing {
        ANYWHERE,
        AT_LINE_START,
        /** Right after something on its line that is not blank. */
        AFTER_TEXT,
        /** As {@link #AFTER_TEXT} for a single mark, lest two prices be read as a formula. */
        SINGLE_AFTER_TEXT
    }

    private final char[] text;
    private final LineList lines;
    private final char mark;
    private final Closing closing;
    /** Where the last run of each length starts, from the first search that fails. */
    private Map<Integer, Integer> lastRuns = Map.of();
    private boolean knowsLastRuns;
    private int line;

    Delimiters(char[] text, LineList lines, char mark, Closing closing) {
        this.text = text;
        this.lines = lines;
        this.mark = mark;
        this.closing = closing;
    }

    /** The line of the run that was found last. */
    int line() {
        return line;
    }

    /** The index of the closing run after {@code from}, which is on {@code firstLine}, or NO. */
    int find(int length, int firstLine, int from) {
        if (knowsLastRuns && lastRuns.getOrDefault(length, NO) < from) {
            return NO;
        }
        line = firstLine;
        int run = nextRun(from);
        while (run != NO && runEnd(run) - run != length) {
            run = nextRun(runEnd(run));
        }
        if (run == NO) {
            noteLastRuns(firstLine, from);
        }
        return run;
    }

    private void noteLastRuns(int firstLine, int from) {
        lastRuns = new HashMap<>();
        knowsLastRuns = true;
        line = firstLine;
        for (int run = nextRun(from); run != NO; run = nextRun(runEnd(run))) {
            lastRuns.put(runEnd(run) - run, run);
        }
    }

    /** Moves to the line of the next run that may close, and returns its index or NO. */
    private int nextRun(int from) {
        for (; line < lines.size(); line++) {
            int start = lines.start(line);
            int end = closing == Closing.AT_LINE_START
                    ? Math.min(start + 1, lines.end(line))
                    : lines.end(line);
            for (int i = Math.max(from, start); i < end; i++) {
                if (text[i] == mark) {
                    if (mayClose(i, start)) {
                        return i;
                    }
                    i = runEnd(i) - 1;
                }
            }
        }
        return NO;
    }

    private boolean mayClose(int run, int lineStart) {
        if (closing == Closing.SINGLE_AFTER_TEXT) {
            return runEnd(run) - run > 1 || text[run - 1] > ' ';
        }
        return closing != Closing.AFTER_TEXT || (run > lineStart && !Chars.isBlank(text[run - 1]));
    }

    private int runEnd(int run) {
        return Chars.skip(text, mark, run, lines.end(line));
    }
}
