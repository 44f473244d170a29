package dev.julienne.rules.rendering;

import dev.julienne.docs.Inline;
import dev.julienne.docs.MarkdownText;
import dev.julienne.rule.Documentation;
import dev.julienne.rule.MarkdownRule;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.rules.internal.Text;
import java.util.List;
import java.util.Locale;

/** Finds links and footnotes that are mistyped. */
public final class DocLink extends BuiltInRule implements MarkdownRule {
    public DocLink() {
        super("rendering", "doc-link");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "A link has no target or mistyped brackets, or a footnote is not defined.",
                """
                Julia shows a link that it cannot read as plain text, brackets and all, and takes
                `(ref)` or `(@Ref)` for the name of a file. It has no `[text][label]` links. Julia
                1.12 still allows a blank between the brackets, so that `[0, 1] (inclusive)` is a
                link. Newer versions drop that.

                Wording fixes mend the brackets and the spelling of `@ref`.
                """,
                """
                \"""
                    bake(tray)

                Bake `tray`.

                See [`roast`](ref).
                \"""
                bake(tray) = tray
                """,
                """
                \"""
                    bake(tray)

                Bake `tray`.

                See [`roast`](@ref).
                \"""
                bake(tray) = tray
                """);
    }

    @Override
    public void checkMarkdown(MarkdownText text, RuleContext context) {
        Review review = new Review(text, context);
        List<Passage> passages = Passage.with("[]@", review);
        for (Passage passage : passages) {
            for (Inline inline : passage.inlines()) {
                if (inline.type() == Inline.Type.LINK && inline.text().endsWith(")")) {
                    checkTarget(inline, review);
                }
            }
            if (hasLooseBrackets(passage)) {
                new LooseBrackets(passage, review).check();
            }
        }
        if (!passages.isEmpty()) {
            Footnotes.check(passages, review);
        }
    }

    private static boolean hasLooseBrackets(Passage passage) {
        for (Inline inline : passage.inlines()) {
            if (inline.type() == Inline.Type.TEXT
                    && (inline.text().indexOf(']') >= 0 || inline.text().indexOf('@') >= 0)) {
                return true;
            }
        }
        return false;
    }

    private static void checkTarget(Inline link, Review review) {
        String target = link.target();
        int start = link.end() - 1 - target.length();
        if (link.content().contains("(@ref)") && !link.content().contains("](@ref)")) {
            review.report(link.start(), link.end(),
                    "a bracket is mistyped, so this link runs on to the end of the next",
                    "Write `[text](target)`", null);
            return;
        } else if (target.equals("@ref") || target.startsWith("@ref ")
                || target.startsWith("http")) {
            return;
        } else if (target.isBlank()) {
            review.report(link.start(), link.end(), "this link has no target, so it leads nowhere",
                    "Put `@ref` or an address in the parentheses", null);
            return;
        }
        int first = Text.skipBlanks(target, 0);
        int end = target.startsWith("@ ", first) ? first + 2 : first;
        while (end < target.length() && target.charAt(end) > ' ') {
            end++;
        }
        String word = target.substring(first, end);
        if (isMeantAsRef(word) && (first > 0 || !word.equals("@ref"))) {
            review.report(link.start(), link.end(),
                    "this link leads to a file named " + review.quoted(start, start + end),
                    "Write `@ref`", review.replacing("Write `@ref`", start, start + end, "@ref"));
        }
    }

    /** {@code ref}, {@code @Ref}, {@code @rfe}, {@code @ ref}. A page may have an anchor #ref. */
    private static boolean isMeantAsRef(String word) {
        String lower = word.toLowerCase(Locale.ROOT);
        return lower.equals("@ref") || lower.equals("ref@") || lower.equals("`@ref`")
                || (Text.isTypo(lower, "@ref") && !lower.equals("#ref") && !lower.equals("@xref")
                        && !lower.equals("/ref"));
    }
}
