package dev.julienne.layout.internal;

import dev.julienne.layout.internal.WrapPlanner.LineAbove;
import dev.julienne.layout.internal.WrapPlanner.Wrapping;
import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.text.DisplayWidth;
import dev.julienne.text.internal.ByteBuilder;
import java.util.Arrays;

/** Keeps track of the line under way, and rewrites it in the output if it ends up too long. */
final class LineWrapper {
    private final FlatTree tree;
    private final Output out;
    private final Breakpoints breakpoints;
    private final LayoutOptions options;
    private final String lineEnding;
    private int lineStart;
    /** Where the line's indentation ends, and the level that it stands for. */
    private int textStart;
    private int lineLevel;
    private int aboveStart;
    private int aboveLevel;
    private boolean continuesAbove;
    private int lines;
    private boolean wrapped;

    LineWrapper(FlatTree tree, Output out, Breakpoints breakpoints, LayoutOptions options,
            String lineEnding) {
        this.tree = tree;
        this.out = out;
        this.breakpoints = breakpoints;
        this.options = options;
        this.lineEnding = lineEnding;
    }

    void startLine() {
        startLineWithinToken(out.length());
    }

    void startLineWithinToken(int offset) {
        aboveStart = lineStart;
        aboveLevel = lineLevel;
        continuesAbove = false;
        lineStart = offset;
        textStart = offset;
        lineLevel = 0;
        lines++;
        breakpoints.clear();
    }

    void indented(int level) {
        textStart = out.length();
        lineLevel = level;
    }

    /** The line above ends in an operator, and this one could follow it after one blank. */
    void continuesAbove() {
        continuesAbove = true;
    }

    boolean isAtLineStart() {
        return out.length() == textStart;
    }

    int column() {
        // No character takes more than four bytes, but for combining marks.
        if (out.length() - lineStart > 4L * options.lineLength()) {
            return FlatTree.NONE;
        }
        int column = DisplayWidth.of(out.flush().array(), lineStart, out.length());
        return column > options.lineLength() ? FlatTree.NONE : column;
    }

    int lines() {
        return lines;
    }

    boolean hasWrapped() {
        return wrapped;
    }

    /** Whether the code up to {@code codeEnd} is too long; a comment after it does not count. */
    boolean isTooLong(int codeEnd) {
        return codeEnd - lineStart > options.lineLength() && breakpoints.count() > 0
                && DisplayWidth.of(out.flush().array(), lineStart, codeEnd) > options.lineLength();
    }

    void wrap(int codeEnd) {
        ByteBuilder buffer = out.flush();
        int limit = options.lineLength();
        // Without code layout, new lines are indented relative to what the author wrote.
        int shift = options.layout() ? 0 : textStart - lineStart - lineLevel;
        LongLine line = new LongLine(tree, breakpoints, buffer.array(), lineStart, codeEnd,
                lineLevel, shift, options.choices().commas, limit);
        int aboveEnd = continuesAbove ? endOfLineAbove(buffer.array()) : lineStart;
        LineAbove above = !continuesAbove ? LineAbove.FULL : new LineAbove(
                limit - DisplayWidth.of(buffer.array(), aboveStart, aboveEnd) - 1, aboveLevel);
        Wrapping wrapping =
                new WrapPlanner(line, new BreakPrices(tree, line, limit), limit).plan(above);
        if (!wrapping.breaks().isEmpty()) {
            rewrite(line, wrapping, aboveEnd, codeEnd);
        }
    }

    private int endOfLineAbove(byte[] text) {
        return lineStart - (text[lineStart - 2] == '\r' ? 2 : 1);
    }

    private void rewrite(LongLine line, Wrapping wrapping, int aboveEnd, int codeEnd) {
        wrapped = true;
        ByteBuilder buffer = out.flush();
        int start = lineStart;
        byte[] old = Arrays.copyOfRange(buffer.array(), start, buffer.length());
        out.truncate(wrapping.movesUp() ? aboveEnd : start);
        int copied = 0;
        if (wrapping.movesUp()) {
            buffer.append(' ');
            copied = textStart - start;
        }
        for (int point : wrapping.breaks()) {
            buffer.append(old, copied, line.gapStart(point) - start);
            buffer.repeat(',', line.addsComma(point) ? 1 : 0);
            buffer.append(lineEnding);
            lineStart = buffer.length();
            lineLevel = line.level(point);
            buffer.repeat(' ', line.indentation(point));
            copied = line.gapEnd(point) - start;
        }
        buffer.append(old, copied, codeEnd - start);
        buffer.repeat(',', line.addsComma(line.end) ? 1 : 0);
        buffer.append(old, codeEnd - start, old.length);
    }
}
