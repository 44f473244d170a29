package dev.julienne.docs.internal;

import dev.julienne.docs.Block;
import java.util.List;

/** Decides whether two texts have the same Markdown blocks and words. */
public class BlockComparison {
    public final boolean same(List<Block> before, List<Block> after) {
        if (before.size() != after.size()) {
            return false;
        }
        for (int i = 0; i < before.size(); i++) {
            if (!sameBlock(before.get(i), after.get(i))) {
                return false;
            }
        }
        return true;
    }

    /** Compares the bodies of two code blocks that have the same info. */
    protected boolean sameCode(Block before, Block after) {
        return before.content().equals(after.content());
    }

    private boolean sameBlock(Block before, Block after) {
        Block.Type type = before.type();
        // An item's marker is not rendered; its list's first number is.
        if (type != after.type() || before.level() != after.level()
                || (type != Block.Type.ITEM && !before.info().equals(after.info()))) {
            return false;
        }
        if (type == Block.Type.FENCED_CODE || type == Block.Type.INDENTED_CODE) {
            return sameCode(before, after);
        }
        if (type == Block.Type.PARAGRAPH || type == Block.Type.HEADER || type == Block.Type.TABLE) {
            boolean rows = type == Block.Type.TABLE;
            String was = before.content();
            String now = after.content();
            return was.equals(now) || words(was, rows).equals(words(now, rows));
        }
        return before.content().equals(after.content())
                && same(before.children(), after.children());
    }

    /** Folds runs of blanks. A line end is a blank, but for a table's and one after a backslash. */
    private static String words(String content, boolean rows) {
        char[] text = (content + '\n').toCharArray();
        int length = 0;
        boolean gap = false;
        char previous = ' ';
        for (int i = 0; i < text.length; i++) {
            char c = text[i];
            if (c == ' ' || c == '\t' || (c == '\n' && !rows && previous != '\\')) {
                gap = length > 0 && !(rows && text[length - 1] == '\n');
            } else {
                if (gap && c != '\n') {
                    text[length++] = ' ';
                }
                text[length++] = c;
                gap = false;
            }
            previous = c;
        }
        return new String(text, 0, length);
    }
}
