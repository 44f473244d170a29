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
import dev.julienne.rules.internal.Text;
import dev.julienne.rules.internal.english.Mood;
import dev.julienne.rules.internal.english.Opening;
import dev.julienne.rules.internal.english.Sentences;
import dev.julienne.rules.internal.english.WordEdit;
import dev.julienne.text.Edit;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds summaries that open by naming the function again. */
public final class DocRepeatsName extends BuiltInRule implements DocstringRule {
    private static final List<String> NOUNS = List.of("function", "method", "macro");

    public DocRepeatsName() {
        super("conventions", "doc-repeats-name");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "The summary opens with \"This function\" or \"The function `f`\".",
                """
                The signature has just given the name, so the summary goes straight to the point.

                Where a verb follows that can be made imperative, the wording fix does so.
                """,
                """
                \"""
                    scale(x, factor)

                The function `scale` multiplies `x` by `factor`.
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
        Block summary = head.isOfCallable() ? head.summary() : null;
        if (summary == null) {
            return;
        }
        int start = head.sentenceStart(summary);
        if (!docstring.text().regionMatches(true, start, "th", 0, 2)
                && !docstring.text().startsWith("Function ", start)) {
            return;
        }
        String sentence = head.sentence(summary);
        int end = subjectEnd(sentence, head.name());
        // "The `Newton` method" is an algorithm, and the summary of its constructor.
        String name = head.name();
        boolean isOfType = name != null && !name.isEmpty() && Character.isUpperCase(name.charAt(0));
        boolean namesAlgorithm = isOfType && sentence.startsWith("The ")
                && sentence.startsWith(" method", end - " method".length());
        if (end > 0 && !namesAlgorithm) {
            int verb = Text.skipBlanks(sentence, end);
            context.report(Finding.at(docstring, start, start + end,
                            "the summary repeats what the signature has said")
                    .withHelp("Open with what it does: \"Return ...\"")
                    .withFix(fix(docstring, start, verb,
                            docstring.text().substring(start + verb, summary.end()))));
        }
    }

    /** The index after "This function", "The macro `@m`" or "The `f` method"; else -1. */
    static int subjectEnd(String sentence, @Nullable String name) {
        if (sentence.regionMatches(true, 0, "this ", 0, 5)) {
            int noun = afterNoun(sentence, 5);
            return Math.max(noun, afterName(sentence, noun, name));
        } else if (sentence.startsWith("Function ")) {
            int end = afterName(sentence, "Function".length(), name);
            return sentence.startsWith(" ", end) ? end : -1;
        } else if (!sentence.regionMatches(true, 0, "the ", 0, 4)) {
            return -1;
        }
        return Math.max(afterName(sentence, afterNoun(sentence, 4), name),
                afterNoun(sentence, afterName(sentence, 4, name)));
    }

    private static int afterNoun(String sentence, int from) {
        if (from < 0) {
            return -1;
        }
        int start = Text.skipBlanks(sentence, from);
        int end = Text.nameEnd(sentence, start);
        boolean whole = end == sentence.length() || sentence.charAt(end) <= ' '
                || sentence.charAt(end) == ',';
        return whole && NOUNS.contains(sentence.substring(start, end)) ? end : -1;
    }

    private static int afterName(String sentence, int from, @Nullable String name) {
        if (from < 0 || name == null) {
            return -1;
        }
        int start = Text.skipBlanks(sentence, from);
        int end = sentence.startsWith("`", start) ? Sentences.afterCodeSpan(sentence, start)
                : sentence.startsWith("[", start) ? Sentences.afterLink(sentence, start)
                : Text.qualifiedNameEnd(sentence, start);
        return Text.mentions(sentence.substring(start, end), name) ? end : -1;
    }

    private static @Nullable Fix fix(Docstring docstring, int start, int verb, String predicate) {
        Opening opening = new Mood(List.of(), List.of()).wrongSummary(predicate);
        // After a comma, the subject may have a verb of its own before the one that was found.
        if (opening == null || opening.rewrite().isEmpty()
                || !predicate.substring(0, opening.start()).matches("(?:[a-z-]++\\s++){0,2}+")
                || predicate.startsWith("ing", opening.end() - 3)) {
            return null;
        }
        List<Edit> edits = new ArrayList<>();
        int base = start + verb;
        if (opening.start() > 0) {
            String initial = Text.capitalized(predicate.substring(0, 1));
            edits.add(docstring.replace(start, base + 1, initial));
        }
        for (WordEdit change : opening.rewrite()) {
            edits.add(change.start() == 0
                    ? docstring.replace(start, base + change.end(), Text.capitalized(change.text()))
                    : docstring.replace(base + change.start(), base + change.end(), change.text()));
        }
        return Fix.of(Grade.WORDING, "Open with the verb", edits);
    }

    }
