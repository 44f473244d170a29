package dev.julienne.outline;

import dev.julienne.syntax.Node;

/** A stretch of a file's bytes, and the line from 1 on which it starts. */
public record Place(int start, int end, int line) {
    public static Place of(Node node) {
        return new Place(node.start(), node.end(), node.tree().source().lineOf(node.start()));
    }

    public boolean contains(int offset) {
        return start <= offset && offset < end;
    }

    // A record's own methods would slow the start.
    @Override
    public boolean equals(Object other) {
        return other instanceof Place that && start == that.start && end == that.end
                && line == that.line;
    }

    @Override
    public int hashCode() {
        return start * 31 + end;
    }
}
