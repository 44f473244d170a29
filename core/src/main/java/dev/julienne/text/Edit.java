package dev.julienne.text;

import dev.julienne.text.internal.LineDiff;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Replaces the bytes from {@code start} up to {@code end}. Edits sort by their place. */
public record Edit(int start, int end, String replacement) implements Comparable<Edit> {
    public Edit {
        if (start < 0 || end < start) {
            throw new IllegalArgumentException("not a range: " + start + " to " + end);
        }
    }

    public static Edit insert(int offset, String text) {
        return new Edit(offset, offset, text);
    }

    public static Edit delete(int start, int end) {
        return new Edit(start, end, "");
    }

    /**
     * Applies edits given in any order. Insertions at one offset keep their order.
     *
     * @throws IllegalArgumentException if edits overlap or lie outside the text
     */
    public static SourceText apply(SourceText text, List<Edit> edits) {
        List<Edit> sorted = new ArrayList<>(edits);
        Collections.sort(sorted);
        ByteArrayOutputStream out = new ByteArrayOutputStream(text.length() + 256);
        int done = 0;
        for (Edit edit : sorted) {
            if (edit.start < done || edit.end > text.length()) {
                throw new IllegalArgumentException("an edit at byte " + edit.start
                        + " overlaps another or lies outside the text");
            }
            out.write(text.bytes(), done, edit.start - done);
            out.writeBytes(edit.replacement.getBytes(StandardCharsets.UTF_8));
            done = edit.end;
        }
        out.write(text.bytes(), done, text.length() - done);
        return SourceText.of(out.toByteArray());
    }

    /** The edits, each of whole lines, that turn one text into another. */
    public static List<Edit> between(SourceText before, SourceText after) {
        List<Edit> edits = new ArrayList<>();
        for (LineDiff.Change change : LineDiff.between(before.bytes(), after.bytes())) {
            edits.add(new Edit(change.oldStart(), change.oldEnd(),
                    after.slice(change.newStart(), change.newEnd())));
        }
        return edits;
    }

    @Override
    public int compareTo(Edit other) {
        return start != other.start
                ? Integer.compare(start, other.start)
                : Integer.compare(end, other.end);
    }
}
