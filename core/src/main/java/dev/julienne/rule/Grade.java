package dev.julienne.rule;

/** What a fix may change, least first. The gate refuses a fix that goes beyond its grade. */
public enum Grade {
    /**
     * Nothing that Julia sees: the same {@code Expr}, the same comments in the same order, and
     * docstrings with the same Markdown blocks and words.
     */
    LAYOUT,
    /** The text of docstrings and comments. The code's {@code Expr} stays. */
    WORDING,
    /** The order of the names within a list of imports or exports, which Julia does not heed. */
    ORDER,
    /** The {@code Expr}. The result must still parse. */
    UNSAFE;

    /** Whether a run that applies fixes of this grade also applies those of the other. */
    public boolean allows(Grade other) {
        return switch (other) {
            case LAYOUT -> true;
            case WORDING -> this != LAYOUT;
            case ORDER -> this == ORDER || this == UNSAFE;
            case UNSAFE -> this == UNSAFE;
        };
    }
}
