package dev.julienne.expr.internal;

import static dev.julienne.syntax.internal.FlatTree.NONE;

import dev.julienne.syntax.Kind;
import dev.julienne.syntax.internal.Flag;
import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.syntax.internal.Token;

/** Calls, collections, matrices and generators. */
final class ListExprs {
    /** Where in a list {@code a = 1} is a keyword argument. */
    enum KeywordPlace { NOWHERE, IN_ITEMS, IN_PARAMETERS, EVERYWHERE }

    private final ExprPrinter printer;
    private final FlatTree tree;
    private final ExprWriter out;

    ListExprs(ExprPrinter printer) {
        this.printer = printer;
        this.tree = printer.tree;
        this.out = printer.out;
    }

    void call(int id) {
        int callee = tree.firstPart(id);
        int first = tree.nextPart(callee);
        Kind kind = tree.kind(id);
        boolean operator = tree.kind(callee) == Kind.OPERATOR;
        if (kind == Kind.MACRO_CALL) {
            out.open("macrocall");
            printer.names.macro(callee, "");
            items(first, KeywordPlace.IN_PARAMETERS);
        } else if (kind == Kind.CALL && tree.code(callee) == Token.SUBTYPE
                && !tree.has(callee, Flag.DOTTED)) {
            out.open(tree, callee);
            for (int item = first; item != NONE; item = tree.nextPart(item)) {
                if (tree.kind(item) == Kind.PARAMETERS) {
                    parameters(item, true);
                    break;
                }
                printer.print(item);
            }
        } else {
            out.open(kind == Kind.CALL ? "call" : kind == Kind.CURLY ? "curly"
                    : kind == Kind.INDEX ? "ref" : ".");
            if (operator && kind != Kind.INDEX) {
                out.symbol(tree, callee);
            } else {
                printer.print(callee);
            }
            if (kind == Kind.DOT_CALL) {
                out.open("tuple");
                items(first, KeywordPlace.EVERYWHERE);
                out.close();
            } else {
                items(first, kind == Kind.CALL ? KeywordPlace.EVERYWHERE
                        : kind == Kind.INDEX ? KeywordPlace.IN_ITEMS : KeywordPlace.NOWHERE);
            }
        }
        out.close();
    }

    void collection(String head, int id) {
        out.open(head);
        items(tree.firstPart(id),
                tree.kind(id) == Kind.TUPLE ? KeywordPlace.IN_PARAMETERS : KeywordPlace.NOWHERE);
        out.close();
    }

    void where(int id) {
        int left = tree.firstPart(id);
        int variables = tree.unwrap(tree.nextPart(left));
        out.open("where");
        printer.print(left);
        if (tree.kind(variables) == Kind.BRACES) {
            items(tree.firstPart(variables), KeywordPlace.NOWHERE);
        } else {
            printer.print(variables);
        }
        out.close();
    }

    /** Parameters come first. */
    void items(int first, KeywordPlace keywords) {
        int parameters = first;
        while (parameters != NONE && tree.kind(parameters) != Kind.PARAMETERS) {
            parameters = tree.nextPart(parameters);
        }
        parameters(parameters,
                keywords == KeywordPlace.IN_PARAMETERS || keywords == KeywordPlace.EVERYWHERE);
        for (int item = first; item != parameters; item = tree.nextPart(item)) {
            item(item, keywords == KeywordPlace.IN_ITEMS || keywords == KeywordPlace.EVERYWHERE);
        }
    }

    /** Each further semicolon nests its parameters at the front of those before. */
    void parameters(int first, boolean keywords) {
        int count = 0;
        for (int group = first; group != NONE; group = tree.nextPart(group)) {
            out.open("parameters");
            count++;
        }
        // The groups were made one after the other, so their ids are consecutive.
        for (int group = first + count - 1; group >= first; group--) {
            for (int item = tree.firstPart(group); item != NONE; item = tree.nextPart(item)) {
                item(item, keywords);
            }
            out.close();
        }
    }

    private void item(int id, boolean keyword) {
        int inner = tree.unwrap(id);
        if (keyword && printer.isAssignment(inner)) {
            printer.operators.assignment(inner, true);
        } else {
            printer.print(inner);
        }
    }

    void matrix(int id) {
        Kind kind = tree.kind(id);
        int first = tree.firstPart(id);
        int elements = kind == Kind.TYPED_MATRIX ? tree.nextPart(first) : first;
        int dimension = dimension(id);
        boolean horizontal = tree.has(id, Flag.HORIZONTAL);
        boolean vertical = !horizontal && dimension == 1 && elements != NONE && kind != Kind.ROW;
        if (kind == Kind.BRACES_MATRIX) {
            out.open("bracescat");
        }
        if (kind == Kind.MATRIX || kind == Kind.TYPED_MATRIX) {
            String head = horizontal ? "hcat" : vertical ? "vcat" : "ncat";
            out.open(kind == Kind.MATRIX ? head : "typed_" + head);
        } else if (!vertical) {
            out.open(horizontal ? "row" : "nrow");
        }
        if (kind == Kind.TYPED_MATRIX) {
            printer.print(first);
        }
        if (!horizontal && !vertical) {
            out.atom(Integer.toString(dimension));
        }
        printer.printFrom(elements);
        if (kind == Kind.BRACES_MATRIX && !vertical) {
            out.close();
        }
        out.close();
    }

    private int dimension(int id) {
        int count = 0;
        int child = tree.childWithCode(id, Token.SEMICOLON);
        for (; child != NONE && tree.code(child) == Token.SEMICOLON; count++) {
            child = tree.nextSibling(child);
        }
        return Math.max(count, 1);
    }

    // x for a in as for b in bs is flatten(generator(generator(x, b = bs), a = as)).
    void generator(int id) {
        int element = tree.firstPart(id);
        int count = 0;
        for (int part = tree.nextPart(element); part != NONE; part = tree.nextPart(part)) {
            if (tree.nextPart(part) != NONE) {
                out.open("flatten");
            }
            out.open("generator");
            count++;
        }
        int[] clauses = new int[count];
        for (int i = 0; i < count; i++) {
            clauses[i] = tree.nextPart(i == 0 ? element : clauses[i - 1]);
        }
        printer.print(element);
        for (int i = count - 1; i >= 0; i--) {
            clause(clauses[i]);
            out.close();
            if (i < count - 1) {
                out.close();
            }
        }
    }

    private void clause(int id) {
        int last = tree.lastPart(id);
        if (tree.kind(last) == Kind.ITERATION) {
            printer.printFrom(tree.firstPart(id));
            return;
        }
        out.open("filter");
        printer.print(last);
        printer.printUpTo(id, last);
        out.close();
    }
}
