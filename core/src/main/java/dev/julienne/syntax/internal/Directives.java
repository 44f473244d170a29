package dev.julienne.syntax.internal;

import dev.julienne.syntax.Kind;
import dev.julienne.syntax.internal.ParseContext.Setting;

/** What starts with a reserved word and has no {@code end}: jumps, declarations and imports. */
final class Directives {
    private static final TokenSet LABELS = TokenSet.CONTEXTUAL_WORDS.with(Token.IDENTIFIER);
    /** What may follow a bare {@code break}; the colon is that of {@code a ? break : b}. */
    private static final TokenSet AFTER_JUMP = TokenSet.of(Token.NEWLINE, Token.SEMICOLON,
            Token.CLOSE_PAREN, Token.END, Token.END_OF_FILE, Token.COLON);
    private static final TokenSet SCOPES = TokenSet.of(Token.GLOBAL, Token.LOCAL);

    private final Parser p;

    Directives(Parser parser) {
        this.p = parser;
    }

    void read() {
        p.enter(Setting.CONSTRUCT);
        if (p.peek() == Token.DO) {
            p.faults.skipLine("`do` must follow a call with parentheses on its line");
        } else {
            int mark = p.mark();
            int keyword = p.takeSyntax();
            switch (p.code(keyword)) {
                case Token.RETURN -> optionalValue();
                case Token.BREAK, Token.CONTINUE -> jump(keyword);
                case Token.EXPORT -> p.imports.names();
                case Token.IMPORT, Token.USING -> p.imports.paths(keyword);
                default -> declaration(keyword);
            }
            p.wrap(mark, kindOf(keyword));
        }
        p.leave();
    }

    private Kind kindOf(int keyword) {
        return switch (p.code(keyword)) {
            case Token.RETURN -> Kind.RETURN;
            case Token.BREAK -> Kind.BREAK;
            case Token.CONTINUE -> Kind.CONTINUE;
            case Token.EXPORT -> Kind.EXPORT;
            case Token.IMPORT -> Kind.IMPORT;
            case Token.USING -> Kind.USING;
            case Token.GLOBAL -> Kind.GLOBAL;
            case Token.LOCAL -> Kind.LOCAL;
            default -> Kind.CONST;
        };
    }

    private void optionalValue() {
        if (!p.atStop()) {
            p.expressions.read(Reach.ALL);
        }
    }

    // break; in later Julia also break label and break label value
    private void jump(int keyword) {
        if (LABELS.contains(p.peek())) {
            p.atoms.value();
            if (p.code(keyword) == Token.BREAK && (p.peek() != Token.COLON || colonQuotes())) {
                optionalValue();
            }
        } else if (!AFTER_JUMP.contains(p.peek())) {
            p.faults.report(p.next(),
                    p.faults.unexpected() + " after " + p.faults.describe(keyword));
        }
    }

    private boolean colonQuotes() {
        return p.spaced(p.next()) && !p.spaced(p.after(p.next()));
    }

    /** One {@code const} and one scope may come together, in either order. */
    private void declaration(int keyword) {
        boolean isConst = p.code(keyword) == Token.CONST;
        if (isConst ? SCOPES.contains(p.peek()) : p.peek() == Token.CONST) {
            int mark = p.mark();
            int second = p.takeSyntax();
            variables(second);
            p.wrap(mark, kindOf(second));
        } else {
            variables(isConst ? keyword : FlatTree.NONE);
        }
    }

    /** Reads {@code a, b} or {@code a, b = c}. A lack of {@code =} is reported at a keyword. */
    private void variables(int needsValue) {
        int mark = p.mark();
        p.expressions.read(Reach.from(Reach.PAIR));
        boolean several = p.expressions.restOfTuple();
        if (needsValue != FlatTree.NONE && !p.isPlain(p.next(), Token.EQUALS)) {
            p.faults.report(needsValue, "an assignment must follow `const`");
        }
        if (several && Precedence.of(p.peek()) == Precedence.ASSIGNMENT) {
            p.wrap(mark, Kind.TUPLE);
        }
        p.expressions.extend(mark, Reach.ALL, Reach.ASSIGNMENT);
    }
}
