package dev.julienne.rules.internal.english;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells whether a sentence says "Returns" or "This returns", and is silent when unsure. */
public final class Mood {
    /** Words that open a sentence which gives the other case of the one before it. */
    private static final WordList ALTERNATIVES = new WordList("else if otherwise unless when");

    private final Verbs verbs;
    private final Collection<String> exceptions;

    /**
     * Makes a judge of sentences.
     *
     * @param extraVerbs base forms to know beside the built-in ones
     * @param exceptions opening words to accept, spelled as they stand in a sentence
     */
    public Mood(Collection<String> extraVerbs, Collection<String> exceptions) {
        this.verbs = new Verbs(extraVerbs);
        this.exceptions = exceptions;
    }

    /**
     * As {@link #wrongOpening} for a paragraph's first sentence. The rewrite takes in the sentences
     * that go on with it, such as "If not, returns 0", and is empty if one of them is in doubt.
     */
    public @Nullable Opening wrongSummary(String paragraph) {
        int end = Sentences.firstEnd(paragraph);
        Opening opening = wrongOpening(paragraph.substring(0, end));
        if (opening == null || opening.rewrite().isEmpty()) {
            return opening;
        }
        String first = opening.rewrite().get(0).text();
        List<WordEdit> rewrite = new ArrayList<>(opening.rewrite());
        while (end < paragraph.length()) {
            int start = end;
            end = Sentences.end(paragraph, start);
            String sentence = paragraph.substring(start, end);
            Opening next = wrongOpening(sentence);
            Sentence words = new Sentence(sentence);
            boolean goesOn = ALTERNATIVES.contains(words.text(0))
                    ? next != null || hasVerbAfterComma(words)
                    : next != null && first.equalsIgnoreCase(next.imperative());
            if (!goesOn) {
                break;
            } else if (next == null || next.rewrite().isEmpty()) {
                return opening.withRewrite(List.of());
            }
            for (WordEdit change : next.rewrite()) {
                rewrite.add(
                        new WordEdit(start + change.start(), start + change.end(),
                                change.text()));
            }
        }
        return opening.withRewrite(rewrite);
    }

    /** "If not, defaults to 0." */
    private boolean hasVerbAfterComma(Sentence words) {
        for (int index = 1; words.has(index); index++) {
            if (words.text(index - 1).equals(",")
                    && verbs.fromThirdPerson(words.text(index)) != null) {
                return true;
            }
        }
        return false;
    }

    /** Returns the sentence's first main verb that is surely not imperative. */
    public @Nullable Opening wrongOpening(String sentence) {
        Grammar grammar = new Grammar(verbs, sentence);
        MainVerb verb = grammar.words.isQuestion() ? null : MainVerb.of(grammar);
        if (verb == null || isException(grammar.words.text(verb.index()))
                || isException(grammar.words.text(verb.subject()))) {
            return null;
        }
        return switch (verb.form()) {
            case IMPERATIVE -> secondVerb(grammar, verb);
            case THIRD_PERSON, GERUND, FUTURE -> opening(grammar, verb);
        };
    }

    /** Whether the sentence opens like "A helper for", with a thing in place of a verb. */
    public boolean opensWithNoun(String sentence) {
        Grammar grammar = new Grammar(verbs, sentence);
        return !grammar.words.isQuestion() && NounPhrases.opens(grammar)
                && wrongOpening(sentence) == null;
    }

    private boolean isException(String word) {
        for (String exception : exceptions) {
            if (exception.equalsIgnoreCase(word)) {
                return true;
            }
        }
        return false;
    }

    private static Opening opening(Grammar grammar, MainVerb verb) {
        Sentence words = grammar.words;
        int start = words.get(verb.subject()).start();
        int end = words.get(verb.index()).end();
        String base = verb.base();
        // "Also sorts" adds to what another docstring says, and gives no order of its own.
        boolean addition = words.text(grammar.start()).equals("also");
        if (base == null || addition || !grammar.worksAsOrder(verb.index(), base)) {
            return new Opening(start, end, null, List.of());
        }
        StringBuilder order = new StringBuilder();
        boolean plain = verb.subject() == verb.index() || MainVerb.isPronoun(words, verb.subject());
        for (int index = verb.subject(); index < verb.index(); index++) {
            if (grammar.isAdverb(words.text(index))) {
                order.append(words.text(index)).append(' ');
            }
            plain &= !words.text(index).equals("also") && !words.text(index).equals(",")
                    && !words.text(index).equals("and");
        }
        String imperative = verb.subject() == verb.index()
                ? ImperativeRewrite.inCaseOf(words.spelling(verb.index()), base)
                : ImperativeRewrite.inCaseOf(
                        words.spelling(verb.subject()).substring(0, 1), order + base);
        WordEdit first = new WordEdit(start, end, imperative);
        return new Opening(start, end, imperative, !plain ? List.of()
                : new ImperativeRewrite(grammar, verb).after(first));
    }

    /** "Return the tray and updates the oven." */
    private static @Nullable Opening secondVerb(Grammar grammar, MainVerb first) {
        Sentence words = grammar.words;
        int index = mayJoinThirdPerson(grammar, first.index())
                ? new ImperativeRewrite(grammar, first).firstDisagreement()
                : -1;
        String base = index < 0 ? null : grammar.verbs.fromThirdPerson(words.text(index));
        if (base == null) {
            return null;
        }
        Sentence.Word word = words.get(index);
        return new Opening(word.start(), word.end(), base,
                new ImperativeRewrite(grammar, first).after(null));
    }

    /** Few sentences have a third person soon after an "and"; the rest need no reading. */
    private static boolean mayJoinThirdPerson(Grammar grammar, int verb) {
        int reach = 0;
        for (int index = verb + 1; grammar.words.has(index); index++) {
            String word = grammar.words.text(index);
            if (index <= reach && grammar.verbs.fromThirdPerson(word) != null) {
                return true;
            } else if (FunctionWords.JOINERS.contains(word)) {
                reach = index + ImperativeRewrite.LONGEST_JOINER;
            }
        }
        return false;
    }
}
