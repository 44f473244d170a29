package dev.julienne.scope;

import java.util.Arrays;

/** A growing list of ints: one column of a table, or a stack. */
final class Ints {
    private int[] items;
    private int size;

    Ints(int expected) {
        items = new int[expected];
    }

    int size() {
        return size;
    }

    int get(int index) {
        return items[index];
    }

    void set(int index, int value) {
        items[index] = value;
    }

    /** Returns the index that it gets. */
    int add(int value) {
        if (size == items.length) {
            items = Arrays.copyOf(items, size * 2 + 4);
        }
        items[size] = value;
        return size++;
    }

    void truncate(int length) {
        size = length;
    }

    /** The items, and unused room after them. It is good until the next {@link #add}. */
    int[] array() {
        return items;
    }
}
