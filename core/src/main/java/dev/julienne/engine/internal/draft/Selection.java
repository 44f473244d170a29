package dev.julienne.engine.internal.draft;

import dev.julienne.engine.LineRange;
import dev.julienne.text.Edit;
import dev.julienne.text.SourceText;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The whole lines that a run may change, as offsets that follow the text through its edits. */
public final class Selection {
    private static final int OPEN_END = Integer.MAX_VALUE;

    public static final Selection ALL = new Selection(new int[] {0, OPEN_END});

    /** Where runs of lines start and end, in turn. */
    private final int[] bounds;

    private Selection(int[] bounds) {
        this.bounds = bounds;
    }

    public static Selection of(SourceText text, @Nullable List<LineRange> ranges) {
        if (ranges == null) {
            return ALL;
        }
        int count = text.lineCount();
        BitSet lines = new BitSet();
        for (LineRange range : ranges) {
            if (range.first() <= count) {
                lines.set(range.first(), Math.min(range.last(), count) + 1);
            }
        }
        if (lines.get(count - 1) && text.lineStart(count) == text.length()) {
            lines.set(count);
        }
        int[] bounds = new int[2 * ranges.size()];
        int size = 0;
        for (int first = lines.nextSetBit(0); first >= 0; ) {
            int after = lines.nextClearBit(first);
            bounds[size++] = text.lineStart(first);
            bounds[size++] = after > count ? OPEN_END : text.lineStart(after);
            first = lines.nextSetBit(after);
        }
        return new Selection(Arrays.copyOf(bounds, size));
    }

    public boolean isAll() {
        return bounds.length == 2 && bounds[0] == 0 && bounds[1] == OPEN_END;
    }

    public boolean contains(int offset) {
        return boundsUpTo(offset) % 2 == 1;
    }

    /** Which of {@code count} lines from the one numbered {@code first} are selected, from 0. */
    public BitSet among(SourceText text, int first, int count) {
        BitSet selected = new BitSet();
        for (int i = 0; i < count; i++) {
            selected.set(i, contains(text.lineStart(first + i)));
        }
        return selected;
    }

    /** An edit that takes a run's last line end would join the next line on, unless all goes. */
    boolean covers(SourceText text, int start, int end) {
        int passed = boundsUpTo(start);
        if (passed % 2 == 0) {
            return false;
        }
        return end < bounds[passed]
                || (end == bounds[passed] && (start == 0 || text.byteAt(start - 1) == '\n'));
    }

    /** The same lines after edits that are in source order. */
    Selection after(List<Edit> edits) {
        if (isAll()) {
            return this;
        }
        int[] moved = bounds.clone();
        int next = 0;
        int shift = 0;
        for (int i = 0; i < moved.length && moved[i] != OPEN_END; i++) {
            for (; next < edits.size() && edits.get(next).start() < bounds[i]; next++) {
                Edit edit = edits.get(next);
                shift += edit.replacement().getBytes(StandardCharsets.UTF_8).length
                        - (edit.end() - edit.start());
            }
            moved[i] += shift;
        }
        return new Selection(moved);
    }

    private int boundsUpTo(int offset) {
        int low = 0;
        int high = bounds.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (bounds[middle] <= offset) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
