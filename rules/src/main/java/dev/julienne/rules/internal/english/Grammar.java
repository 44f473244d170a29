package dev.julienne.rules.internal.english;

/** Tells what part a word plays in one sentence, from the words around it. */
final class Grammar {
    private static final int MOST_ADVERBS = 4;

    final Verbs verbs;
    final Sentence words;

    Grammar(Verbs verbs, String sentence) {
        this.verbs = verbs;
        this.words = new Sentence(sentence);
    }

    /** The first word, after any label such as "(Internal)". */
    int start() {
        return words.text(0).equals("(") && words.text(2).equals(")") ? 3 : 0;
    }

    /** Steps over "Recursively", "Internally," and "Lazily and safely". */
    int afterAdverbs(int from) {
        int index = from;
        while (index < from + MOST_ADVERBS && isAdverb(words.text(index))) {
            index++;
            if (words.text(index).equals(",") || words.text(index).equals("and")) {
                index++;
            }
        }
        return index;
    }

    /** Whether a word in its base form gives an order, as "Map" does not in "Map of names". */
    boolean isImperative(int index) {
        String word = words.text(index);
        String next = words.text(index + 1);
        if (!verbs.isBase(word) || next.equals("of") || FunctionWords.AUXILIARIES.contains(next)) {
            return false;
        }
        return !verbs.isAlsoNoun(word) || next.equals(Sentence.CODE)
                || FunctionWords.DETERMINERS.contains(next);
    }

    boolean isAdverb(String word) {
        return word.endsWith("ly") ? !verbs.isBase(word)
            : word.endsWith("wise") || FunctionWords.ADVERBS.contains(word);
    }

    /** Whether a word such as "Maps" is a verb here, and not a plural. */
    boolean isThirdPerson(int index, String base) {
        String next = words.text(index + 1);
        if (next.equals(":") || FunctionWords.AUXILIARIES.contains(next)) {
            return false;
        } else if (next.equals("of")) {
            return base.equals("dispose") || base.equals("consist");
        } else if (FunctionWords.DETERMINERS.contains(next)) {
            return true;
        } else if (describesNoun(next) && !next.equals("based")
                && FunctionWords.PREPOSITIONS.contains(words.text(index + 2))) {
            // "Checks performed before a run."
            return false;
        } else if (!verbs.isAlsoNoun(base)) {
            // "Updates to the cache are atomic" has its verb further on.
            return !FunctionWords.PREPOSITIONS.contains(next) || !hasAuxiliary(index + 1);
        }
        return hasObject(index, base)
                ? !hasAuxiliary(index + 1) : isJoinedToVerb(index + 1);
    }

    /** Whether what follows a word such as "Maps" or "Counts" can only follow a verb. */
    private boolean hasObject(int index, String base) {
        String next = words.text(index + 1);
        // A compound may be a name: "Not-equals operator".
        boolean mostlyNoun = VerbLists.MOSTLY_NOUNS.contains(base) || base.indexOf('-') >= 0;
        if (next.equals(Sentence.CODE) || (next.length() == 1
                && Character.isLetter(next.charAt(0)))) {
            // "Weights `w` for the fit" only names them.
            String after = words.text(index + 2);
            return !mostlyNoun || (!after.equals("of") && !after.equals("for"));
        }
        return FunctionWords.PARTICLES.contains(next) || VerbLists.PLAIN_NOUNS.contains(next)
                || VerbLists.PHRASES.contains(base + "+" + next)
                // A plural does not stand before a noun or an adjective: "Counts nonzero entries".
                || (!mostlyNoun && isNounOrAdjective(next) && !hasMainVerb(index + 1));
    }

    boolean isNounOrAdjective(String word) {
        return word.length() > 2 && Character.isLetter(word.charAt(0)) && !describesNoun(word)
                && !word.endsWith("ing") && !word.endsWith("ble") && !isAdverb(word)
                && !verbs.isBase(word) && !FunctionWords.PREPOSITIONS.contains(word)
                && !FunctionWords.JOINERS.contains(word) && !FunctionWords.NOT_VERBS.contains(word)
                && !FunctionWords.SUBORDINATORS.contains(word)
                && !FunctionWords.AUXILIARIES.contains(word)
                && !word.equals("not") && !word.equals("you") && !word.equals("they");
    }

    private static boolean describesNoun(String word) {
        return (word.endsWith("ed") && !word.endsWith("eed"))
                || FunctionWords.AFTER_NOUNS.contains(word);
    }

    /** "Samples from `d` and returns the result" is settled by its second verb. */
    private boolean isJoinedToVerb(int from) {
        for (int index = from; isInMainClause(index); index++) {
            if (FunctionWords.AUXILIARIES.contains(words.text(index))) {
                return false;
            } else if (words.text(index).equals("and")
                && verbs.fromThirdPerson(words.text(index + 1)) != null
                && FunctionWords.DETERMINERS.contains(words.text(index + 2))) {
                return true;
            }
        }
        return false;
    }

    /** "Returning the sum" is one; "Calling `f` throws" and "Mapping between sets" are not. */
    boolean isGerundPhrase(int index, String base) {
        String next = words.text(index + 1);
        if (!next.equals(Sentence.CODE) && !FunctionWords.DETERMINERS.contains(next)
            && !(VerbLists.PLAIN_GERUNDS.contains(base) && isNounOrAdjective(next))
                && !(next.equals("and") && verbs.fromGerund(words.text(index + 2)) != null)) {
            return false;
        }
        for (int i = index + 1; words.has(i); i++) {
            // "Taking `x` as the origin, compute ..." reaches its imperative later.
            if (words.text(i).equals(",") && !FunctionWords.JOINERS.contains(words.text(i + 1))) {
                return false;
            }
        }
        return !hasMainVerb(index + 1);
    }

    boolean hasMainVerb(int from) {
        for (int index = from + 1; isInMainClause(index); index++) {
            String base = verbs.fromThirdPerson(words.text(index));
            String before = words.text(index - 1);
            if (base != null && !FunctionWords.JOINERS.contains(before) && !before.equals(",")
                && !FunctionWords.DETERMINERS.contains(before)
                && (!verbs.isAlsoNoun(base) || isArticle(words.text(index + 1)))) {
                return true;
            }
        }
        return hasAuxiliary(from);
    }

    private boolean hasAuxiliary(int from) {
        for (int index = from; isInMainClause(index); index++) {
            String word = words.text(index);
            if (FunctionWords.JOINERS.contains(word) || word.equals(",") || word.equals("(")) {
                return false;
            } else if (FunctionWords.AUXILIARIES.contains(word)) {
                return true;
            }
        }
        return false;
    }

    private boolean isInMainClause(int index) {
        return words.has(index) && !FunctionWords.SUBORDINATORS.contains(words.text(index));
    }

    static boolean isArticle(String word) {
        return word.equals("the") || word.equals("a") || word.equals("an");
    }

    /** "Equal the sum", "Allow you to" and "Do not copy" would say nothing, or something else. */
    boolean worksAsOrder(int index, String base) {
        String next = words.text(index + 1);
        if (base.equals("do")) {
            return next.equals("nothing") || next.equals("a") || next.equals("an")
                || (next.equals("the") && words.text(index + 2).equals("same"));
        }
        boolean passive = base.equals("get") && describesNoun(next)
                && FunctionWords.PREPOSITIONS.contains(words.text(index + 2));
        if (passive || (VerbLists.DESCRIPTIVE.contains(base) && !next.equals("out")
                && !FunctionWords.DETERMINERS.contains(next))) {
            return false;
        }
        boolean enabling = base.equals("allow") || base.equals("let") || base.equals("enable");
        return !VerbLists.STATIVE.contains(base) && !next.equals("you") && !next.equals("itself")
            && !(enabling && (next.equals("to") || next.equals("one") || next.equals("us")));
    }
}
