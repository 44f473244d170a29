package dev.julienne.docs;

import java.util.Arrays;

/** The bounds of some lines. */
final class LineList {
    static final LineList EMPTY = new LineList(0);

    private int[] bounds;
    private int size;

    LineList(int capacity) {
        bounds = new int[2 * capacity];
    }

    static LineList of(int start, int end) {
        LineList line = new LineList(1);
        line.add(start, end);
        return line;
    }

    static LineList split(char[] text, int length) {
        LineList lines = new LineList(length / 32 + 2);
        int start = 0;
        for (int i = 0; i < length; i++) {
            if (text[i] == '\n') {
                lines.add(start, i > start && text[i - 1] == '\r' ? i - 1 : i);
                start = i + 1;
            }
        }
        if (start < length) {
            lines.add(start, length);
        }
        return lines;
    }

    int size() {
        return size;
    }

    int start(int line) {
        return bounds[2 * line];
    }

    int end(int line) {
        return bounds[2 * line + 1];
    }

    void setStart(int line, int start) {
        bounds[2 * line] = start;
    }

    void setEnd(int line, int end) {
        bounds[2 * line + 1] = end;
    }

    void add(int start, int end) {
        if (2 * size == bounds.length) {
            bounds = Arrays.copyOf(bounds, 4 * size + 2);
        }
        bounds[2 * size] = start;
        bounds[2 * size + 1] = end;
        size++;
    }

    /** Whether nothing but one LF lies between each line and the next. */
    boolean isUnbroken() {
        int line = 1;
        while (line < size && start(line) == end(line - 1) + 1) {
            line++;
        }
        return line >= size;
    }

    /** Drops all from this index on. Some line must start before it. */
    void cutAt(int index) {
        while (start(size - 1) >= index) {
            size--;
        }
        setEnd(size - 1, index);
    }

    LineList slice(int from, int to) {
        LineList part = new LineList(to - from);
        System.arraycopy(bounds, 2 * from, part.bounds, 0, 2 * (to - from));
        part.size = to - from;
        return part;
    }
}
