package dev.julienne.rules.rendering;

import dev.julienne.docs.Block;
import dev.julienne.docs.Inline;
import dev.julienne.docs.Inlines;
import dev.julienne.docs.Line;
import java.util.ArrayList;
import java.util.List;

/** Text within which inline marks pair up: a paragraph, a header's title or a table's cell. */
record Passage(List<Inline> inlines) {
    /** The passages that may have one of some marks in their prose. */
    static List<Passage> with(String marks, Review review) {
        List<Passage> passages = new ArrayList<>();
        for (Block block : review.subject.markdown().allBlocks()) {
            if (!block.mayHaveInProse(marks)) {
                continue;
            }
            if (block.type() == Block.Type.TABLE) {
                addCells(block, passages);
            } else if (!block.inlines().isEmpty()) {
                passages.add(new Passage(block.inlines()));
            }
        }
        return passages;
    }

    /** A row that is cut within its code is for {@code doc-table} to report. */
    private static void addCells(Block table, List<Passage> passages) {
        for (Line row : table.lines()) {
            if (Cells.barInCode(row) < 0) {
                for (Line cell : Cells.of(row)) {
                    if (!cell.text().isBlank()) {
                        passages.add(new Passage(Inlines.of(cell.text(), cell.start())));
                    }
                }
            }
        }
    }

    int start() {
        return inlines.get(0).start();
    }

    int end() {
        return inlines.get(inlines.size() - 1).end();
    }

    /** Whether a backslash takes the meaning from the mark at this index of a text. */
    static boolean isEscaped(String text, int index) {
        int first = index;
        while (first > 0 && text.charAt(first - 1) == '\\') {
            first--;
        }
        return (index - first) % 2 == 1;
    }

    /** The index in a plain stretch's text of its next mark that is not escaped, or -1. */
    static int nextMark(Inline plain, char mark, int from) {
        int index = plain.text().indexOf(mark, from);
        while (index >= 0 && isEscaped(plain.text(), index)) {
            index = plain.text().indexOf(mark, index + 1);
        }
        return index;
    }
}
