package dev.julienne.scope;

/** Why a reference may not mean what it seems to, from the least doubt to the most. */
public enum Doubt {
    NONE,
    /** A macro that is not in the table stands as a statement in sight, and may define any name. */
    NEAR_MACRO,
    /** An unknown macro wraps the function around it, and may give that more variables. */
    WRAPPED_BY_MACRO,
    /** An unknown macro in sight spells out this name, or {@code @eval} splices in a binding. */
    NAMED_BY_MACRO,
    /** It is in an argument of an unknown macro, which need not be code at all. */
    INSIDE_MACRO,
    /** It is in code that is meant to throw, as under {@code @test_throws}. */
    MEANT_TO_FAIL;

    /** Whether a place with this doubt holds code, even if a macro may add to its function. */
    boolean leavesCode() {
        return this == NONE || this == WRAPPED_BY_MACRO;
    }
}
