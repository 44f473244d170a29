package dev.julienne.syntax.internal;

import dev.julienne.syntax.internal.Construct.Body;
import dev.julienne.syntax.internal.ParseContext.Setting;

/** Reads what starts with a keyword, by the table of {@link Construct}s where it has an end. */
final class Blocks {
    /** The first of two words that open a construct together. */
    private static final TokenSet MODIFIERS =
            TokenSet.of(Token.MUTABLE, Token.ABSTRACT, Token.PRIMITIVE);

    private final Parser p;

    Blocks(Parser parser) {
        this.p = parser;
    }

    /** Reads the construct or directive that starts here; returns false if none does. */
    boolean read() {
        int code = p.peek();
        boolean reserved = p.context().opensConstruct(code);
        if (code == Token.TYPEGROUP) {
            p.tokens.mayUseLaterSyntax = true;
        }
        if (!reserved && !MODIFIERS.contains(code) && !(code == Token.TYPEGROUP && p.laterSyntax)) {
            return false;
        }
        Construct construct = Construct.startedBy(code, p.code(p.afterOnLine(p.next())));
        if (construct != null) {
            read(construct, p.mark());
        } else if (reserved) {
            p.directives.read();
        }
        return construct != null || reserved;
    }

    /** Reads from the keyword to its {@code end}. The node starts at {@code mark}. */
    void read(Construct construct, int mark) {
        int opener = p.open(Setting.CONSTRUCT);
        if (MODIFIERS.contains(p.code(opener))) {
            p.takeSyntax();
        }
        headerAndBody(construct);
        Construct last = construct;
        for (Construct clause = last.clause(p.peek()); clause != null;
                clause = last.clause(p.peek())) {
            int start = p.mark();
            p.takeSyntax();
            headerAndBody(clause);
            p.wrap(start, clause.kind);
            if (last == Construct.TRY && clause == Construct.ELSE_OF_TRY) {
                p.faults.report(p.top(), "`else` in a `try` must follow a `catch`");
            }
            last = clause;
        }
        if (last == Construct.TRY && p.peek() == Token.END) {
            p.faults.report(opener, "this `try` has neither `catch` nor `finally`");
        }
        p.close(opener);
        p.wrap(mark, construct.kind);
    }

    private void headerAndBody(Construct construct) {
        if (!p.headers.read(construct.header)) {
            return;
        }
        if (construct.body == Body.NONE) {
            while (p.peekAcrossLines() == Token.SEMICOLON) {
                p.takeSyntax();
            }
        } else {
            p.statements.block(construct.body);
        }
    }
}
