package dev.julienne.store;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Sees to it that of the threads that want one result, one makes it and the others wait. */
final class QueryScheduler {
    private final Map<Query, Memo<?>> done = new ConcurrentHashMap<>();
    private final Map<Query, Thread> makers = new HashMap<>();
    private final Map<Thread, Query> awaited = new HashMap<>();
    private final Deque<Query> expected = new ArrayDeque<>();

    @Nullable Memo<?> result(Query query) {
        return done.get(query);
    }

    synchronized void expect(Query query) {
        if (!done.containsKey(query)) {
            expected.addLast(query);
            notifyAll();
        }
    }

    /** Ends the caller's turn. With null, the recipe has thrown, and the next asker tries again. */
    synchronized void finish(Query query, @Nullable Memo<?> made) {
        if (made != null) {
            done.put(query, made);
        }
        makers.remove(query);
        notifyAll();
    }

    /**
     * Waits for whoever is making the result. Returns another query to fill meanwhile, or null once
     * there is a result, or it is the caller's turn to make it and to call {@link #finish}.
     */
    synchronized @Nullable Query await(Query query) {
        Thread self = Thread.currentThread();
        boolean interrupted = false;
        Query other = null;
        while (other == null && makers.containsKey(query)) {
            requireNoCycle(query);
            other = nextExpected();
            if (other == null) {
                awaited.put(self, query);
                try {
                    wait();
                } catch (InterruptedException e) {
                    interrupted = true;
                }
                awaited.remove(self);
            }
        }
        if (interrupted) {
            self.interrupt();
        }
        if (other == null && !done.containsKey(query)) {
            makers.put(query, self);
        }
        return other;
    }

    /** Helpers start at the end, away from the thread that works through them from the front. */
    private @Nullable Query nextExpected() {
        Query other = expected.pollLast();
        while (other != null && (done.containsKey(other) || makers.containsKey(other))) {
            other = expected.pollLast();
        }
        return other;
    }

    private void requireNoCycle(Query query) {
        Thread maker = makers.get(query);
        while (maker != null && maker != Thread.currentThread()) {
            maker = makers.get(awaited.get(maker));
        }
        if (maker != null) {
            throw new IllegalStateException(
                    query.recipe.getClass().getName() + " needs its own result for " + query.path);
        }
    }
}
