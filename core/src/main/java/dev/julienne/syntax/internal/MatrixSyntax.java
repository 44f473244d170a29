package dev.julienne.syntax.internal;

import dev.julienne.syntax.Kind;
import dev.julienne.syntax.internal.ParseContext.Setting;
import org.jspecify.annotations.Nullable;

/** Square brackets and braces, in which what follows the first element tells what they hold. */
final class MatrixSyntax {
    // A separator's rank is the number of its semicolons, or one of these.
    private static final int NO_SEPARATOR = -1;
    private static final int SPACE = 0;
    private static final int LINE_END = 1;
    private static final int DOUBLE_SEMICOLON = 2;

    private final Parser p;

    /** Elements from {@code mark} on with separators of one rank, to which more may come. */
    private record OpenRow(int mark, int rank, @Nullable OpenRow outer) {}

    MatrixSyntax(Parser parser) {
        this.p = parser;
    }

    /** Reads from the opening bracket on. The node starts at {@code mark}. */
    void read(ListSite site, int mark) {
        int openerMark = p.mark();
        int opener = p.open(site.place);
        int first = p.mark();
        if (p.peekAcrossLines() != Token.closerOf(p.code(opener))
                && p.peekAcrossLines() != Token.SEMICOLON) {
            p.expressions.read(Reach.ITEM);
        }
        int following = p.peekAcrossLines();
        if (following == Token.FOR) {
            p.enter(Setting.COMPREHENSION);
            p.loops.generator(first);
            p.leave();
            p.close(opener);
            p.wrap(mark, site == ListSite.INDEX ? Kind.TYPED_COMPREHENSION
                    : site == ListSite.BRACES ? Kind.BRACES : Kind.COMPREHENSION);
        } else if (following != Token.SEMICOLON && p.context().terminates(following)) {
            p.skipNewlines();
            p.accept(Token.COMMA);
            p.lists.finish(site, opener, openerMark, mark);
        } else {
            // T[a b] is no index after all.
            p.leave();
            p.enter(Setting.ARRAY);
            int flag = direction(p.mark() == first ? onlySemicolons() : elements(first));
            p.close(opener);
            p.wrap(mark, site == ListSite.INDEX ? Kind.TYPED_MATRIX
                    : site == ListSite.BRACES ? Kind.BRACES_MATRIX : Kind.MATRIX, flag);
        }
    }

    // [;;]
    private int onlySemicolons() {
        takeSeparator();
        return LINE_END;
    }

    /**
     * Reads on from the element at {@code first}. A separator ends each run of a lower rank, which
     * becomes a row. Returns the highest rank, whose run is the matrix itself.
     */
    private int elements(int first) {
        OpenRow run = null;
        int element = first;
        boolean hasSpace = false;
        boolean hasDoubleSemicolon = false;
        for (int rank = rank(false); rank != NO_SEPARATOR; rank = rank(hasSpace)) {
            for (; run != null && run.rank < rank; run = run.outer) {
                element = wrapRow(run);
            }
            if (run == null || run.rank > rank) {
                run = new OpenRow(element, rank, run);
            }
            hasSpace |= rank == SPACE;
            hasDoubleSemicolon |= rank == DOUBLE_SEMICOLON;
            if (hasSpace && hasDoubleSemicolon) {
                p.faults.report(p.nextAcrossLines(),
                        "a matrix cannot mix spaces and `;;`, except to continue a row");
            }
            takeSeparator();
            if (p.atTerminator()) {
                break;
            }
            element = p.mark();
            p.expressions.read(Reach.ITEM);
        }
        for (; run != null && run.outer != null; run = run.outer) {
            wrapRow(run);
        }
        return run == null ? SPACE : run.rank;
    }

    private int wrapRow(OpenRow run) {
        p.wrap(run.mark, Kind.ROW, direction(run.rank));
        return run.mark;
    }

    /** The rank of the separator that comes next. */
    private int rank(boolean hasSpace) {
        int token = p.nextAcrossLines();
        int semicolons = 0;
        while (p.code(token) == Token.SEMICOLON) {
            semicolons++;
            token = p.afterOnLine(token);
        }
        if (semicolons > 0) {
            boolean continuesRow =
                    hasSpace && semicolons == DOUBLE_SEMICOLON && p.code(token) == Token.NEWLINE;
            return continuesRow ? SPACE : semicolons;
        }
        if (p.peek() == Token.NEWLINE) {
            return p.code(token) == Token.CLOSE_BRACKET ? NO_SEPARATOR : LINE_END;
        }
        return p.spaced(token) && !p.atTerminator() ? SPACE : NO_SEPARATOR;
    }

    private void takeSeparator() {
        p.skipNewlines();
        while (p.accept(Token.SEMICOLON)) {
            if (p.peek() == Token.SEMICOLON) {
                p.faults.forbidSpace();
            }
        }
        p.skipNewlines();
    }

    private static int direction(int rank) {
        return rank == SPACE ? Flag.HORIZONTAL : 0;
    }
}
