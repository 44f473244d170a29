package dev.julienne.scope;

import dev.julienne.scope.internal.Ints;
import java.util.Arrays;

/** A set of bindings' indices that remembers the order of its additions, and can undo them. */
final class UndoSet {
    private static final int[] EMPTY = {};

    private final boolean[] members;
    private final int[] added;
    private int size;

    UndoSet(int bindingCount) {
        members = new boolean[bindingCount];
        added = new int[bindingCount];
    }

    boolean contains(int index) {
        return members[index];
    }

    void add(int index) {
        if (!members[index]) {
            members[index] = true;
            added[size++] = index;
        }
    }

    void addAll(int[] indices) {
        for (int index : indices) {
            add(index);
        }
    }

    int mark() {
        return size;
    }

    int[] since(int mark) {
        return mark == size ? EMPTY : Arrays.copyOfRange(added, mark, size);
    }

    void copySince(int mark, Ints target) {
        for (int i = mark; i < size; i++) {
            target.add(added[i]);
        }
    }

    void undo(int mark) {
        while (size > mark) {
            members[added[--size]] = false;
        }
    }

    /** Those of the indices that are members now. */
    int[] retain(int[] indices) {
        int count = 0;
        for (int index : indices) {
            if (members[index]) {
                indices[count++] = index;
            }
        }
        return count == indices.length ? indices : Arrays.copyOf(indices, count);
    }
}
