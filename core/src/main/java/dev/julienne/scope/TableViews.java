package dev.julienne.scope;

import static dev.julienne.syntax.internal.FlatTree.NONE;

import dev.julienne.scope.internal.BindingTable;
import dev.julienne.scope.internal.FileTables;
import dev.julienne.scope.internal.Groups;
import dev.julienne.scope.internal.Ints;
import dev.julienne.scope.internal.PlaceTable;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.view.Call;
import dev.julienne.view.FunctionDefinition;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The objects and the lists through which a file's tables are read. All are made on demand. */
final class TableViews {

    final FileTables tables;
    final RowViews<Scope> scopes;
    final RowViews<Place> places;
    final RowViews<Reference> references;
    final RowViews<Binding> bindings;

     /** By an inner node's id, less the count of tokens. */
    private @Nullable FunctionDefinition @Nullable [] functionsByNode;

    private @Nullable List<FunctionDefinition> functions;
    private @Nullable List<Call> calls;
    private @Nullable Groups children;
    private @Nullable Groups bindingsByScope;
    private @Nullable Groups localsAndGlobals;
    private @Nullable Groups referencesByScope;
    private @Nullable Groups writesByScope;
    private @Nullable Groups writesByBinding;
    private @Nullable Groups referencesByBinding;
    private @Nullable Groups referencesBySymbol;
    private @Nullable AssignmentAnalysis assignments;

    TableViews(FileTables tables) {
        this.tables = tables;
        PlaceTable rows = tables.places;
        scopes = new RowViews<>(tables.scopes.size(), row -> new Scope(this, row));
        places = new RowViews<>(rows.scopes.size(), row -> new Place(
                scopes.get(rows.scopes.get(row)), rows.doubt(row), node(rows.macros.get(row))));
        references = new RowViews<>(tables.references.size, row -> new Reference(this, row));
        bindings = new RowViews<>(tables.bindings.size(), row -> new Binding(this, row));
    }

    @Nullable Node node(int id) {
        return id == NONE ? null : tables.tree.node(id);
    }

    List<Node> nodes(Ints ids) {
        return tables.tree.nodes(ids.array(), ids.size());
    }

    List<Scope> childrenOf(int scope) {
        if (children == null) {
            children = new Groups(tables.scopes.parents, tables.scopes.size());
        }
        return scopes.of(children, scope);
    }

    List<Binding> bindingsIn(int scope) {
        if (bindingsByScope == null) {
            bindingsByScope = new Groups(tables.bindings.scopes, tables.scopes.size());
        }
        return bindings.of(bindingsByScope, scope);
    }

    List<Binding> bindings(boolean global) {
        if (localsAndGlobals == null) {
            int[] keys = new int[tables.bindings.size()];
            for (int binding = 0; binding < keys.length; binding++) {
                keys[binding] = tables.bindings.has(binding, BindingTable.GLOBAL) ? 1 : 0;
            }
            localsAndGlobals = new Groups(keys, keys.length, 2);
        }
        return bindings.of(localsAndGlobals, global ? 1 : 0);
    }

    List<Reference> referencesIn(int scope) {
        if (referencesByScope == null) {
            referencesByScope = groupReferences(tables.referenceScopes(), tables.scopes.size());
        }
        return references.of(referencesByScope, scope);
    }

    List<Reference> writesIn(int scope) {
        if (writesByScope == null) {
            int[] keys = new int[tables.references.size];
            for (int row = 0; row < keys.length; row++) {
                keys[row] = tables.references.role(row) == Role.READ ? NONE : tables.scopeOf(row);
            }
            writesByScope = groupReferences(keys, tables.scopes.size());
        }
        return references.of(writesByScope, scope);
    }

    List<Reference> referencesOf(int binding) {
        if (referencesByBinding == null) {
            referencesByBinding =
                    groupReferences(tables.references.bindings, tables.bindings.size());
        }
        return references.of(referencesByBinding, binding);
    }

    List<Reference> writesOf(int binding) {
        if (writesByBinding == null) {
            int[] keys = tables.references.bindings.clone();
            for (int row = 0; row < keys.length; row++) {
                keys[row] = tables.references.role(row) == Role.READ ? NONE : keys[row];
            }
            writesByBinding = groupReferences(keys, tables.bindings.size());
        }
        return references.of(writesByBinding, binding);
    }

    List<Reference> referencesTo(int symbol) {
        if (referencesBySymbol == null) {
            referencesBySymbol = groupReferences(tables.references.symbols, tables.symbols.size());
        }
        return references.of(referencesBySymbol, symbol);
    }

    private Groups groupReferences(int[] keys, int keyCount) {
        return new Groups(keys, tables.references.size, keyCount);
    }

    AssignmentAnalysis assignments() {
        if (assignments == null) {
            assignments = AssignmentAnalysis.of(tables);
        }
        return assignments;
    }

    List<Call> calls() {
        if (calls == null) {
            calls = new RowViews<>(tables.calls.size(), row -> Objects.requireNonNull(
                    Call.of(node(tables.calls.get(row))))).all();
        }
        return calls;
    }

    List<FunctionDefinition> functions() {
        if (functions == null) {
            functions = new RowViews<>(tables.functions.size(),
                    row -> Objects.requireNonNull(functionAt(tables.functions.get(row)))).all();
        }
        return functions;
    }

    @Nullable FunctionDefinition functionAt(int id) {
        FlatTree tree = tables.tree;
        Kind kind = tree.kind(id);
        if (kind != Kind.FUNCTION && kind != Kind.SHORT_FUNCTION && kind != Kind.LAMBDA
                && kind != Kind.DO && kind != Kind.MACRO) {
            return null;
        } else if (functionsByNode == null) {
            functionsByNode = new FunctionDefinition[tree.rootId() - tree.tokenCount()];
        }
        int row = id - tree.tokenCount();
        if (functionsByNode[row] == null) {
            functionsByNode[row] = FunctionDefinition.of(node(id));
        }
        return functionsByNode[row];
    }
}
