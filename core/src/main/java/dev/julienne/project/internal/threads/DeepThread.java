package dev.julienne.project.internal.threads;

import dev.julienne.syntax.internal.Limits;

/** A thread whose stack holds the deepest tree that the parser accepts. */
public final class DeepThread extends Thread {
    public DeepThread(Runnable work) {
        super(null, work, "julienne", Limits.STACK_BYTES);
        setDaemon(true);
    }

    /** Does the work on a deep stack, which may be the caller's own, and waits for it. */
    public static void runAndWait(Runnable work) {
        if (Thread.currentThread() instanceof DeepThread) {
            work.run();
        } else {
            DeepThread thread = new DeepThread(work);
            thread.start();
            thread.awaitEnd();
        }
    }

    /** Joins the thread. An interrupt is kept for later: a write must not be left half done. */
    public void awaitEnd() {
        boolean interrupted = false;
        while (isAlive()) {
            try {
                join();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
