package dev.julienne.cli.internal.commands;

import dev.julienne.cli.internal.arguments.Arguments;
import dev.julienne.cli.internal.arguments.Flags;
import dev.julienne.cli.internal.arguments.Source;
import dev.julienne.cli.internal.arguments.UsageException;
import dev.julienne.cli.internal.reports.Printout;
import dev.julienne.cli.internal.terminal.Console;
import dev.julienne.cli.internal.terminal.Progress;
import dev.julienne.project.Problem;
import dev.julienne.project.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Works on files in parallel, and hands their printouts to the main thread in the order of paths.
 *
 * <p>The largest files start first, so that none is left to run alone at the end. But a printout
 * must wait for all before it, so that order holds only within a batch of neighbours, and the
 * workers stay at most one batch ahead. A file too large to share the heap runs alone.
 */
public final class Runner implements Runnable {
    /** What a command does with each file. */
    public interface Work {
        /** Called on a worker thread. */
        Printout process(Source source);

        /** Called on the main thread. */
        void print(Printout printout);
    }

    /** A generous bound on the heap that work on a file needs for each of its bytes. */
    private static final int HEAP_PER_BYTE = 128;
    private static final long WAKE_MILLIS = 100;

    private final Console console;
    private final Work work;
    private final List<Source> queue = new ArrayList<>();
    /** For each place in the queue, how many printouts must be out before it may start. */
    private final int[] printedBefore;
    private final @Nullable Printout[] printouts;
    private final long capacity = Runtime.getRuntime().maxMemory() / HEAP_PER_BYTE;
    private int started;
    private int finished;
    private int printed;
    private int running;
    private long runningBytes;
    private int waitingWorkers;
    private boolean stopped;

    /**
     * Plans the work.
     *
     * @param batchBytes how much source a batch may hold, which bounds the waiting printouts
     */
    public Runner(Console console, List<Source> sources, long batchBytes, Work work) {
        this.console = console;
        this.work = work;
        printedBefore = new int[sources.size()];
        printouts = new Printout[sources.size()];
        long limit = Math.min(batchBytes, Runtime.getRuntime().maxMemory() / 16);
        int previousStart = 0;
        int start = 0;
        long bytes = 0;
        for (Source source : sources) {
            source.index = queue.size();
            queue.add(source);
            bytes += source.size;
            if (bytes >= limit || queue.size() == sources.size()) {
                Collections.sort(queue.subList(start, queue.size()));
                Arrays.fill(printedBefore, start, queue.size(), previousStart);
                previousStart = start;
                start = queue.size();
                bytes = 0;
            }
        }
    }

    static int jobs(Arguments arguments) throws UsageException {
        String jobs = arguments.value(Flags.JOBS);
        try {
            int count = jobs == null
                    ? Runtime.getRuntime().availableProcessors() : Integer.parseInt(jobs);
            if (count > 0) {
                return count;
            }
        } catch (NumberFormatException e) {
            // Reported below, like a count of 0.
        }
        throw new UsageException("--jobs must be a whole number from 1 up, not `" + jobs + "`");
    }

    /** Does all the work, or as much as has begun when standard output closes. */
    public void runAll(int jobs) {
        Workers workers = new Workers();
        Progress progress = new Progress(console, queue.size());
        try {
            for (int i = Math.min(jobs, queue.size()); i > 0; i--) {
                workers.start(this);
            }
            int left = queue.size();
            while (left > 0 && console.out.failure() == null) {
                Printout printout = awaitPrintout();
                if (printout == null) {
                    console.flush();
                    progress.show(finishedCount());
                } else {
                    if (!printout.isEmpty()) {
                        progress.hide();
                    }
                    work.print(printout);
                    left--;
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("interrupted", e);
        } finally {
            progress.hide();
            stop();
            workers.awaitEnd();
        }
    }

    /** One worker's loop. */
    @Override
    public void run() {
        for (Source source = take(); source != null; source = take()) {
            Printout printout;
            try {
                printout = work.process(source);
            } catch (RuntimeException | Error e) {
                printout = new Printout(console);
                printout.report(Problem.unexpected(source.path, e));
            }
            finish(source, printout);
        }
    }

    private synchronized @Nullable Source take() {
        while (!stopped && started < queue.size()) {
            Source source = queue.get(started);
            if (printed >= printedBefore[started]
                    && (running == 0 || runningBytes + source.size <= capacity)) {
                started++;
                running++;
                runningBytes += source.size;
                return source;
            }
            waitingWorkers++;
            try {
                wait();
            } catch (InterruptedException e) {
                // Nobody interrupts a worker but a rule that has just run on it.
            }
            waitingWorkers--;
        }
        return null;
    }

    private synchronized void finish(Source source, Printout printout) {
        printouts[source.index] = printout;
        finished++;
        running--;
        runningBytes -= source.size;
        if (source.index == printed || waitingWorkers > 0) {
            notifyAll();
        }
    }

    /** The next printout in order, or null if it takes a while. */
    @SuppressWarnings("WaitNotInLoop") // The caller loops, and shows progress in between.
    private synchronized @Nullable Printout awaitPrintout() throws InterruptedException {
        if (printouts[printed] == null) {
            wait(WAKE_MILLIS);
        }
        Printout printout = printouts[printed];
        if (printout != null) {
            printouts[printed++] = null;
            if (waitingWorkers > 0) {
                notifyAll();
            }
        }
        return printout;
    }

    private synchronized int finishedCount() {
        return finished;
    }

    private synchronized void stop() {
        stopped = true;
        notifyAll();
    }
}
