package dev.julienne.syntax.internal;

import dev.julienne.syntax.Kind;
import dev.julienne.syntax.internal.ParseContext.GapMeaning;
import dev.julienne.syntax.internal.ParseContext.Setting;

/** Reads any expression in one way: an operand, and then each {@link Joint} within reach. */
@SuppressWarnings("ReferenceEquality") // Each joint exists once, and a record's equals is slow.
final class Expressions {
    /** Infix signs that can be prefixes too. */
    private static final TokenSet TWO_FACED = TokenSet.of(Token.PLUS, Token.MINUS, Token.PLUS_MINUS,
            Token.STAR_OPERATOR, Token.TILDE, Token.COLON, Token.DOLLAR, Token.AMPERSAND);

    private final Parser p;

    Expressions(Parser parser) {
        this.p = parser;
    }

    /** Reads an expression that takes in the joints of a {@link Reach}. */
    void read(int reach) {
        int mark = p.mark();
        int open = Reach.ALL;
        if (Atoms.WHOLE.contains(p.peek())) {
            p.take();
        } else {
            p.descend();
            open = p.prefixes.operand(reach);
            p.ascend();
        }
        extend(mark, reach, open);
    }

    /** Reads expressions with commas between them. */
    void readSeveral(int reach) {
        do {
            read(reach);
        } while (p.accept(Token.COMMA));
    }

    /** Extends what stands at {@code mark} by the joints within reach that it is open to. */
    void extend(int mark, int reach, int open) {
        int allowed = reach & open & p.context().joints();
        while ((Joint.of(p.peek()).ranks() & allowed) != 0) {
            Joint joint = next(allowed);
            if (joint == Joint.NONE) {
                return;
            }
            p.descend();
            if (joint.rank() == Reach.SUFFIX) {
                p.suffixes.read(joint.kind(), mark);
            } else {
                p.wrap(mark, rightSide(joint, reach));
            }
            p.ascend();
            allowed &= joint.then();
        }
    }

    /** Reads the rest of {@code a, b} or of {@code a, = xs}; returns whether there was any. */
    boolean restOfTuple() {
        boolean any = false;
        while (p.accept(Token.COMMA)) {
            any = true;
            if (!p.isPlain(p.next(), Token.EQUALS)) {
                read(Joint.of(Token.COMMA).operand());
            }
        }
        return any;
    }

    /** The joint that the next token makes, if it is among those allowed. */
    private Joint next(int allowed) {
        int code = p.peek();
        Joint joint = Joint.of(code);
        if ((joint.rank() & allowed) != 0 && joint != Joint.JUXTAPOSITION && !startsElement()
                && (joint.rank() != Reach.SUFFIX || p.suffixes.fits(joint.kind()))) {
            return joint;
        }
        return Joint.FACTORS.contains(code) && (allowed & Reach.JUXTAPOSITION) != 0
                && p.suffixes.isFactor() ? Joint.JUXTAPOSITION : Joint.NONE;
    }

    // [a -b] and [a (b)] have two elements; [a - b] and [a *b] have one.
    private boolean startsElement() {
        int token = p.next();
        if (p.context().gap() != GapMeaning.SEPARATES || !p.spaced(token)) {
            return false;
        }
        int code = p.peek();
        int unfit = code == Token.AMPERSAND ? Flag.SUFFIXED | Flag.DOTTED : Flag.SUFFIXED;
        return TokenSet.OPENING_BRACKETS.contains(code)
                || (TWO_FACED.contains(code) && !p.has(token, unfit) && !p.spaced(p.after(token)));
    }

    /** Reads from the joint's sign on, and returns the kind of the whole. */
    private Kind rightSide(Joint joint, int reach) {
        switch (joint.kind()) {
            case ASSIGNMENT -> {
                return assignment(reach);
            }
            case BINARY, RANGE, JUXTAPOSITION -> chain(joint);
            case TUPLE -> restOfTuple();
            case TERNARY -> branches(joint);
            case WHERE -> bound(joint);
            case SPLAT -> p.takeSyntax();
            default -> {
                p.takeSyntax();
                read(joint.operand());
            }
        }
        return joint.kind();
    }

    private Kind assignment(int reach) {
        Kind kind = p.peek() == Token.TILDE ? Kind.BINARY
                : p.isPlain(p.next(), Token.EQUALS) && Callables.isSignature(p, p.top())
                        ? Kind.SHORT_FUNCTION
                        : Kind.ASSIGNMENT;
        p.takeSyntax();
        p.skipNewlines();
        read(reach);
        return kind;
    }

    // a + b - c is one node, so that a long chain makes no deep tree.
    private void chain(Joint joint) {
        do {
            if (joint != Joint.JUXTAPOSITION) {
                p.takeSyntax();
            }
            if (joint.rank() != Reach.RANGE || hasRangeEnd()) {
                read(joint.operand());
            }
        } while (joint.rank() != Reach.DOTS && next(joint.rank()) == joint);
    }

    private boolean hasRangeEnd() {
        if (p.atStop()) {
            p.faults.missing("the end of the range after `:`");
            return false;
        }
        if (p.peek() == Token.COMPARISON && !p.spaced(p.next())) {
            String sign = p.text(p.next());
            if (sign.equals("<") || sign.equals(">")) {
                p.faults.report(p.previous, "write `" + sign + ":`, not `:" + sign + "`");
            }
        }
        return true;
    }

    // ? a : b
    private void branches(Joint joint) {
        takeSpacedSign();
        p.enter(Setting.FIRST_BRANCH);
        read(joint.operand());
        p.leave();
        if (p.peek() == Token.COLON) {
            takeSpacedSign();
            read(joint.operand());
        } else {
            p.faults.missing("the `:` that goes with `?`");
        }
    }

    private void takeSpacedSign() {
        int sign = p.takeSyntax();
        if (!p.spaced(sign) || !p.spaced(p.next())) {
            p.faults.report(sign,
                    p.faults.describe(sign) + " in a conditional needs a space on each side");
        }
    }

    // where T <: S, where {T, S}
    private void bound(Joint joint) {
        p.takeSyntax();
        p.skipNewlines();
        p.enter(Setting.BOUND);
        read(p.peek() == Token.OPEN_BRACE ? Reach.NOTHING : joint.operand());
        p.leave();
    }
}
