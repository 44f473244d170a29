package dev.julienne.rules.rendering;

import dev.julienne.docs.Block;
import dev.julienne.docs.Line;
import dev.julienne.rule.Fix;
import dev.julienne.rules.internal.Text;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds a table in a paragraph, and says why Markdown did not see it. */
final class UnreadTable {
    private static final String SHOWN = "this table is shown as running text, as ";

    private UnreadTable() {}

    static void check(Block paragraph, Review review) {
        List<Line> lines = paragraph.lines();
        for (int i = 0; i + 1 < lines.size(); i++) {
            Line header = lines.get(i);
            Line second = lines.get(i + 1);
            if (Cells.nextBar(header.text(), 0) >= 0 && !isRule(header) && (isRule(second)
                    || (isBoxed(header) && isBoxed(second) && Cells.of(header).size() > 1))) {
                report(lines, i, review);
                return;
            }
        }
    }

    private static boolean isBoxed(Line row) {
        String text = row.text().strip();
        return text.length() > 2 && text.startsWith("|") && text.endsWith("|");
    }

    private static boolean isRule(Line row) {
        String text = row.text();
        return (text.contains("-") || text.contains("=")) && text.matches("[-=:|+ \t]{3,}+")
                && (text.contains("|") || text.contains("+"));
    }

    private static void report(List<Line> lines, int index, Review review) {
        Line header = lines.get(index);
        Line second = lines.get(index + 1);
        int start = header.start() + Text.skipBlanks(header.text(), 0);
        boolean indented = second.text().stripLeading().startsWith("|")
                && !second.text().startsWith("|");
        String cause;
        String help;
        Fix fix = null;
        if (!isRule(second)) {
            cause = "no rule stands under its header";
            help = "Add a line such as `| --- | --- |`";
            fix = addRule(header, start, review);
        } else if (index > 0 && isRule(lines.get(index - 1))) {
            cause = "a rule stands above its header";
            help = "Remove the rules above and below the table";
        } else if (index > 0) {
            cause = "no blank line stands above it";
            help = "Add a blank line";
            fix = Review.fix(help, review.rows.blankAbove(start));
        } else if (indented) {
            cause = "it is indented";
            help = "Start its lines in the column of the text around it";
        } else if (lines.size() == 2) {
            cause = "it has no row under the rule";
            help = "Add a row, with no blank line above it";
        } else {
            cause = "its rule needs three dashes or colons in each column, and bars between them";
            help = "Write the rule as `| --- | :-: |`";
            fix = lengthenRule(header, second, review);
        }
        review.report(start, header.end(), SHOWN + cause, help, fix);
    }

    private static @Nullable Fix addRule(Line header, int start, Review review) {
        String lineBreak = review.rows.lineBreakLike(start);
        if (lineBreak.isEmpty() || start > header.start()) {
            return null;
        }
        String rule = Cells.of(header).stream()
                .map(cell -> " " + "-".repeat(Math.max(3, cell.text().length() - 2)) + " ")
                .collect(Collectors.joining("|", "|", "|"));
        return Review.fix("Add a rule under the first row",
                List.of(review.after(header.end(), lineBreak + rule)));
    }

    private static @Nullable Fix lengthenRule(Line header, Line rule, Review review) {
        String longer = rule.text().replace('+', '|').replace('=', '-')
                .replaceAll("(?<![-:])(:?)--?(:?)(?![-:])", "$1---$2");
        return Cells.of(new Line(0, longer)).size() != Cells.of(header).size() ? null
                : review.replacing("Mend the rule", rule.start(), rule.end(), longer);
    }
}
