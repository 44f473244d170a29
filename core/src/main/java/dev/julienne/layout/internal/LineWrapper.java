package dev.julienne.layout.internal;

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
        // Without code layout, new lines are indented relative to what the author wrote.
        int shift = options.layout() ? 0 : textStart - lineStart - lineLevel;
        LongLine line = new LongLine(tree, breakpoints, buffer.array(), lineStart, codeEnd,
                lineLevel, shift, options.choices().commas, options.lineLength());
        int[] breaks = new WrapPlanner(line, options.lineLength()).plan();
        if (breaks.length == 0) {
            return;
        }
        wrapped = true;
        byte[] old = Arrays.copyOfRange(buffer.array(), lineStart, buffer.length());
        buffer.truncate(lineStart);
        int copied = 0;
        for (int point : breaks) {
            buffer.append(old, copied, line.gapStart(point) - lineStart);
            if (line.addsComma(point)) {
                buffer.append(',');
            }
            buffer.append(lineEnding);
            buffer.repeat(' ', line.indentation(point));
            copied = line.gapEnd(point) - lineStart;
        }
        buffer.append(old, copied, old.length);
    }
}
