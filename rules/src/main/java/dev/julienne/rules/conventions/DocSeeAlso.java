package dev.julienne.rules.conventions;

import dev.julienne.docs.Block;
import dev.julienne.docs.Docstring;
import dev.julienne.rule.DocstringRule;
import dev.julienne.rule.Documentation;
import dev.julienne.rule.Finding;
import dev.julienne.rule.Fix;
import dev.julienne.rule.Grade;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.rules.internal.ReferenceLinks;
import dev.julienne.rules.internal.Text;
import dev.julienne.rules.internal.english.Sentences;

/** Finds related names that are not links. */
public final class DocSeeAlso extends BuiltInRule implements DocstringRule {
    private static final String OPENING = "See also";

    public DocSeeAlso() {
        super("conventions", "doc-see-also");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "A name after \"See also\" is not an `@ref` link.",
                """
                Documenter turns ``[`name`](@ref)`` into a link to that name's docstring. The rule
                reads the names that follow "See also", up to the first word of prose.

                The wording fix makes the link, unless you have a manual that lacks the name.
                """,
                """
                "Double `x`. See also `halve`."
                double(x) = 2x
                """,
                """
                "Double `x`. See also [`halve`](@ref)."
                double(x) = 2x
                """);
    }

    @Override
    public boolean enabledByDefault() {
        return false;
    }

    @Override
    public void checkDocstring(Docstring docstring, RuleContext context) {
        if (!docstring.text().contains("See ")) {
            return;
        }
        boolean underHeader = false;
        for (Block block : docstring.markdown().allBlocks()) {
            if (block.type() == Block.Type.HEADER) {
                underHeader = block.content().regionMatches(true, 0, OPENING, 0, OPENING.length());
            } else if (block.type() == Block.Type.PARAGRAPH) {
                String text = block.text();
                int at = Math.max(text.indexOf(OPENING), text.indexOf("See Also"));
                if (at >= 0 || underHeader) {
                    checkNames(docstring, block, at < 0 ? 0 : at + OPENING.length(), context);
                }
            }
        }
    }

    private static void checkNames(
            Docstring docstring, Block paragraph, int from, RuleContext context) {
        String text = paragraph.text();
        int start = afterSeparators(text, from);
        while (start < text.length()) {
            char first = text.charAt(start);
            int end = first == '`' ? Sentences.afterCodeSpan(text, start)
                    : first == '[' ? Sentences.afterLink(text, start)
                    : Text.qualifiedNameEnd(text, start);
            boolean quoted = first == '`' && end > start + 2;
            String name = quoted ? text.substring(start + 1, end - 1) : text.substring(start, end);
            boolean listed = end == text.length() || ",.".indexOf(text.charAt(end)) >= 0
                    || text.startsWith(" and ", end);
            if (first == '[' ? end == start + 1 : end == start || (!quoted && !listed)) {
                return;
            }
            if (first != '[' && Text.qualifiedNameEnd(name, 0) == name.length()) {
                int base = paragraph.start();
                // With a bracket beside it, it is a mistyped link, which doc-link mends.
                boolean canLink = quoted && !text.startsWith("[", end) && !text.startsWith("(", end)
                        && ReferenceLinks.canAdd(name, docstring, context);
                context.report(Finding.at(docstring, base + start, base + end,
                                "`" + name + "` is not a link")
                        .withHelp("Write [`" + name + "`](@ref)")
                        .withFix(!canLink ? null : Fix.of(Grade.WORDING, "Make it a link", docstring
                                .replace(base + start, base + end, "[`" + name + "`](@ref)"))));
            }
            start = afterSeparators(text, end);
        }
    }

    private static int afterSeparators(String text, int from) {
        int index = from;
        while (index < text.length()) {
            int wordEnd = Text.nameEnd(text, index);
            String word = text.substring(index, wordEnd);
            if (word.equals("and") || word.equals("or")) {
                index = wordEnd;
            } else if (" \n,:*/".indexOf(text.charAt(index)) >= 0) {
                index++;
            } else {
                break;
            }
        }
        return index;
    }
}
