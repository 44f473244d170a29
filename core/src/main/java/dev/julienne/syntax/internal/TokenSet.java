package dev.julienne.syntax.internal;

/** A named set of {@link Token} codes. The code of an inner node is in none. */
public final class TokenSet {
    public static final TokenSet COMMENTS =
            of(Token.LINE_COMMENT, Token.BLOCK_COMMENT, Token.CONTINUATION);
    /** What may stand between two tokens of code without ending the line. */
    public static final TokenSet BLANKS = COMMENTS.with(Token.WHITESPACE);
    public static final TokenSet TRIVIA = BLANKS.with(Token.NEWLINE);

    /** {@code true} and {@code false} among them: {@code true(x)} multiplies. */
    public static final TokenSet NUMBERS =
            of(Token.BOOL, Token.INTEGER, Token.UNSIGNED, Token.FLOAT);
    /** The opening quotes of a string or a command. */
    public static final TokenSet QUOTES = of(Token.STRING_OPEN, Token.COMMAND_OPEN);
    public static final TokenSet OPENING_BRACKETS =
            of(Token.OPEN_PAREN, Token.OPEN_BRACKET, Token.OPEN_BRACE);
    public static final TokenSet CLOSING_BRACKETS =
            of(Token.CLOSE_PAREN, Token.CLOSE_BRACKET, Token.CLOSE_BRACE);

    /** The words that end a block. */
    public static final TokenSet CLOSING_WORDS =
            of(Token.CATCH, Token.ELSE, Token.ELSEIF, Token.FINALLY, Token.END);
    /** The reserved words that start a construct. */
    public static final TokenSet OPENING_WORDS = of(Token.BEGIN, Token.BAREMODULE, Token.BREAK,
            Token.CONST, Token.CONTINUE, Token.DO, Token.EXPORT, Token.FOR, Token.FUNCTION,
            Token.GLOBAL, Token.IF, Token.IMPORT, Token.LET, Token.LOCAL, Token.MACRO, Token.MODULE,
            Token.QUOTE, Token.RETURN, Token.STRUCT, Token.TRY, Token.USING, Token.WHILE);
    public static final TokenSet RESERVED_WORDS = CLOSING_WORDS.with(OPENING_WORDS);
    /** Words that are keywords in one place and names elsewhere. */
    public static final TokenSet CONTEXTUAL_WORDS = of(Token.ABSTRACT, Token.AS, Token.MUTABLE,
            Token.OUTER, Token.PRIMITIVE, Token.PUBLIC, Token.TYPE, Token.TYPEGROUP, Token.VAR);
    public static final TokenSet INFIX_WORDS = of(Token.WHERE, Token.IN, Token.ISA);
    /** The words that may name a variable. */
    public static final TokenSet NAMES = CONTEXTUAL_WORDS.with(INFIX_WORDS).with(Token.IDENTIFIER);
    /** The words that may name a field or a symbol. */
    public static final TokenSet WORDS = NAMES.with(RESERVED_WORDS);

    /** What ends any expression before it. */
    public static final TokenSet TERMINATORS = CLOSING_BRACKETS.with(CLOSING_WORDS)
            .with(Token.COMMA, Token.SEMICOLON, Token.END_OF_FILE);

    /** Infix signs that call no function, even with a dot: {@code .=}, {@code .&&}. */
    public static final TokenSet CONTROL_OPERATORS =
            of(Token.EQUALS, Token.UPDATE, Token.OR, Token.AND);
    /** Operators that are syntax, and so cannot serve as names. */
    public static final TokenSet SYNTACTIC_OPERATORS =
            CONTROL_OPERATORS.with(Token.LAMBDA, Token.DOT, Token.ELLIPSIS);
    /** The infix operators that bind less tightly than a prefix sign: {@code -a * b}. */
    public static final TokenSet LOOSE_OPERATORS = CONTROL_OPERATORS.with(INFIX_WORDS).with(
            Token.TILDE, Token.DEFINE, Token.PAIR, Token.ARROW, Token.SUBTYPE, Token.ELEMENT_OF,
            Token.COMPARISON, Token.PIPE_LEFT, Token.PIPE_RIGHT, Token.COLON, Token.DOTS,
            Token.PLUS, Token.MINUS, Token.PLUS_MINUS, Token.PLUS_PLUS, Token.DOLLAR,
            Token.ADDITIVE, Token.STAR, Token.STAR_OPERATOR, Token.AMPERSAND, Token.MULTIPLICATIVE,
            Token.RATIONAL, Token.SHIFT);
    public static final TokenSet OPERATORS = LOOSE_OPERATORS.with(SYNTACTIC_OPERATORS).with(
            Token.QUESTION, Token.PRIME, Token.POWER, Token.DOUBLE_COLON, Token.BANG,
            Token.RADICAL);

    /** Indexed by any code that fits a byte. */
    private final boolean[] members;

    private TokenSet(boolean[] members) {
        this.members = members;
    }

    public static TokenSet of(int... codes) {
        return new TokenSet(new boolean[256]).with(codes);
    }

    public TokenSet with(int... codes) {
        boolean[] union = members.clone();
        for (int code : codes) {
            union[code] = true;
        }
        return new TokenSet(union);
    }

    public TokenSet with(TokenSet other) {
        boolean[] union = members.clone();
        for (int code = 0; code < Token.NODE; code++) {
            union[code] |= other.members[code];
        }
        return new TokenSet(union);
    }

    public boolean contains(int code) {
        return members[code];
    }
}
