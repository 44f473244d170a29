package dev.julienne.syntax.internal;

/** What a list holds so far. With its {@link ListSite}, that decides what it is. */
enum Shape {
    /** {@code ()}. */
    EMPTY,
    /** {@code (a)}. */
    ONE,
    /** {@code (a...)}. */
    SPLAT,
    /** {@code (a,)}, and every other list with a comma. */
    COMMAS,
    /** {@code (;)}. */
    SEMICOLON,
    /** {@code (; a)} or {@code (a...; b)}. */
    KEYWORDS,
    /** {@code (;;)}. */
    SEMICOLONS,
    /** {@code (a; b)}. */
    SEQUENCE;

    Shape withItem(boolean isSplat) {
        if (this == EMPTY) {
            return isSplat ? SPLAT : ONE;
        }
        return this == SEMICOLON || this == SEMICOLONS ? KEYWORDS : this;
    }

    Shape withSemicolon() {
        return switch (this) {
            case EMPTY -> SEMICOLON;
            case SEMICOLON -> SEMICOLONS;
            case ONE -> SEQUENCE;
            case SPLAT -> KEYWORDS;
            default -> this;
        };
    }
}
