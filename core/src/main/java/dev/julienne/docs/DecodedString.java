package dev.julienne.docs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.julienne.syntax.internal.Escapes;
import dev.julienne.syntax.internal.Flag;
import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.syntax.internal.StringReader;
import dev.julienne.syntax.internal.Token;
import dev.julienne.text.internal.ByteBuilder;
import dev.julienne.text.internal.Utf8;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A string's value, with the way back to the source. The value is cut into segments: runs of ASCII
 * that are spelled as they are, and single characters that are spelled in any other way.
 */
final class DecodedString {
    /** Added to a byte that is not UTF-8, which gives a lone surrogate of its own. */
    private static final int STRAY_BYTE = 0xDC00;

    private final byte[] bytes;
    private final int contentEnd;
    private final char[] chars;
    private int length;
    private int[] indices = new int[4];
    private int[] starts = new int[4];
    private int[] ends = new int[4];
    private int segments;
    /** Whether the last segment is a run of ASCII that is spelled as it is. */
    private boolean isPlain;
    private @Nullable String text;

    DecodedString(FlatTree tree, int literal) {
        bytes = tree.source().bytes();
        chars = new char[tree.end(literal) - tree.start(literal)];
        boolean raw = tree.has(literal, Flag.RAW);
        StringReader reader = new StringReader(tree, literal);
        contentEnd = reader.contentEnd();
        int part = tree.firstPart(literal);
        // With its closing quotes in the first column, it has no margin to drop from each line.
        boolean isOnePiece = part != FlatTree.NONE && tree.code(part) == Token.STRING_TEXT
                && tree.end(part) == contentEnd && bytes[contentEnd - 1] == '\n';
        if (isOnePiece && decode(reader.end(), contentEnd, raw)) {
            return;
        }
        length = 0;
        segments = 0;
        isPlain = false;
        while (reader.advance()) {
            if (reader.interpolation() == FlatTree.NONE) {
                decode(reader.start(), reader.end(), raw);
            } else {
                add(Docstring.INTERPOLATION, reader.start(), reader.end());
            }
        }
    }

    char[] chars() {
        return chars;
    }

    String text() {
        if (text == null) {
            // Bytes that are spelled as they are need only be copied.
            text = segments == 1 && isPlain ? new String(bytes, starts[0], length, ISO_8859_1)
                    : new String(chars, 0, length);
        }
        return text;
    }

    int sourceStart(int index) {
        if (Objects.checkIndex(index, length + 1) == length) {
            return sourceEnd(index);
        }
        int segment = segmentAt(index);
        return starts[segment] + (isVerbatim(segment) ? index - indices[segment] : 0);
    }

    int sourceEnd(int index) {
        if (Objects.checkIndex(index, length + 1) == 0) {
            return segments == 0 ? contentEnd : starts[0];
        }
        int segment = segmentAt(index - 1);
        return isVerbatim(segment) ? starts[segment] + index - indices[segment] : ends[segment];
    }

    private int segmentAt(int index) {
        int found = Arrays.binarySearch(indices, 0, segments, index);
        return found >= 0 ? found : -found - 2;
    }

    private boolean isVerbatim(int segment) {
        int next = segment + 1 < segments ? indices[segment + 1] : length;
        return next - indices[segment] == ends[segment] - starts[segment];
    }

    /** False if it meets a continued line, which only a {@link StringReader} steps over. */
    private boolean decode(int start, int limit, boolean raw) {
        int i = start;
        while (i < limit) {
            i = copyPlain(i, limit);
            if (i == limit) {
                break;
            }
            if (bytes[i] == '\r') {
                i = add('\n', i, i + 1 < limit && bytes[i + 1] == '\n' ? i + 2 : i + 1);
            } else if (bytes[i] == '\\') {
                if (!raw && i + 1 < limit && (bytes[i + 1] == '\n' || bytes[i + 1] == '\r')) {
                    return false;
                }
                i = raw ? decodeBackslashes(i, limit) : decodeEscape(i, limit);
            } else {
                int codePoint = Utf8.codePointAt(bytes, i);
                int stray = STRAY_BYTE + (bytes[i] & 0xFF);
                i = add(codePoint < 0 ? stray : codePoint, i, i + Utf8.length(codePoint));
            }
        }
        return true;
    }

    private int copyPlain(int start, int limit) {
        byte[] source = bytes;
        char[] target = chars;
        int shift = length - start;
        int i = start;
        for (; i < limit; i++) {
            byte b = source[i];
            if (b < 0 || b == '\\' || b == '\r') {
                break;
            }
            target[shift + i] = (char) b;
        }
        if (i > start) {
            if (isPlain && ends[segments - 1] == start) {
                ends[segments - 1] = i;
            } else {
                openSegment(start, i);
            }
            isPlain = true;
            length += i - start;
        }
        return i;
    }

    /** In a raw string, only backslashes before a quote are halved. */
    private int decodeBackslashes(int start, int limit) {
        int end = start;
        while (end < limit && bytes[end] == '\\') {
            end++;
        }
        int step = end == limit || bytes[end] == '"' ? 2 : 1;
        int i = start;
        while (i + step <= end) {
            i = add('\\', i, i + step);
        }
        return i < end && end < limit ? add('"', i, end + 1) : end;
    }

    private int decodeEscape(int start, int limit) {
        int end = Escapes.end(bytes, start, limit);
        if (end < 0) {
            return add('\\', start, start + 1);
        }
        ByteBuilder value = new ByteBuilder(4);
        Escapes.decode(bytes, start, end, value);
        byte[] encoded = value.toArray();
        int codePoint = Utf8.codePointAt(encoded, 0);
        if (codePoint < 0 && encoded.length == 3) {
            // An escaped surrogate, which Julia allows.
            codePoint = 0xD000 | (encoded[1] & 0x3F) << 6 | (encoded[2] & 0x3F);
        }
        return add(codePoint < 0 ? STRAY_BYTE + (encoded[0] & 0xFF) : codePoint, start, end);
    }

    private int add(int codePoint, int start, int end) {
        openSegment(start, end);
        isPlain = false;
        length += Character.toChars(codePoint, chars, length);
        return end;
    }

    private void openSegment(int start, int end) {
        if (segments == indices.length) {
            indices = Arrays.copyOf(indices, segments * 2);
            starts = Arrays.copyOf(starts, segments * 2);
            ends = Arrays.copyOf(ends, segments * 2);
        }
        indices[segments] = length;
        starts[segments] = start;
        ends[segments++] = end;
    }
}
