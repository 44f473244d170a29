package dev.julienne.text.internal;

import java.util.ArrayList;
import java.util.List;

/** The lines in which two texts differ. The texts may be any bytes. */
public final class LineDiff {
    /**
     * A run of old lines and the new lines that replace it; either may be empty. Lines count from
     * 0, starts and ends are byte offsets, and every end is exclusive.
     */
    public record Change(
            int oldLine, int oldEndLine, int newLine, int newEndLine,
            int oldStart, int oldEnd, int newStart, int newEnd) {}

    private LineDiff() {}

    /** The changes in order, with at least one common line between any two. */
    public static List<Change> between(byte[] before, byte[] after) {
        return between(new LineIndex(before), new LineIndex(after));
    }

    static List<Change> between(LineIndex before, LineIndex after) {
        int[] partners = partners(before, after);
        List<Change> changes = new ArrayList<>();
        int oldLine = 0;
        int newLine = 0;
        for (int line = 0; line <= before.count(); line++) {
            int partner = line == before.count() ? after.count() : partners[line];
            if (partner == LineMatcher.NONE) {
                continue;
            }
            if (line > oldLine || partner > newLine) {
                changes.add(new Change(oldLine, line, newLine, partner,
                        before.start(oldLine), before.start(line),
                        after.start(newLine), after.start(partner)));
            }
            oldLine = line + 1;
            newLine = partner + 1;
        }
        return changes;
    }

    /** Numbers the lines so that equal ones get equal numbers, and matches the numbers. */
    private static int[] partners(LineIndex before, LineIndex after) {
        int[] firstLines = new int[Integer.highestOneBit(before.count() + 1) * 4];
        int[] oldIds = new int[before.count()];
        for (int line = 0; line < oldIds.length; line++) {
            int slot = slot(firstLines, before, before, line);
            if (firstLines[slot] == 0) {
                firstLines[slot] = line + 1;
            }
            oldIds[line] = firstLines[slot];
        }
        // Lines that the old text lacks all get 0, which no old line has.
        int[] newIds = new int[after.count()];
        for (int line = 0; line < newIds.length; line++) {
            newIds[line] = firstLines[slot(firstLines, before, after, line)];
        }
        return LineMatcher.match(oldIds, newIds, before.count() + 1);
    }

    private static int slot(int[] firstLines, LineIndex before, LineIndex text, int line) {
        int mask = firstLines.length - 1;
        int slot = text.hash(line) & mask;
        while (firstLines[slot] != 0 && !text.same(line, before, firstLines[slot] - 1)) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }
}
