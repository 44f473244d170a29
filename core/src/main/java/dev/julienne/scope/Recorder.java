package dev.julienne.scope;

import static dev.julienne.syntax.internal.FlatTree.NONE;

import dev.julienne.scope.internal.FileTables;
import dev.julienne.scope.internal.Ints;
import dev.julienne.scope.internal.PlaceTable;
import dev.julienne.scope.internal.ReferenceTable;
import dev.julienne.scope.internal.ScopeTable;
import dev.julienne.scope.internal.SymbolTable;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.syntax.internal.FlatTree;
import org.jspecify.annotations.Nullable;

/** Fills a file's tables as the walk goes, and knows where that is. */
final class Recorder {
    final FileTables tables;
    final FlatTree tree;
    final SymbolTable symbols;
    final ScopeTable scopes;
    final PlaceTable places;
    final ReferenceTable references;

    /** Each argument of an unknown macro whose names it may assign, or else the macro's call. */
    final Ints mentioningArguments = new Ints(0);
    /** For a call, the one name that it may assign or read; for an argument, none. */
    final Ints mentionedSymbols = new Ints(0);
    final Ints mentioningScopes = new Ints(0);

    /** A row of {@link #places}. Whoever changes it puts it back. */
    int place;
    private int regionDepth;

    Recorder(FileTables tables) {
        this.tables = tables;
        tree = tables.tree;
        symbols = tables.symbols;
        scopes = tables.scopes;
        places = tables.places;
        references = tables.references;
        place = places.add(scopes.add(Scope.Sort.MODULE, tree.rootId(), NONE), Doubt.NONE, NONE);
    }

    static int idOf(@Nullable Node node) {
        return node == null ? NONE : FlatTree.idOf(node);
    }

    int scope() {
        return places.scopes.get(place);
    }

    boolean isInGlobalScope() {
        return scopes.isGlobal(scope());
    }

    Doubt doubt() {
        return places.doubt(place);
    }

    /** Puts what follows in doubt, unless it is in more already. */
    void addDoubt(Doubt doubt, Node cause) {
        place = places.doubted(place, doubt, idOf(cause));
    }

    void runs(int node) {
        tables.setPlace(node, place);
    }

    /** Notes a node that is quoted, or that a macro reads in a way of its own. */
    void isNotation(int node) {
        tables.notations.set(node);
    }

    /** Enters a new scope, and returns the place to go back to. */
    int open(Scope.Sort sort, int node) {
        int outer = place;
        place = places.in(outer, scopes.add(sort, node, scope()));
        startBody();
        return outer;
    }

    int open(Scope.Sort sort, Node node) {
        return open(sort, idOf(node));
    }

    /** Ends the head of the current scope, which does not see the variables of its body. */
    void startBody() {
        scopes.bodyStarts.set(scope(), references.size);
        scopes.regionDepths.set(scope(), regionDepth);
    }

    void flow(FlowEvent event) {
        if (event == FlowEvent.OPEN_LOOP || event == FlowEvent.OPEN_TRY) {
            regionDepth++;
        } else if (event == FlowEvent.CLOSE || event == FlowEvent.CLOSE_ENDLESS) {
            regionDepth--;
        }
        tables.flow.add(event.ordinal());
        tables.flow.add(references.size);
    }

    void mayThrow(int callee) {
        flow(FlowEvent.THROW);
        tables.flow.add(tables.referenceOf(tree.firstToken(callee)));
    }

    /** Notes code that is not in sight, and that may read any local: a macro's, or {@code $x}. */
    void mayReadAnything() {
        for (int scope = scope(); scope != NONE && !scopes.holdingForeignCode.get(scope);
                scope = scopes.parents.get(scope)) {
            scopes.holdingForeignCode.set(scope);
        }
    }

    /** Notes a macro call or a {@code $x} that may declare any name in a local scope. */
    void mayDeclareAnything(int statement) {
        boolean isFirst = scopes.foreignStatements.get(scope()) == NONE;
        if (!isInGlobalScope() && (isFirst || tree.kind(statement) != Kind.MACRO_CALL)) {
            scopes.foreignStatements.set(scope(), statement);
        }
    }

    /** Notes that a macro may declare or assign, in a local scope, each name in its argument. */
    void mayDeclareNamesIn(Node argument) {
        if (!isInGlobalScope()) {
            mention(argument, NONE, scope());
        }
    }

    /** Notes that a call may read or assign a name that it does not spell, in any local scope. */
    void mayReach(int symbol, Node call) {
        int outermost = NONE;
        for (int scope = scope(); !scopes.isGlobal(scope); scope = scopes.parents.get(scope)) {
            outermost = scope;
        }
        if (symbol != NONE && outermost != NONE) {
            mention(call, symbol, outermost);
        }
    }

    private void mention(Node node, int symbol, int scope) {
        mentioningArguments.add(idOf(node));
        mentionedSymbols.add(symbol);
        mentioningScopes.add(scope);
    }

    /** Notes a use of a name's node. An underscore is no variable. */
    void add(int name, Role role, Binding.@Nullable Sort declares) {
        int symbol = symbols.of(name);
        if (!symbols.has(symbol, SymbolTable.PLACEHOLDER)) {
            add(symbol, name, role, declares);
        }
    }

    /** Notes a use of a name that the node does not spell as it is. */
    int add(String name, Node node, Role role) {
        return add(symbols.named(name), idOf(node), role, null);
    }

    int add(int symbol, int node, Role role, Binding.@Nullable Sort declares) {
        int reference = references.add(node, symbol, place, role, declares);
        tables.setReference(node, reference);
        return reference;
    }
}
