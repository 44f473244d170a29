package dev.julienne.outline;

/** A way in which a name occurs. Later releases may add ways. */
public enum Use {
    /** Code reads it as a global. */
    READ,
    /** More than one top-level statement reads it. */
    READ_AGAIN,
    /** It is a global that is called. */
    CALLED,
    /** It stands in a quote or in an unknown macro, where it may be a global. */
    MENTIONED,
    /** It follows a global and a dot, as in {@code A.x}. */
    MEMBER,
    /** {@code :x}. */
    SYMBOL,
    /** {@code :x} outside any function, where a loop with {@code eval} may take it for a name. */
    LISTED,
    /** {@code @isdefined x} or {@code isdefined(M, :x)}. */
    PROBED,
    /** A quote defines it, or an {@code eval} in another module: it may come to be anywhere. */
    GENERATED,
    /** It is a macro that is called. The name is as the call spells it, such as {@code A.@m}. */
    EXPANDED,
    /** Likewise, outside any function, where the macro decides what the outline has. */
    EXPANDED_AT_TOP,
    /** Code outside any function reads it, so it may be called while the module loads. */
    READ_AT_TOP;

    /** Its bit in {@link Outline#uses}. */
    public int bit() {
        return 1 << ordinal();
    }
}
