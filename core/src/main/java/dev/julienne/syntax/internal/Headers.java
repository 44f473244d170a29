package dev.julienne.syntax.internal;

import dev.julienne.syntax.Kind;
import dev.julienne.syntax.internal.Construct.Header;
import dev.julienne.syntax.internal.ParseContext.Setting;

/** Reads what stands between a construct's keyword and its body. */
final class Headers {
    /** A condition holds no {@code =} and no {@code =>}. */
    static final int CONDITION = Reach.from(Reach.CONDITIONAL);
    /** What shows that the parentheses in {@code function (f::F)(x)} hold a callee. */
    static final TokenSet AFTER_CALLEE = TokenSet.of(Token.OPEN_PAREN, Token.DOT);

    private final Parser p;

    Headers(Parser parser) {
        this.p = parser;
    }

    /** Returns false if the header leaves no room for a body, as in {@code function f end}. */
    boolean read(Header header) {
        switch (header) {
            case FUNCTION_SIGNATURE, MACRO_SIGNATURE -> {
                return signature(header);
            }
            case ANYTHING_BUT_IF -> {
                if (p.peek() == Token.IF) {
                    p.faults.report(p.previous, "write `elseif`, not `else if`");
                }
            }
            case CONDITION, CONDITION_ON_LINE -> {
                if (header == Header.CONDITION_ON_LINE && p.atStop()) {
                    p.faults.missing("a condition");
                } else {
                    p.expressions.read(CONDITION);
                }
            }
            case ITERATIONS -> p.loops.iterations();
            case BINDINGS -> {
                listOnLine(Reach.ITEM);
                if (!p.atStop()) {
                    p.faults.skipLine("a `;` or a new line must follow the variables of a `let`");
                }
            }
            case ARGUMENTS -> listOnLine(Reach.from(Reach.SPLAT));
            case EXCEPTION -> exception();
            case TYPE -> type();
            case TYPE_AND_SIZE -> {
                p.enter(Setting.ROW);
                type();
                p.expressions.read(CONDITION);
                p.leave();
            }
            case MODULE_NAME -> {
                if (hasName("a module name")) {
                    p.prefixes.unit();
                }
            }
            case NONE -> { }
        }
        return true;
    }

    private void listOnLine(int reach) {
        if (p.peek() != Token.NEWLINE && p.peek() != Token.SEMICOLON) {
            p.expressions.readSeveral(reach);
        }
    }

    private void exception() {
        if (!p.atStop()) {
            p.expressions.read(Reach.ITEM);
            if (!p.atoms.isName(p.unwrap(p.top()))) {
                p.faults.report(p.top(), "a variable name or a new line must follow `catch`");
            }
        }
    }

    private void type() {
        if (hasName("a type name")) {
            p.expressions.read(Reach.from(Reach.COMPARISON));
        }
    }

    private boolean hasName(String what) {
        boolean reserved = TokenSet.RESERVED_WORDS.contains(p.peek());
        if (reserved) {
            p.faults.missing(what);
        }
        return !reserved;
    }

    /** A signature is a head, perhaps a return type, and any number of {@code where}s. */
    private boolean signature(Header header) {
        p.skipNewlines();
        int mark = p.mark();
        boolean ofFunction = header == Header.FUNCTION_SIGNATURE;
        boolean startsWithList = ofFunction && p.peek() == Token.OPEN_PAREN;
        if (startsWithList) {
            leadingList();
        } else {
            definedName();
        }
        if (!startsWithList || AFTER_CALLEE.contains(p.peek())) {
            p.expressions.extend(mark, Reach.SUFFIX, Reach.ALL);
            if (p.peekAcrossLines() == Token.END && p.atoms.isName(p.unwrap(p.top()))) {
                return false;
            }
            if (!Callables.hasArguments(p.topKind())) {
                p.faults.report(p.top(), "this signature needs a list of arguments in parentheses");
            }
        }
        if (ofFunction && p.accept(Token.DOUBLE_COLON)) {
            p.expressions.read(Reach.SUFFIX);
            p.wrap(mark, Kind.TYPED);
        }
        p.expressions.extend(mark, Reach.WHERE, Reach.ALL);
        return true;
    }

    // function (a, b), function (f::F)(x), function (f(x))
    private void leadingList() {
        if (p.lists.read(ListSite.AFTER_FUNCTION, p.mark()) == Shape.ONE
                && p.kind(p.top()) == Kind.TUPLE) {
            int item = p.firstPart(p.top());
            Kind kind = p.kind(p.unwrap(item));
            if (kind == Kind.MACRO_CALL || kind == Kind.INTERPOLATION) {
                p.faults.report(item, "this could be a signature or one argument; "
                        + "drop the parentheses, or add a comma");
            }
        }
    }

    private void definedName() {
        if (TokenSet.RESERVED_WORDS.contains(p.peek())) {
            p.faults.report(p.next(), "a keyword cannot be the name of a definition");
        }
        if (p.atTerminator()) {
            p.faults.missing("a name");
        } else {
            p.prefixes.unit();
        }
    }
}
