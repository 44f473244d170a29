package dev.julienne.store;

/** A recipe whose results the cache keeps from one run to the next. */
public interface StoredRecipe<T> extends Recipe<T> {
    /** Tells this recipe, with its settings, from all others. */
    String name();

    byte[] encode(T result);

    /** Is given only what {@link #encode} of this very build has made. */
    T decode(byte[] bytes);
}
