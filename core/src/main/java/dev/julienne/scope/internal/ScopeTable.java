package dev.julienne.scope.internal;

import static dev.julienne.syntax.internal.FlatTree.NONE;

import dev.julienne.scope.Scope;
import java.util.BitSet;

/** The columns behind {@link Scope}. Each row comes after its parent's; the file's is the first. */
public final class ScopeTable {
    private static final Scope.Sort[] SORTS = Scope.Sort.values();

    public final Ints nodes;
    public final Ints parents;

    /** The nearest {@link Scope.Sort#MODULE}. */
    public final Ints modules;

    /** The nearest scope that is not local. */
    public final Ints tops;

    /** The nearest scope that may run at another time than its parent. */
    public final Ints frames;

    /** The first reference in the body: those before it do not see its locals. */
    public final Ints bodyStarts;

    /** How many loops and {@code try}s are open when its body starts. */
    public final Ints regionDepths;

    /** A statement or parameter in it that is spliced in, or made by a macro not in the table. */
    public final Ints foreignStatements;

    /** Those with such a statement or macro, in them or deeper. */
    public final BitSet holdingForeignCode = new BitSet();
    public final BitSet soft = new BitSet();

    /** Those that hold only what {@code local} declares in one top-level statement. */
    public final BitSet ofStatements = new BitSet();
    private final Ints sorts;

    public ScopeTable(int expected) {
        nodes = new Ints(expected);
        parents = new Ints(expected);
        modules = new Ints(expected);
        tops = new Ints(expected);
        frames = new Ints(expected);
        bodyStarts = new Ints(expected);
        regionDepths = new Ints(expected);
        foreignStatements = new Ints(expected);
        sorts = new Ints(expected);
    }

    public int add(Scope.Sort sort, int node, int parent) {
        int scope = nodes.add(node);
        boolean isGlobal = sort == Scope.Sort.MODULE || sort == Scope.Sort.TOP_LEVEL;
        boolean isFrame = isGlobal || sort == Scope.Sort.FUNCTION || sort == Scope.Sort.CLOSURE;
        sorts.add(sort.ordinal());
        parents.add(parent);
        modules.add(sort == Scope.Sort.MODULE ? scope : modules.get(parent));
        tops.add(isGlobal ? scope : tops.get(parent));
        frames.add(isFrame ? scope : frames.get(parent));
        bodyStarts.add(0);
        regionDepths.add(0);
        foreignStatements.add(NONE);
        if ((sort == Scope.Sort.LOOP || sort == Scope.Sort.TRY)
                && (isGlobal(parent) || soft.get(parent))) {
            soft.set(scope);
        }
        return scope;
    }

    public int size() {
        return nodes.size();
    }

    public Scope.Sort sort(int scope) {
        return SORTS[sorts.get(scope)];
    }

    public boolean isGlobal(int scope) {
        return tops.get(scope) == scope;
    }
}
