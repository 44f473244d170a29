package dev.julienne.syntax.internal;

import dev.julienne.syntax.Kind;
import dev.julienne.syntax.internal.ParseContext.Setting;

/** What follows {@code for}, in a loop or a generator. */
final class Loops {
    private static final TokenSet BINDERS = TokenSet.of(Token.IN, Token.EQUALS, Token.ELEMENT_OF);
    /** Each side of a binder stops before any comparison, as {@code in} is one. */
    private static final int SIDE = Reach.above(Reach.COMPARISON);

    private final Parser p;

    Loops(Parser parser) {
        this.p = parser;
    }

    /** Reads {@code for a in as, b in bs if p for c in cs} after the element at {@code mark}. */
    void generator(int mark) {
        for (int clause = p.mark(); p.accept(Token.FOR); clause = p.mark()) {
            if (!p.spaced(p.previous)) {
                p.faults.report(p.previous, "a space must stand before `for` in a generator");
            }
            iterations();
            if (p.accept(Token.IF)) {
                p.expressions.read(Headers.CONDITION);
            }
            p.wrap(clause, Kind.FOR_CLAUSE);
        }
        p.wrap(mark, Kind.GENERATOR);
    }

    void iterations() {
        do {
            int mark = p.mark();
            variable();
            if (BINDERS.contains(p.peek())) {
                p.takeSyntax();
                p.expressions.read(SIDE);
            } else {
                p.faults.missing("`in`, `=` or `∈`");
            }
            p.wrap(mark, Kind.ITERATION);
        } while (p.accept(Token.COMMA));
    }

    /** The word {@code outer} is a keyword if it stands by itself and is not what is bound. */
    private void variable() {
        int mark = p.mark();
        int outer = p.peekAcrossLines() == Token.OUTER ? p.nextAcrossLines() : FlatTree.NONE;
        p.enter(Setting.ROW);
        p.expressions.read(SIDE);
        p.leave();
        if (p.top() == outer && !BINDERS.contains(p.peek())) {
            p.codes[outer] = Token.OUTER;
            p.markAsSyntax(outer);
            p.expressions.read(SIDE);
            p.wrap(mark, Kind.OUTER);
        }
    }
}
