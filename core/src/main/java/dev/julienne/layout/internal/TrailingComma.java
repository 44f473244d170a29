package dev.julienne.layout.internal;

import static dev.julienne.syntax.internal.FlatTree.NONE;

import dev.julienne.syntax.Kind;
import dev.julienne.syntax.internal.Flag;
import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.syntax.internal.Token;
import dev.julienne.syntax.internal.TokenSet;
import dev.julienne.syntax.versions.internal.VersionedForm;

/** Whether a list gets a comma after its last item. */
enum TrailingComma {
    /** It would be absorbed, be an error, or make another expression. */
    NEVER,
    /** Calls: only wrapping adds it, when the items take more than one line. */
    OPTIONAL,
    /** Collections: whenever the closing bracket is on a line of its own. */
    REQUIRED;

    /**
     * Whether a comma is added before a closer on its own line.
     *
     * @param spansLines whether the items take more than one line
     */
    static boolean isAdded(
            FlatTree tree, int list, int lastItem, Choices.Commas choice, boolean spansLines) {
        TrailingComma comma = of(tree, list, lastItem);
        return comma != NEVER && !isTheAuthors(tree, list, choice) && switch (choice) {
            case COLLECTIONS -> comma == REQUIRED;
            case MULTI_LINE -> spansLines;
            case ALWAYS -> true;
            case NEVER -> false;
        };
    }

    /** As {@link #isAdded}, for a list that wrapping opens. */
    static boolean isAddedByWrapping(
            FlatTree tree, int list, int lastItem, Choices.Commas choice, boolean spansLines) {
        boolean addsWherePossible = choice == Choices.Commas.COLLECTIONS && spansLines;
        return addsWherePossible ? of(tree, list, lastItem) != NEVER
                : isAdded(tree, list, lastItem, choice, spansLines);
    }

    /** Only Runic's rule adds a comma to a macro's arguments, or takes one away. */
    static boolean isTheAuthors(FlatTree tree, int list, Choices.Commas choice) {
        return choice != Choices.Commas.COLLECTIONS && list != NONE
                && tree.kind(list) == Kind.MACRO_CALL;
    }

    /**
     * For a list whose last item, perhaps {@link Kind#PARAMETERS}, has no comma yet. The list is
     * {@link FlatTree#NONE} for braces that the layout adds.
     */
    static TrailingComma of(FlatTree tree, int list, int lastItem) {
        Kind kind = list == NONE ? Kind.BRACES : tree.kind(list);
        if (kind == Kind.PARENS || kind == Kind.PAREN_BLOCK || Matrices.isMatrix(kind)
                || tree.code(tree.lastToken(lastItem)) == Token.SEMICOLON
                || absorbsComma(tree, lastItem)
                || (list != NONE && VersionedForm.dependsOnComma(tree, list))) {
            return NEVER;
        }
        boolean call = kind == Kind.CALL || kind == Kind.DOT_CALL || kind == Kind.MACRO_CALL;
        if (call) {
            return endsInEnclosedMacro(tree, lastItem) ? NEVER : OPTIONAL;
        }
        if (kind == Kind.TUPLE && isLambdaArguments(tree, list)) {
            // (x,) -> y has a tuple where (x) -> y has a name.
            boolean lone = tree.firstPart(list) == lastItem
                    && tree.kind(lastItem) != Kind.PARAMETERS;
            return lone || endsInEnclosedMacro(tree, lastItem) ? NEVER : OPTIONAL;
        }
        return hasSpacedMacro(tree, lastItem) ? NEVER : REQUIRED;
    }

    /** Whether this is {@code function (x) where T}, whose one argument Runic gives a comma. */
    static boolean marksLoneArgument(FlatTree tree, int list, int lastItem) {
        return tree.kind(list) == Kind.TUPLE && tree.firstPart(list) == lastItem
                && tree.kind(lastItem) != Kind.PARAMETERS
                && (tree.kind(tree.parent(list)) == Kind.WHERE
                        || tree.kind(tree.parent(list)) == Kind.TYPED)
                && !absorbsComma(tree, lastItem) && !VersionedForm.dependsOnComma(tree, list);
    }

    /** Whether the comma before the closer can go from a list on one line. */
    static boolean isRedundant(FlatTree tree, int list, int lastItem) {
        int first = tree.firstPart(list);
        if (tree.kind(lastItem) == Kind.PARAMETERS) {
            // (a; b,) is a tuple and (a; b) is a block.
            return (tree.kind(list) != Kind.TUPLE && tree.kind(first) != Kind.OPERATOR)
                    || tree.kind(first) == Kind.PARAMETERS
                    || tree.childWithCode(list, Token.COMMA) != NONE
                    || tree.nextPart(tree.firstPart(lastItem)) != NONE;
        }
        if (tree.kind(list) == Kind.TUPLE && first == lastItem) {
            // (x,) is a tuple and (x) is not, except as the plain arguments of a function.
            return tree.kind(tree.parent(list)) == Kind.FUNCTION
                    && !VersionedForm.dependsOnComma(tree, list);
        }
        if (tree.kind(first) == Kind.OPERATOR && tree.nextPart(first) == lastItem
                && tree.kind(list) == Kind.CALL) {
            // -(x,)^2 squares the call, and -(x)^2 negates the square.
            int after = tree.code(tree.codeAfter(tree.lastToken(list)));
            return tree.isToken(lastItem) && (TokenSet.TERMINATORS.contains(after)
                    || TokenSet.OPENING_WORDS.contains(after)
                    || TokenSet.LOOSE_OPERATORS.contains(after));
        }
        return true;
    }

    private static boolean isLambdaArguments(FlatTree tree, int list) {
        return tree.kind(tree.parent(list)) == Kind.LAMBDA && tree.nextSibling(list) != NONE;
    }

    /** Whether the item ends in something that reads on past a comma, like {@code return x}. */
    private static boolean absorbsComma(FlatTree tree, int item) {
        int node = tree.lastToken(item);
        while (node != item) {
            node = tree.parent(node);
            boolean absorbs = switch (tree.kind(node)) {
                case GENERATOR, RETURN, BREAK, CONTINUE, GLOBAL, LOCAL, CONST, IMPORT, USING,
                        EXPORT -> true;
                case MACRO_CALL -> !tree.has(node, Flag.PARENTHESIZED);
                default -> false;
            };
            if (absorbs) {
                return true;
            }
        }
        return false;
    }

    /** {@code 1:(a + @m x)} gets no comma, as it got none before it had its parentheses. */
    private static boolean endsInEnclosedMacro(FlatTree tree, int item) {
        int parens = tree.parent(tree.lastToken(item));
        return tree.kind(parens) == Kind.PARENS && tree.kind(tree.parent(parens)) == Kind.RANGE
                && hasSpacedMacro(tree, parens);
    }

    /** Runic adds no comma after an item with {@code @m x} anywhere in it. */
    private static boolean hasSpacedMacro(FlatTree tree, int item) {
        for (int token = tree.firstToken(item); token <= tree.lastToken(item); token++) {
            if (tree.code(token) == Token.AT) {
                int call = tree.parent(tree.parent(token));
                while (tree.kind(call) == Kind.FIELD) {
                    call = tree.parent(call);
                }
                if (tree.kind(call) == Kind.MACRO_CALL && !tree.has(call, Flag.PARENTHESIZED)) {
                    return true;
                }
            }
        }
        return false;
    }
}
