package dev.julienne.docs;

import static dev.julienne.docs.Chars.NO;

import dev.julienne.docs.Delimiters.Closing;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads the blocks of one container. A line's {@link BlockMark}, or else its shape, starts each.
 */
final class BlockReader {
    private static final String DELIMITING = "`~$";
    private static final int FEWEST_TABLE_ROWS = 3;

    private final char[] text;
    private final String source;
    private final LineList lines;
    private final @Nullable Block parent;
    private final int depth;
    /** One for each char of {@link #DELIMITING}, made when it is needed. */
    private final @Nullable Delimiters[] delimiters = new Delimiters[DELIMITING.length()];
    /** The line to read next. */
    private int at;

    private BlockReader(
            char[] text, String source, LineList lines, @Nullable Block parent, int depth) {
        this.text = text;
        this.source = source;
        this.lines = lines;
        this.parent = parent;
        this.depth = depth;
    }

    /** The array starts with the string's chars. */
    static List<Block> read(char[] text, String source) {
        LineList lines = LineList.split(text, source.length());
        return new BlockReader(text, source, lines, null, 0).readAll();
    }

    private List<Block> readAll() {
        List<Block> blocks = new ArrayList<>();
        while (at < lines.size()) {
            if (isBlank(at)) {
                at++;
                continue;
            }
            BlockMark mark = markOf(at);
            blocks.add(mark == null ? unmarked() : switch (mark.type()) {
                case HEADER -> hashed(mark);
                case ITEM -> list(mark);
                case FENCED_CODE, MATH -> delimited(mark);
                default -> container(mark, parent, Containers.INDENT);
            });
        }
        return Collections.unmodifiableList(blocks);
    }

    /** The mark of a line. A fence or a dollar sign that nothing closes is none. */
    private @Nullable BlockMark markOf(int line) {
        BlockMark mark = line < lines.size()
                ? BlockMark.of(text, lines.start(line), lines.end(line)) : null;
        return mark != null && mark.needsCloser() && closer(mark, line) == NO ? null : mark;
    }

    private Block unmarked() {
        int start = lines.start(at);
        int end = lines.end(at);
        if (Containers.afterIndent(text, start, end) != NO) {
            return indentedCode();
        }
        int rows = tableRows();
        if (rows >= FEWEST_TABLE_ROWS) {
            return withLines(Block.Type.TABLE, at + rows);
        }
        if (Rulers.isRule(text, start, end)) {
            return advance(new Block(Block.Type.RULE, text, source, parent), at + 1);
        }
        int next = at + 1;
        int level = next == lines.size() ? 0
                : Rulers.underlinedLevel(text, lines.start(next), lines.end(next));
        if (level > 0) {
            return header(level, start, end, next + 1);
        }
        while (next < lines.size() && continuesParagraph(next)) {
            next++;
        }
        return withLines(Block.Type.PARAGRAPH, next);
    }

    /** After a line that ends in a backslash, nothing ends the paragraph, not even a blank line. */
    private boolean continuesParagraph(int line) {
        int before = lines.end(line - 1);
        if (before > lines.start(line - 1) && text[before - 1] == '\\') {
            return true;
        }
        BlockMark mark = BlockMark.of(text, lines.start(line), lines.end(line));
        return mark == null ? !isBlank(line) : !mark.interrupts() || markOf(line) == null;
    }

    private int tableRows() {
        int line = at;
        if (at + 1 < lines.size()
                && Rulers.alignsColumns(text, lines.start(at + 1), lines.end(at + 1))) {
            while (line < lines.size()
                    && Rulers.hasCells(text, lines.start(line), lines.end(line))) {
                line++;
            }
        }
        return line - at;
    }

    /** Hashes after a space at the end are no part of the title. */
    private Block hashed(BlockMark mark) {
        int from = Chars.skipBlanks(text, mark.end(), lines.end(at));
        int end = Chars.trimEnd(text, from, lines.end(at));
        int hashes = end;
        while (hashes > from && text[hashes - 1] == '#') {
            hashes--;
        }
        boolean closed = hashes > from && text[hashes - 1] == ' ';
        return header(mark.length(), from, closed ? hashes : end, at + 1);
    }

    private Block header(int level, int titleStart, int titleEnd, int nextLine) {
        Block header = advance(new Block(Block.Type.HEADER, text, source, parent), nextLine);
        int from = Chars.skipBlanks(text, titleStart, titleEnd);
        header.level = level;
        header.lineList = LineList.of(from, Chars.trimEnd(text, from, titleEnd));
        return header;
    }

    /** The first item sets the indent for all. */
    private Block list(BlockMark first) {
        Block list = new Block(Block.Type.LIST, text, source, parent);
        int indent = Math.min(first.end() + 1, lines.end(at)) - lines.start(at);
        List<Block> items = new ArrayList<>();
        for (BlockMark mark = first; mark != null && mark.type() == Block.Type.ITEM
                && numbering(mark) == numbering(first); mark = markOf(at)) {
            items.add(container(mark, list, indent));
        }
        long number = first.length() == 1 ? -1 : 0;
        for (int digit = first.start(); digit < first.end() - 1; digit++) {
            number = Math.min(Integer.MAX_VALUE, number * 10 + text[digit] - '0');
        }
        list.level = (int) number;
        list.start = first.start();
        list.end = items.get(items.size() - 1).end;
        list.children = Collections.unmodifiableList(items);
        return list;
    }

    /** All bullets are alike; {@code 1.} and {@code 1)} are not. */
    private char numbering(BlockMark item) {
        return item.length() == 1 ? '-' : text[item.end() - 1];
    }

    /** An item, quote, admonition or footnote. */
    private Block container(BlockMark mark, @Nullable Block owner, int indent) {
        if (depth == Markdown.NESTING_LIMIT) {
            throw new Markdown.NestingException();
        }
        Block block = new Block(mark.type(), text, source, owner);
        block.indent = indent;
        LineList body = new LineList(2);
        int end = lines.end(at);
        switch (mark.type()) {
            case ADMONITION -> block.info = Chars.trimmed(text, mark.end(), end);
            case FOOTNOTE -> {
                block.info = Chars.trimmed(text, mark.start() + 2, mark.end() - 2);
                body.add(mark.end(), end);
            }
            default -> {
                block.info = mark.type() == Block.Type.ITEM
                        ? new String(text, mark.start(), mark.length())
                        : "";
                body.add(Chars.skip(text, ' ', mark.end(), Math.min(end, mark.end() + 1)), end);
            }
        }
        advance(block, Containers.gather(text, lines, at + 1, block, body));
        block.children = new BlockReader(text, source, body, block, depth + 1).readAll();
        return block;
    }

    private Block indentedCode() {
        Block block = new Block(Block.Type.INDENTED_CODE, text, source, parent);
        LineList body = new LineList(2);
        advance(block, Containers.gather(text, lines, at, block, body));
        body.cutAt(block.end);
        block.lineList = body;
        return block;
    }

    /** A fence or a formula. Whatever follows its closer on that line starts the next block. */
    private Block delimited(BlockMark mark) {
        int closer = closer(mark, at);
        int last = delimitersOf(mark).line();
        Block block = new Block(mark.type(), text, source, parent);
        block.start = mark.start();
        block.end = closer + mark.length();
        if (mark.type() == Block.Type.MATH) {
            block.lineList = lines.slice(at, last + 1);
            block.lineList.setStart(0, mark.end());
            block.lineList.setEnd(last - at, closer);
        } else {
            block.lineList = lines.slice(at + 1, last);
            block.info = Chars.trimmed(text, mark.end(), lines.end(at));
        }
        lines.setStart(last, block.end);
        at = last;
        return block;
    }

    private int closer(BlockMark mark, int line) {
        return delimitersOf(mark).find(mark.length(), line, mark.end());
    }

    private Delimiters delimitersOf(BlockMark mark) {
        char sign = text[mark.start()];
        Delimiters found = delimiters[DELIMITING.indexOf(sign)];
        if (found == null) {
            found = new Delimiters(text, lines, sign,
                    mark.type() == Block.Type.MATH ? Closing.AFTER_TEXT : Closing.AT_LINE_START);
            delimiters[DELIMITING.indexOf(sign)] = found;
        }
        return found;
    }

    private Block withLines(Block.Type type, int nextLine) {
        Block block = new Block(type, text, source, parent);
        block.lineList = lines.slice(at, nextLine);
        return advance(block, nextLine);
    }

    /** Gives the block the lines from the current one up to {@code nextLine}, and moves there. */
    private Block advance(Block block, int nextLine) {
        int last = nextLine - 1;
        while (isBlank(last)) {
            last--;
        }
        block.start = Chars.skipBlanks(text, lines.start(at), lines.end(at));
        block.end = Chars.trimEnd(text, lines.start(last), lines.end(last));
        at = nextLine;
        return block;
    }

    private boolean isBlank(int line) {
        return Chars.skipBlanks(text, lines.start(line), lines.end(line)) == lines.end(line);
    }
}
