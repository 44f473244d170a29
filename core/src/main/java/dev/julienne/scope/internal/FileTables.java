package dev.julienne.scope.internal;

import static dev.julienne.syntax.internal.FlatTree.NONE;

import dev.julienne.scope.Doubt;
import dev.julienne.syntax.internal.FlatTree;
import java.util.BitSet;

/**
 * All that one walk learns of a file. It is arrays of numbers, with no object for a row, so the
 * garbage collector can keep it cheaply from the file's outline until its lint.
 */
public final class FileTables {
    private static final int RUNS = 1;
    private static final int REFERS = 2;
    private static final int ROW_SHIFT = 2;

    public final FlatTree tree;
    public final SymbolTable symbols;
    public final ScopeTable scopes;
    public final PlaceTable places;
    public final ReferenceTable references;
    public final BindingTable bindings;

    /** Each {@link FlowEvent}, the reference that it precedes, and for a throw its callee's. */
    public final Ints flow;

    // These hold the ids of nodes that run, in the order in which they would.
    public final Ints calls;
    public final Ints functions = new Ints(16);
    public final Ints fieldAccesses = new Ints(16);
    public final Ints placeholderReads = new Ints(0);

    /** By node id: the outermost nodes that are quoted, or in a macro's own notation. */
    public final BitSet notations = new BitSet();

    /** By node id: two flags, and the row of the reference that it makes, or else of its place. */
    private final int[] rowsByNode;

    /** Sizes each table for what real code has to so many tokens. */
    public FileTables(FlatTree tree) {
        int tokens = tree.tokenCount();
        this.tree = tree;
        symbols = new SymbolTable(tree);
        scopes = new ScopeTable(tokens / 48);
        places = new PlaceTable(tokens / 40);
        references = new ReferenceTable(tokens / 4);
        bindings = new BindingTable(tokens / 16);
        flow = new Ints(tokens / 8);
        calls = new Ints(tokens / 20);
        rowsByNode = new int[tree.rootId() + 1];
    }

    public static FileTables of(TableOwner scopes) {
        return scopes.owned;
    }

    public void setPlace(int node, int place) {
        rowsByNode[node] = place << ROW_SHIFT | RUNS;
    }

    public void setReference(int node, int reference) {
        rowsByNode[node] = reference << ROW_SHIFT | REFERS | (rowsByNode[node] & RUNS);
    }

    /** Where a node runs, or {@link FlatTree#NONE}. */
    public int placeOf(int node) {
        int row = rowsByNode[node];
        if ((row & RUNS) == 0) {
            return NONE;
        }
        return (row & REFERS) == 0 ? row >>> ROW_SHIFT : references.places[row >>> ROW_SHIFT];
    }

    /** The reference that a node makes, or {@link FlatTree#NONE}. */
    public int referenceOf(int node) {
        int row = rowsByNode[node];
        return (row & REFERS) == 0 ? NONE : row >>> ROW_SHIFT;
    }

    public int scopeOf(int reference) {
        return places.scopes.get(references.places[reference]);
    }

    /** Whether a node is a name that means a local. */
    public boolean isLocal(int node) {
        int reference = referenceOf(node);
        return reference != NONE
                && !bindings.has(references.bindings[reference], BindingTable.GLOBAL);
    }

    /** The row of the global that a node names, or {@link FlatTree#NONE}. */
    public int globalOf(int node) {
        int reference = referenceOf(node);
        int binding = reference == NONE ? NONE : references.bindings[reference];
        return binding != NONE && bindings.has(binding, BindingTable.GLOBAL) ? binding : NONE;
    }

    public String nameOf(int reference) {
        return symbols.name(references.symbols[reference]);
    }

    public Doubt doubtOf(int reference) {
        return places.doubt(references.doubtPlaces[reference]);
    }

    /** The scope of each reference. */
    public int[] referenceScopes() {
        int[] owners = new int[references.size];
        int[] placeScopes = places.scopes.array();
        int[] referencePlaces = references.places;
        for (int reference = 0; reference < owners.length; reference++) {
            owners[reference] = placeScopes[referencePlaces[reference]];
        }
        return owners;
    }

    /** Whether it is in a closure, and its variable is a local from outside that. */
    public boolean captures(int reference) {
        int binding = references.bindings[reference];
        return !bindings.has(binding, BindingTable.GLOBAL) && scopes.frames.get(scopeOf(reference))
                != scopes.frames.get(bindings.scopes.get(binding));
    }
}
