package dev.julienne.syntax.internal;

import static dev.julienne.syntax.internal.Reach.above;
import static dev.julienne.syntax.internal.Reach.below;
import static dev.julienne.syntax.internal.Reach.upTo;

import dev.julienne.syntax.Kind;

/**
 * A way in which a token extends the expression before it: a row of the table of operators in
 * docs/grammar.md. Its kind also tells {@link Expressions} how to read it.
 *
 * @param rank its bit in a {@link Reach}
 * @param operand the reach of its right side
 * @param then the joints that may follow it
 */
record Joint(int rank, Kind kind, int operand, int then) {
    static final Joint NONE = new Joint(Reach.NOTHING, Kind.ERROR, Reach.NOTHING, Reach.NOTHING);
    static final Joint JUXTAPOSITION = new Joint(Reach.JUXTAPOSITION, Kind.JUXTAPOSITION,
            Reach.from(Reach.POWER), below(Reach.JUXTAPOSITION));

    /** What may start the second factor of {@code 2x}, or is worth an error in that place. */
    static final TokenSet FACTORS = TokenSet.CONTEXTUAL_WORDS.with(TokenSet.OPENING_WORDS)
            .with(TokenSet.NUMBERS).with(TokenSet.OPENING_BRACKETS).with(TokenSet.QUOTES)
            .with(Token.IDENTIFIER, Token.CHAR, Token.INVALID, Token.AT, Token.END, Token.RADICAL);

    private static final Joint[] BY_TOKEN = new Joint[Token.NODE];

    static {
        for (int code = 0; code < Token.NODE; code++) {
            BY_TOKEN[code] = FACTORS.contains(code) ? JUXTAPOSITION : NONE;
        }
        infix(Precedence.ASSIGNMENT,
                new Joint(Reach.ASSIGNMENT, Kind.ASSIGNMENT, Reach.ALL, Reach.NOTHING));
        infix(Precedence.PAIR, chain(Reach.PAIR));
        infix(Precedence.ARROW, chain(Reach.ARROW));
        infix(Precedence.OR, chain(Reach.OR));
        infix(Precedence.AND, chain(Reach.AND));
        infix(Precedence.COMPARISON, chain(Reach.COMPARISON));
        infix(Precedence.PIPE_LEFT, chain(Reach.PIPE_LEFT));
        infix(Precedence.PIPE_RIGHT, chain(Reach.PIPE_RIGHT));
        infix(Precedence.SUM, chain(Reach.SUM));
        infix(Precedence.PRODUCT, chain(Reach.PRODUCT));
        infix(Precedence.RATIONAL, chain(Reach.RATIONAL));
        infix(Precedence.SHIFT, chain(Reach.SHIFT));

        row(Token.COMMA, Reach.COMMA, Kind.TUPLE, Reach.from(Reach.PAIR), Reach.ASSIGNMENT);
        row(Token.QUESTION, Reach.CONDITIONAL, Kind.TERNARY, Reach.ITEM, below(Reach.CONDITIONAL));
        row(Token.ELLIPSIS, Reach.SPLAT, Kind.SPLAT, Reach.NOTHING, below(Reach.SPLAT));
        row(Token.DOTS, Reach.DOTS, Kind.BINARY, Reach.from(Reach.SUM), upTo(Reach.SPLAT));
        row(Token.COLON, Reach.RANGE, Kind.RANGE, Reach.from(Reach.SUM), upTo(Reach.SPLAT));
        row(Token.WHERE, Reach.WHERE, Kind.WHERE, Reach.from(Reach.COMPARISON), upTo(Reach.WHERE));
        row(Token.POWER, Reach.POWER, Kind.BINARY, Reach.from(Reach.JUXTAPOSITION),
                below(Reach.POWER));
        row(Token.LAMBDA, Reach.LAMBDA, Kind.LAMBDA, Reach.ITEM, below(Reach.LAMBDA));
        row(Token.DOUBLE_COLON, Reach.TYPE, Kind.TYPED, Reach.TYPE_OPERAND, upTo(Reach.TYPE));

        suffix(Token.OPEN_PAREN, Kind.CALL);
        suffix(Token.OPEN_BRACKET, Kind.INDEX);
        suffix(Token.OPEN_BRACE, Kind.CURLY);
        suffix(Token.DOT, Kind.FIELD);
        suffix(Token.PRIME, Kind.ADJOINT);
        suffix(Token.STRING_OPEN, Kind.STRING_MACRO);
        suffix(Token.COMMAND_OPEN, Kind.STRING_MACRO);
    }

    /** The joint that a token with this code makes, where gaps and context allow it. */
    static Joint of(int code) {
        return BY_TOKEN[code];
    }

    /** Its rank, and for a suffix also that of what its token may start instead: {@code 2(x)}. */
    int ranks() {
        return rank == Reach.SUFFIX ? rank | Reach.JUXTAPOSITION : rank;
    }

    private static Joint chain(int rank) {
        return new Joint(rank, Kind.BINARY, above(rank), below(rank));
    }

    private static void infix(int precedence, Joint joint) {
        for (int code : Precedence.codes(precedence)) {
            BY_TOKEN[code] = joint;
        }
    }

    private static void suffix(int code, Kind kind) {
        row(code, Reach.SUFFIX, kind, Reach.NOTHING, Reach.ALL);
    }

    private static void row(int code, int rank, Kind kind, int operand, int then) {
        BY_TOKEN[code] = new Joint(rank, kind, operand, then);
    }
}
