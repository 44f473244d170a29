package dev.julienne.docs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A text as Julia's Markdown library reads it. That is not CommonMark: list items have no lazy
 * continuation, a fence may be indented by any amount, and only headers, lists, fences, quotes and
 * admonitions interrupt a paragraph. All positions are char indices into the text.
 */
public final class Markdown {
    /** The most levels of lists, quotes, admonitions and footnotes within each other. */
    public static final int NESTING_LIMIT = 2_000;

    private final List<Block> blocks;
    private @Nullable List<Block> allBlocks;

    /** The array starts with the string's chars. */
    Markdown(char[] chars, String text) {
        blocks = BlockReader.read(chars, text);
    }

    /**
     * Reads a text whose lines end in LF or CRLF.
     *
     * @throws NestingException past {@link #NESTING_LIMIT}
     */
    public static Markdown parse(String text) {
        return new Markdown(text.toCharArray(), text);
    }

    /** The outermost blocks, in order. */
    public List<Block> blocks() {
        return blocks;
    }

    /** The blocks of every level in order, each before those within it. */
    public List<Block> allBlocks() {
        if (allBlocks == null) {
            List<Block> all = new ArrayList<>(blocks.size());
            collect(blocks, all);
            allBlocks = all.size() == blocks.size() ? blocks : Collections.unmodifiableList(all);
        }
        return allBlocks;
    }

    private static void collect(List<Block> level, List<Block> all) {
        for (int i = 0; i < level.size(); i++) {
            all.add(level.get(i));
            collect(level.get(i).children(), all);
        }
    }

    /** Blocks are nested past the limit. The engine reports it; a rule need not catch it. */
    public static final class NestingException extends RuntimeException {
        private static final long serialVersionUID = 1L;

        NestingException() {
            super("the Markdown of this docstring is nested more than 2,000 levels deep");
        }
    }
}
