package dev.julienne.project;

/** What to do with a file. Findings point into the text that is on disk afterwards. */
public enum Task {
    /** Say whether formatting would change it. Cheaper than a preview, as it makes no text. */
    CHECK,
    /** Make the formatted text, and write nothing. */
    PREVIEW_FORMAT,
    FORMAT,
    LINT,
    /** Make the fixed text, and write nothing. The findings are those of the text as it is. */
    PREVIEW_FIX,
    FIX;

    public boolean writes() {
        return this == FORMAT || this == FIX;
    }

    public boolean lints() {
        return this == LINT || this == PREVIEW_FIX || this == FIX;
    }
}
