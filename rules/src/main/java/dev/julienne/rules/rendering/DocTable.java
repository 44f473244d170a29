package dev.julienne.rules.rendering;

import dev.julienne.docs.Block;
import dev.julienne.docs.Line;
import dev.julienne.docs.MarkdownText;
import dev.julienne.rule.Documentation;
import dev.julienne.rule.MarkdownRule;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.BuiltInRule;
import java.util.List;

/** Finds tables that are shown as running text, or lose cells. */
public final class DocTable extends BuiltInRule implements MarkdownRule {
    public DocTable() {
        super("rendering", "doc-table");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "A table has no rule under its header or no blank line above it, or loses cells.",
                """
                A table starts a paragraph and is not indented. Its second line is a rule with at
                least three dashes or colons in each column. Anything else is shown as one line of
                text, bars and all. A bar ends a cell even within backticks, unless a backslash
                precedes it, and cells beyond the header's are dropped.

                Wording fixes add the blank line, and add or lengthen the rule.
                """,
                """
                \"""
                    bake(tray)

                Bake `tray`.

                | Loaf | Heat |
                | Rye  | 220  |
                \"""
                bake(tray) = tray
                """,
                """
                \"""
                    bake(tray)

                Bake `tray`.

                | Loaf | Heat |
                | ---- | ---- |
                | Rye  | 220  |
                \"""
                bake(tray) = tray
                """);
    }

    @Override
    public void checkMarkdown(MarkdownText text, RuleContext context) {
        Review review = new Review(text, context);
        for (Block block : text.markdown().allBlocks()) {
            if (block.type() == Block.Type.TABLE) {
                checkCells(block.lines(), review);
            } else if (block.type() == Block.Type.PARAGRAPH && block.mayHaveInProse("|+")) {
                UnreadTable.check(block, review);
            }
        }
    }

    /** The rows of a table are alike, so the first fault stands for all. */
    private static void checkCells(List<Line> rows, Review review) {
        int columns = Cells.of(rows.get(0)).size();
        for (Line row : rows) {
            List<Line> cells = Cells.of(row);
            int bar = Cells.barInCode(row);
            if (bar >= 0) {
                review.report(bar, bar + 1, "this bar ends the cell, and cuts its code in two",
                        "Put a backslash before it, here and in the rows below", null);
                return;
            } else if (cells.size() > columns && !cells.get(columns).text().isBlank()) {
                review.report(cells.get(columns).start(), row.end(),
                        "this row has more cells than the header, and the rest is not shown",
                        "Add a column, or put a backslash before a bar that is text", null);
                return;
            }
        }
    }
}
