package dev.julienne.layout.internal;

import static dev.julienne.syntax.internal.FlatTree.NONE;

import dev.julienne.layout.internal.Breakpoints.BreakRole;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.internal.Flag;
import dev.julienne.syntax.internal.FlatTree;

/** What gives a value to its left side: assignments, keyword arguments and short functions. */
final class AssignmentLayout {
    private final Layout layout;
    private final FlatTree tree;
    private final TokenWriter writer;
    private final Breakpoints breakpoints;

    AssignmentLayout(Layout layout) {
        this.layout = layout;
        this.tree = layout.tree;
        this.writer = layout.writer;
        this.breakpoints = layout.breakpoints;
    }

    void assignment(int id) {
        int target = tree.firstChild(id);
        int operator = tree.nextSibling(target);
        int value = tree.nextSibling(operator);
        int start = layout.out.length();
        int mark = breakpoints.mark();
        layout.node(target);
        Spacing spacing = layout.spacing.around(target, operator, value, Spacing.OPERATOR);
        layout.operators.sign(operator, spacing, layout.lineLevel());
        boolean blocklike = switch (tree.kind(value)) {
            case IF, TRY, LET, FUNCTION, SHORT_FUNCTION -> true;
            default -> layout.strings.tripleQuoted(value) != NONE;
        };
        int level = blocklike && !layout.choices.hangs
                ? layout.lineLevel() : layout.indentation.deeper();
        if (blocklike || spacing == Spacing.NONE || !layout.options.wrap()) {
            writer.gap(tree.firstToken(value), spacing, level);
        } else {
            if (!layout.lineEnds.within(operator, tree.lastToken(value)) && !isInARow(id)) {
                BreakRole role =
                        tree.kind(id) == Kind.SHORT_FUNCTION ? BreakRole.BODY : BreakRole.VALUE;
                breakpoints.beforeValue(role, level, value);
            }
            writer.gapAfterOperator(tree.firstToken(value), spacing, level);
        }
        if (tree.kind(value) == Kind.BINARY) {
            breakpoints.depth++;
            layout.operators.binary(value, true);
            breakpoints.depth--;
        } else {
            layout.node(value);
        }
        if (layout.out.length() - start <= BreakPrices.shortKeyword(layout.options.lineLength())
                && isKeyword(id)) {
            breakpoints.dropSince(mark);
        }
    }

    /** After {@code @m x key =} or {@code a; b =}, a break would seem to continue all of it. */
    private boolean isInARow(int assignment) {
        int row = tree.parent(assignment);
        return switch (tree.kind(row)) {
            case STATEMENTS -> tree.firstChild(row) != assignment;
            case MACRO_CALL -> tree.kind(assignment) == Kind.ASSIGNMENT
                    && !tree.has(row, Flag.PARENTHESIZED)
                    && tree.nextSibling(tree.firstChild(row)) != assignment;
            default -> false;
        };
    }

    // f(key = value), (key = value,) and @m x key = value
    private boolean isKeyword(int assignment) {
        return tree.isToken(tree.firstChild(assignment))
                && switch (tree.kind(tree.parent(assignment))) {
                    case CALL, DOT_CALL, PARAMETERS, TUPLE, MACRO_CALL -> true;
                    default -> false;
                };
    }

    // x -> y
    void lambda(int id) {
        int arguments = tree.firstChild(id);
        int arrow = tree.nextSibling(arguments);
        int body = tree.nextSibling(arrow);
        layout.node(arguments);
        Spacing spacing = layout.spacing.around(arguments, arrow, body, Spacing.OPERATOR);
        layout.operators.sign(arrow, spacing, layout.lineLevel());
        layout.child(body, spacing,
                layout.choices.hangs ? layout.indentation.deeper() : layout.lineLevel());
    }
}
