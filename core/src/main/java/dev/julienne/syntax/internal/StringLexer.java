package dev.julienne.syntax.internal;

import dev.julienne.text.internal.ByteBuilder;
import dev.julienne.text.internal.Utf8;

/** Reads strings, commands and characters, and the code that is interpolated in strings. */
final class StringLexer extends Scanner {
    private final Lexer code;
    private int nesting;
    private boolean gaveUp;

    StringLexer(Tokens tokens, Lexer code) {
        super(tokens);
        this.code = code;
    }

    int string(int start) {
        int quote = bytes[start];
        boolean triple = at(start + 1) == quote && at(start + 2) == quote;
        boolean raw = quote == '`' || TokenSet.NAMES.contains(tokens.codeFromEnd(1));
        int width = triple ? 3 : 1;
        int flag = (triple ? Flag.TRIPLE : 0) | (raw ? Flag.RAW : 0);
        int offset = tokens.add(
                quote == '`' ? Token.COMMAND_OPEN : Token.STRING_OPEN, start + width, flag);
        while (true) {
            offset = text(offset, quote, flag);
            if (offset == bytes.length) {
                String what = quote == '`' ? "command" : "string";
                if (!gaveUp) {
                    tokens.error(start, start + width, "this " + what + " is never closed");
                }
                return offset;
            }
            if (bytes[offset] == quote) {
                return tokens.add(Token.QUOTE_CLOSE, offset + width, flag);
            }
            offset = interpolation(offset);
        }
    }

    /** Reads up to the closing quotes, an interpolation or the end of the file. */
    private int text(int start, int quote, int flag) {
        boolean triple = (flag & Flag.TRIPLE) != 0;
        boolean raw = (flag & Flag.RAW) != 0;
        byte[] text = bytes;
        boolean mayHaveMarks = false;
        int i = start;
        while (i < text.length) {
            int c = text[i];
            if (c > '`' || c == ' ') {
                i++;
            } else if (c == '\\') {
                i = !raw ? escape(i) : at(i + 1) == c || at(i + 1) == quote ? i + 2 : i + 1;
            } else if (c == quote ? !triple || (at(i + 1) == c && at(i + 2) == c)
                    : c == '$' && !raw) {
                break;
            } else {
                mayHaveMarks |= c == DirectionMarks.LEAD;
                i++;
            }
        }
        if (mayHaveMarks) {
            DirectionMarks.check(tokens, start, i);
        }
        return i > start ? tokens.add(Token.STRING_TEXT, i) : i;
    }

    private int escape(int start) {
        int end = Escapes.end(bytes, start, bytes.length);
        if (end >= 0) {
            return end;
        }
        end = Math.min(bytes.length, start + 1 + Utf8.length(codePoint(start + 1)));
        if (end > start + 1 && at(start + 1) != '\n' && at(start + 1) != '\r') {
            tokens.error(start, end, "invalid escape sequence `" + tokens.source.slice(start, end)
                    + "`; write `\\\\` for a backslash");
        }
        return end;
    }

    private int interpolation(int dollar) {
        int offset = tokens.add(Token.DOLLAR, dollar + 1);
        if (at(offset) == '(') {
            return parenthesized(offset);
        }
        if (!Characters.startsName(codePoint(offset))) {
            tokens.error(dollar, offset,
                    "a name or `(` must follow `$` in a string; write `\\$` for a dollar sign");
            return offset;
        }
        int end = code.word(offset);
        if (tokens.codeFromEnd(1) == Token.IDENTIFIER
                && !Characters.endsInterpolation(codePoint(end))) {
            tokens.error(dollar, end, "this interpolated name needs parentheses: `$(name)`");
        }
        return end;
    }

    private int parenthesized(int start) {
        if (nesting == Limits.NESTING) {
            gaveUp = true;
            return tokens.addInvalid(bytes.length, Limits.TOO_NESTED);
        }
        nesting++;
        int open = 0;
        int offset = start;
        do {
            offset = code.token(offset);
            int last = tokens.codeFromEnd(1);
            open += last == Token.OPEN_PAREN ? 1 : last == Token.CLOSE_PAREN ? -1 : 0;
        } while (open > 0 && offset < bytes.length);
        nesting--;
        return offset;
    }

    int character(int start) {
        int first = start + 1;
        // In ''' the middle quote needs no backslash.
        int end = at(first) == '\'' && at(first + 1) == '\'' ? first + 1 : first;
        if (at(first) == '\n' && at(first + 1) == '\'') {
            end++;
        }
        while (end < bytes.length && bytes[end] != '\'' && bytes[end] != '\n') {
            end = bytes[end] == '\\' ? escape(end) : end + 1;
        }
        if (at(end) != '\'') {
            return tokens.addInvalid(first, "this character literal is never closed");
        }
        if (end == first) {
            tokens.error(start, end + 1, "this character literal is empty");
        } else if (end > first + 1 && !isOneCharacter(first, end)) {
            tokens.error(start, end + 1,
                    "a character literal holds one character; a string takes double quotes");
        }
        return tokens.add(Token.CHAR, end + 1);
    }

    /** A malformed character counts too, like {@code '\xce'}: a lead byte and its followers. */
    private boolean isOneCharacter(int start, int end) {
        ByteBuilder value = new ByteBuilder(end - start);
        Escapes.decode(bytes, start, end, value);
        int lead = value.array()[0] & 0xFF;
        int most = lead >= 0xF8 ? 1 : lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : lead >= 0xC0 ? 2 : 1;
        for (int i = 1; i < value.length(); i++) {
            if (i == most || (value.array()[i] & 0xC0) != 0x80) {
                return false;
            }
        }
        return true;
    }
}
