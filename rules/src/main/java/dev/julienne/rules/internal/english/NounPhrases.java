package dev.julienne.rules.internal.english;

import java.util.List;

/** Recognises a sentence that names a thing where its verb should be. */
final class NounPhrases {
    /** Words that only ever open a description. */
    private static final WordList OPENERS = new WordList("""
        a an basic boolean convenience convenient entry equivalent fallback fast function generic
        helper inner internal inverse low-level macro main method number predicate same shortcut
        shorthand simple special standard syntax the true utility variant version whether wrapper
        """);

    /** Endings that no verb's base form has, but for those in the lists. */
    private static final List<String> ENDINGS =
            List.of("tion", "sion", "ity", "ness", "ator", "ctor", "ical", "ional", "ative",
                    "able");

    private NounPhrases() {}

    static boolean opens(Grammar grammar) {
        Sentence words = grammar.words;
        int index = grammar.afterAdverbs(grammar.start());
        String word = words.text(index);
        String next = words.text(index + 1);
        if (OPENERS.contains(word)) {
            return true;
        } else if (word.length() < 2 || !Character.isLetter(word.charAt(0))
                || FunctionWords.CLAUSE_OPENERS.contains(word) || word.equals("this")) {
            return false;
        } else if (grammar.verbs.isBase(word)) {
            // "Sum of the weights" and "Alias for `f`", but not "Dispose of" or "Search for".
            return next.equals("of") ? !word.equals("dispose")
                    : next.equals("for") && VerbLists.MOSTLY_NOUNS.contains(word);
        }
        boolean takesObject = next.equals(Sentence.CODE)
                || FunctionWords.DETERMINERS.contains(next);
        return next.equals("of") || next.equals("for") || (OPENERS.contains(next) && !takesObject
                && !next.equals("whether") && !next.equals("true"))
                || (!takesObject && ENDINGS.stream().anyMatch(word::endsWith));
    }
}
