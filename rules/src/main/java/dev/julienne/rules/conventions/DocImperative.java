package dev.julienne.rules.conventions;

import dev.julienne.docs.Block;
import dev.julienne.docs.Docstring;
import dev.julienne.rule.DocstringRule;
import dev.julienne.rule.Documentation;
import dev.julienne.rule.Finding;
import dev.julienne.rule.Fix;
import dev.julienne.rule.Grade;
import dev.julienne.rule.RuleContext;
import dev.julienne.rule.RuleOption;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.rules.internal.Text;
import dev.julienne.rules.internal.english.Mood;
import dev.julienne.rules.internal.english.Opening;
import dev.julienne.rules.internal.english.WordEdit;
import dev.julienne.text.Edit;
import java.util.ArrayList;
import java.util.List;

/** Finds summaries in the third person. */
public final class DocImperative extends BuiltInRule implements DocstringRule {
    public DocImperative() {
        super("conventions", "doc-imperative");
    }

    @Override
    public boolean enforcedByDefault() {
        return true;
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "A function's or macro's summary is not in the imperative.",
                """
                The summary, which is the first sentence after the signature, says "Return", not
                "Returns", "Returning", "This returns" or "Will return". A leading adverb or clause
                is stepped over ("Given `x`, computes"), and a second verb must agree with the first
                ("Sort `v` and returns it"). A word that could be a noun, as in "Samples of the
                chain", is left alone.

                The wording fix also mends joined verbs ("Sorts and returns") and a following "If
                not, returns". It is not offered where it might leave broken English ("Sorts `v` and
                is stable"), nor where the sentence starts in the signature above it.
                """,
                """
                \"""
                    ranked(v)

                Sorts and returns a copy of `v`.
                \"""
                ranked(v) = sort(v)
                """,
                """
                \"""
                    ranked(v)

                Sort and return a copy of `v`.
                \"""
                ranked(v) = sort(v)
                """);
    }

    @Override
    public List<RuleOption> options() {
        return List.of(
                new RuleOption("verbs", "More verbs to know, in their base form: `\"frob\"`."),
                new RuleOption("exceptions", "Opening words to accept as they are: `\"Maps\"`."));
    }

    @Override
    public void checkDocstring(Docstring docstring, RuleContext context) {
        DocstringHead head = DocstringHead.of(docstring, context);
        Block summary = head.isOfCallable() ? head.summary() : null;
        if (summary == null) {
            return;
        }
        int start = head.sentenceStart(summary);
        String paragraph = docstring.text().substring(start, summary.end());
        Opening opening = new Mood(context.option("verbs"), context.option("exceptions"))
                .wrongSummary(paragraph);
        if (opening == null) {
            return;
        }
        String word = paragraph.substring(opening.start(), opening.end()).replace('\n', ' ');
        boolean hasSubject = head.summaryContinuesCode();
        String imperative = hasSubject ? null : opening.imperative();
        Finding finding = Finding.at(docstring, start + opening.start(), start + opening.end(),
                imperative == null
                        ? "the summary " + (opening.start() == 0 ? "opens with" : "says") + " \""
                                + word + "\", not an imperative"
                        : "the summary should say \"" + imperative + "\", not \"" + word + "\"");
        List<Edit> edits = hasSubject || opening.rewrite().isEmpty() ? List.of()
                : rewrite(docstring, start, opening.rewrite());
        context.report(edits.isEmpty()
                ? finding.withHelp("Reword the sentence as an order: \"Return ...\"")
                : finding.withFix(Fix.of(Grade.WORDING, "Write \"" + imperative + "\"", edits)));
    }

    /** In lower case, an order would read as a fragment, so it gets a capital too. */
    private static List<Edit> rewrite(Docstring docstring, int start, List<WordEdit> changes) {
        List<Edit> edits = new ArrayList<>();
        char first = docstring.text().charAt(start);
        boolean isLowerCase = first >= 'a' && first <= 'z';
        if (isLowerCase && changes.get(0).start() > 0) {
            edits.add(docstring.replace(start, start + 1, Text.capitalized(String.valueOf(first))));
        }
        for (WordEdit change : changes) {
            edits.add(docstring.replace(start + change.start(), start + change.end(),
                    change.start() == 0 ? Text.capitalized(change.text()) : change.text()));
        }
        return edits;
    }
}
