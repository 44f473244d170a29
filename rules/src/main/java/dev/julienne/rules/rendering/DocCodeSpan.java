package dev.julienne.rules.rendering;

import dev.julienne.docs.MarkdownText;
import dev.julienne.rule.Documentation;
import dev.julienne.rule.MarkdownRule;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.BuiltInRule;

/** Finds backticks that have no partner, or the wrong one. */
public final class DocCodeSpan extends BuiltInRule implements MarkdownRule {
    public DocCodeSpan() {
        super("rendering", "doc-code-span");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "A backtick is stray or mismatched.",
                """
                Each backtick pairs with the next, so after a missing one the prose is shown as code
                and the code as prose. A span must close with as many backticks as it opens with.

                The wording fix adds the partner where a single name lacks it, and evens out the two
                ends of a span where it is clear whether that is code or a formula.
                """,
                """
                \"""
                    bake(tray)

                Bake `tray`.

                Set `heat to 200 and `steam` to true.
                \"""
                bake(tray) = tray
                """,
                """
                \"""
                    bake(tray)

                Bake `tray`.

                Set `heat` to 200 and `steam` to true.
                \"""
                bake(tray) = tray
                """);
    }

    @Override
    public void checkMarkdown(MarkdownText text, RuleContext context) {
        Review review = new Review(text, context);
        for (Passage passage : Passage.with("`", review)) {
            if (!Backticks.pairUp(passage, review) && !review.rows.isEscapedBreak(passage.end())
                    && !review.rows.isEscapedBreak(passage.start() - 1)) {
                report(new Backticks(passage, review), review);
            }
        }
    }

    private static void report(Backticks backticks, Review review) {
        Backticks.Mispair fault = backticks.firstFault();
        if (fault != null) {
            review.report(fault.start(), fault.end(), fault.message(),
                    "Give each span as many backticks at its end as at its start", fault.fix());
        }
    }
}
