package dev.julienne.rules.rendering;

import dev.julienne.docs.Block;
import dev.julienne.docs.Line;
import dev.julienne.docs.MarkdownText;
import dev.julienne.rule.Documentation;
import dev.julienne.rule.Fix;
import dev.julienne.rule.MarkdownRule;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.rules.internal.Text;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds admonitions that are no box, or an empty one. */
public final class DocAdmonition extends BuiltInRule implements MarkdownRule {
    private static final int BODY_INDENT = 4;

    public DocAdmonition() {
        super("rendering", "doc-admonition");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "An admonition is mistyped, or its body is not indented by four spaces.",
                """
                An admonition is a line `!!! kind` or `!!! kind "Title"`, with the kind in lower
                case. Any other spelling is shown as text. What is not indented by four spaces
                stands below the box.

                Wording fixes mend the first line, and indent the body.
                """,
                """
                \"""
                    bake(tray)

                Bake `tray`.

                !!! Warning
                    The oven is hot.
                \"""
                bake(tray) = tray
                """,
                """
                \"""
                    bake(tray)

                Bake `tray`.

                !!! warning
                    The oven is hot.
                \"""
                bake(tray) = tray
                """);
    }

    @Override
    public void checkMarkdown(MarkdownText text, RuleContext context) {
        Review review = new Review(text, context);
        for (List<Block> level : review.levels()) {
            for (int i = 0; i < level.size(); i++) {
                Block block = level.get(i);
                switch (block.type()) {
                    case ADMONITION -> checkBody(level, i, review);
                    case PARAGRAPH, INDENTED_CODE -> checkLines(block, review);
                    default -> { }
                }
            }
        }
    }

    private static void checkLines(Block block, Review review) {
        if (!block.hasLineStartingWith("! \t")) {
            return;
        }
        for (Line line : block.lines()) {
            if (line.text().startsWith("!!", Text.skipBlanks(line.text(), 0))) {
                AdmonitionHeads.check(line, block, review);
            }
        }
    }

    private static void checkBody(List<Block> level, int index, Review review) {
        Block box = level.get(index);
        TextRows rows = review.rows;
        int column = rows.column(box.start());
        Block next = index + 1 < level.size() ? level.get(index + 1) : null;
        boolean indented = next != null && rows.column(next.start()) > column
                && (next.type() == Block.Type.PARAGRAPH || box.children().isEmpty());
        boolean touches = next != null && rows.touch(box, next)
                && next.type() != Block.Type.HEADER && next.type() != Block.Type.ADMONITION;
        if (box.children().isEmpty()) {
            // A title may say it all: `!!! warning "Experimental"`.
            if (indented || touches || !box.info().endsWith("\"")) {
                review.report(box.start(), box.end(),
                        "this admonition is an empty box" + (next == null ? ""
                                : ", as the text below it is not indented by four spaces"),
                        "Indent its body by four spaces",
                        indented || touches ? indentBody(level, index, review) : null);
            }
        } else if (next != null && next.type() == Block.Type.PARAGRAPH
                && (indented ? touches || staysIndented(next)
                        : touches && goesOn(box, next, review))) {
            review.report(next.start(), rows.end(next.start()),
                    "the admonition ends above this line, which is not indented by four spaces",
                    "Indent it by four spaces", indentBody(level, index, review));
        }
    }

    /** Some authors indent only the first line of a paragraph, and one blank may be a slip. */
    private static boolean staysIndented(Block paragraph) {
        for (Line line : paragraph.lines()) {
            if (!line.text().startsWith("  ")) {
                return false;
            }
        }
        return true;
    }

    private static boolean goesOn(Block box, Block next, Review review) {
        return SentenceFlow.endsInParagraph(box) && SentenceFlow.breaksSentence(box, next, review);
    }

    /** The blocks that have an indent of their own, or else the one paragraph that follows. */
    private static @Nullable Fix indentBody(List<Block> level, int index, Review review) {
        TextRows rows = review.rows;
        Block box = level.get(index);
        Block first = level.get(index + 1);
        int column = rows.column(box.start());
        int last = index + 1;
        while (rows.column(first.start()) > column && last + 1 < level.size()
                && rows.column(level.get(last + 1).start()) >= rows.column(first.start())) {
            last++;
        }
        if (first.type() == Block.Type.PARAGRAPH && last == index + 1) {
            return Review.fix("Indent the body",
                    rows.align(box.start(), first.start(), first.end(), column + BODY_INDENT));
        }
        return rows.column(first.start()) == column ? null : Review.fix("Indent the body",
                rows.shift(box.start(), first.start(), level.get(last).end(),
                        column + BODY_INDENT));
    }
}
