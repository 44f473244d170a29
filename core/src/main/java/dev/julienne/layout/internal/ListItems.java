package dev.julienne.layout.internal;

import static dev.julienne.syntax.internal.FlatTree.NONE;

import dev.julienne.syntax.Kind;
import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.syntax.internal.TokenSet;

/** What wrapping asks about the items in a pair of brackets. */
final class ListItems {
    /** The names that stand among numbers in a table of data. */
    private static final String[] CONSTANTS = {
        "NaN", "NaN16", "NaN32", "Inf", "Inf16", "Inf32", "im", "pi", "π", "missing", "nothing",
    };
    private static final int MANY_NUMBERS = 8;

    private ListItems() {}

    /** Looks at no more items than that, as a long list may be asked about on each line. */
    static boolean atMost(FlatTree tree, int list, int count) {
        int seen = 0;
        for (int item = first(tree, list); item != NONE && seen <= count; item = next(tree, item)) {
            seen++;
        }
        return seen <= count;
    }

    /** Whether all are numbers, or in a long vector three in four: {@code [0, 1, FLAG, 0...]}. */
    static boolean areNumbers(FlatTree tree, int list) {
        int numbers = 0;
        int others = 0;
        for (int item = first(tree, list); item != NONE; item = next(tree, item)) {
            if (isNumber(tree, item)) {
                numbers++;
            } else {
                others++;
            }
        }
        boolean vector = tree.kind(list) == Kind.VECTOR || tree.kind(list) == Kind.INDEX;
        return others == 0 || (vector && numbers >= MANY_NUMBERS && numbers >= 3 * others);
    }

    private static int first(FlatTree tree, int list) {
        int opener = tree.firstChild(list);
        while (!TokenSet.OPENING_BRACKETS.contains(tree.code(opener))) {
            opener = tree.nextSibling(opener);
        }
        return next(tree, opener);
    }

    /** The item after a child of the list or of its parameters. */
    private static int next(FlatTree tree, int child) {
        int part = tree.nextPart(child);
        if (part == NONE && tree.kind(tree.parent(child)) == Kind.PARAMETERS) {
            part = tree.nextPart(tree.parent(child));
        }
        while (part != NONE && tree.kind(part) == Kind.PARAMETERS) {
            int item = tree.firstPart(part);
            part = item != NONE ? item : tree.nextPart(part);
        }
        return part;
    }

    // -1.5, NaN, missing, 'a', 1 // 2, 1 + 2im
    private static boolean isNumber(FlatTree tree, int id) {
        return switch (tree.kind(id)) {
            case INTEGER, FLOAT, SIGNED_NUMBER, BOOL, CHAR -> true;
            case IDENTIFIER -> isConstant(tree, id);
            case UNARY -> isNumber(tree, tree.firstPart(id));
            case BINARY, JUXTAPOSITION -> {
                int left = tree.firstPart(id);
                int right = tree.nextPart(left);
                boolean makesOne = tree.is(tree.nextSibling(left), "//")
                        || tree.is(tree.lastToken(id), "im");
                yield makesOne && tree.nextPart(right) == NONE && isNumber(tree, left)
                        && isNumber(tree, right);
            }
            default -> false;
        };
    }

    private static boolean isConstant(FlatTree tree, int name) {
        for (String constant : CONSTANTS) {
            if (tree.is(name, constant)) {
                return true;
            }
        }
        return false;
    }
}
