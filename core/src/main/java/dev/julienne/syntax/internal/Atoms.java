package dev.julienne.syntax.internal;

import dev.julienne.syntax.Kind;
import dev.julienne.syntax.internal.ParseContext.Setting;

/** The smallest expressions: names, literals, symbols, and whatever stands in brackets. */
final class Atoms {
    /** Tokens that are an expression just as they are. */
    static final TokenSet WHOLE =
            TokenSet.NUMBERS.with(Token.IDENTIFIER, Token.CHAR, Token.INVALID);
    /** Operators that can be quoted, but are no values. */
    private static final TokenSet ONLY_SYMBOLS = TokenSet.SYNTACTIC_OPERATORS.with(Token.QUESTION);

    private final Parser p;

    Atoms(Parser parser) {
        this.p = parser;
    }

    /** Reads an atom that stands for a value. */
    void value() {
        p.skipNewlines();
        int mark = p.mark();
        switch (p.peek()) {
            case Token.OPEN_PAREN -> p.lists.read(ListSite.ALONE, mark);
            case Token.OPEN_BRACKET -> p.matrices.read(ListSite.VECTOR, mark);
            case Token.OPEN_BRACE -> p.matrices.read(ListSite.BRACES, mark);
            case Token.STRING_OPEN, Token.COMMAND_OPEN -> p.strings.read();
            case Token.VAR -> p.strings.varName();
            case Token.AT -> p.macros.read();
            case Token.COLON -> colon();
            default -> singleToken();
        }
    }

    /** Reads an atom after {@code :}, {@code .} or {@code @}, where any word or sign is a name. */
    void symbol() {
        p.skipNewlines();
        int code = p.peek();
        if (TokenSet.CLOSING_WORDS.contains(code)) {
            p.takeName();
        } else if (ONLY_SYMBOLS.contains(code)) {
            p.take();
        } else if (code == Token.OPEN_PAREN && holdsOnlySyntax()) {
            int mark = p.mark();
            int opener = p.open(Setting.GROUP);
            p.take();
            p.close(opener);
            p.wrap(mark, Kind.PARENS);
        } else {
            value();
        }
    }

    /** Whether the node is a name or will be one: {@code x}, {@code +}, {@code $x}. */
    boolean isName(int id) {
        return switch (p.kind(id)) {
            case IDENTIFIER, VAR_NAME, INTERPOLATION -> true;
            case OPERATOR -> !p.has(id, Flag.DOTTED);
            default -> false;
        };
    }

    // :(=), :(::)
    private boolean holdsOnlySyntax() {
        int inner = p.afterAcrossLines(p.next());
        return TokenSet.SYNTACTIC_OPERATORS.contains(p.code(inner))
                || (p.code(inner) == Token.DOUBLE_COLON
                        && p.code(p.afterAcrossLines(inner)) == Token.CLOSE_PAREN);
    }

    private void singleToken() {
        int code = p.peek();
        if (p.atTerminator()) {
            p.faults.missing("an expression");
        } else if (TokenSet.WORDS.contains(code)) {
            p.takeName();
        } else if (ONLY_SYMBOLS.contains(code) || code == Token.PRIME) {
            p.faults.report(p.next(), p.faults.unexpected());
            p.take();
        } else if (WHOLE.contains(code) || TokenSet.OPERATORS.contains(code)) {
            p.take();
        } else {
            p.faults.skipLine(p.faults.unexpected());
        }
    }

    // :a and :end quote; the colon of a[:] is a value.
    private void colon() {
        int following = p.after(p.next());
        boolean spaced = p.spaced(following);
        int code = p.code(following);
        if (p.context().terminates(code) && (spaced || !TokenSet.WORDS.contains(code))) {
            p.take();
            return;
        }
        int mark = p.mark();
        int colon = p.takeSyntax();
        if (spaced) {
            p.faults.report(colon, "no space may follow a `:` that quotes");
        }
        p.descend();
        p.enter(Setting.SYMBOL);
        symbol();
        p.leave();
        p.ascend();
        p.wrap(mark, Kind.QUOTE);
    }
}
