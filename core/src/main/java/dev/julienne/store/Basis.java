package dev.julienne.store;

/**
 * What a result rests on: the questions that were put to the store, with their answers. The result
 * is good for as long as {@link FileStore#upholds} it. Immutable.
 */
public final class Basis {
    /** The basis of a result that asked for nothing. */
    public static final Basis EMPTY = new Basis(new Fact[0], new Basis[0]);

    final Fact[] facts;
    /** The bases of shared results. All files of a package refer to its one basis. */
    final Basis[] parts;

    Basis(Fact[] facts, Basis[] parts) {
        this.facts = facts;
        this.parts = parts;
    }

    public boolean isEmpty() {
        return facts.length == 0 && parts.length == 0;
    }
}
