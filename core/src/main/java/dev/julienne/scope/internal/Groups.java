package dev.julienne.scope.internal;

/** The rows of a table, sorted by a key such as their scope. A group keeps its rows' order. */
public final class Groups {
    /** The rows with key {@code k} are here from {@code start(k)} up to {@code end(k)}. */
    public final int[] rows;
    private final int[] starts;

    /** Takes the key of each row. A row with a negative one is in no group. */
    public Groups(int[] keys, int rowCount, int keyCount) {
        int[] bounds = new int[keyCount + 1];
        for (int row = 0; row < rowCount; row++) {
            if (keys[row] >= 0) {
                bounds[keys[row]]++;
            }
        }
        for (int key = 1; key <= keyCount; key++) {
            bounds[key] += bounds[key - 1];
        }
        int[] sorted = new int[bounds[keyCount]];
        for (int row = rowCount - 1; row >= 0; row--) {
            if (keys[row] >= 0) {
                sorted[--bounds[keys[row]]] = row;
            }
        }
        rows = sorted;
        starts = bounds;
    }

    public Groups(Ints keys, int keyCount) {
        this(keys.array(), keys.size(), keyCount);
    }

    public int start(int key) {
        return starts[key];
    }

    public int end(int key) {
        return starts[key + 1];
    }
}
