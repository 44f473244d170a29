package dev.julienne.syntax.internal;

import dev.julienne.syntax.Kind;

/** Strings, commands, and the names and literals that are made with them. */
final class Strings {
    /** What cannot touch the end of {@code var"a"}. */
    private static final TokenSet JOINED = TokenSet.CONTEXTUAL_WORDS.with(TokenSet.RESERVED_WORDS)
            .with(TokenSet.NUMBERS).with(TokenSet.QUOTES).with(Token.IDENTIFIER);

    private final Parser p;

    Strings(Parser parser) {
        this.p = parser;
    }

    void read() {
        int mark = p.mark();
        int quotes = p.takeSyntax();
        while (p.peek() == Token.STRING_TEXT || p.peek() == Token.DOLLAR) {
            if (p.peek() == Token.DOLLAR) {
                interpolation();
            } else {
                p.take();
            }
        }
        if (!p.accept(Token.QUOTE_CLOSE) && p.peekAcrossLines() != Token.END_OF_FILE) {
            p.faults.report(p.next(), p.faults.unexpected() + " in a string");
        }
        p.wrap(mark, p.code(quotes) == Token.STRING_OPEN ? Kind.STRING : Kind.COMMAND,
                p.flags[quotes] & (Flag.TRIPLE | Flag.RAW));
    }

    /** Reads the rest of {@code r"a"i}, whose name stands at {@code mark}. */
    void afterMacroName(int mark) {
        read();
        if (touches(TokenSet.WORDS)) {
            p.takeName();
        } else if (touches(TokenSet.NUMBERS)) {
            p.take();
        }
        p.wrap(mark, Kind.STRING_MACRO);
    }

    /** Reads {@code var"a b"}, or else the plain name {@code var}. */
    void varName() {
        int quotes = p.next() + 1;
        if (p.code(quotes) == Token.STRING_OPEN && !p.has(quotes, Flag.TRIPLE)) {
            int mark = p.mark();
            p.takeSyntax();
            read();
            p.wrap(mark, Kind.VAR_NAME);
            if (touches(JOINED)) {
                p.faults.report(p.next(),
                        "nothing may be joined to the end of a `var\"...\"` name");
            }
        } else {
            p.takeName();
        }
    }

    private boolean touches(TokenSet codes) {
        return codes.contains(p.peek()) && !p.spaced(p.next());
    }

    /** The lexer has let only a word or a list follow the dollar sign without an error. */
    private void interpolation() {
        int mark = p.mark();
        p.takeSyntax();
        int token = p.next();
        if (p.peek() == Token.OPEN_PAREN) {
            Shape shape = p.lists.read(ListSite.IN_STRING, p.mark());
            if ((shape != Shape.ONE && shape != Shape.SPLAT)
                    || p.kind(p.firstPart(p.top())) == Kind.GENERATOR) {
                p.faults.report(token, "an interpolation must hold exactly one expression");
            }
        } else if (p.peek() == Token.BOOL) {
            p.faults.report(p.take(), "write `$(" + p.text(token) + ")` to interpolate a literal");
        } else if (TokenSet.WORDS.contains(p.peek())) {
            if (p.atTerminator()) {
                p.faults.report(token,
                        "the keyword " + p.faults.describe(token) + " is no variable");
            }
            p.takeName();
        }
        p.wrap(mark, Kind.INTERPOLATION);
    }
}
