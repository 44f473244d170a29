package dev.julienne.syntax.internal;

/**
 * Sets of {@link Joint}s, with a bit for each rank. An expression is read with the set that it may
 * take in. Most such sets are "this rank and all tighter ones", but {@link #TYPE_OPERAND} is not.
 */
final class Reach {
    /** It ranks below {@code =} so that lists can leave it out; it binds more tightly. */
    static final int COMMA = 1;
    static final int ASSIGNMENT = 1 << 1;
    static final int PAIR = 1 << 2;
    static final int CONDITIONAL = 1 << 3;
    static final int ARROW = 1 << 4;
    static final int OR = 1 << 5;
    static final int AND = 1 << 6;
    static final int COMPARISON = 1 << 7;
    static final int PIPE_LEFT = 1 << 8;
    static final int PIPE_RIGHT = 1 << 9;
    static final int SPLAT = 1 << 10;
    static final int DOTS = 1 << 11;
    static final int RANGE = 1 << 12;
    static final int SUM = 1 << 13;
    static final int PRODUCT = 1 << 14;
    static final int RATIONAL = 1 << 15;
    static final int SHIFT = 1 << 16;
    static final int WHERE = 1 << 17;
    static final int JUXTAPOSITION = 1 << 18;
    static final int POWER = 1 << 19;
    static final int LAMBDA = 1 << 20;
    static final int TYPE = 1 << 21;
    static final int SUFFIX = 1 << 22;

    static final int NOTHING = 0;
    static final int ALL = ~NOTHING;
    /** What a comma ends, as in a list. */
    static final int ITEM = ALL & ~COMMA;
    /** What follows {@code ::}. */
    static final int TYPE_OPERAND = SUFFIX | WHERE;

    private Reach() {}

    /** This rank and all tighter ones. */
    static int from(int rank) {
        return ~below(rank);
    }

    /** All ranks that are looser than this one. */
    static int below(int rank) {
        return rank - 1;
    }

    static int above(int rank) {
        return ~upTo(rank);
    }

    static int upTo(int rank) {
        return rank | below(rank);
    }

    static boolean includes(int reach, int ranks) {
        return (reach & ranks) == ranks;
    }
}
