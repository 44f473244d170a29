package dev.julienne.syntax.internal;

import org.jspecify.annotations.Nullable;

/**
 * What the surroundings make of a token: the table of contexts in docs/grammar.md.
 *
 * @param outer the context that comes back after this one
 * @param joints the {@link Reach} of all joints that do not belong to something further out
 */
record ParseContext(@Nullable ParseContext outer, GapMeaning gap, Enclosure enclosure, int joints) {
    static final ParseContext FILE =
            new ParseContext(null, GapMeaning.ENDS_AT_LINE, Enclosure.BLOCK, Reach.ALL);

    /** What blanks and line ends mean. */
    enum GapMeaning {
        MEANS_NOTHING,
        /** A line end ends an expression that is whole. */
        ENDS_AT_LINE,
        /** So may a blank: {@code [a -b]}. */
        SEPARATES
    }

    /** What the code stands in, as far as keywords care. */
    enum Enclosure {
        BLOCK,
        /** Here {@code for} starts a generator. */
        BRACKETS,
        /** Here too, and {@code begin} and {@code end} are values. */
        INDEX
    }

    /** The places at which the context changes. */
    enum Setting {
        CONSTRUCT,
        GROUP,
        ARGUMENTS,
        ARRAY,
        INDEX,
        COMPREHENSION,
        /** Expressions side by side, as in {@code @m a b}. */
        ROW,
        SYMBOL,
        /** Between {@code ?} and {@code :}. */
        FIRST_BRANCH,
        /** After {@code where}. */
        BOUND
    }

    ParseContext at(Setting place) {
        return switch (place) {
            case CONSTRUCT ->
                    new ParseContext(this, GapMeaning.ENDS_AT_LINE, Enclosure.BLOCK, Reach.ALL);
            case GROUP -> new ParseContext(this, GapMeaning.MEANS_NOTHING, enclosure, Reach.ALL);
            case ARGUMENTS ->
                    new ParseContext(this, GapMeaning.MEANS_NOTHING, bracketed(), Reach.ALL);
            case ARRAY -> new ParseContext(this, GapMeaning.SEPARATES, bracketed(), Reach.ALL);
            case INDEX -> new ParseContext(this, GapMeaning.SEPARATES, Enclosure.INDEX, Reach.ALL);
            case COMPREHENSION ->
                    new ParseContext(this, GapMeaning.MEANS_NOTHING, unindexed(), joints);
            case ROW -> new ParseContext(this, GapMeaning.SEPARATES, enclosure, joints);
            case SYMBOL -> new ParseContext(this, gap, unindexed(), joints);
            case FIRST_BRANCH -> new ParseContext(this, gap, enclosure, joints & ~Reach.RANGE);
            case BOUND -> new ParseContext(this, gap, enclosure, joints & ~Reach.WHERE);
        };
    }

    /** Whether a token with this code ends any expression before it. */
    boolean terminates(int code) {
        return TokenSet.TERMINATORS.contains(code)
                && (code != Token.END || enclosure != Enclosure.INDEX);
    }

    /** Whether no operand can start at a token with this code. */
    boolean stopsAt(int code) {
        return code == Token.NEWLINE || terminates(code);
    }

    /** Whether a token with this code is a reserved word that starts a construct. */
    boolean opensConstruct(int code) {
        return TokenSet.OPENING_WORDS.contains(code)
                && (code != Token.BEGIN || enclosure != Enclosure.INDEX);
    }

    private Enclosure bracketed() {
        return enclosure == Enclosure.BLOCK ? Enclosure.BRACKETS : enclosure;
    }

    private Enclosure unindexed() {
        return enclosure == Enclosure.INDEX ? Enclosure.BRACKETS : enclosure;
    }
}
