package dev.julienne.syntax.internal;

/** How tightly infix operators bind, from the loosest. */
public final class Precedence {
    public static final int NONE = 0;
    public static final int ASSIGNMENT = 1;
    public static final int PAIR = 2;
    public static final int CONDITIONAL = 3;
    public static final int ARROW = 4;
    public static final int OR = 5;
    public static final int AND = 6;
    public static final int COMPARISON = 7;
    public static final int PIPE_LEFT = 8;
    public static final int PIPE_RIGHT = 9;
    public static final int RANGE = 10;
    public static final int SUM = 11;
    public static final int PRODUCT = 12;
    public static final int RATIONAL = 13;
    public static final int SHIFT = 14;
    public static final int POWER = 15;

    private static final byte[] BY_CODE = new byte[Token.NODE];
    private static final int[][] CODES = new int[POWER + 1][];

    static {
        set(ASSIGNMENT, Token.EQUALS, Token.UPDATE, Token.TILDE, Token.DEFINE);
        set(PAIR, Token.PAIR);
        set(CONDITIONAL, Token.QUESTION);
        set(ARROW, Token.ARROW);
        set(OR, Token.OR);
        set(AND, Token.AND);
        set(COMPARISON, Token.COMPARISON, Token.SUBTYPE, Token.ELEMENT_OF, Token.IN, Token.ISA);
        set(PIPE_LEFT, Token.PIPE_LEFT);
        set(PIPE_RIGHT, Token.PIPE_RIGHT);
        set(RANGE, Token.COLON, Token.DOTS, Token.ELLIPSIS);
        set(SUM, Token.PLUS, Token.MINUS, Token.PLUS_MINUS, Token.PLUS_PLUS, Token.DOLLAR,
                Token.ADDITIVE);
        set(PRODUCT, Token.STAR, Token.STAR_OPERATOR, Token.AMPERSAND, Token.MULTIPLICATIVE);
        set(RATIONAL, Token.RATIONAL);
        set(SHIFT, Token.SHIFT);
        set(POWER, Token.POWER);
    }

    private Precedence() {}

    private static void set(int precedence, int... codes) {
        CODES[precedence] = codes;
        for (int code : codes) {
            BY_CODE[code] = (byte) precedence;
        }
    }

    /** The precedence of the token with this code. */
    public static int of(int code) {
        return BY_CODE[code];
    }

    static int[] codes(int precedence) {
        return CODES[precedence];
    }

    /** Whether {@code a op b op c} means {@code a op (b op c)}. */
    public static boolean groupsRight(int precedence) {
        return precedence <= AND || precedence == PIPE_LEFT || precedence == POWER;
    }
}
