package dev.julienne.rule;

/** What the baseline and notebooks need to know of a rule. Later releases may add traits. */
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
    ABOUT_INCLUSION
}
