package dev.julienne.syntax.internal;

import dev.julienne.syntax.Kind;
import dev.julienne.syntax.internal.ParseContext.Setting;

/** The one reader of items with commas and semicolons in brackets. */
final class Lists {
    private final Parser p;

    Lists(Parser parser) {
        this.p = parser;
    }

    /** Reads a list with its brackets. Unless it only groups, its node starts at {@code mark}. */
    Shape read(ListSite site, int mark) {
        int openerMark = p.mark();
        return finish(site, p.open(site.place), openerMark, mark);
    }

    /** Reads the rest of a list whose {@code opener} stands at {@code openerMark}. */
    Shape finish(ListSite site, int opener, int openerMark, int mark) {
        Shape shape = Shape.EMPTY;
        int firstSemicolon = FlatTree.NONE;
        boolean separated = true;
        boolean resumed = site.place == Setting.ARRAY || site.place == Setting.INDEX;
        if (resumed) {
            p.enter(Setting.GROUP);
        }
        while (p.peek() == Token.SEMICOLON || (separated && !p.atTerminator())) {
            int item = p.mark();
            if (p.accept(Token.SEMICOLON)) {
                firstSemicolon = firstSemicolon == FlatTree.NONE ? item : firstSemicolon;
                shape = shape.withSemicolon();
                separated = true;
                continue;
            }
            p.expressions.read(Reach.ITEM);
            shape = shape.withItem(shape == Shape.EMPTY && p.topKind() == Kind.SPLAT);
            if (p.peek() == Token.FOR) {
                p.loops.generator(item);
                if (site.place != Setting.ARGUMENTS) {
                    break;
                }
            }
            separated = p.accept(Token.COMMA);
            shape = separated ? Shape.COMMAS : shape;
        }
        if (resumed) {
            p.leave();
        }

        Kind kind = (holdsParameters(site) ? ListSite.PARAMETERS : site).kind(shape);
        boolean groups = kind == Kind.PARENS || kind == Kind.PAREN_BLOCK;
        if (!groups && firstSemicolon != FlatTree.NONE) {
            p.wrapParameters(firstSemicolon);
        }
        p.close(opener);
        boolean mayBeBare = kind == Kind.TUPLE || kind == Kind.MACRO_CALL;
        p.wrap(groups ? openerMark : mark, kind, mayBeBare ? Flag.PARENTHESIZED : 0);
        return shape;
    }

    /** Whether the list, read up to its closer, belongs to an anonymous function. */
    private boolean holdsParameters(ListSite site) {
        if (site == ListSite.ALONE) {
            return p.peekSecond() == Token.LAMBDA && p.topKind() != Kind.WHERE;
        }
        return site == ListSite.AFTER_FUNCTION && !Callables.isSignature(p, p.top())
                && !Headers.AFTER_CALLEE.contains(p.code(p.afterOnLine(p.next())));
    }
}
