package dev.julienne.syntax.internal;

import dev.julienne.text.internal.Utf8;

/**
 * What the parts of the lexer share. Each of their methods takes the offset at which a token
 * starts, adds the token, and returns the offset after it.
 */
abstract class Scanner {
    final Tokens tokens;
    final byte[] bytes;

    Scanner(Tokens tokens) {
        this.tokens = tokens;
        this.bytes = tokens.source.bytes();
    }

    /** The signed byte at {@code offset}, or 0 past the end. */
    final int at(int offset) {
        return offset < bytes.length ? bytes[offset] : 0;
    }

    final int codePoint(int offset) {
        return Utf8.codePointAt(bytes, offset);
    }

    static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }
}
