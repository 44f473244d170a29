package dev.julienne.rules.internal.english;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns a sentence's opening verb, and each verb that shares its subject, into the imperative. One
 * word that could be read both ways is enough to give up: half a rewrite is worse than none.
 */
final class ImperativeRewrite {
    /** The most words and marks that join two verbs: ", and then also". */
    static final int LONGEST_JOINER = 5;

    private enum PartOfSpeech { VERB, OTHER, UNSURE }

    private final Grammar grammar;
    private final Verbs verbs;
    private final Sentence words;
    private final MainVerb first;
    private final boolean gerund;
    private int lastVerb;
    private int depth;
    private boolean inSubclause;
    private boolean inRelativeClause;
    private boolean inQuestion;

    /** Serves for one pass over the words after the main verb. */
    ImperativeRewrite(Grammar grammar, MainVerb first) {
        this.grammar = grammar;
        this.verbs = grammar.verbs;
        this.words = grammar.words;
        this.first = first;
        this.gerund = first.form() == MainVerb.Inflection.GERUND;
        this.lastVerb = first.index();
    }

    /** Returns the replacements, or none if they might leave broken English. */
    List<WordEdit> after(@Nullable WordEdit ofMainVerb) {
        List<WordEdit> replacements = new ArrayList<>();
        if (ofMainVerb != null) {
            replacements.add(ofMainVerb);
        }
        for (int index = first.index() + 1; words.has(index); index++) {
            PartOfSpeech part = step(index);
            String base = part == PartOfSpeech.VERB ? baseOf(words.text(index)) : null;
            if (part == PartOfSpeech.UNSURE || speaksOfItself(index)) {
                return List.of();
            } else if (base != null) {
                replacements.add(replace(index, base));
            }
        }
        return replacements;
    }

    /** The first word that is joined to an imperative and is surely a third person, or -1. */
    int firstDisagreement() {
        for (int index = first.index() + 1; words.has(index); index++) {
            int joiner = joinerBefore(index);
            boolean afterSemicolon = joiner >= 0 && !words.text(joiner).equals(",")
                    && !FunctionWords.JOINERS.contains(words.text(joiner));
            if (afterSemicolon && depth == 0 && !words.text(joiner).equals("/")) {
                return -1;
            }
            String next = words.text(index + 1);
            if (step(index) == PartOfSpeech.VERB && depth == 0 && hasJoiningWord(joiner, index)
                    && (next.equals(Sentence.CODE) || FunctionWords.DETERMINERS.contains(next)
                            || joiner == first.index() + 1)) {
                return index;
            }
        }
        return -1;
    }

    private boolean hasJoiningWord(int from, int to) {
        for (int index = from; index < to; index++) {
            if (FunctionWords.JOINERS.contains(words.text(index))) {
                return true;
            }
        }
        return false;
    }

    /** Reads the next word, and notes the clause that it opens. */
    private PartOfSpeech step(int index) {
        String word = words.text(index);
        depth += word.equals("(") ? 1 : word.equals(")") ? -1 : 0;
        int joiner = joinerBefore(index);
        PartOfSpeech part = joiner < 0 ? PartOfSpeech.OTHER : read(index, joiner, baseOf(word));
        if (part == PartOfSpeech.VERB) {
            lastVerb = index;
        } else if (depth == 0 && opensClause(index)) {
            inSubclause = true;
            inRelativeClause |= word.equals("that") || word.equals("which") || word.equals("who");
            inQuestion |= word.equals("whether");
        }
        return part;
    }

    /** "..., otherwise it returns 0" would be left without the subject that it points back to. */
    private boolean speaksOfItself(int index) {
        String word = words.text(index);
        if (!word.equals("it") && !word.equals("this")) {
            return false;
        }
        String verb = words.text(grammar.afterAdverbs(index + 1));
        String base = verb.equals("will") ? verb : verbs.fromThirdPerson(verb);
        return base != null && (base.equals(first.base()) || base.equals("return")
                || (joinerBefore(index) >= 0 && !base.equals("be") && !base.equals("have")));
    }

    private @Nullable String baseOf(String word) {
        return gerund ? verbs.fromGerund(word) : verbs.fromThirdPerson(word);
    }

    private boolean opensClause(int index) {
        String word = words.text(index);
        // A finite verb that is not joined has a subject of its own: "the task it belongs to".
        return FunctionWords.SUBORDINATORS.contains(word)
            || FunctionWords.AUXILIARIES.contains(word) || word.equals("has")
            || (words.text(index - 1).equals("it") && verbs.fromThirdPerson(word) != null);
    }

    /** Returns where the run of words like ", and then also" before this one starts, or -1. */
    private int joinerBefore(int index) {
        int joiner = -1;
        for (int i = index - 1; i > lastVerb && i >= index - LONGEST_JOINER; i--) {
            String word = words.text(i);
            if (FunctionWords.JOINERS.contains(word) || word.equals(",") || word.equals(";")
                || word.equals("/") || word.equals("&") || word.equals(":")
                || word.equals("-") || word.equals("—")) {
                joiner = i;
            } else if (word.equals(Sentence.CODE) && isLatinJoiner(words.spelling(i))) {
                joiner = i;
            } else if (!grammar.isAdverb(word) && !word.equals("(") && !word.equals(")")
                && !word.equals(".")) {
                break;
            }
        }
        return joiner;
    }

    private static boolean isLatinJoiner(String spelling) {
        return spelling.equals("i.e") || spelling.equals("e.g");
    }

    private PartOfSpeech read(int index, int joiner, @Nullable String base) {
        String word = words.text(index);
        String next = words.text(index + 1);
        boolean object = FunctionWords.DETERMINERS.contains(next);
        if (base == null) {
            // "... and may throw", "... but doesn't copy" and "... and frobs it" cannot follow.
            boolean finite = (FunctionWords.AUXILIARIES.contains(word) && !inSubclause)
                || word.equals("doesn't")
                || (object && Verbs.looksThirdPerson(word)
                    && !FunctionWords.NOT_VERBS.contains(word));
            return finite ? PartOfSpeech.UNSURE : PartOfSpeech.OTHER;
        }
        if (gerund && words.text(index - 1).equals(",")) {
            return PartOfSpeech.UNSURE;
        }
        boolean adjacent = joiner == lastVerb + 1;
        if (!adjacent && !object && !gerund && isNoun(base, joiner, next)) {
            return PartOfSpeech.OTHER;
        }
        // "Tests whether `x` is sorted and has no gaps" goes on about `x`.
        if (inQuestion && (base.equals("be") || base.equals("have"))) {
            return PartOfSpeech.OTHER;
        }
        boolean mayHaveOtherSubject = inRelativeClause
                || (inSubclause && !base.equals(first.base()) && !givesOtherCase(index));
        if (mayHaveOtherSubject || !grammar.worksAsOrder(index, base)) {
            return PartOfSpeech.UNSURE;
        }
        if (!adjacent && mayLinkNouns(index, joiner, base)) {
            return PartOfSpeech.UNSURE;
        }
        // Any verb may be a noun beside another: "the weights and returns for each day".
        boolean asNoun = !next.equals(Sentence.CODE) && !FunctionWords.PARTICLES.contains(next)
            && (isPlural(words.text(joiner - 1))
                || (base.equals("return") && FunctionWords.PREPOSITIONS.contains(next)));
        boolean clear = adjacent || object || (!gerund && !verbs.isAlsoNoun(base) && !asNoun);
        return clear ? PartOfSpeech.VERB : PartOfSpeech.UNSURE;
    }

    /**
     * "The density, times the volume" and "the rows, values the user gave" have no second verb. A
     * comma alone shows one only in a series that an "and" and a verb will end.
     */
    private boolean mayLinkNouns(int index, int joiner, String base) {
        if (FunctionWords.OPERATORS.contains(words.text(index))
                || (isPlural(words.text(joiner - 1)) && mayHeadClause(index, base))) {
            return true;
        } else if (!verbs.isAlsoNoun(base) || base.equals(first.base())
                || hasJoiningWord(joiner, index) || givesOtherCase(index)) {
            return false;
        }
        for (int later = index + 1; words.has(later); later++) {
            if (FunctionWords.JOINERS.contains(words.text(later))
                    && baseOf(words.text(grammar.afterAdverbs(later + 1))) != null) {
                return false;
            }
        }
        return true;
    }

    /** After a plural: "... and types the user gave", "... and misses the cache had". */
    private boolean mayHeadClause(int index, String base) {
        if (base.equals("return") || !FunctionWords.DETERMINERS.contains(words.text(index + 1))) {
            return false;
        }
        String verb = words.text(index + 3);
        String object = words.text(index + 1);
        boolean isPronoun = object.equals("it") || object.equals("them");
        boolean isFinite = FunctionWords.AUXILIARIES.contains(verb) || verb.endsWith("ed")
                || verbs.fromThirdPerson(verb) != null;
        return !isPronoun && (isFinite || verbs.isAlsoNoun(base));
    }

    /** "...; if not, throws" and "..., otherwise throws" are back in the main clause. */
    private boolean givesOtherCase(int index) {
        int before = words.text(index - 1).equals(",") ? index - 2 : index - 1;
        String word = words.text(before);
        return word.equals("otherwise") || word.equals("else") || (before < index - 1
            && (word.equals("not") || word.equals("so")) && words.text(before - 1).equals("if"));
    }

    private static boolean isPlural(String word) {
        return word.endsWith("s") && !word.endsWith("ss");
    }

    /** "... the rows and weights of `A`", "... the keys and values." */
    private boolean isNoun(String base, int joiner, String next) {
        if (next.equals("of") || FunctionWords.AUXILIARIES.contains(next)) {
            return !base.equals("dispose") && !base.equals("consist");
        }
        boolean last = next.equals(Sentence.END) || next.equals(".") || next.equals(",")
            || next.equals(")");
        return verbs.isAlsoNoun(base) && isPlural(words.text(joiner - 1))
            && (last || next.equals("and") || next.equals("in") || next.equals("for"));
    }

    private WordEdit replace(int index, String base) {
        Sentence.Word word = words.get(index);
        return new WordEdit(word.start(), word.end(), inCaseOf(words.spelling(index), base));
    }

    /** Gives the base form the capitals of the word that it replaces. */
    static String inCaseOf(String spelling, String base) {
        char[] letters = base.toCharArray();
        for (int i = 0; i < letters.length && i < spelling.length(); i++) {
            if (Character.isUpperCase(spelling.charAt(i))) {
                letters[i] = Character.toUpperCase(letters[i]);
            }
        }
        return new String(letters);
    }
}
