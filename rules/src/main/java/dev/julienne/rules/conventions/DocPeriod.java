package dev.julienne.rules.conventions;

import dev.julienne.docs.Block;
import dev.julienne.docs.Docstring;
import dev.julienne.docs.Doctest;
import dev.julienne.docs.Fence;
import dev.julienne.docs.Inline;
import dev.julienne.rule.DocstringRule;
import dev.julienne.rule.Documentation;
import dev.julienne.rule.Finding;
import dev.julienne.rule.Fix;
import dev.julienne.rule.Grade;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.rules.internal.Text;
import dev.julienne.rules.internal.english.Sentences;
import dev.julienne.rules.internal.english.WordList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds summaries that do not end. */
public final class DocPeriod extends BuiltInRule implements DocstringRule {
    private static final String CLOSERS = ")]\"'*_”’";

    /** After these, the missing mark may be a question mark. */
    private static final WordList QUESTION_WORDS = new WordList("Are Can Does Has Is Should Will");

    public DocPeriod() {
        super("conventions", "doc-period");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "The summary does not end with a period.",
                """
                The summary is a sentence, which may run over several lines. One that leads into a
                formula, a list or a code block is left alone, and so are the docstrings of fields.

                The wording fix adds the period, but not to a line of bare code.
                """,
                """
                \"""
                    scale(x, factor)

                Multiply `x` by `factor`
                \"""
                scale(x, factor) = x * factor
                """,
                """
                \"""
                    scale(x, factor)

                Multiply `x` by `factor`.
                \"""
                scale(x, factor) = x * factor
                """);
    }

    @Override
    public void checkDocstring(Docstring docstring, RuleContext context) {
        DocstringHead head = DocstringHead.of(docstring, context);
        Block summary = docstring.isField() ? null : head.summary();
        if (summary == null || docstring.text().charAt(summary.end() - 1) == '.') {
            return;
        }
        String sentence = head.sentence(summary);
        if (head.sentenceStart(summary) + sentence.length() < summary.end()
                || !isUnfinishedProse(summary, sentence)
                || leadsInto(docstring, head.afterSummary())) {
            return;
        }
        int end = summary.end();
        int lastWord = Math.max(sentence.lastIndexOf(' '), sentence.lastIndexOf('\n')) + 1;
        char last = sentence.charAt(sentence.length() - 1);
        // A period would become part of a bare address, or double one within the code.
        boolean takesPeriod = last != ',' && last != ';' && last != '\\'
                && !sentence.startsWith("http", lastWord) && !sentence.endsWith(".`")
                && !endsInBareCode(sentence);
        boolean fixable = takesPeriod && !Sentences.breaksOffAt(sentence.substring(lastWord))
                && !QUESTION_WORDS.contains(sentence.substring(0, Text.nameEnd(sentence, 0)));
        context.report(Finding.at(docstring, end - (sentence.length() - lastWord), end,
                        "the summary does not end with a period")
                .withHelp("End the sentence with a period")
                .withFix(fixable
                        ? Fix.of(Grade.WORDING, "Add a period", docstring.replace(end, end, "."))
                        : null));
    }

    /** A formula, a call or an assignment on a line of its own would be spoilt by a period. */
    private static boolean endsInBareCode(String sentence) {
        String line = sentence.substring(sentence.lastIndexOf('\n') + 1).strip();
        int name = Text.qualifiedNameEnd(line, 0);
        boolean opensAsCode =
                name > 0 && (line.startsWith("(", name) || line.startsWith(" = ", name));
        return line.endsWith("$$") || (opensAsCode && (line.endsWith(")") || line.endsWith("]")));
    }

    private static boolean isUnfinishedProse(Block summary, String sentence) {
        int end = sentence.length();
        while (end > 0 && CLOSERS.indexOf(sentence.charAt(end - 1)) >= 0) {
            end--;
        }
        if (end == 0 || ".?!:…。？！\uFFFC".indexOf(sentence.charAt(end - 1)) >= 0
                || sentence.startsWith(Doctest.PROMPT) || Fence.strayIn(summary) != null) {
            return false;
        }
        List<Inline> inlines = summary.inlines();
        Inline last = inlines.get(inlines.size() - 1);
        if (last.type() == Inline.Type.MATH && last.content().strip().endsWith(".")) {
            return false;
        }
        // A lone word or piece of code is a label, and a period would not make it a sentence.
        return inlines.size() > 1 || (last.type() == Inline.Type.TEXT && sentence.indexOf(' ') > 0);
    }

    private static boolean leadsInto(Docstring docstring, @Nullable Block next) {
        if (next == null) {
            return false;
        }
        return switch (next.type()) {
            case MATH, LIST, TABLE, QUOTE, INDENTED_CODE -> true;
            case FENCED_CODE -> !Doctest.is(next);
            case PARAGRAPH -> {
                char first = docstring.text().charAt(next.start());
                yield Character.isLowerCase(first) || first == '`' || first == '$';
            }
            default -> false;
        };
    }
}
