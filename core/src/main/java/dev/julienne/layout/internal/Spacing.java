package dev.julienne.layout.internal;

/** What becomes of the blanks between two tokens on one line. */
enum Spacing {
    /** They stay. */
    KEEP,
    /** One blank stays, if there are any. */
    SINGLE,
    /** They go: before a comma or a closing bracket. */
    NONE,
    /** They go, but one follows a comment: after an opening bracket. */
    AFTER_OPENER,
    /** One blank, but those before a comment stay: after a comma. */
    ITEM,
    /** One blank, but those before a comment that ends the line stay: around an operator. */
    OPERATOR,
    /** One blank, also before a comment: after a keyword. */
    WORD;

    boolean needsBlank() {
        return this == ITEM || this == OPERATOR || this == WORD;
    }
}
