package dev.julienne.syntax.internal;

import dev.julienne.syntax.Kind;

/** The codes of tokens, finer than their {@link Kind}. {@link TokenSet} names their classes. */
public final class Token {
    public static final int WHITESPACE = 0;
    public static final int LINE_COMMENT = 1;
    public static final int BLOCK_COMMENT = 2;
    public static final int CONTINUATION = 3;
    public static final int NEWLINE = 4;

    public static final int IDENTIFIER = 5;
    public static final int BOOL = 6;
    public static final int INTEGER = 7;
    /** {@code 0x1f}, {@code 0o17} or {@code 0b1}. */
    public static final int UNSIGNED = 8;
    public static final int FLOAT = 9;
    public static final int CHAR = 10;
    public static final int STRING_TEXT = 11;
    public static final int INVALID = 12;

    public static final int AT = 13;
    public static final int STRING_OPEN = 14;
    public static final int COMMAND_OPEN = 15;
    public static final int OPEN_PAREN = 16;
    public static final int OPEN_BRACKET = 17;
    public static final int OPEN_BRACE = 18;
    public static final int QUOTE_CLOSE = 19;

    public static final int CLOSE_PAREN = 20;
    public static final int CLOSE_BRACKET = 21;
    public static final int CLOSE_BRACE = 22;
    public static final int COMMA = 23;
    public static final int SEMICOLON = 24;
    public static final int END_OF_FILE = 25;
    public static final int CATCH = 26;
    public static final int ELSE = 27;
    public static final int ELSEIF = 28;
    public static final int FINALLY = 29;
    public static final int END = 30;

    // Reserved words that start a construct.
    public static final int BEGIN = 31;
    public static final int BAREMODULE = 32;
    public static final int BREAK = 33;
    public static final int CONST = 34;
    public static final int CONTINUE = 35;
    public static final int DO = 36;
    public static final int EXPORT = 37;
    public static final int FOR = 38;
    public static final int FUNCTION = 39;
    public static final int GLOBAL = 40;
    public static final int IF = 41;
    public static final int IMPORT = 42;
    public static final int LET = 43;
    public static final int LOCAL = 44;
    public static final int MACRO = 45;
    public static final int MODULE = 46;
    public static final int QUOTE = 47;
    public static final int RETURN = 48;
    public static final int STRUCT = 49;
    public static final int TRY = 50;
    public static final int USING = 51;
    public static final int WHILE = 52;

    // Words that are keywords in one place and names elsewhere.
    public static final int ABSTRACT = 53;
    public static final int AS = 54;
    public static final int MUTABLE = 55;
    public static final int OUTER = 56;
    public static final int PRIMITIVE = 57;
    public static final int PUBLIC = 58;
    public static final int TYPE = 59;
    public static final int TYPEGROUP = 60;
    public static final int VAR = 61;

    public static final int WHERE = 62;
    public static final int IN = 63;
    public static final int ISA = 64;

    public static final int EQUALS = 65;
    /** {@code +=}, {@code :=} and the like. */
    public static final int UPDATE = 66;
    public static final int OR = 67;
    public static final int AND = 68;
    public static final int LAMBDA = 69;
    public static final int DOT = 70;
    public static final int ELLIPSIS = 71;

    public static final int QUESTION = 72;
    public static final int PRIME = 73;
    public static final int TILDE = 74;
    /** {@code ≔}, {@code ⩴} or {@code ≕}. */
    public static final int DEFINE = 75;
    public static final int PAIR = 76;
    public static final int ARROW = 77;
    /** {@code <:} or {@code >:}. */
    public static final int SUBTYPE = 78;
    public static final int ELEMENT_OF = 79;
    public static final int COMPARISON = 80;
    public static final int PIPE_LEFT = 81;
    public static final int PIPE_RIGHT = 82;
    public static final int COLON = 83;
    /** {@code ..}, {@code …} and the like. */
    public static final int DOTS = 84;
    public static final int PLUS = 85;
    public static final int MINUS = 86;
    /** {@code ±}, {@code ∓}, {@code +%} or {@code -%}: also unary. */
    public static final int PLUS_MINUS = 87;
    public static final int PLUS_PLUS = 88;
    public static final int DOLLAR = 89;
    public static final int ADDITIVE = 90;
    public static final int STAR = 91;
    /** {@code ⋆}: also unary. */
    public static final int STAR_OPERATOR = 92;
    public static final int AMPERSAND = 93;
    public static final int MULTIPLICATIVE = 94;
    public static final int RATIONAL = 95;
    public static final int SHIFT = 96;
    public static final int POWER = 97;
    public static final int DOUBLE_COLON = 98;
    public static final int BANG = 99;
    /** {@code √}, {@code ∛}, {@code ∜} or {@code ¬}: only unary. */
    public static final int RADICAL = 100;

    /** An inner node's code is this plus the ordinal of its kind. */
    static final int NODE = 101;

    private Token() {}

    /** The same as {@link TokenSet#TRIVIA}, for the innermost loops: trivia has the first codes. */
    public static boolean isTrivia(int code) {
        return code <= NEWLINE;
    }

    public static boolean isComment(int code) {
        return TokenSet.COMMENTS.contains(code);
    }

    /** The code of the token that closes a bracket or a construct. */
    static int closerOf(int opener) {
        return switch (opener) {
            case OPEN_PAREN -> CLOSE_PAREN;
            case OPEN_BRACKET -> CLOSE_BRACKET;
            case OPEN_BRACE -> CLOSE_BRACE;
            default -> END;
        };
    }

    static Kind kindOf(int code) {
        return switch (code) {
            case WHITESPACE -> Kind.WHITESPACE;
            case LINE_COMMENT -> Kind.LINE_COMMENT;
            case BLOCK_COMMENT -> Kind.BLOCK_COMMENT;
            case CONTINUATION -> Kind.CONTINUATION;
            case NEWLINE -> Kind.NEWLINE;
            case IDENTIFIER -> Kind.IDENTIFIER;
            case BOOL -> Kind.BOOL;
            case INTEGER, UNSIGNED -> Kind.INTEGER;
            case FLOAT -> Kind.FLOAT;
            case CHAR -> Kind.CHAR;
            case STRING_TEXT -> Kind.STRING_TEXT;
            case INVALID -> Kind.INVALID;
            case IN, ISA -> Kind.OPERATOR;
            default -> TokenSet.WORDS.contains(code) ? Kind.KEYWORD
                    : TokenSet.OPERATORS.contains(code) ? Kind.OPERATOR : Kind.PUNCTUATION;
        };
    }
}
