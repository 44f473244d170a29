package dev.julienne.rules.internal.english;

/** Words whose period need not end a sentence. All are in lower case, without that period. */
public final class Abbreviations {
    /** These lead on to more words. */
    private static final WordList LEADING = new WordList("""
        a.k.a al approx cf e.g eg eq fig i.e i.i.d ie resp s.t sec viz vs w.r.t
        """);

    /** These name a place in a book. Without a number, they may be variables. */
    private static final WordList PLACES = new WordList("ch def eqs p pp thm vol");

    /** These may as well be the last of their sentence. */
    private static final WordList DOUBTFUL = new WordList("c.f etc incl no wrt");

    private Abbreviations() {}

    /** For joining two lines, where the safe answer is that the sentence has ended. */
    public static boolean surelyGoesOn(String word, boolean beforeLowerCase) {
        return LEADING.contains(word) || PLACES.contains(word)
                || (beforeLowerCase && (word.equals("etc") || word.contains(".")));
    }

    /** For judging a sentence, where the safe answer is that it goes on. */
    static boolean mayGoOn(String word, boolean beforeDigit) {
        return LEADING.contains(word) || DOUBTFUL.contains(word)
                || (beforeDigit && PLACES.contains(word));
    }
}
