package dev.julienne.syntax.internal;

import dev.julienne.syntax.Kind;
import org.jspecify.annotations.Nullable;

/** What runs from a keyword to {@code end}, and its clauses: the table in docs/grammar.md. */
enum Construct {
    BEGIN(Kind.BEGIN, Header.NONE, Body.DOCUMENTED),
    QUOTE(Kind.QUOTE_BLOCK, Header.NONE, Body.DOCUMENTED),
    TYPEGROUP(Kind.TYPEGROUP, Header.NONE, Body.DOCUMENTED),
    WHILE(Kind.WHILE, Header.CONDITION, Body.PLAIN),
    FOR(Kind.FOR, Header.ITERATIONS, Body.PLAIN),
    LET(Kind.LET, Header.BINDINGS, Body.PLAIN),
    DO(Kind.DO, Header.ARGUMENTS, Body.PLAIN),
    FUNCTION(Kind.FUNCTION, Header.FUNCTION_SIGNATURE, Body.PLAIN),
    MACRO(Kind.MACRO, Header.MACRO_SIGNATURE, Body.PLAIN),
    STRUCT(Kind.STRUCT, Header.TYPE, Body.FIELDS),
    ABSTRACT_TYPE(Kind.ABSTRACT_TYPE, Header.TYPE, Body.NONE),
    PRIMITIVE_TYPE(Kind.PRIMITIVE_TYPE, Header.TYPE_AND_SIZE, Body.NONE),
    MODULE(Kind.MODULE, Header.MODULE_NAME, Body.TOP_LEVEL),

    IF(Kind.IF, Header.CONDITION_ON_LINE, Body.PLAIN),
    ELSEIF(Kind.ELSEIF, Header.CONDITION_ON_LINE, Body.PLAIN),
    ELSE(Kind.ELSE, Header.ANYTHING_BUT_IF, Body.PLAIN),

    TRY(Kind.TRY, Header.NONE, Body.PLAIN),
    CATCH(Kind.CATCH, Header.EXCEPTION, Body.PLAIN),
    ELSE_OF_TRY(Kind.ELSE, Header.NONE, Body.PLAIN),
    FINALLY(Kind.FINALLY, Header.NONE, Body.PLAIN),
    EARLY_FINALLY(Kind.FINALLY, Header.NONE, Body.PLAIN),
    LATE_CATCH(Kind.CATCH, Header.EXCEPTION, Body.PLAIN);

    /** What stands between the keyword and the body. {@link Headers} reads it. */
    enum Header {
        NONE,
        ANYTHING_BUT_IF,
        CONDITION,
        CONDITION_ON_LINE,
        ITERATIONS,
        BINDINGS,
        ARGUMENTS,
        EXCEPTION,
        FUNCTION_SIGNATURE,
        MACRO_SIGNATURE,
        TYPE,
        TYPE_AND_SIZE,
        MODULE_NAME
    }

    /** What a body may hold. */
    enum Body {
        NONE,
        PLAIN,
        /** Docstrings too. */
        DOCUMENTED,
        /** Docstrings and {@code const} fields. */
        FIELDS,
        /** Docstrings and {@code public}. */
        TOP_LEVEL
    }

    final Kind kind;
    final Header header;
    final Body body;

    Construct(Kind kind, Header header, Body body) {
        this.kind = kind;
        this.header = header;
        this.body = body;
    }

    /** The construct that starts with tokens of these codes. */
    static @Nullable Construct startedBy(int first, int second) {
        return switch (first) {
            case Token.BEGIN -> BEGIN;
            case Token.QUOTE -> QUOTE;
            case Token.WHILE -> WHILE;
            case Token.FOR -> FOR;
            case Token.LET -> LET;
            case Token.FUNCTION -> FUNCTION;
            case Token.MACRO -> MACRO;
            case Token.STRUCT -> STRUCT;
            case Token.MODULE, Token.BAREMODULE -> MODULE;
            case Token.IF -> IF;
            case Token.TRY -> TRY;
            case Token.MUTABLE -> second == Token.STRUCT ? STRUCT : null;
            case Token.ABSTRACT -> second == Token.TYPE ? ABSTRACT_TYPE : null;
            case Token.PRIMITIVE -> second == Token.TYPE ? PRIMITIVE_TYPE : null;
            case Token.TYPEGROUP -> switch (second) {
                case Token.NEWLINE, Token.SEMICOLON, Token.STRUCT, Token.MUTABLE, Token.ABSTRACT,
                        Token.PRIMITIVE, Token.AT, Token.END -> TYPEGROUP;
                default -> null;
            };
            default -> null;
        };
    }

    /** The clause that a token with this code starts after this one's body. */
    @Nullable Construct clause(int code) {
        boolean branches = this == IF || this == ELSEIF;
        return switch (code) {
            case Token.ELSEIF -> branches ? ELSEIF : null;
            case Token.ELSE -> branches ? ELSE : this == TRY || this == CATCH ? ELSE_OF_TRY : null;
            case Token.CATCH -> this == TRY ? CATCH : this == EARLY_FINALLY ? LATE_CATCH : null;
            case Token.FINALLY -> this == TRY ? EARLY_FINALLY
                    : this == CATCH || this == ELSE_OF_TRY ? FINALLY : null;
            default -> null;
        };
    }
}
