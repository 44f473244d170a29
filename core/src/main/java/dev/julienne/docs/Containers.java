package dev.julienne.docs;

import static dev.julienne.docs.Chars.NO;

/** Which lines go on with a block, and what is left of each without the block's prefix. */
final class Containers {
    static final int INDENT = 4;

    private Containers() {}

    /** Adds the lines from {@code first} on that go on with the block; returns the next line. */
    static int gather(char[] text, LineList lines, int first, Block block, LineList body) {
        int line = first;
        for (; line < lines.size(); line++) {
            int content = switch (block.type()) {
                case QUOTE -> afterQuoteMark(text, lines.start(line), lines.end(line));
                case ITEM -> withinItem(text, lines, line, block.indent);
                default -> afterIndent(text, lines.start(line), lines.end(line));
            };
            if (content == NO) {
                break;
            }
            body.add(content, lines.end(line));
        }
        return line;
    }

    /** The index after four spaces or a tab; the end of any other blank line; or NO. */
    static int afterIndent(char[] text, int start, int end) {
        if (start < end && text[start] == '\t') {
            return start + 1;
        }
        int content = afterSpaces(text, start, end, INDENT);
        return content == NO && Chars.skipBlanks(text, start, end) == end ? end : content;
    }

    private static int afterQuoteMark(char[] text, int start, int end) {
        BlockMark mark = BlockMark.of(text, start, end);
        return mark == null || mark.type() != Block.Type.QUOTE
                ? NO
                : Chars.skip(text, ' ', mark.end(), Math.min(end, mark.end() + 1));
    }

    /** An item survives one empty line, but not two. */
    private static int withinItem(char[] text, LineList lines, int line, int indent) {
        int start = lines.start(line);
        if (start < lines.end(line)) {
            return afterSpaces(text, start, lines.end(line), indent);
        }
        return lines.start(line - 1) < lines.end(line - 1) ? start : NO;
    }

    private static int afterSpaces(char[] text, int start, int end, int count) {
        int after = start + count;
        return after <= end && Chars.skip(text, ' ', start, after) == after ? after : NO;
    }
}
