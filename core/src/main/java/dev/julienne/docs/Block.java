package dev.julienne.docs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A block of {@link Markdown}. */
public final class Block {
    /** What a block is. */
    public enum Type {
        PARAGRAPH,
        /** With hashes or underlined. Its one line is the title. */
        HEADER,
        /** Indented by four blanks or a tab, as a signature is. */
        INDENTED_CODE,
        /** Its lines are those between the fences. A fence that is never closed is a paragraph. */
        FENCED_CODE,
        /** Display math in dollar signs. */
        MATH,
        /** Its children are {@link #ITEM}s. */
        LIST,
        ITEM,
        QUOTE,
        ADMONITION,
        FOOTNOTE,
        TABLE,
        RULE
    }

    private final Type type;
    private final char[] chars;
    /** The same chars. A part of a string is copied far faster than one is made of chars. */
    private final String source;
    private final @Nullable Block parent;
    // The reader fills these in.
    int start;
    int end;
    int level;
    int indent;
    String info = "";
    List<Block> children = List.of();
    LineList lineList = LineList.EMPTY;

    private @Nullable List<Line> lines;
    private @Nullable List<Inline> inlines;
    private int proseSigns;
    private boolean knowsProseSigns;

    Block(Type type, char[] chars, String source, @Nullable Block parent) {
        this.type = type;
        this.chars = chars;
        this.source = source;
        this.parent = parent;
    }

    public Type type() {
        return type;
    }

    /** The index of its first char that is not blank, marks and fences included. */
    public int start() {
        return start;
    }

    /** The index after its last char that is not blank. */
    public int end() {
        return end;
    }

    public @Nullable Block parent() {
        return parent;
    }

    /** The blocks within a list, item, quote, admonition or footnote. */
    public List<Block> children() {
        return children;
    }

    /** A header's level from 1; a list's first number, or -1 if it has bullets; else 0. */
    public int level() {
        return level;
    }

    /**
     * What follows an opening fence or the {@code !!!} of an admonition, trimmed; a footnote's
     * name; an item's marker; else empty.
     */
    public String info() {
        return info;
    }

    /** The lines of a block that has no children. */
    public List<Line> lines() {
        if (lines == null) {
            List<Line> made = new ArrayList<>(lineList.size());
            for (int i = 0; i < lineList.size(); i++) {
                int from = lineList.start(i);
                made.add(new Line(from, source.substring(from, lineList.end(i))));
            }
            lines = Collections.unmodifiableList(made);
        }
        return lines;
    }

    /** The {@link #lines}, joined by LF. */
    public String content() {
        int last = lineList.size() - 1;
        if (last < 0) {
            return "";
        } else if (lineList.isUnbroken()) {
            return source.substring(lineList.start(0), lineList.end(last));
        }
        StringBuilder joined = new StringBuilder(end - start);
        for (int i = 0; i < lineList.size(); i++) {
            if (i > 0) {
                joined.append('\n');
            }
            joined.append(chars, lineList.start(i), lineList.end(i) - lineList.start(i));
        }
        return joined.toString();
    }

    /**
     * The text from {@link #start} to {@link #end}, so that its char {@code i} has the index {@code
     * start() + i}. Between its lines, the marks of enclosing quotes are blanked.
     */
    public String text() {
        return parent == null ? source.substring(start, end) : new String(blanked(start, end));
    }

    /** The stretches that make up a paragraph, a header's title or a table; else none. */
    public List<Inline> inlines() {
        if (inlines == null) {
            if (type == Type.PARAGRAPH || type == Type.TABLE) {
                inlines = InlineReader.read(blanked(start, end), start);
            } else if (type == Type.HEADER) {
                int title = lineList.start(0);
                inlines = InlineReader.read(blanked(title, lineList.end(0)), title);
            } else {
                inlines = List.of();
            }
        }
        return inlines;
    }

    /**
     * A quick test for any of some signs of ASCII punctuation. It is false if the block has no
     * {@link #inlines}, or if each such sign lies within plain, well-formed code or in a link of
     * the form {@code [`name`](@ref)}.
     */
    public boolean mayHaveInProse(String signs) {
        if (!knowsProseSigns) {
            boolean isProse = type == Type.PARAGRAPH || type == Type.TABLE || type == Type.HEADER;
            proseSigns = isProse ? ProseSigns.in(chars, start, end, type == Type.TABLE) : 0;
            knowsProseSigns = true;
        }
        return proseSigns != 0 && (proseSigns & ProseSigns.bitsOf(signs)) != 0;
    }

    /** A quick test for whether any of the {@link #lines} starts with one of these chars. */
    public boolean hasLineStartingWith(String firstChars) {
        for (int i = 0; i < lineList.size(); i++) {
            int first = lineList.start(i);
            if (first < lineList.end(i) && firstChars.indexOf(chars[first]) >= 0) {
                return true;
            }
        }
        return false;
    }

    /** What a new line must start with to stay within the blocks that enclose this one. */
    public String linePrefix() {
        StringBuilder reversed = new StringBuilder();
        for (Block outer = parent; outer != null; outer = outer.parent) {
            reversed.append(outer.type == Type.QUOTE ? " >" : " ".repeat(outer.indent));
        }
        return reversed.reverse().toString();
    }

    private char[] blanked(int from, int to) {
        char[] copy = Arrays.copyOfRange(chars, from, to);
        for (int line = 1; parent != null && line < lineList.size(); line++) {
            int limit = Math.min(lineList.start(line), to);
            for (int i = lineList.end(line - 1); i < limit; i++) {
                if (chars[i] == '>') {
                    copy[i - from] = ' ';
                }
            }
        }
        return copy;
    }
}
