package dev.julienne.manual;

/** Whether the manual includes something. */
public enum Presence {
    ABSENT,
    /** It depends on code that the build runs, or on types. */
    POSSIBLE,
    PRESENT;

    Presence or(Presence other) {
        return other.compareTo(this) > 0 ? other : this;
    }

    Presence and(Presence other) {
        return other.compareTo(this) < 0 ? other : this;
    }
}
