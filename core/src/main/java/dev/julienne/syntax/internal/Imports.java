package dev.julienne.syntax.internal;

import dev.julienne.syntax.Kind;

/** What follows {@code import}, {@code using}, {@code export} and {@code public}. */
final class Imports {
    private final Parser p;

    Imports(Parser parser) {
        this.p = parser;
    }

    // a, @m
    void names() {
        do {
            name(false);
        } while (p.accept(Token.COMMA));
    }

    /** Reads {@code A, B as C} or {@code A: b, c as d}: only the first separator may be a colon. */
    void paths(int keyword) {
        boolean mayRename = p.code(keyword) == Token.IMPORT;
        entry(mayRename);
        boolean selects = p.peek() == Token.COLON && !p.spaced(p.next());
        if (selects && p.kind(p.top()) == Kind.IMPORT_ALIAS) {
            p.faults.report(p.top(), "a module cannot be renamed before `:`");
        }
        for (int separator = selects ? Token.COLON : Token.COMMA; p.accept(separator);
                separator = Token.COMMA) {
            entry(mayRename || selects);
            if (p.peek() == Token.COLON) {
                p.faults.skipLine(
                        "`:` can follow only a single module; use one statement for each");
            }
        }
    }

    private void entry(boolean mayRename) {
        int mark = p.mark();
        p.skipNewlines();
        while (isOnlyDots()) {
            p.takeSyntax();
        }
        // The lexer has joined the dot of .+ and of A.== to the operator.
        if (p.has(p.next(), Flag.DOTTED)) {
            p.take();
        } else {
            name(false);
        }
        while (p.peek() == Token.DOT || p.peek() == Token.ELLIPSIS
                || p.has(p.next(), Flag.DOTTED)) {
            step();
        }
        p.wrap(mark, Kind.IMPORT_PATH);
        if (p.accept(Token.AS)) {
            name(false);
            p.wrap(mark, Kind.IMPORT_ALIAS);
            if (!mayRename) {
                p.faults.report(p.top(), "`using` renames only names after a `:`; use `import`");
            }
        }
    }

    private boolean isOnlyDots() {
        return p.peek() == Token.DOT || p.peek() == Token.ELLIPSIS
                || (p.peek() == Token.DOTS && p.text(p.next()).equals(".."));
    }

    // .b, .:+, .==, and ..., which is a dot and the name ..
    private void step() {
        if (p.peek() == Token.DOT) {
            p.faults.forbidSpace();
            p.takeSyntax();
            name(true);
            return;
        }
        int operator = p.take();
        if (TokenSet.CONTROL_OPERATORS.contains(p.code(operator))) {
            p.faults.report(operator,
                    p.faults.describe(operator) + " is syntax and cannot be imported");
        }
    }

    private void name(boolean mayBeQuoted) {
        p.skipNewlines();
        if (p.peek() == Token.AT) {
            p.macros.name();
        } else {
            p.prefixes.unit();
            int name = p.unwrap(p.top());
            boolean quoted = mayBeQuoted && p.kind(name) == Kind.QUOTE;
            if (!p.atoms.isName(quoted ? p.unwrap(p.firstPart(name)) : name)) {
                p.faults.report(p.top(), "expected a name");
            }
        }
    }
}
