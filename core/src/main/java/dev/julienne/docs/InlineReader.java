package dev.julienne.docs;

import static dev.julienne.docs.Chars.NO;

import dev.julienne.docs.Delimiters.Closing;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a paragraph into the stretches of docs/grammar.md, in linear time. The leftmost that is
 * whole wins, and what lies between two is text.
 */
final class InlineReader {
    private static final String ESCAPABLE = "\\`*_#+-.!{}[]()$";
    private static final boolean[] IS_SIGN = new boolean[0x80];

    static {
        for (char sign : "`$[!<\\".toCharArray()) {
            IS_SIGN[sign] = true;
        }
    }

    private final char[] text;
    private final int base;
    private @Nullable Delimiters backticks;
    private @Nullable Delimiters dollars;
    private @Nullable Brackets brackets;

    private InlineReader(char[] text, int base) {
        this.text = text;
        this.base = base;
    }

    /** Reads {@code text}, whose first char has the index {@code base}. */
    static List<Inline> read(char[] text, int base) {
        return Collections.unmodifiableList(new InlineReader(text, base).readAll());
    }

    private List<Inline> readAll() {
        List<Inline> found = new ArrayList<>();
        int done = 0;
        for (int i = nextSign(0); i < text.length; i = nextSign(i)) {
            Inline stretch = stretchAt(i);
            if (stretch == null) {
                i = afterPlainSign(i);
                continue;
            }
            if (done < i) {
                found.add(enclosed(Inline.Type.TEXT, done, i, 0));
            }
            found.add(stretch);
            done = stretch.end() - base;
            i = done;
        }
        if (done < text.length) {
            found.add(enclosed(Inline.Type.TEXT, done, text.length, 0));
        }
        return found;
    }

    /** The index of the next sign that opens or escapes, or of a char beyond ASCII. */
    private int nextSign(int from) {
        char[] chars = text;
        int i = from;
        while (i < chars.length && chars[i] < IS_SIGN.length && !IS_SIGN[chars[i]]) {
            i++;
        }
        return i;
    }

    private @Nullable Inline stretchAt(int start) {
        return switch (text[start]) {
            case '`' -> codeOrMath(start);
            case '$' -> mathOrInterpolation(start);
            case '[' -> linkOrFootnote(start);
            case '!' -> at(start + 1) == '[' ? link(start, start + 1) : null;
            case '<' -> address(start);
            case Docstring.INTERPOLATION ->
                    enclosed(Inline.Type.INTERPOLATION, start, start + 1, 0);
            default -> null;
        };
    }

    /** An escaped sign opens nothing, nor does the rest of a run that opened nothing. */
    private int afterPlainSign(int index) {
        char c = text[index];
        if (c == '`' || c == '$') {
            return Chars.skip(text, c, index, text.length);
        }
        return c == '\\' && ESCAPABLE.indexOf(at(index + 1)) >= 0 ? index + 2 : index + 1;
    }

    private @Nullable Inline codeOrMath(int start) {
        if (backticks == null) {
            backticks = new Delimiters(text, LineList.of(0, text.length), '`', Closing.ANYWHERE);
        }
        int count = afterPlainSign(start) - start;
        int closer = backticks.find(count, 0, start + count);
        Inline.Type type = count % 2 == 0 ? Inline.Type.MATH : Inline.Type.CODE;
        return closer == NO ? null : enclosed(type, start, closer + count, count);
    }

    private @Nullable Inline mathOrInterpolation(int start) {
        if (dollars == null) {
            dollars = new Delimiters(
                    text, LineList.of(0, text.length), '$', Closing.SINGLE_AFTER_TEXT);
        }
        int content = afterPlainSign(start);
        int count = content - start;
        int closer = count > 1 || at(content) > ' ' ? dollars.find(count, 0, content) : NO;
        if (closer != NO) {
            return enclosed(Inline.Type.MATH, start, closer + count, count);
        }
        closer = closerOf('(', content);
        return closer == NO ? null : enclosed(Inline.Type.INTERPOLATION, start, closer + 1, 0);
    }

    private @Nullable Inline linkOrFootnote(int start) {
        Inline link = link(start, start);
        if (link != null || at(start + 1) != '^') {
            return link;
        }
        int closer = Chars.skipName(text, start + 2, text.length);
        return at(closer) == ']' ? enclosed(Inline.Type.LINK, start, closer + 1, 1) : null;
    }

    // [label](target)
    private @Nullable Inline link(int start, int label) {
        int labelEnd = closerOf('[', label);
        int targetEnd = labelEnd == NO ? NO : closerOf('(', labelEnd + 1);
        return targetEnd == NO ? null : new Inline(Inline.Type.LINK, base + start,
                slice(start, targetEnd + 1), slice(label + 1, labelEnd),
                slice(labelEnd + 2, targetEnd));
    }

    // <https://julialang.org>
    private @Nullable Inline address(int start) {
        int end = start + 1;
        while (at(end) > ' ' && at(end) != '<' && at(end) != '>') {
            end++;
        }
        String target = at(end) == '>' ? slice(start + 1, end) : "";
        return target.contains("://") || target.startsWith("mailto:")
                ? new Inline(Inline.Type.LINK, base + start, slice(start, end + 1), target, target)
                : null;
    }

    private int closerOf(char opener, int index) {
        if (at(index) != opener) {
            return NO;
        }
        if (brackets == null) {
            brackets = new Brackets(text);
        }
        return brackets.closerOf(index);
    }

    /** A stretch with delimiters of the same length on both sides. */
    private Inline enclosed(Inline.Type type, int start, int end, int delimiter) {
        String whole = slice(start, end);
        String content = whole.substring(delimiter, whole.length() - delimiter);
        return new Inline(type, base + start, whole, content, "");
    }

    private String slice(int start, int end) {
        return new String(text, start, end - start);
    }

    private char at(int index) {
        return index < text.length ? text[index] : '\n';
    }
}
