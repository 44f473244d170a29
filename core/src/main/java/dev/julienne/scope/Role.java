package dev.julienne.scope;

/** What a {@link Reference} does with its variable. */
public enum Role {
    READ,
    /** {@code x = v}, also as a loop variable, in a {@code let}, or by a macro that is known. */
    ASSIGN,
    /** {@code x += v}: a read and then an assignment. */
    UPDATE,
    /** {@code local x}, {@code global x} or {@code let x}, with no value. */
    DECLARE,
    /** An argument, a type parameter or the variable of a {@code catch}. */
    BIND,
    /** The name of a function, macro, type or module in its definition. */
    DEFINE,
    /** A name that {@code using} or {@code import} spells out. */
    IMPORT,
    /** {@code @isdefined x}. */
    PROBE;

    public boolean reads() {
        return this == READ || this == UPDATE || this == PROBE;
    }

    public boolean writes() {
        return this != READ && this != DECLARE && this != PROBE;
    }
}
