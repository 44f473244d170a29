package dev.julienne.rules.conventions;

import dev.julienne.docs.Block;
import dev.julienne.docs.Docstring;
import dev.julienne.rule.DocstringRule;
import dev.julienne.rule.Documentation;
import dev.julienne.rule.Finding;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.rules.internal.Text;
import dev.julienne.rules.internal.english.Mood;
import java.util.List;

/** Finds summaries of functions that say what they are, and not what they do. */
public final class DocSummaryVerb extends BuiltInRule implements DocstringRule {
    public DocSummaryVerb() {
        super("conventions", "doc-summary-verb");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "A function's or macro's summary opens with a noun phrase, not a verb.",
                """
                "A helper function for" tells the reader less than the verb that it puts off. Types,
                constructors and constants may be described by a noun. Many packages describe a
                function by its result too ("The number of rows"), so the rule is off by default.
                """,
                """
                \"""
                    scale(x, factor)

                A helper function for multiplying `x` by `factor`.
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
    public boolean enabledByDefault() {
        return false;
    }

    @Override
    public void checkDocstring(Docstring docstring, RuleContext context) {
        DocstringHead head = DocstringHead.of(docstring, context);
        Block summary = head.isOfCallable() ? head.summary() : null;
        String name = head.name();
        if (summary == null
                || (name != null && !name.isEmpty() && Character.isUpperCase(name.charAt(0)))) {
            return;
        }
        String sentence = head.sentence(summary);
        if (new Mood(List.of(), List.of()).opensWithNoun(sentence)
                && DocRepeatsName.subjectEnd(sentence, name) <= 0) {
            int start = head.sentenceStart(summary);
            context.report(Finding.at(docstring, start, start + Text.nameEnd(sentence, 0),
                            "the summary opens with a noun phrase, not a verb")
                    .withHelp("Open with what it does: \"Return ...\""));
        }
    }
}
