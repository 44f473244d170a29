package dev.julienne.rules.doclayout;

import dev.julienne.docs.Block;
import dev.julienne.docs.Docstring;
import dev.julienne.docs.Doctest;
import dev.julienne.docs.Fence;
import dev.julienne.docs.Inline;
import dev.julienne.docs.Line;
import dev.julienne.rules.doclayout.WordGap.Freedom;
import dev.julienne.rules.internal.Lines;
import dev.julienne.text.SourceText;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Finds where the paragraphs of one docstring may be broken and joined. */
final class GapFinder {
    private final Docstring docstring;
    private final String text;
    private final byte[] bytes;
    private final List<WordGap> gaps = new ArrayList<>();
    /** The chars of the text that lie in code, math, a link or an interpolation. */
    private final BitSet unbreakable = new BitSet();
    /** After a fence that is never closed, what Julia reads as prose was meant as code. */
    private boolean inUnclosedFence;
    private boolean isPlainProse = true;

    GapFinder(Docstring docstring, SourceText source) {
        this.docstring = docstring;
        this.text = docstring.text();
        this.bytes = source.bytes();
    }

    /** Whether a block has a blank outside code, math and links. */
    static boolean hasWords(Block block) {
        for (Inline inline : block.inlines()) {
            if (inline.type() == Inline.Type.TEXT && inline.text().indexOf(' ') >= 0) {
                return true;
            }
        }
        return false;
    }

    /** The gaps so far, in source order. */
    List<WordGap> gaps() {
        return gaps;
    }

    /** Whether no line of the wanted paragraphs could become the mark of a block if it were cut. */
    boolean isPlainProse() {
        return isPlainProse;
    }

    /** Takes in each paragraph in turn; gaps are collected only where they are {@code wanted}. */
    void read(Block paragraph, boolean wanted) {
        if (!wanted && Fence.strayIn(paragraph) == null) {
            return;
        }
        List<Line> lines = paragraph.lines();
        if (!wanted) {
            for (Line line : lines) {
                inUnclosedFence ^= Fence.opening(line.text()) != null;
            }
            return;
        }
        isPlainProse = isPlainProse && isPlainProse(paragraph);
        for (Inline inline : paragraph.inlines()) {
            if (inline.type() != Inline.Type.TEXT) {
                unbreakable.set(inline.start(), inline.end());
            }
        }
        boolean signature = paragraph.equals(docstring.markdown().blocks().get(0));
        boolean transcript = false;
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            String words = line.text().strip();
            boolean fence = Fence.opening(words) != null;
            inUnclosedFence ^= fence;
            signature = signature && Prose.isSignature(words);
            transcript |= Doctest.startsWithJuliaPrompt(words);
            Freedom kind = words.startsWith("|") ? Freedom.TABULAR
                    : fence || inUnclosedFence || signature || transcript ? Freedom.FIXED
                    : Freedom.BREAKABLE;
            boolean flows = kind == Freedom.BREAKABLE && i + 1 < lines.size()
                    && flowsInto(line, lines.get(i + 1), i == 0);
            boolean hangs = i == 0 && lines.size() > 1
                    && hangsUnder(paragraph, words, lines.get(1));
            String prefix = prefixOf(paragraph, flows || hangs ? lines.get(i + 1) : line);
            readLine(line, kind, prefix);
            if (flows) {
                add(Freedom.JOINABLE, lastWordEnd(line), firstWord(lines.get(i + 1)), prefix);
            } else if (kind == Freedom.BREAKABLE) {
                addTrailing(line);
            }
        }
    }

    private boolean isPlainProse(Block paragraph) {
        for (Block outer = paragraph.parent(); outer != null; outer = outer.parent()) {
            if (outer.type() == Block.Type.QUOTE || outer.type() == Block.Type.FOOTNOTE) {
                return false;
            }
        }
        for (Line line : paragraph.lines()) {
            int word = firstWord(line);
            char first = word < line.end() ? text.charAt(word) : ' ';
            boolean opensMarkup = (first == '`' && !Fence.hasMarksAt(text, word))
                    || (first == '[' && !text.startsWith("[^", word));
            if (!Character.isLetter(first) && !opensMarkup) {
                return false;
            }
        }
        return true;
    }

    private void readLine(Line line, Freedom kind, String prefix) {
        int last = lastWordEnd(line);
        int i = firstWord(line);
        while (i < last) {
            int start = wordEnd(i, last);
            i = skipBlanks(start, last);
            if (start < last && !unbreakable.get(start) && isSpelledBlank(start, i)) {
                boolean fixed = kind == Freedom.BREAKABLE && (text.charAt(start - 1) == '\\'
                        || (Prose.mayStartBlock(text.charAt(i))
                                && Prose.startsBlock(text.substring(i, wordEnd(i, last)))));
                add(fixed ? Freedom.FIXED : kind, start, i, prefix);
            }
        }
    }

    private void addTrailing(Line line) {
        int last = lastWordEnd(line);
        if (last > line.start() && last < line.end() && text.charAt(last - 1) != '\\'
                && isSpelledBlank(last, line.end())
                && endsSourceLine(docstring.sourceEnd(line.end()))) {
            add(Freedom.TRAILING, last, line.end(), "");
        }
    }

    /** Whether an item's second line shows the indent that its author gives to further lines. */
    private static boolean hangsUnder(Block paragraph, String firstLine, Line second) {
        Block parent = paragraph.parent();
        return parent != null && parent.type() == Block.Type.ITEM && !firstLine.endsWith(":")
                && !second.text().isBlank() && !Prose.startsLikeBlock(second.text().strip());
    }

    /** Whether the overflow of {@code line} belongs at the start of {@code next}. */
    private boolean flowsInto(Line line, Line next, boolean first) {
        int from = lastWordEnd(line);
        int to = firstWord(next);
        // Two trailing blanks are a line break in other Markdown, and were likely meant as one.
        if (from == line.start() || to == next.end() || line.end() - from > 1
                || text.charAt(from - 1) == '\\' || unbreakable.get(line.end())) {
            return false;
        }
        int indent = firstWord(line) - line.start();
        boolean aligned = to - next.start() == indent;
        if (!aligned && (!first || text.charAt(from - 1) == ':')) {
            return false;
        }
        int newline = docstring.sourceStart(line.end());
        if (!endsSourceLine(newline) || !isSpelledPlainly(from, to)) {
            return false;
        }
        return Prose.continues(line.text().strip(), next.text().strip());
    }

    /** A first line's marks become blanks, so that what is added hangs under its text. */
    private String prefixOf(Block paragraph, Line line) {
        String least = paragraph.linePrefix();
        int word = firstWord(line);
        StringBuilder reversed = new StringBuilder();
        for (int i = word - 1; i >= 0 && text.charAt(i) != '\n'; i--) {
            char c = text.charAt(i);
            if (" \t>-+*.)0123456789".indexOf(c) < 0) {
                return least;
            }
            reversed.append(c == '>' || c == '\t' ? c : ' ');
        }
        String own = reversed.reverse().toString();
        return own.length() < least.length() && own.indexOf('\t') < 0 ? least : own;
    }

    /** Whether these blanks are written as blanks, not as escapes or across an escaped line end. */
    private boolean isSpelledBlank(int from, int to) {
        int end = docstring.sourceStart(to);
        return Lines.skipBlanks(bytes, docstring.sourceEnd(from), end) == end;
    }

    /** A CR alone ends a line of the value, but the source's line goes on past it. */
    private boolean endsSourceLine(int offset) {
        return bytes[offset] == '\n' || (bytes[offset] == '\r' && bytes[offset + 1] == '\n');
    }

    private boolean isSpelledPlainly(int from, int to) {
        for (int i = docstring.sourceEnd(from), end = docstring.sourceStart(to); i < end; i++) {
            if (bytes[i] == '\\') {
                return false;
            }
        }
        return true;
    }

    private void add(Freedom kind, int from, int to, String prefix) {
        gaps.add(new WordGap(kind, docstring.sourceEnd(from), docstring.sourceStart(to), prefix));
    }

    private int firstWord(Line line) {
        return skipBlanks(line.start(), line.end());
    }

    private int lastWordEnd(Line line) {
        int i = line.end();
        while (i > line.start() && Lines.isBlank(text.charAt(i - 1))) {
            i--;
        }
        return i;
    }

    private int skipBlanks(int from, int limit) {
        int i = from;
        while (i < limit && Lines.isBlank(text.charAt(i))) {
            i++;
        }
        return i;
    }

    private int wordEnd(int from, int limit) {
        int i = from;
        while (i < limit && !Lines.isBlank(text.charAt(i))) {
            i++;
        }
        return i;
    }
}
