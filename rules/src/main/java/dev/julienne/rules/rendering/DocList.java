package dev.julienne.rules.rendering;

import dev.julienne.docs.Block;
import dev.julienne.docs.MarkdownText;
import dev.julienne.rule.Documentation;
import dev.julienne.rule.MarkdownRule;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.BuiltInRule;
import java.util.List;

/** Finds lists that end early, and lists that are none. */
public final class DocList extends BuiltInRule implements MarkdownRule {
    public DocList() {
        super("rendering", "doc-list");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "A list item is cut short, or a sublist or code block falls out of its item.",
                """
                Unlike GitHub, Julia ends an item at the first line that is not indented as far as
                the item's text. The rest becomes a paragraph of its own, and the next item starts a
                new list. A marker that is indented by four spaces or more starts no item at all.

                The wording fix gives the lines the indent that they need.
                """,
                """
                \"""
                    bake(tray)

                Bake `tray`.

                - `tray`: the tray to be
                put in the oven.
                \"""
                bake(tray) = tray
                """,
                """
                \"""
                    bake(tray)

                Bake `tray`.

                - `tray`: the tray to be
                  put in the oven.
                \"""
                bake(tray) = tray
                """);
    }

    @Override
    public void checkMarkdown(MarkdownText text, RuleContext context) {
        Review review = new Review(text, context);
        for (List<Block> level : review.levels()) {
            for (int i = 0; i < level.size(); i++) {
                switch (level.get(i).type()) {
                    case LIST -> new ListEnd(level, i, review).check();
                    case PARAGRAPH, INDENTED_CODE -> UnreadItems.check(level, i, review);
                    default -> { }
                }
            }
        }
    }
}
