package dev.julienne.project;

import dev.julienne.project.internal.threads.DeepThread;
import java.util.ArrayList;
import java.util.List;

/** Threads whose stack holds the deepest tree that the parser accepts. */
public final class Workers {
    private final List<DeepThread> threads = new ArrayList<>();

    /** Does the work on such a thread, which may be the caller's own, and waits for it. */
    public static void runAndWait(Runnable work) {
        DeepThread.runAndWait(work);
    }

    /** Starts one more thread. It does not keep the program alive. */
    public void start(Runnable work) {
        DeepThread thread = new DeepThread(work);
        thread.start();
        threads.add(thread);
    }

    /** Waits for all that were started. An interrupt is kept for later. */
    public void awaitEnd() {
        for (DeepThread thread : threads) {
            thread.awaitEnd();
        }
    }
}
