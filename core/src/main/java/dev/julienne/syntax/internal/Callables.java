package dev.julienne.syntax.internal;

import dev.julienne.syntax.Kind;

/** Which nodes, in a tree under way, can be the signature of a method. */
final class Callables {
    private Callables() {}

    /** Whether a node of this kind, after {@code function}, has or may expand to arguments. */
    static boolean hasArguments(Kind kind) {
        return switch (kind) {
            case CALL, DO, ADJOINT, MACRO_CALL, STRING_MACRO -> true;
            default -> false;
        };
    }

    /** Whether the node is a call, within any parentheses, return type and {@code where}s. */
    static boolean isSignature(Cursor tree, int id) {
        int core = id;
        while (decorates(tree, core)) {
            core = tree.firstPart(core);
        }
        return switch (tree.kind(core)) {
            case CALL, RANGE, ADJOINT -> true;
            case UNARY -> tree.code(tree.firstChild(core)) != Token.AMPERSAND
                    && callsFunction(tree, tree.firstChild(core));
            case BINARY -> isCallOfOperator(tree, core);
            default -> false;
        };
    }

    private static boolean decorates(Cursor tree, int id) {
        return switch (tree.kind(id)) {
            case PARENS, WHERE, DO -> tree.firstPart(id) != FlatTree.NONE;
            case TYPED -> tree.code(tree.firstToken(id)) != Token.DOUBLE_COLON;
            default -> false;
        };
    }

    /** The operator that is applied last decides. {@code a < b < c} is no call. */
    private static boolean isCallOfOperator(Cursor tree, int chain) {
        int first = tree.links.sibling(tree.firstChild(chain));
        int last = first;
        for (int child = first; child != FlatTree.NONE; child = tree.links.sibling(child)) {
            last = tree.has(child, Flag.SYNTAX) ? child : last;
        }
        int precedence = Precedence.of(tree.code(first));
        return (precedence != Precedence.COMPARISON || first == last)
                && callsFunction(tree, Precedence.groupsRight(precedence) ? first : last);
    }

    private static boolean callsFunction(Cursor tree, int operator) {
        return !tree.has(operator, Flag.DOTTED) && switch (tree.code(operator)) {
            case Token.AND, Token.OR, Token.SUBTYPE -> false;
            case Token.ARROW -> !tree.text(operator).equals("-->");
            default -> true;
        };
    }
}
