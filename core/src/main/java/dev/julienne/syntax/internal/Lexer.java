package dev.julienne.syntax.internal;

import dev.julienne.syntax.Dialect;
import dev.julienne.text.internal.Utf8;
import java.util.Locale;

/** Splits text into tokens. It reads blanks, comments and names itself. */
final class Lexer extends Scanner {
    private static final boolean[] IN_ASCII_NAME = new boolean[256];
    /** For a byte that is a token by itself, its code; else 0. */
    private static final byte[] ALONE = new byte[256];
    private static final TokenSet PLAIN_VALUES =
            TokenSet.NUMBERS.with(Token.IDENTIFIER, Token.CHAR);
    /** The ends of values, and the dot of {@code a.'}, which gets an error of its own. */
    private static final TokenSet BEFORE_ADJOINT = PLAIN_VALUES.with(TokenSet.CONTEXTUAL_WORDS)
            .with(TokenSet.CLOSING_BRACKETS)
            .with(Token.QUOTE_CLOSE, Token.PRIME, Token.END, Token.DOT);

    static {
        ALONE['\n'] = Token.NEWLINE;
        ALONE['('] = Token.OPEN_PAREN;
        ALONE[')'] = Token.CLOSE_PAREN;
        ALONE['['] = Token.OPEN_BRACKET;
        ALONE[']'] = Token.CLOSE_BRACKET;
        ALONE['{'] = Token.OPEN_BRACE;
        ALONE['}'] = Token.CLOSE_BRACE;
        ALONE[','] = Token.COMMA;
        ALONE[';'] = Token.SEMICOLON;
        ALONE['@'] = Token.AT;
        for (int c = 0; c < 0x80; c++) {
            IN_ASCII_NAME[c] = c != '!' && Characters.continuesName(c);
        }
    }

    private final NumberLexer numbers;
    private final OperatorLexer operators;
    private final StringLexer strings;

    Lexer(Tokens tokens, boolean laterSyntax) {
        super(tokens);
        numbers = new NumberLexer(tokens);
        operators = new OperatorLexer(tokens, laterSyntax);
        strings = new StringLexer(tokens, this);
    }

    void run() {
        int offset = 0;
        while (offset < bytes.length) {
            offset = token(offset);
        }
        tokens.add(Token.END_OF_FILE, offset);
    }

    /** The commonest tokens come first, as the quick compiler turns a switch into a search. */
    int token(int start) {
        int c = bytes[start] & 0xFF;
        if (ALONE[c] != 0) {
            return tokens.add(ALONE[c], start + 1);
        }
        if (c == ' ') {
            return whitespace(start);
        }
        return IN_ASCII_NAME[c] && !isDigit(c) ? word(start) : otherToken(start, c);
    }

    private int otherToken(int start, int c) {
        return switch (c) {
            case '\t', 0x0B, '\f' -> whitespace(start);
            case '\r' -> at(start + 1) == '\n'
                    ? tokens.add(Token.NEWLINE, start + 2)
                    : whitespace(start);
            case '#' -> at(start + 1) == '='
                    ? blockComment(start)
                    : tokens.addComment(Token.LINE_COMMENT, lineEnd(start));
            case '"', '`' -> strings.string(start);
            case '\'' -> isAdjoint(start) ? operators.operator(start) : strings.character(start);
            case '0', '1', '2', '3', '4', '5', '6', '7', '8', '9' -> numbers.number(start);
            case '.' -> isDigit(at(start + 1)) ? numbers.number(start) : operators.operator(start);
            case '\\' -> at(start + 1) == '#' && tokens.dialect == Dialect.LINE_CONTINUATION
                    ? continuation(start)
                    : operators.operator(start);
            case '!', '$', '%', '&', '*', '+', '-', '/', ':', '<', '=', '>', '?', '^', '|', '~' ->
                    operators.operator(start);
            default -> unusual(start);
        };
    }

    int word(int start) {
        byte[] text = bytes;
        int end = start;
        while (true) {
            while (end < text.length && IN_ASCII_NAME[text[end] & 0xFF]) {
                end++;
            }
            int c = at(end);
            if (c == '!' && at(end + 1) != '=') {
                end++;
            } else if (c < 0 && continuesName(end)) {
                end += Utf8.length(codePoint(end));
            } else {
                return tokens.add(Keywords.code(text, start, end), end);
            }
        }
    }

    private boolean continuesName(int offset) {
        int c = codePoint(offset);
        return Characters.continuesName(c) || Characters.joins(c, codePoint(offset + 3));
    }

    /** Whether the {@code '} here touches the end of a value, and so opens no character. */
    private boolean isAdjoint(int start) {
        int last = tokens.codeFromEnd(1);
        if (TokenSet.INFIX_WORDS.contains(last)) {
            // in' may be either: x in'c'
            int second = start + 1 + Utf8.length(codePoint(start + 1));
            return at(start + 1) != '\\' && at(second) != '\'';
        }
        return BEFORE_ADJOINT.contains(last) || endsInQuotedOperator();
    }

    // :+, but not the range 'a':-'b'
    private boolean endsInQuotedOperator() {
        return TokenSet.OPERATORS.contains(tokens.codeFromEnd(1))
                && tokens.codeFromEnd(1) != Token.COLON && tokens.codeFromEnd(2) == Token.COLON
                && !PLAIN_VALUES.contains(tokens.codeFromEnd(3));
    }

    private int unusual(int start) {
        int c = codePoint(start);
        if (c == Utf8.INVALID) {
            return tokens.addInvalid(start + 1, "a byte that is not UTF-8 stands in the code");
        }
        if (Characters.startsName(c)) {
            return word(start);
        }
        if (Characters.startsOperator(c)) {
            return operators.operator(start);
        }
        if (Characters.isSpace(c)) {
            return whitespace(start);
        }
        String name = String.format(Locale.ROOT, "U+%04X", c);
        int type = Character.getType(c);
        String message;
        if (type >= Character.LINE_SEPARATOR && type <= Character.FORMAT) {
            message = "invisible character " + name;
        } else if (Characters.continuesName(c)) {
            message = "a name cannot start with `" + Character.toString(c) + "` (" + name + ")";
        } else {
            message = "unknown character `" + Character.toString(c) + "` (" + name + ")";
        }
        return tokens.addInvalid(start + Utf8.length(c), message);
    }

    private int whitespace(int start) {
        byte[] text = bytes;
        int end = start;
        while (true) {
            while (end < text.length && text[end] == ' ') {
                end++;
            }
            int c = at(end);
            if (c > ' ') {
                return tokens.add(Token.WHITESPACE, end);
            } else if (c == '\t' || c == 0x0B || c == '\f'
                    || (c == '\r' && at(end + 1) != '\n')) {
                end++;
            } else if (c < 0 && Characters.isSpace(codePoint(end))) {
                end += Utf8.length(codePoint(end));
            } else {
                return tokens.add(Token.WHITESPACE, end);
            }
        }
    }

    private int lineEnd(int start) {
        byte[] text = bytes;
        int end = start;
        while (end < text.length && text[end] != '\n') {
            end++;
        }
        return end < text.length && text[end - 1] == '\r' ? end - 1 : end;
    }

    private int continuation(int start) {
        int end = lineEnd(start);
        end = Math.min(bytes.length, end + (at(end) == '\r' ? 2 : 1));
        if (end == bytes.length) {
            tokens.error(start, start + 2, "`\\#` continues the line, but the file ends here");
        }
        return tokens.addComment(Token.CONTINUATION, end);
    }

    private int blockComment(int start) {
        int open = 0;
        int i = start;
        boolean mayHaveMarks = false;
        while (i < bytes.length) {
            int c = bytes[i++];
            if (c == '#' && at(i) == '=') {
                open++;
                i++;
            } else if (c == '=' && at(i) == '#') {
                i++;
                if (--open == 0) {
                    if (mayHaveMarks) {
                        DirectionMarks.check(tokens, start, i);
                    }
                    return tokens.addComment(Token.BLOCK_COMMENT, i);
                }
            } else if (c == DirectionMarks.LEAD) {
                mayHaveMarks = true;
            }
        }
        tokens.error(start, start + 2, "this `#=` comment is never closed with `=#`");
        return tokens.addComment(Token.BLOCK_COMMENT, i);
    }
}
