package dev.julienne.macro;

/** A fact about a macro as a whole. Later releases may add traits. */
public enum Trait {
    /** Its value is that of its last argument, and it has no other use for that value. */
    PASSES_VALUE,
    /** It throws away the value of its last argument. */
    DROPS_VALUE,
    /** Its arguments may never run. */
    MAY_SKIP,
    /** Before a {@code for} loop, its other arguments are evaluated in each round. */
    TITLES_ROUNDS,
    /** It keeps one branch of a condition, and drops the others before names are resolved. */
    DROPS_BRANCHES,
    /** It logs a message, and the arguments after that under their names. */
    LOGS,
    /** Base's, and leaves a definition's body untouched, so a {@code return} may be added there. */
    KEEPS_BODY,
    /** {@code fmt} lays out the docstrings under it. Under a test's macro they may be its data. */
    FORMATS_DOCSTRINGS,
    /** It is one test, or with {@link #DROPS_VALUE} a set of tests. */
    TESTS
}
