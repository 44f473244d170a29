package dev.julienne.scope;

import static dev.julienne.syntax.internal.FlatTree.NONE;

import dev.julienne.scope.internal.FileTables;
import dev.julienne.scope.internal.Ints;
import dev.julienne.syntax.internal.FlatTree;

/** The declarations of the scopes that the resolver is in, with a chain for each symbol. */
final class DeclarationStack {
    private final FileTables tables;

    /** By symbol, its last declaration plus one. */
    private final int[] lasts;
    private final Ints symbols = new Ints(32);
    private final Ints bindings = new Ints(32);
    private final Ints scopes = new Ints(32);
    private final Ints firstReferences = new Ints(32);
    private final Ints previous = new Ints(32);

    DeclarationStack(FileTables tables) {
        this.tables = tables;
        lasts = new int[tables.symbols.size()];
    }

    int size() {
        return symbols.size();
    }

    /** From a reference on, the symbol means this binding in the scope. */
    void push(int symbol, int binding, int scope, int firstReference) {
        bindings.add(binding);
        scopes.add(scope);
        firstReferences.add(firstReference);
        previous.add(lasts[symbol] - 1);
        lasts[symbol] = symbols.add(symbol) + 1;
    }

    void popTo(int size) {
        if (size == size()) {
            return;
        }
        for (int row = size() - 1; row >= size; row--) {
            lasts[symbols.get(row)] = previous.get(row) + 1;
        }
        symbols.truncate(size);
        bindings.truncate(size);
        scopes.truncate(size);
        firstReferences.truncate(size);
        previous.truncate(size);
    }

    /** The binding of the symbol's last declaration, if that is in this scope; else none. */
    int lastIn(int scope, int symbol) {
        int row = lasts[symbol] - 1;
        return row != NONE && scopes.get(row) == scope ? bindings.get(row) : NONE;
    }

    /** The declared binding that a reference in this scope sees, or {@link FlatTree#NONE}. */
    int visibleTo(int reference, int scope) {
        int row = lasts[tables.references.symbols[reference]] - 1;
        while (row != NONE && !reaches(row, reference)) {
            row = previous.get(row);
        }
        Ints tops = tables.scopes.tops;
        return row != NONE && tops.get(scopes.get(row)) == tops.get(scope)
                ? bindings.get(row) : NONE;
    }

    private boolean reaches(int row, int reference) {
        int scope = scopes.get(row);
        if (!tables.scopes.ofStatements.get(scope)) {
            return firstReferences.get(row) <= reference;
        }
        FlatTree tree = tables.tree;
        int statement = tables.scopes.nodes.get(scope);
        int token = tree.firstToken(tables.references.nodes[reference]);
        return tree.firstToken(statement) <= token && token <= tree.lastToken(statement);
    }
}
