package dev.julienne.cli.lsp;

import dev.julienne.text.Edit;
import dev.julienne.text.SourceText;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;

/**
 * Small edits from one text to another, which leave the editor's cursor and marks where they are.
 * The words and signs of the two are matched, and only the gaps between matches are edited.
 */
final class MinimalEdits {
    private final EditorText text;
    private final String before;
    private final String after;
    private final List<TextEdit> edits = new ArrayList<>();

    /** Where words and signs start and end, and a text that has one of them on each line. */
    private record Words(int[] starts, int[] ends, byte[] lines) {}

    /** A stretch of the old text, and the stretch of the new one that takes its place. */
    private record Stretch(int oldStart, int oldEnd, int newStart, int newEnd) {}

    private MinimalEdits(EditorText text, String after) {
        this.text = text;
        this.before = text.source().toString();
        this.after = after;
    }

    /** The edits, in order, that turn the text's {@link EditorText#source} into another. */
    static List<TextEdit> between(EditorText text, String newSource) {
        MinimalEdits differ = new MinimalEdits(text, newSource);
        differ.matchWordsIn(new Stretch(0, differ.before.length(), 0, newSource.length()));
        return differ.edits;
    }

    private void matchWordsIn(Stretch whole) {
        Stretch changed = narrowed(whole);
        Words olds = wordsOf(before, changed.oldStart(), changed.oldEnd());
        Words news = wordsOf(after, changed.newStart(), changed.newEnd());
        SourceText oldLines = SourceText.of(olds.lines());
        List<Edit> changes = Edit.between(oldLines, SourceText.of(news.lines()));
        int oldDone = changed.oldStart();
        int newDone = changed.newStart();
        int oldWord = 0;
        int newWord = 0;
        for (int next = 0; oldWord < olds.starts().length;) {
            if (next < changes.size()
                    && changes.get(next).start() == oldLines.lineStart(oldWord + 1)) {
                Edit change = changes.get(next++);
                oldWord = oldLines.lineOf(change.end()) - 1;
                newWord += SourceText.of(change.replacement()).lineCount() - 1;
            } else {
                edit(new Stretch(oldDone, olds.starts()[oldWord], newDone, news.starts()[newWord]));
                oldDone = olds.ends()[oldWord++];
                newDone = news.ends()[newWord++];
            }
        }
        edit(new Stretch(oldDone, changed.oldEnd(), newDone, changed.newEnd()));
    }

    private void edit(Stretch whole) {
        Stretch gap = narrowed(whole);
        if (gap.oldStart() < gap.oldEnd() || gap.newStart() < gap.newEnd()) {
            Range range = new Range(text.positionOfIndex(text.markLength() + gap.oldStart()),
                    text.positionOfIndex(text.markLength() + gap.oldEnd()));
            edits.add(new TextEdit(range, after.substring(gap.newStart(), gap.newEnd())));
        }
    }

    /** The gap less what both sides start and end with. */
    private Stretch narrowed(Stretch gap) {
        int shortest = Math.min(gap.oldEnd() - gap.oldStart(), gap.newEnd() - gap.newStart());
        int head = 0;
        while (head < shortest
                && before.charAt(gap.oldStart() + head) == after.charAt(gap.newStart() + head)) {
            head++;
        }
        if (head > 0 && splitsPair(gap.oldStart() + head, gap.newStart() + head)) {
            head--;
        }
        int tail = 0;
        while (tail < shortest - head && before.charAt(gap.oldEnd() - tail - 1)
                == after.charAt(gap.newEnd() - tail - 1)) {
            tail++;
        }
        if (tail > 0 && splitsPair(gap.oldEnd() - tail, gap.newEnd() - tail)) {
            tail--;
        }
        return new Stretch(gap.oldStart() + head, gap.oldEnd() - tail,
                gap.newStart() + head, gap.newEnd() - tail);
    }

    private boolean splitsPair(int oldIndex, int newIndex) {
        return splitsPair(before, oldIndex) || splitsPair(after, newIndex);
    }

    /** No position lies within a CRLF or a surrogate pair. */
    private static boolean splitsPair(String string, int index) {
        return index < string.length() && (string.startsWith("\r\n", index - 1)
                || Character.isLowSurrogate(string.charAt(index)));
    }

    private static Words wordsOf(String string, int from, int to) {
        IntStream.Builder starts = IntStream.builder();
        IntStream.Builder ends = IntStream.builder();
        StringBuilder lines = new StringBuilder();
        for (int start = from, end; start < to; start = end) {
            char first = string.charAt(start);
            end = start + Character.charCount(string.codePointAt(start));
            while (end < to && Character.isLetterOrDigit(first)
                    && Character.isLetterOrDigit(string.charAt(end))) {
                end++;
            }
            if (" \t\r\n".indexOf(first) < 0) {
                starts.add(start);
                ends.add(end);
                lines.append(string, start, end).append('\n');
            }
        }
        return new Words(starts.build().toArray(), ends.build().toArray(),
                lines.toString().getBytes(StandardCharsets.UTF_8));
    }
}
