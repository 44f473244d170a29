package dev.julienne.store;

/**
 * A recipe whose result often changes in ways that do not matter to other files, as an outline's
 * offsets do. A {@linkplain Basis#upToFingerprints lenient basis} outlives such a change.
 */
public interface FingerprintedRecipe<T> extends Recipe<T> {
    /** Tells this recipe, with its settings, from all others. */
    String name();

    /** A checksum of all in the result that can make a finding in another file come or go. */
    long fingerprint(T result);
}
