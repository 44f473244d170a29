package dev.julienne.manual;

/** Whether something is there, such as a docstring in the manual. */
public enum Presence {
    ABSENT,
    /** It depends on code that would have to run, or on types. */
    POSSIBLE,
    PRESENT;

    /** The likelier of the two. */
    public Presence or(Presence other) {
        return other.compareTo(this) > 0 ? other : this;
    }

    Presence and(Presence other) {
        return other.compareTo(this) < 0 ? other : this;
    }
}
