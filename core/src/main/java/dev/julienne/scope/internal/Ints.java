package dev.julienne.scope.internal;

import java.util.Arrays;

/** A growing list of ints: one column of a table, or a stack. */
public final class Ints {
    private int[] items;
    private int size;

    public Ints(int expected) {
        items = new int[expected];
    }

    public int size() {
        return size;
    }

    public int get(int index) {
        return items[index];
    }

    public void set(int index, int value) {
        items[index] = value;
    }

    /** Returns the index that it gets. */
    public int add(int value) {
        if (size == items.length) {
            grow();
        }
        items[size] = value;
        return size++;
    }

    private void grow() {
        items = Arrays.copyOf(items, size * 2 + 4);
    }

    public void truncate(int length) {
        size = length;
    }

    /** The items, and unused room after them. It is good until the next {@link #add}. */
    public int[] array() {
        return items;
    }
}
