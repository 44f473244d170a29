package dev.julienne.rules.rendering;

import dev.julienne.docs.Block;
import dev.julienne.docs.Inline;
import dev.julienne.docs.MarkdownText;
import dev.julienne.rule.Documentation;
import dev.julienne.rule.Fix;
import dev.julienne.rule.MarkdownRule;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.rules.internal.Text;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds code that is shown as prose, and prose that is shown as code. */
public final class DocCodeBlock extends BuiltInRule implements MarkdownRule {
    public DocCodeBlock() {
        super("rendering", "doc-code-block");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "Indented code becomes prose or the reverse, or a fence stands on one line.",
                """
                Indented code needs a blank line above it, and four spaces more than the text around
                it. Else its lines are run together as prose. Prose with that indent is shown as
                code, markup and all. A fence with a language needs a line of its own at each end.

                Wording fixes add the blank line, and give the fences their own lines.
                """,
                """
                \"""
                    bake(tray)

                Bake `tray`.

                For example:
                    bake(tray)
                    cool(tray)
                \"""
                bake(tray) = tray
                """,
                """
                \"""
                    bake(tray)

                Bake `tray`.

                For example:

                    bake(tray)
                    cool(tray)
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
                if (block.type() == Block.Type.PARAGRAPH) {
                    IndentedCode.checkParagraph(level, i, review);
                    if (block.mayHaveInProse("`")) {
                        checkSpans(block, review);
                    }
                } else if (block.type() == Block.Type.INDENTED_CODE) {
                    IndentedCode.checkBlock(level, i, review);
                } else if (block.type() == Block.Type.FENCED_CODE) {
                    checkOpening(block, review);
                }
            }
        }
    }

    private static void checkSpans(Block paragraph, Review review) {
        for (Inline span : paragraph.inlines()) {
            if (span.type() != Inline.Type.CODE || !span.text().startsWith("```")
                    || span.content().indexOf('`') >= 0 || span.content().isBlank()) {
                continue;
            }
            int language = languageLength(span.content());
            boolean alone = review.rows.firstMark(span.start()) == span.start()
                    && review.rows.endsLine(span.end());
            boolean oneLine = span.text().indexOf('\n') < 0;
            // One line of code looks much the same either way.
            if (language > 0 || (alone && !oneLine)) {
                review.report(span.start(), Math.min(span.end(), review.rows.end(span.start())),
                        "this is shown as inline code" + (language == 0 ? ", not as a block"
                                : " that starts with the word "
                                        + span.content().substring(0, language)),
                        "Give each fence a line of its own",
                        alone && oneLine ? unfold(span, language, review) : null);
            }
        }
    }

    /** The length of the language that code follows, as in {@code julia f(x)}; else 0. */
    private static int languageLength(String content) {
        int end = Text.nameEnd(content, 0);
        boolean code = end < content.length() && content.charAt(end) <= ' '
                && !content.substring(end).isBlank();
        return code && switch (content.substring(0, end)) {
            case "jldoctest", "math" -> true;
            // `julia --project` and `julia script.jl` are commands.
            case "julia" -> !content.startsWith(" -", end) && !content.strip().endsWith(".jl");
            default -> false;
        } ? end : 0;
    }

    private static @Nullable Fix unfold(Inline span, int language, Review review) {
        String lineBreak = review.rows.lineBreakLike(span.start());
        String content = span.content();
        int start = span.start() + (span.text().length() - content.length()) / 2;
        if (lineBreak.isEmpty() || review.rows.column(span.start()) > 0) {
            return null;
        }
        return Review.fix("Give each fence a line of its own", List.of(
                review.subject.replace(
                        start + language, start + Text.skipBlanks(content, language), lineBreak),
                review.subject.replace(start + content.stripTrailing().length(),
                        start + content.length(), lineBreak)));
    }

    /** A doctest has options after its language, and other tools have theirs in brackets. */
    private static void checkOpening(Block fence, Review review) {
        String info = fence.info();
        if ((info.startsWith("julia ") && info.indexOf('(') > 0 && info.indexOf('{') < 0
                        && !info.startsWith("julia ["))
                || info.startsWith("julia> ") || info.startsWith("jldoctest julia> ")) {
            review.report(fence.start(), review.rows.end(fence.start()),
                    "the code on the line of this fence is taken for its language, and not shown",
                    "Start the code on the next line", null);
        }
    }
}
