package dev.julienne.syntax.internal;

import dev.julienne.syntax.Kind;
import dev.julienne.syntax.internal.ParseContext.Enclosure;
import dev.julienne.syntax.internal.ParseContext.Setting;

/** Macro calls: a path with one {@code @} in it, and then arguments in one of four forms. */
final class MacroSyntax {
    private static final String INVALID_NAME = "invalid macro name";

    private final Parser p;

    MacroSyntax(Parser parser) {
        this.p = parser;
    }

    /** Reads a call that starts with {@code @}. Its suffixes go with it: {@code :@m(a).b}. */
    void read() {
        int mark = p.mark();
        name();
        restOfPath(mark);
        arguments(mark);
        p.expressions.extend(mark, Reach.SUFFIX, Reach.ALL);
    }

    /** Reads the rest of {@code A.@m a}, after the dot. */
    void afterOwner(int mark) {
        name();
        p.wrap(mark, Kind.FIELD);
        if (touches(Token.DOT)) {
            p.faults.report(p.next(),
                    "`@` must stand before the first or the last name of a macro");
            restOfPath(mark);
        }
        arguments(mark);
    }

    /** Reads {@code @m}. */
    void name() {
        int mark = p.mark();
        int at = p.takeSyntax();
        if (p.spaced(p.next())) {
            p.faults.report(at, "no space may follow `@`");
        }
        p.descend();
        p.atoms.symbol();
        p.ascend();
        if (!isWord(p.topKind()) || p.topKind() == Kind.CHAR || p.has(p.top(), Flag.DOTTED)) {
            p.faults.report(p.top(), INVALID_NAME);
        }
        p.wrap(mark, Kind.MACRO_NAME);
    }

    private void restOfPath(int mark) {
        while (touches(Token.DOT)) {
            int path = p.top();
            p.takeSyntax();
            if (p.peek() == Token.OPEN_PAREN) {
                p.faults.report(path, "a macro cannot be broadcast");
                p.lists.read(ListSite.DOT_CALL, mark);
            } else if (p.peek() == Token.AT) {
                p.faults.report(p.next(), "a macro's name takes only one `@`");
                name();
                p.wrap(mark, Kind.FIELD);
            } else {
                p.suffixes.field(mark);
            }
        }
    }

    private void arguments(int mark) {
        if (touches(Token.OPEN_PAREN)) {
            p.suffixes.call(ListSite.MACRO_CALL, mark);
            return;
        }
        if (touches(Token.OPEN_BRACKET)) {
            p.matrices.read(ListSite.MACRO_VECTOR, p.mark());
        } else if (touches(Token.OPEN_BRACE)) {
            p.lists.read(ListSite.MACRO_BRACES, p.mark());
        } else {
            bareArguments(mark);
        }
        p.wrap(mark, Kind.MACRO_CALL);
    }

    // @m a b
    private void bareArguments(int mark) {
        int path = p.top();
        int lastName = p.previous;
        Kind last = p.kind(p.kind(path) == Kind.FIELD
                ? p.links.sibling(p.links.sibling(p.firstChild(path)))
                : path);
        if ((last != Kind.MACRO_NAME && !isWord(last)) || touches(Token.PRIME)) {
            p.faults.report(path, INVALID_NAME);
        }
        p.enter(Setting.ROW);
        boolean mayGenerate = p.context().enclosure() != Enclosure.BLOCK;
        int before = FlatTree.NONE;
        while (p.previous != before && !p.atStop() && !(mayGenerate && p.peek() == Token.FOR)) {
            before = p.previous;
            p.expressions.read(Reach.ALL);
        }
        boolean oneArgument = p.mark() == mark + 2;
        if (oneArgument && p.peek() == Token.NEWLINE && p.text(lastName).equals("doc")) {
            p.statements.documentedCode(Construct.Body.PLAIN);
        }
        p.leave();
    }

    private boolean touches(int code) {
        return p.peek() == code && !p.spaced(p.next());
    }

    private static boolean isWord(Kind kind) {
        return kind.isLeaf() || kind == Kind.VAR_NAME;
    }
}
