package dev.julienne.rules.internal.english;

import org.jspecify.annotations.Nullable;

/**
 * The verb that says what a function does. Its places count words.
 *
 * @param subject where "This" or "will" stands before it; else the same as {@code index}
 * @param base null if no other form of it would make the sentence an order
 */
record MainVerb(Inflection form, int subject, int index, @Nullable String base) {
    enum Inflection { IMPERATIVE, THIRD_PERSON, GERUND, FUTURE }

    /** A leading clause is no longer than this, which keeps the search linear. */
    private static final int LONGEST_CLAUSE = 60;

    /** What a function may call itself after "this". */
    private static final WordList SELVES = new WordList("""
        call constructor function helper macro method operation operator routine utility variant
        version wrapper
        """);

    /** What doc-repeats-name reports after an opening "This". */
    private static final WordList REPEATS = new WordList("function macro method");

    static @Nullable MainVerb of(Grammar grammar) {
        Sentence words = grammar.words;
        int first = grammar.afterAdverbs(grammar.start());
        String word = words.text(first);
        if (word.equals("otherwise") || word.equals("else")) {
            int next = words.text(first + 1).equals(",") ? first + 2 : first + 1;
            return FunctionWords.CLAUSE_OPENERS.contains(words.text(next))
                    ? afterClause(grammar, next) : at(grammar, next, false);
        } else if (FunctionWords.CLAUSE_OPENERS.contains(word)) {
            return afterClause(grammar, first);
        }
        if (words.spelling(first).startsWith("`")) {
            // "`trunc(x)` returns the" needs more than another form of its verb.
            String base = grammar.verbs.fromThirdPerson(words.text(first + 1));
            return base == null || grammar.verbs.isAlsoNoun(base)
                    ? null : new MainVerb(Inflection.THIRD_PERSON, first + 1, first + 1, null);
        }
        return word.equals("this") && REPEATS.contains(words.text(first + 1))
                ? null : at(grammar, first, true);
    }

    /** Whether the words from here on only point at the function, and can be dropped. */
    static boolean isPronoun(Sentence words, int index) {
        String word = words.text(index);
        return word.equals("this") || word.equals("will") || (word.equals("it") && index == 0)
                // In "If `f` fails, it returns 0", "it" may be `f`.
                || (word.equals("it") && words.text(index - 1).equals(",") && index <= 3)
                || (word.equals("it") && words.text(index - 1).equals("otherwise"));
    }

    /** "Given a tray, computes": the first verb that follows a comma. */
    private static @Nullable MainVerb afterClause(Grammar grammar, int opener) {
        Sentence words = grammar.words;
        boolean needsNoComma = words.text(opener).equals("given")
                || words.text(opener).equals("for");
        int depth = 0;
        for (int index = opener + 1; words.has(index) && index < LONGEST_CLAUSE; index++) {
            String word = words.text(index);
            depth += word.equals("(") ? 1 : word.equals(")") ? -1 : 0;
            if (depth > 0) {
                continue;
            } else if (word.equals(";") || word.equals(":") || word.equals("that")
                    || word.equals("which") || word.equals("but")) {
                return null;
            }
            needsNoComma &= !FunctionWords.SUBORDINATORS.contains(word);
            boolean afterComma = words.text(index - 1).equals(",");
            if (afterComma || (needsNoComma && followsGivenCode(words, index))) {
                int start = grammar.afterAdverbs(word.equals("then") ? index + 1 : index);
                MainVerb verb = at(grammar, start, false);
                if (verb != null && isClear(grammar, verb)) {
                    return verb;
                } else if (grammar.verbs.isBase(words.text(start))
                        && !grammar.verbs.isAlsoNoun(words.text(start))) {
                    return null;
                }
            } else if (grammar.isImperative(index) && needsNoComma
                    && words.text(index - 1).equals(Sentence.CODE)) {
                return null;
            }
        }
        return null;
    }

    /** "Given `x` returns the", but not "Given `x`, `f(x)` returns the", which has a subject. */
    private static boolean followsGivenCode(Sentence words, int index) {
        return words.text(index - 1).equals(Sentence.CODE) && !words.text(index - 2).equals(",")
                && !words.text(index - 2).equals("then")
                && FunctionWords.DETERMINERS.contains(words.text(index + 1));
    }

    /** In "Given nodes, weights `w` and a rule", the comma only parts what is given. */
    private static boolean isClear(Grammar grammar, MainVerb verb) {
        String base = verb.base();
        String next = grammar.words.text(verb.index() + 1);
        if (FunctionWords.OPERATORS.contains(grammar.words.text(verb.index()))) {
            return false;
        }
        return base != null && (verb.subject() < verb.index() || !grammar.verbs.isAlsoNoun(base)
                || FunctionWords.DETERMINERS.contains(next));
    }

    /** The verb that stands here, or behind the "This", "It" or "will" that does. */
    private static @Nullable MainVerb at(Grammar grammar, int start, boolean opensSentence) {
        Sentence words = grammar.words;
        String word = words.text(start);
        int index = start;
        if (word.equals("this") || word.equals("it")) {
            boolean named = word.equals("this") && SELVES.contains(words.text(start + 1));
            index = grammar.afterAdverbs(named ? start + 2 : start + 1);
        }
        if (words.text(index).equals("will")) {
            int verb = grammar.afterAdverbs(index + 1);
            String base = words.text(verb);
            boolean known = grammar.verbs.isBase(base);
            return known || base.equals("be") || base.equals("not")
                    ? new MainVerb(Inflection.FUTURE, start, verb, known ? base : null) : null;
        } else if (index > start) {
            String base = grammar.verbs.fromThirdPerson(words.text(index));
            return base == null ? null : new MainVerb(Inflection.THIRD_PERSON, start, index, base);
        }
        return bare(grammar, index, opensSentence);
    }

    private static @Nullable MainVerb bare(Grammar grammar, int index, boolean opensSentence) {
        Verbs verbs = grammar.verbs;
        String word = grammar.words.text(index);
        if (grammar.isImperative(index)) {
            return new MainVerb(Inflection.IMPERATIVE, index, index, word);
        } else if (FunctionWords.NOT_VERBS.contains(word)) {
            return null;
        } else if (word.endsWith("ing")) {
            String base = opensSentence ? verbs.fromGerund(word) : null;
            return base != null && grammar.isGerundPhrase(index, base)
                    ? new MainVerb(Inflection.GERUND, index, index, base) : null;
        }
        String base = verbs.fromThirdPerson(word);
        boolean verb = base != null ? grammar.isThirdPerson(index, base)
                : !verbs.isBase(word) && Verbs.looksThirdPerson(word)
                        && Grammar.isArticle(grammar.words.text(index + 1))
                        && !grammar.hasMainVerb(index + 1);
        return verb ? new MainVerb(Inflection.THIRD_PERSON, index, index, base) : null;
    }
}
