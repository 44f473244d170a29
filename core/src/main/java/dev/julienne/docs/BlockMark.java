package dev.julienne.docs;

import static dev.julienne.docs.Chars.NO;

import org.jspecify.annotations.Nullable;

/**
 * The signs at the start of a line that open a block. No two kinds start alike, so the first char
 * tells which to look for: the table of blocks in docs/grammar.md.
 */
record BlockMark(Block.Type type, int start, int end) {
    private static final int DEEPEST_HEADER = 6;

    /** The mark of the line with these bounds, or null. */
    static @Nullable BlockMark of(char[] text, int lineStart, int lineEnd) {
        int start = Chars.skipBlanks(text, lineStart, lineEnd);
        Block.Type type = start == lineEnd ? null : typeFor(text[start]);
        if (type == null || start > latestStart(type, text, lineStart, lineEnd)) {
            return null;
        }
        int end = switch (type) {
            case HEADER -> hashesEnd(text, start, lineEnd);
            case ITEM -> bulletEnd(text, start, lineEnd);
            case FENCED_CODE -> Fence.marksEnd(text, start, lineEnd);
            case ADMONITION -> bangsEnd(text, start, lineEnd);
            case FOOTNOTE -> labelEnd(text, start, lineEnd);
            case MATH -> dollarsEnd(text, start, lineEnd);
            default -> start + 1;
        };
        return end == NO ? null : new BlockMark(type, start, end);
    }

    int length() {
        return end - start;
    }

    boolean needsCloser() {
        return type == Block.Type.FENCED_CODE || type == Block.Type.MATH;
    }

    /** Whether its block may start without a blank line after a paragraph. */
    boolean interrupts() {
        return type != Block.Type.FOOTNOTE && type != Block.Type.MATH;
    }

    private static Block.@Nullable Type typeFor(char first) {
        return switch (first) {
            case '#' -> Block.Type.HEADER;
            case '-', '+', '*', '0', '1', '2', '3', '4', '5', '6', '7', '8', '9' -> Block.Type.ITEM;
            case '>' -> Block.Type.QUOTE;
            case '`', '~' -> Block.Type.FENCED_CODE;
            case '!' -> Block.Type.ADMONITION;
            case '[' -> Block.Type.FOOTNOTE;
            case '$' -> Block.Type.MATH;
            default -> null;
        };
    }

    private static int latestStart(Block.Type type, char[] text, int lineStart, int lineEnd) {
        return switch (type) {
            case FENCED_CODE -> lineEnd;
            case HEADER, ITEM, QUOTE -> Chars.skipMargin(text, lineStart, lineEnd);
            default -> lineStart;
        };
    }

    private static int hashesEnd(char[] text, int start, int lineEnd) {
        int end = Chars.skip(text, '#', start, lineEnd);
        return end - start <= DEEPEST_HEADER ? beforeSpace(text, end, lineEnd) : NO;
    }

    // -, 1. or 1)
    private static int bulletEnd(char[] text, int start, int lineEnd) {
        int sign = Chars.skipRange(text, '0', '9', start, lineEnd);
        boolean fits = sign == start || (sign < lineEnd && ".)".indexOf(text[sign]) >= 0);
        return fits ? beforeSpace(text, sign + 1, lineEnd) : NO;
    }

    private static int beforeSpace(char[] text, int end, int lineEnd) {
        return end == lineEnd || text[end] == ' ' ? end : NO;
    }

    // !!! note, or !!! note "Title"
    private static int bangsEnd(char[] text, int start, int lineEnd) {
        int end = Chars.skip(text, '!', start, lineEnd);
        int word = Chars.skipBlanks(text, end, lineEnd);
        int title = Chars.skipRange(text, 'a', 'z', word, lineEnd);
        int last = Chars.trimEnd(text, title, lineEnd);
        boolean fits = end - start == 3 && title > word && text[end] == ' '
                && (title == last || (last - title >= 3 && text[title] == ' '
                        && text[title + 1] == '"' && text[last - 1] == '"'));
        return fits ? end : NO;
    }

    // [^name]:
    private static int labelEnd(char[] text, int start, int lineEnd) {
        int close = Chars.skipName(text, start + 2, lineEnd);
        boolean fits = close > start + 2 && close + 1 < lineEnd && text[start + 1] == '^'
                && text[close] == ']' && text[close + 1] == ':';
        return fits ? close + 2 : NO;
    }

    private static int dollarsEnd(char[] text, int start, int lineEnd) {
        int end = Chars.skip(text, '$', start, lineEnd);
        return end < lineEnd && Chars.isBlank(text[end]) ? NO : end;
    }
}
