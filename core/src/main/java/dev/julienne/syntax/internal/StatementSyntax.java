package dev.julienne.syntax.internal;

import dev.julienne.syntax.Kind;
import dev.julienne.syntax.internal.Construct.Body;

/** Lines of statements, and the docstrings among them. */
final class StatementSyntax {
    private static final TokenSet ENDS_LINE = TokenSet.of(Token.NEWLINE, Token.END_OF_FILE);
    private static final TokenSet ENDS_LINE_IN_BLOCK = ENDS_LINE.with(TokenSet.CLOSING_WORDS);
    /** What shows that {@code public} is a variable. */
    private static final TokenSet AFTER_VARIABLE =
            TokenSet.of(Token.OPEN_PAREN, Token.OPEN_BRACKET, Token.EQUALS);

    private final Parser p;

    StatementSyntax(Parser parser) {
        this.p = parser;
    }

    void file() {
        while (p.peekAcrossLines() != Token.END_OF_FILE) {
            int mark = p.mark();
            if (line(Body.TOP_LEVEL, ENDS_LINE)) {
                p.wrap(mark, Kind.STATEMENTS);
            }
        }
    }

    /** Reads the statements up to {@code end}, {@code else} or the like. */
    void block(Body body) {
        int mark = p.mark();
        do {
            line(body, ENDS_LINE_IN_BLOCK);
        } while (p.peek() == Token.NEWLINE);
        p.wrap(mark, Kind.BLOCK);
    }

    /** Reads what a docstring documents, if there is code on this line or the very next. */
    boolean documentedCode(Body body) {
        if (p.context().stopsAt(p.peek() == Token.NEWLINE ? p.peekSecond() : p.peek())) {
            return false;
        }
        p.skipNewlines();
        code(body);
        return true;
    }

    /** Reads the next line that has code; returns whether it has a semicolon. */
    private boolean line(Body body, TokenSet ends) {
        p.skipNewlines();
        boolean hasSemicolon = false;
        boolean due = true;
        while (!ends.contains(p.peek())) {
            if (p.accept(Token.SEMICOLON)) {
                hasSemicolon = true;
                due = true;
            } else if (p.atTerminator()) {
                p.faults.skipLine(p.faults.unexpected());
            } else if (due) {
                statement(body);
                due = false;
            } else {
                p.faults.skipLine(p.faults.unexpected() + " after the end of an expression");
            }
        }
        return hasSemicolon;
    }

    private void statement(Body body) {
        int mark = p.mark();
        if (body == Body.TOP_LEVEL && p.peek() == Token.PUBLIC
                && !AFTER_VARIABLE.contains(p.peekSecond())) {
            p.takeSyntax();
            p.imports.names();
            p.wrap(mark, Kind.PUBLIC);
            return;
        }
        code(body);
        if (body != Body.PLAIN && p.topKind() == Kind.STRING && documentedCode(body)) {
            p.wrap(mark, Kind.DOCUMENTED);
        }
    }

    private void code(Body body) {
        int mark = p.mark();
        boolean isConstField = body == Body.FIELDS && p.accept(Token.CONST);
        p.expressions.read(Reach.ALL);
        if (isConstField) {
            p.wrap(mark, Kind.CONST);
        }
    }
}
