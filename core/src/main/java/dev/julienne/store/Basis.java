package dev.julienne.store;

import org.jspecify.annotations.Nullable;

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

    /** That of the result which rests on this, if its recipe has fingerprints. */
    final @Nullable Fingerprint fingerprint;
    final boolean isLenient;

    Basis(Fact[] facts, Basis[] parts) {
        this(facts, parts, null, false);
    }

    Basis(Fact[] facts, Basis[] parts, @Nullable Fingerprint fingerprint, boolean isLenient) {
        this.facts = facts;
        this.parts = parts;
        this.fingerprint = fingerprint;
        this.isLenient = isLenient;
    }

    /**
     * A lenient basis, which also holds where a {@link FingerprintedRecipe} gives another result
     * with the same fingerprint. It suits a result that cites no place in another file.
     */
    public Basis upToFingerprints() {
        return isEmpty() ? this : new Basis(EMPTY.facts, new Basis[] {this}, null, true);
    }

    Basis withFingerprint(Fingerprint ofResult) {
        return new Basis(EMPTY.facts, new Basis[] {this}, ofResult, false);
    }

    public boolean isEmpty() {
        return facts.length == 0 && parts.length == 0;
    }
}
