package dev.julienne.layout.internal;

import static dev.julienne.syntax.internal.FlatTree.NONE;

import dev.julienne.syntax.Kind;
import dev.julienne.syntax.internal.Flag;
import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.syntax.internal.Token;

/**
 * The levels that the switches decide. By default a level follows from the nesting alone. If lines
 * hang, what brackets and blocks hold is one step deeper than the line on which they open, and a
 * chain goes on under its first operand.
 */
final class Indentation {
    private final Layout layout;
    private final FlatTree tree;
    private final TokenWriter writer;
    private final Choices choices;
    private final int step;
    /** In a header, the least level on which hanging lines build. */
    private int floor;

    Indentation(Layout layout) {
        this.layout = layout;
        this.tree = layout.tree;
        this.writer = layout.writer;
        this.choices = layout.choices;
        this.step = layout.step;
    }

    /** The level of the closer of brackets or a block that open here. */
    int base() {
        return choices.hangs && layout.flatLevels == 0
                ? Math.max(writer.lineLevel(), floor) : layout.level;
    }

    /** The level of a line that is one step deeper than the expression that it continues. */
    int deeper() {
        return base() + step;
    }

    /**
     * Goes from the level of a block to that of the header before it.
     *
     * @param binds whether it is a list of bindings, whose first stands as deep as the others
     * @return what {@link #leaveHeader} takes
     */
    int enterHeader(int blockStep, boolean binds) {
        int outer = floor;
        floor = choices.doublesHeaders || binds ? layout.level : 0;
        layout.level -= choices.doublesHeaders ? 0 : blockStep;
        return outer;
    }

    void leaveHeader(int blockStep, int outer) {
        layout.level += choices.doublesHeaders ? 0 : blockStep;
        restoreFloor(outer);
    }

    /**
     * The level of the later lines of a chain of operators, a bare tuple or a generator, which is
     * about to be written.
     *
     * @param nested its level if lines do not hang
     */
    int continuation(int chain, int nested) {
        if (!choices.hangs) {
            return nested;
        }
        if (signOf(chain) == Token.PAIR) {
            return deeper();
        }
        int whole = chain;
        while (isChain(tree.parent(whole)) && tree.firstChild(tree.parent(whole)) == whole
                && !(choices.addsParentheses && Hazards.getsParentheses(tree, whole))) {
            whole = tree.parent(whole);
        }
        int owner = tree.parent(whole);
        if (tree.kind(owner) == Kind.MACRO_CALL && !choices.alignsConditions) {
            return deeper();
        }
        if (layout.flatLevels == 0 && writer.isAtLineStart()) {
            boolean guards = signOf(whole) == Token.AND || signOf(whole) == Token.OR;
            return guards && holdsStatements(owner) ? deeper() : writer.lineLevel();
        }
        return switch (tree.kind(owner)) {
            case RETURN -> tree.kind(whole) == Kind.TUPLE ? base() : column();
            case STRUCT, ABSTRACT_TYPE -> column();
            case IF, ELSEIF, WHILE -> choices.alignsConditions ? column() : deeper();
            case MACRO_CALL -> tree.has(owner, Flag.PARENTHESIZED) ? base() : column();
            case ASSIGNMENT -> isArgument(owner) ? column() : deeper();
            case SHORT_FUNCTION, LAMBDA, BLOCK, SOURCE_FILE, STATEMENTS -> deeper();
            case BINARY -> layout.flatLevels == 0 ? layout.chainLevel : base();
            default -> base();
        };
    }

    /**
     * Makes brackets that open within a chain of comparisons hang from the chain's later lines.
     * Returns what {@link #restoreFloor} takes.
     */
    int raiseFloor(int level) {
        int outer = floor;
        floor = Math.max(floor, level);
        return outer;
    }

    void restoreFloor(int outer) {
        floor = outer;
    }

    /** The level of a collection that starts the line after {@code for x in}. */
    int collection(int iteration) {
        if (!choices.hangs) {
            return layout.lineLevel();
        }
        return tree.kind(tree.parent(iteration)) == Kind.FOR && !writer.isAtLineStart()
                ? column() : base();
    }

    /** The column that the next token will stand in, unless that is past the line's end. */
    private int column() {
        int column = layout.flatLevels == 0 ? writer.column() : NONE;
        return column == NONE ? deeper() : Math.max(column, floor == 0 ? 0 : floor + step);
    }

    private int signOf(int chain) {
        return tree.kind(chain) == Kind.BINARY
                ? tree.code(tree.nextSibling(tree.firstChild(chain))) : NONE;
    }

    private boolean isChain(int node) {
        Kind kind = tree.kind(node);
        return kind == Kind.BINARY || kind == Kind.TERNARY || kind == Kind.RANGE
                || kind == Kind.GENERATOR
                || (kind == Kind.TUPLE && !tree.has(node, Flag.PARENTHESIZED));
    }

    private boolean isArgument(int node) {
        Kind list = tree.kind(tree.parent(node));
        return list == Kind.CALL || list == Kind.PARAMETERS;
    }

    private boolean holdsStatements(int node) {
        Kind kind = tree.kind(node);
        return kind == Kind.BLOCK || kind == Kind.SOURCE_FILE || kind == Kind.STATEMENTS;
    }
}
