package dev.julienne.rules.rendering;

import dev.julienne.docs.Inline;
import dev.julienne.docs.Inlines;
import dev.julienne.docs.MarkdownText;
import dev.julienne.rule.Documentation;
import dev.julienne.rule.MarkdownRule;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.text.Edit;
import java.util.ArrayList;
import java.util.List;

/** Finds underscores, asterisks and dollar signs that are markup by accident. */
public final class DocEmphasis extends BuiltInRule implements MarkdownRule {
    public DocEmphasis() {
        super("rendering", "doc-emphasis");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "Underscores or asterisks turn text italic, or dollar signs turn it into math.",
                """
                Julia pairs `_` and `*` even within words, so `max_heat and min_heat` and `2*a +
                3*b` lose their marks and have an italic middle. The same befalls a bare address.
                Dollar signs mark math or an interpolation, even if the string spells them `\\$`.

                Wording fixes put names and products in backticks and an address in angle brackets,
                and escape the dollar sign of a price.
                """,
                """
                \"""
                    bake(tray)

                Bake `tray`.

                It uses max_heat and min_heat.
                \"""
                bake(tray) = tray
                """,
                """
                \"""
                    bake(tray)

                Bake `tray`.

                It uses `max_heat` and `min_heat`.
                \"""
                bake(tray) = tray
                """);
    }

    @Override
    public void checkMarkdown(MarkdownText text, RuleContext context) {
        Review review = new Review(text, context);
        for (Passage passage : Passage.with("_*$", review)) {
            // A stray backtick turns code into prose, and doc-code-span names that cause.
            if (!hasMarksInProse(passage) || !Backticks.pairUp(passage, review)) {
                continue;
            }
            checkEmphasis(passage, review);
            checkPrices(passage, review);
            for (Inline inline : passage.inlines()) {
                if (inline.type() == Inline.Type.LINK && inline.text().startsWith("[")
                        && inline.text().endsWith(")") && !inline.content().isEmpty()) {
                    checkEmphasis(
                            new Passage(Inlines.of(inline.content(), inline.start() + 1)), review);
                }
            }
        }
    }

    /** Most underscores stand in code, where they need no second look. */
    private static boolean hasMarksInProse(Passage passage) {
        for (Inline inline : passage.inlines()) {
            String text = switch (inline.type()) {
                case TEXT -> inline.text();
                case LINK -> inline.content().startsWith("`") && inline.content().endsWith("`")
                        ? "" : inline.content();
                case MATH -> inline.text().startsWith("$") ? "$" : "";
                default -> "";
            };
            if (text.indexOf('_') >= 0 || text.indexOf('*') >= 0 || text.indexOf('$') >= 0) {
                return true;
            }
        }
        return false;
    }

    /** One finding stands for all that start on a line. */
    private static void checkEmphasis(Passage passage, Review review) {
        List<Emphasis> ofLine = new ArrayList<>();
        int lineEnd = -1;
        for (Emphasis emphasis : Emphasis.in(passage, review.text)) {
            if (emphasis.isAccidental(review)) {
                if (emphasis.start() > lineEnd) {
                    report(ofLine, passage, review);
                    ofLine.clear();
                    lineEnd = review.rows.end(emphasis.start());
                }
                ofLine.add(emphasis);
            }
        }
        report(ofLine, passage, review);
    }

    private static void report(List<Emphasis> accidents, Passage passage, Review review) {
        if (!accidents.isEmpty()) {
            Emphasis first = accidents.get(0);
            String mark = review.text.substring(first.start(), first.contentStart());
            review.report(first.start(), first.end(),
                    review.quoted(first.contentStart(), first.contentEnd()) + " turns "
                            + (mark.length() == 1 ? "italic" : "bold") + ", and the `" + mark
                            + "` on each side is lost",
                    LiteralMarks.ADVICE, LiteralMarks.protect(accidents, passage, review));
        }
    }

    /** A formula such as {@code $2x$} may start with a digit too, but no digit follows it. */
    private static void checkPrices(Passage passage, Review review) {
        List<Integer> signs = new ArrayList<>();
        for (Inline inline : passage.inlines()) {
            if (inline.type() == Inline.Type.MATH && isPrice(inline.start(), review)
                    && isPrice(inline.end() - 1, review)) {
                signs.add(inline.start());
                signs.add(inline.end() - 1);
            }
            int sign = inline.type() == Inline.Type.TEXT ? Passage.nextMark(inline, '$', 0) : -1;
            for (; sign >= 0; sign = Passage.nextMark(inline, '$', sign + 1)) {
                if (isPrice(inline.start() + sign, review)) {
                    signs.add(inline.start() + sign);
                }
            }
        }
        if (signs.size() > 1) {
            List<Edit> edits = new ArrayList<>();
            for (int sign : signs) {
                edits.add(review.before(sign, review.backslash()));
            }
            review.report(signs.get(0), signs.get(1) + 1,
                    review.quoted(signs.get(0), signs.get(1) + 2)
                            + " is read as math or interpolation, and the dollar signs are lost",
                    "Put a backslash for Markdown before each",
                    Review.fix("Escape the dollar signs", edits));
        }
    }

    private static boolean isPrice(int sign, Review review) {
        return review.at(sign) == '$' && Character.isDigit(review.at(sign + 1));
    }
}
