package dev.julienne.rule;

/** What the engine, the baseline and notebooks need to know of a rule. Releases may add traits. */
public enum RuleTrait {
    /** It reports a file as a whole, at whatever comes first in it. */
    ABOUT_FILE,
    /** It reports a place that any change of layout moves to another word. */
    ABOUT_LAYOUT,
    /** It compares a statement with earlier ones, which in a notebook holds only within a cell. */
    RELATES_STATEMENTS,
    /** It reports a value that nothing takes, whereas a notebook shows the last of each cell. */
    ABOUT_UNUSED_VALUE,
    /** It reports how other files load this one, and none loads a notebook. */
    ABOUT_INCLUSION,
    /**
     * Its errors rest on our reading of other code. Ten or more in one file have one cause, which
     * is too often a fault of that reading, so they become guesses.
     */
    RESTS_ON_OTHER_CODE
}
