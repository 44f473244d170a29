package dev.julienne.syntax.internal;

import dev.julienne.syntax.Kind;

/** What touches a value: calls, indices, fields, adjoints, string literals and factors. */
final class Suffixes {
    /** The first signs of nodes that are no factors: {@code :a}, {@code begin ... end}. */
    private static final TokenSet NO_FACTOR_SIGNS = TokenSet.OPENING_WORDS.with(Token.ABSTRACT,
            Token.MUTABLE, Token.PRIMITIVE, Token.TYPEGROUP, Token.COLON, Token.DOLLAR,
            Token.AMPERSAND);

    private final Parser p;

    Suffixes(Parser parser) {
        this.p = parser;
    }

    /** Whether the next token can make a node of this kind with what was read last. */
    boolean fits(Kind kind) {
        return switch (kind) {
            case CALL -> !isNumber(p.unwrap(p.top()));
            case ADJOINT -> !p.spaced(p.next());
            case STRING_MACRO -> !p.spaced(p.next()) && endsInName();
            default -> true;
        };
    }

    /** Reads a suffix of the value at {@code mark}, and wraps both. */
    void read(Kind kind, int mark) {
        p.faults.forbidSpace();
        switch (kind) {
            case CALL -> call(ListSite.CALL, mark);
            case CURLY -> p.lists.read(ListSite.CURLY, mark);
            case INDEX -> p.matrices.read(ListSite.INDEX, mark);
            case FIELD -> dot(mark);
            case STRING_MACRO -> p.strings.afterMacroName(mark);
            default -> {
                p.takeSyntax();
                p.wrap(mark, kind);
            }
        }
    }

    /** Reads arguments in parentheses, and any {@code do} block after them. */
    void call(ListSite site, int mark) {
        p.lists.read(site, mark);
        if (p.peek() == Token.DO) {
            p.blocks.read(Construct.DO, mark);
        }
    }

    private void dot(int mark) {
        p.takeSyntax();
        if (p.peek() == Token.OPEN_PAREN) {
            p.faults.forbidSpace();
            p.lists.read(ListSite.DOT_CALL, mark);
        } else if (p.peek() == Token.AT) {
            p.macros.afterOwner(mark);
        } else {
            field(mark);
        }
    }

    /** Reads what follows the dot of {@code a.b}, {@code a.:b} or {@code a.$b}. */
    void field(int mark) {
        int name = p.mark();
        if (p.accept(Token.COLON)) {
            p.faults.forbidSpace();
            p.atoms.symbol();
            p.wrap(name, Kind.QUOTE);
        } else if (p.accept(Token.DOLLAR)) {
            p.atoms.value();
            p.wrap(name, Kind.INTERPOLATION);
        } else {
            if (p.peek() == Token.PRIME) {
                p.faults.report(p.previous, "`.'` is no operator; use `transpose`");
            }
            p.atoms.symbol();
        }
        p.wrap(mark, Kind.FIELD);
    }

    /** Whether the next token, one of {@link Joint#FACTORS}, multiplies what was read last. */
    boolean isFactor() {
        int token = p.next();
        int code = p.peek();
        if (p.spaced(token) || p.atTerminator()
                || (code == Token.RADICAL && p.text(token).endsWith("¬"))) {
            return false;
        }
        int left = p.unwrap(p.top());
        boolean needsCoefficient = code == Token.AT || TokenSet.NUMBERS.contains(code);
        if (!isNumber(left) && (needsCoefficient || !isMultiplicand(left))) {
            return false;
        }
        if (code == Token.STRING_OPEN || p.kind(left) == Kind.STRING) {
            p.faults.report(token,
                    "a string cannot be juxtaposed; an operator or comma is missing");
        }
        return !p.context().opensConstruct(code);
    }

    private boolean isMultiplicand(int id) {
        int sign = p.firstChild(id);
        return switch (p.kind(id)) {
            case PAREN_BLOCK, SHORT_FUNCTION, TYPED, ERROR -> false;
            default -> sign == FlatTree.NONE || !p.has(sign, Flag.SYNTAX)
                    || !NO_FACTOR_SIGNS.contains(p.code(sign));
        };
    }

    private boolean isNumber(int id) {
        return TokenSet.NUMBERS.contains(p.code(id)) || p.kind(id) == Kind.SIGNED_NUMBER;
    }

    // r"a" and Base.r"a", but not $r"a" or a.if"b"
    private boolean endsInName() {
        int last = p.previous;
        boolean bare = p.top() == last
                || (p.kind(p.top()) == Kind.FIELD && p.links.parent(last) == p.top());
        return bare && p.code(last) == Token.IDENTIFIER && TokenSet.NAMES.contains(Keywords.code(
                p.tokens.source.bytes(), p.tokens.starts[last], p.tokens.starts[last + 1]));
    }
}
