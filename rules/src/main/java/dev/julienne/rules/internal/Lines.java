package dev.julienne.rules.internal;

import dev.julienne.syntax.Node;
import dev.julienne.text.DisplayWidth;
import dev.julienne.text.SourceText;
import org.jspecify.annotations.Nullable;

/** Looks at the bytes around an offset, without making the source index its lines. */
public final class Lines {
    private Lines() {}

    /** The offset where the line that holds this offset starts. */
    public static int start(SourceText source, int offset) {
        int start = offset;
        while (start > 0 && source.byteAt(start - 1) != '\n') {
            start--;
        }
        return start;
    }

    /** The offset of the line's LF or CRLF, or the end of the text. */
    public static int end(SourceText source, int offset) {
        return end(source.bytes(), offset, source.length());
    }

    /** The offset of the next LF or CRLF, or {@code limit}. */
    public static int end(byte[] bytes, int offset, int limit) {
        for (int i = offset; i < limit; i++) {
            if (bytes[i] == '\n') {
                return i > offset && bytes[i - 1] == '\r' ? i - 1 : i;
            }
        }
        return limit;
    }

    /** Where a node's first line ends, which is as much of it as a finding should mark. */
    public static int endOfFirst(Node node) {
        return end(node.tree().source().bytes(), node.start(), node.end());
    }

    /** The offset after the line end at {@code lineEnd}. */
    public static int next(byte[] bytes, int lineEnd) {
        return lineEnd + (bytes[lineEnd] == '\r' && bytes[lineEnd + 1] == '\n' ? 2 : 1);
    }

    /** The offset of the line's first character past a column, or else {@code end}. */
    public static int overflow(byte[] bytes, int start, int end, int columns) {
        int offset = start;
        int width = 0;
        while (offset < end) {
            int next = offset + 1;
            while (next < end && (bytes[next] & 0xC0) == 0x80) {
                next++;
            }
            width += DisplayWidth.of(bytes, offset, next);
            if (width > columns) {
                break;
            }
            offset = next;
        }
        return offset;
    }

    public static int skipBlanks(SourceText source, int offset) {
        return skipBlanks(source.bytes(), offset, source.length());
    }

    public static int skipBlanks(byte[] bytes, int offset, int limit) {
        int i = offset;
        while (i < limit && isBlank(bytes[i])) {
            i++;
        }
        return i;
    }

    public static int trimBlanks(byte[] bytes, int limit, int offset) {
        int i = offset;
        while (i > limit && isBlank(bytes[i - 1])) {
            i--;
        }
        return i;
    }

    /** The blanks before the offset if nothing else precedes it on its line; else null. */
    public static @Nullable String indentBefore(SourceText source, int offset) {
        int start = trimBlanks(source.bytes(), 0, offset);
        return start == 0 || source.byteAt(start - 1) == '\n' ? source.slice(start, offset) : null;
    }

    /** The blanks that start the line which holds this offset. */
    public static String indentOfLine(SourceText source, int offset) {
        int start = start(source, offset);
        return source.slice(start, skipBlanks(source, start));
    }

    public static int countBreaks(SourceText source, int from, int to) {
        int count = 0;
        for (int i = from; i < to; i++) {
            if (source.byteAt(i) == '\n') {
                count++;
            }
        }
        return count;
    }

    public static boolean isBlank(int letter) {
        return letter == ' ' || letter == '\t';
    }

    public static boolean isLineEnd(int letter) {
        return letter == '\n' || letter == '\r';
    }

    /** Whether nothing but blanks and a line comment follow the offset, which is in code. */
    public static boolean endsLine(SourceText source, int offset) {
        int next = skipBlanks(source, offset);
        return next == source.length() || isLineEnd(source.byteAt(next))
                || (source.byteAt(next) == '#' && source.byteAt(next + 1) != '=');
    }
}
