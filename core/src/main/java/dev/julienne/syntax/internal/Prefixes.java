package dev.julienne.syntax.internal;

import static dev.julienne.syntax.internal.Prefixes.OperatorUse.LIST;
import static dev.julienne.syntax.internal.Prefixes.OperatorUse.LITERAL;
import static dev.julienne.syntax.internal.Prefixes.OperatorUse.MISUSE;
import static dev.julienne.syntax.internal.Prefixes.OperatorUse.PREFIX;
import static dev.julienne.syntax.internal.Prefixes.OperatorUse.TIGHT;
import static dev.julienne.syntax.internal.Prefixes.OperatorUse.VALUE;
import static dev.julienne.syntax.internal.Prefixes.OperatorUse.WIDE;

import dev.julienne.syntax.Kind;

/** Starts an operand, and decides what an operator means in that place. */
final class Prefixes {
    /** What an operator is where an operand is due. */
    enum OperatorUse {
        /** {@code map(+, x)}, {@code *(a, b)}. */
        VALUE,
        /** {@code -1}. */
        LITERAL,
        /** {@code -a^b}. */
        PREFIX,
        /** {@code <: T where S}. */
        WIDE,
        /** {@code $a}, {@code ::T}. */
        TIGHT,
        /** {@code -(a)} or {@code -(a, b)}: the list tells. */
        LIST,
        /** {@code *a}. */
        MISUSE
    }

    /** What follows the operator. */
    private enum Before { STOP, EQUALS, NUMBER, PAREN, BRACE, OTHER }

    // The rows of the table in docs/grammar.md, with a column for each Before.
    private static final OperatorUse[] SIGN = {VALUE, VALUE, LITERAL, LIST, VALUE, PREFIX};
    private static final OperatorUse[] UNARY = {VALUE, VALUE, PREFIX, LIST, VALUE, PREFIX};
    private static final OperatorUse[] SUBTYPE = {VALUE, VALUE, WIDE, LIST, VALUE, WIDE};
    private static final OperatorUse[] SIGIL = {VALUE, TIGHT, TIGHT, TIGHT, TIGHT, TIGHT};
    private static final OperatorUse[] DECLARATION = {TIGHT, TIGHT, TIGHT, TIGHT, TIGHT, TIGHT};
    private static final OperatorUse[] INFIX = {VALUE, VALUE, MISUSE, VALUE, VALUE, MISUSE};

    /** Operators that {@link Atoms} reads or rejects, whatever follows. */
    private static final TokenSet NO_PREFIXES =
            TokenSet.SYNTACTIC_OPERATORS.with(TokenSet.INFIX_WORDS).with(Token.PRIME, Token.COLON);
    /** What takes a number away from its sign: {@code -2^x} is {@code -(2^x)}. */
    private static final TokenSet CLAIMS_NUMBER =
            TokenSet.of(Token.POWER, Token.OPEN_BRACKET, Token.OPEN_BRACE);
    private static final int PREFIX_OPERAND = Reach.from(Reach.POWER);
    private static final int WIDE_OPERAND = Reach.from(Reach.WHERE);

    private final Parser p;

    Prefixes(Parser parser) {
        this.p = parser;
    }

    /**
     * Reads up to the first joint, and returns the {@link Reach} of those that may follow. A prefix
     * is one only if all that it takes in is within {@code reach}: in {@code a::-b} it is not.
     */
    int operand(int reach) {
        boolean takesPrefix = Reach.includes(reach, PREFIX_OPERAND);
        boolean takesWide = Reach.includes(reach, WIDE_OPERAND) && p.peek() != Token.NEWLINE;
        if (takesPrefix) {
            p.skipNewlines();
        }
        OperatorUse use = use();
        if (use == VALUE && p.blocks.read()) {
            return Reach.below(Reach.SUFFIX);
        }
        if (use == VALUE || use == TIGHT || !takesPrefix) {
            unit();
            return Reach.ALL;
        }
        return switch (use) {
            case LITERAL -> literal();
            case LIST -> beforeList();
            default -> prefix(use, use == WIDE && takesWide ? WIDE_OPERAND : PREFIX_OPERAND);
        };
    }

    /** Reads an atom with any tight prefixes, as the name of a module or function is. */
    void unit() {
        if (use() != TIGHT) {
            p.atoms.value();
            return;
        }
        p.descend();
        int mark = p.mark();
        int code = p.code(p.takeSyntax());
        if (code != Token.DOLLAR) {
            p.expressions.read(Reach.TYPE_OPERAND);
        } else if (p.peek() == Token.OPEN_PAREN) {
            p.lists.read(ListSite.INTERPOLATION, p.mark());
        } else {
            unit();
        }
        p.wrap(mark, code == Token.DOLLAR ? Kind.INTERPOLATION
                : code == Token.DOUBLE_COLON ? Kind.TYPED : Kind.UNARY);
        p.ascend();
    }

    private OperatorUse use() {
        int code = p.peek();
        return !TokenSet.OPERATORS.contains(code) || NO_PREFIXES.contains(code)
                ? VALUE
                : row(p.next())[column(p.next()).ordinal()];
    }

    private OperatorUse[] row(int operator) {
        boolean dotted = p.has(operator, Flag.DOTTED);
        boolean suffixed = p.has(operator, Flag.SUFFIXED);
        return switch (p.code(operator)) {
            case Token.PLUS, Token.MINUS -> suffixed ? INFIX : dotted ? UNARY : SIGN;
            case Token.BANG, Token.TILDE, Token.RADICAL, Token.PLUS_MINUS, Token.STAR_OPERATOR ->
                    suffixed ? INFIX : UNARY;
            case Token.SUBTYPE -> dotted ? INFIX : SUBTYPE;
            case Token.DOLLAR, Token.AMPERSAND -> dotted ? INFIX : SIGIL;
            case Token.DOUBLE_COLON -> DECLARATION;
            default -> INFIX;
        };
    }

    private Before column(int operator) {
        int following = p.after(operator);
        int code = p.code(following);
        return switch (code) {
            case Token.EQUALS -> Before.EQUALS;
            case Token.OPEN_PAREN -> Before.PAREN;
            case Token.OPEN_BRACE -> Before.BRACE;
            case Token.INTEGER, Token.FLOAT, Token.UNSIGNED -> following == operator + 1
                    && (code != Token.UNSIGNED || p.code(operator) == Token.PLUS)
                    && !CLAIMS_NUMBER.contains(p.code(p.after(following)))
                            ? Before.NUMBER
                            : Before.OTHER;
            default -> p.context().stopsAt(code) ? Before.STOP : Before.OTHER;
        };
    }

    private int literal() {
        int mark = p.mark();
        p.takeSyntax();
        p.take();
        p.wrap(mark, Kind.SIGNED_NUMBER);
        return Reach.below(Reach.SUFFIX);
    }

    private int prefix(OperatorUse use, int operand) {
        int mark = p.mark();
        int operator = p.takeSyntax();
        if (use == MISUSE) {
            p.faults.report(operator,
                    p.faults.describe(operator) + " needs an operand on its left");
        }
        p.expressions.read(operand);
        p.wrap(mark, Kind.UNARY);
        return ~operand;
    }

    // -(a, b)^2 squares a call; -(a)^2 negates a square.
    private int beforeList() {
        int mark = p.mark();
        int operator = p.take();
        int opener = p.next();
        p.lists.read(ListSite.AFTER_PREFIX, mark);
        if (p.kind(p.top()) == Kind.CALL) {
            if (p.spaced(opener)) {
                p.faults.report(opener, "no space may stand between an operator and its arguments");
            }
            return Reach.ALL;
        }
        p.markAsSyntax(operator);
        p.expressions.extend(mark + 1, PREFIX_OPERAND, Reach.ALL);
        p.wrap(mark, Kind.UNARY);
        return ~PREFIX_OPERAND;
    }
}
