package dev.julienne.store;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Sees to it that of the threads that want one result, one makes it and the others wait. */
final class Orders {
    private final Map<Order, Made<?>> done = new ConcurrentHashMap<>();
    private final Map<Order, Thread> makers = new HashMap<>();
    private final Map<Thread, Order> awaited = new HashMap<>();
    private final Deque<Order> expected = new ArrayDeque<>();

    @Nullable Made<?> result(Order order) {
        return done.get(order);
    }

    synchronized void expect(Order order) {
        if (!done.containsKey(order)) {
            expected.addLast(order);
            notifyAll();
        }
    }

    /** Ends the caller's turn. With null, the recipe has thrown, and the next asker tries again. */
    synchronized void finish(Order order, @Nullable Made<?> made) {
        if (made != null) {
            done.put(order, made);
        }
        makers.remove(order);
        notifyAll();
    }

    /**
     * Waits for whoever is making the result. Returns another order to fill meanwhile, or null once
     * there is a result, or it is the caller's turn to make it and to call {@link #finish}.
     */
    synchronized @Nullable Order await(Order order) {
        Thread self = Thread.currentThread();
        boolean interrupted = false;
        Order chore = null;
        while (chore == null && makers.containsKey(order)) {
            requireNoCycle(order);
            chore = nextChore();
            if (chore == null) {
                awaited.put(self, order);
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
        if (chore == null && !done.containsKey(order)) {
            makers.put(order, self);
        }
        return chore;
    }

    /** Helpers start at the end, away from the thread that works through them from the front. */
    private @Nullable Order nextChore() {
        Order chore = expected.pollLast();
        while (chore != null && (done.containsKey(chore) || makers.containsKey(chore))) {
            chore = expected.pollLast();
        }
        return chore;
    }

    private void requireNoCycle(Order order) {
        Thread maker = makers.get(order);
        while (maker != null && maker != Thread.currentThread()) {
            maker = makers.get(awaited.get(maker));
        }
        if (maker != null) {
            throw new IllegalStateException(
                    order.recipe.getClass().getName() + " needs its own result for " + order.path);
        }
    }
}
