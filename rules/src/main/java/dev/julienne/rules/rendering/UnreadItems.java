package dev.julienne.rules.rendering;

import dev.julienne.docs.Block;
import dev.julienne.docs.Line;
import dev.julienne.rules.internal.Text;
import dev.julienne.text.Edit;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds lines that were meant as list items, in a paragraph or in indented code. */
final class UnreadItems {
    private UnreadItems() {}

    static void check(List<Block> level, int index, Review review) {
        Block block = level.get(index);
        if (!block.hasLineStartingWith(" \t-*+0123456789")) {
            return;
        }
        List<Line> lines = block.lines();
        if (block.type() == Block.Type.INDENTED_CODE) {
            Block above = index == 0 ? null : level.get(index - 1);
            if (isItem(lines.get(0).text()) && (above == null || above.type() != Block.Type.LIST)
                    && (lines.get(0).text().contains("`") || countItems(lines) > 1)) {
                review.report(block.start(), lines.get(0).end(),
                        "this list is shown as code, as it is indented by four spaces",
                        "Indent it by three spaces at most", Review.fix("Remove the indent",
                                outdent(block, lines.get(0), above, review)));
            }
            return;
        }
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            if (i > 0 && isItem(line.text()) && isAnnounced(lines, i)) {
                int start = line.start() + Text.skipBlanks(line.text(), 0);
                review.report(start, line.end(),
                        "this list is run into the text above it, as it is indented too far",
                        "Indent it by three spaces at most, counted from the text above",
                        Review.fix("Remove the indent", outdent(block, line, block, review)));
                return;
            } else if (lacksSpace(line.text())) {
                addSpaces(lines, line, review);
                return;
            }
        }
    }

    /** A single line that starts with a sign may go on with a sum. */
    private static boolean isAnnounced(List<Line> lines, int index) {
        String item = lines.get(index).text().stripLeading();
        return !lines.get(index - 1).text().endsWith("\\")
                && (lines.get(index - 1).text().stripTrailing().endsWith(":")
                        || item.startsWith("- `") || item.startsWith("* `")
                        || (!item.startsWith("+") && countItems(lines) > 1));
    }

    private static long countItems(List<Line> lines) {
        return lines.stream().limit(100).filter(line -> isItem(line.text())).count();
    }

    private static boolean isItem(String line) {
        int start = Text.skipBlanks(line, 0);
        int end = start;
        while (end < line.length() && Character.isDigit(line.charAt(end))) {
            end++;
        }
        String marks = end == start ? "-*+" : ".)";
        return end + 2 < line.length() && end - start < 3 && marks.indexOf(line.charAt(end)) >= 0
                && line.charAt(end + 1) == ' ';
    }

    /** {@code -`heat`: how hot}. */
    private static boolean lacksSpace(String line) {
        return line.startsWith("-`", Text.skipBlanks(line, 0));
    }

    private static void addSpaces(List<Line> lines, Line first, Review review) {
        List<Edit> edits = new ArrayList<>();
        for (Line line : lines) {
            if (lacksSpace(line.text())) {
                edits.add(review.after(line.start() + line.text().indexOf('-') + 1, " "));
            }
        }
        review.report(first.start() + first.text().indexOf('-'), first.end(),
                "this item is shown as running text, as no space follows its dash",
                "Add a space", Review.fix("Add a space", edits));
    }

    /** Moves the lines from the first item on to the column of a block that stays. */
    private static List<Edit> outdent(
            Block block, Line first, @Nullable Block anchor, Review review) {
        if (anchor == null) {
            return List.of();
        }
        int start = first.start() + Text.skipBlanks(first.text(), 0);
        int column = review.rows.column(start);
        int end = start;
        for (Line line : block.lines()) {
            int mark = line.start() + Text.skipBlanks(line.text(), 0);
            if (mark > start && !line.text().isBlank() && review.rows.column(mark) < column) {
                return List.of();
            }
            end = line.end();
        }
        return review.rows.shift(anchor.start(), start, end, review.rows.column(anchor.start()));
    }
}
