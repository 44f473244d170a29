package dev.julienne.syntax;

/**
 * What a {@link Node} is. The comment on each inner kind lists its {@link Node#parts() parts}:
 * its children without keywords, punctuation and operator signs. Later releases may add kinds.
 * In a tree with errors, any part may be missing or an {@link #ERROR}.
 */
public enum Kind {
    /** Blanks and tabs. */
    WHITESPACE(Leaf.TRIVIA),
    /** One LF or CRLF. */
    NEWLINE(Leaf.TRIVIA),
    /** {@code # text} or a shebang, without its line end. */
    LINE_COMMENT(Leaf.TRIVIA),
    /** {@code #= text =#}, with all comments nested in it. A line end within it ends nothing. */
    BLOCK_COMMENT(Leaf.TRIVIA),
    /** {@code \# text} and its line end, under {@link Dialect#LINE_CONTINUATION}. */
    CONTINUATION(Leaf.TRIVIA),

    /** A name; also a keyword that serves as one, as in {@code :if} or {@code a[end]}. */
    IDENTIFIER(Leaf.CODE),
    KEYWORD(Leaf.CODE),
    /** An operator sign with any dot and suffix; a part where it is a value: {@code map(+, x)}. */
    OPERATOR(Leaf.CODE),
    /** A bracket, comma, semicolon, {@code @}, or the quotes of a string or command. */
    PUNCTUATION(Leaf.CODE),
    BOOL(Leaf.CODE),
    /** An integer in any base. */
    INTEGER(Leaf.CODE),
    FLOAT(Leaf.CODE),
    /** {@code 'a'}, with its quotes. */
    CHAR(Leaf.CODE),
    /** Text in a string or command, as spelled, up to an interpolation or the closing quotes. */
    STRING_TEXT(Leaf.CODE),
    /** Bytes that make no token. */
    INVALID(Leaf.CODE),

    /** The root: statements. */
    SOURCE_FILE,
    /** {@code a; b} at top level: statements. */
    STATEMENTS,
    /** The body of a construct, without its keywords, perhaps empty: statements. */
    BLOCK,
    /** A string that Julia attaches to what follows: the {@link #STRING}, the documented code. */
    DOCUMENTED,
    /** {@code begin ... end}: a block. */
    BEGIN,
    /** {@code quote ... end}: a block. */
    QUOTE_BLOCK,
    /** Condition, block, any {@link #ELSEIF}s, perhaps an {@link #ELSE}. */
    IF,
    /** Condition, block. */
    ELSEIF,
    /** In an {@code if} or a {@code try}: a block. */
    ELSE,
    /** Condition, block. */
    WHILE,
    /** One or more {@link #ITERATION}s, a block. */
    FOR,
    /** {@code x in xs}, {@code x = xs} or {@code x ∈ xs}: variable, collection. */
    ITERATION,
    /** {@code outer x} in a loop header: the variable. */
    OUTER,
    /** Any number of bindings, a block. */
    LET,
    /** A block, then {@link #CATCH}, {@link #ELSE} and {@link #FINALLY} as written. */
    TRY,
    /** Perhaps a variable, a block. */
    CATCH,
    /** A block. */
    FINALLY,
    /** Signature and block; only the name for {@code function f end}. */
    FUNCTION,
    /** Signature and block; only the name for {@code macro m end}. */
    MACRO,
    /** {@code f(x) = y}: signature, value. */
    SHORT_FUNCTION,
    /** {@code x -> y}: a name, {@link #TUPLE} or other argument list; the value. */
    LAMBDA,
    /** {@code f(x) do a, b ... end}: the call, any number of arguments, a block. */
    DO,
    /** Also {@code mutable struct}: name with any parameters and supertype, block. */
    STRUCT,
    /** The name with any parameters and supertype. */
    ABSTRACT_TYPE,
    /** The name with any supertype, the size. */
    PRIMITIVE_TYPE,
    /** {@code typegroup ... end}: a block. */
    TYPEGROUP,
    /** Also {@code baremodule}: name, block. */
    MODULE,
    /** Perhaps a value. */
    RETURN,
    /** Perhaps a label, and then perhaps a value. */
    BREAK,
    /** Perhaps a label. */
    CONTINUE,
    /** An assignment, or a {@link #GLOBAL} or {@link #LOCAL}; in a struct, a field. */
    CONST,
    /** An assignment, a {@link #CONST}, or names. */
    GLOBAL,
    /** As {@link #GLOBAL}. */
    LOCAL,
    /** Paths and aliases. In {@code import A: b}, a {@code :} child follows the first. */
    IMPORT,
    /** As {@link #IMPORT}. */
    USING,
    /** {@code ..A.b}: its names. */
    IMPORT_PATH,
    /** {@code A as B}: path, name. */
    IMPORT_ALIAS,
    /** Names and {@link #MACRO_NAME}s. */
    EXPORT,
    /** As {@link #EXPORT}. */
    PUBLIC,

    /** {@code =}, {@code +=}, {@code .=}, {@code :=} and the like: target, value. */
    ASSIGNMENT,
    /**
     * Two or more operands, joined by infix operators of one precedence: {@code a + b - c},
     * {@code a < b <= c}, {@code a && b}, {@code T <: S}, {@code a => b}, {@code a^b}.
     */
    BINARY,
    /** {@code a:b} or {@code a:step:b}: two or more operands. */
    RANGE,
    /** Condition and two values. */
    TERNARY,
    /** {@code -x}, {@code !x}, {@code <:T}, {@code &x}: the operand. */
    UNARY,
    /** {@code -1}: the number. */
    SIGNED_NUMBER,
    /** {@code x'}: the operand. */
    ADJOINT,
    /** {@code x...}: the operand. */
    SPLAT,
    /** {@code 2x}: the factors. */
    JUXTAPOSITION,
    /** {@code x::T}: value and type; {@code ::T}: only the type. */
    TYPED,
    /** {@code x where T}: the left side; a variable, a bound or {@link #BRACES}. */
    WHERE,
    /** {@code a.b}: the owner; a name, {@link #QUOTE}, interpolation or {@link #MACRO_NAME}. */
    FIELD,
    /** {@code :x} or {@code :(a + b)}: what is quoted. */
    QUOTE,
    /** {@code $x} or {@code $(a + b)}, in code or in a string: a name or {@link #PARENS}. */
    INTERPOLATION,

    /** The callee, arguments ({@code k = v} is an assignment), any {@link #PARAMETERS}. */
    CALL,
    /** {@code f.(x)}: as {@link #CALL}. */
    DOT_CALL,
    /** {@code A{T}}: as {@link #CALL}. */
    CURLY,
    /** {@code a[i]}: as {@link #CALL}. */
    INDEX,
    /** {@code ; a, b} within a list: its items. */
    PARAMETERS,
    /**
     * The name, then the arguments, parenthesized or not. The name is a {@link #MACRO_NAME}, or
     * a {@link #FIELD} for {@code A.@m} and {@code @A.m}.
     */
    MACRO_CALL,
    /** {@code @m}: the name. */
    MACRO_NAME,
    /** {@code (x)}: one expression. */
    PARENS,
    /** {@code (a; b)}: expressions. */
    PAREN_BLOCK,
    /** With or without parentheses: items, any {@link #PARAMETERS}. */
    TUPLE,
    /** {@code [a, b]}: items, any {@link #PARAMETERS}. */
    VECTOR,
    /** {@code {a, b}}: items, any {@link #PARAMETERS}. */
    BRACES,
    /** {@code [a b; c d]}: elements and {@link #ROW}s. */
    MATRIX,
    /** {@code T[a b]}: the type, then as {@link #MATRIX}. */
    TYPED_MATRIX,
    /** {@code {a b}}: as {@link #MATRIX}. */
    BRACES_MATRIX,
    /** Elements of a matrix that are joined more tightly than those around them. */
    ROW,
    /** {@code [x for x in xs]}: a {@link #GENERATOR}. */
    COMPREHENSION,
    /** {@code T[x for x in xs]}: the type, a {@link #GENERATOR}. */
    TYPED_COMPREHENSION,
    /** The element, one or more {@link #FOR_CLAUSE}s. */
    GENERATOR,
    /** {@code for x in xs if p}: one or more {@link #ITERATION}s, perhaps a condition. */
    FOR_CLAUSE,

    /** {@link #STRING_TEXT}s and {@link #INTERPOLATION}s. See {@link StringLiteral}. */
    STRING,
    /** A command in backticks: its {@link #STRING_TEXT}, unless it is empty. */
    COMMAND,
    /** {@code r"a"i}: a name or {@link #FIELD}, a string or command, perhaps a suffix. */
    STRING_MACRO,
    /** {@code var"a b"}: a raw {@link #STRING}. */
    VAR_NAME,
    /** Tokens that could not be parsed, or none where something is missing. */
    ERROR;

    private enum Leaf { TRIVIA, CODE }

    private final boolean isTrivia;
    private final boolean isLeaf;

    Kind() {
        isTrivia = false;
        isLeaf = false;
    }

    Kind(Leaf leaf) {
        isTrivia = leaf == Leaf.TRIVIA;
        isLeaf = true;
    }

    /** Whether this is white space, a comment or a continuation. */
    public boolean isTrivia() {
        return isTrivia;
    }

    /** Whether nodes of this kind are tokens, and so have no children. */
    public boolean isLeaf() {
        return isLeaf;
    }
}
