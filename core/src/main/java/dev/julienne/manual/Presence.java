package dev.julienne.manual;

import java.util.Collection;

/** Whether something is there, such as a docstring in the manual. */
public enum Presence {
    ABSENT,
    /** It depends on code that would have to run, or on types. */
    POSSIBLE,
    PRESENT;

    /** The likelier of the two. */
    public Presence or(Presence other) {
        return this == ABSENT || other == PRESENT ? other : this;
    }

    Presence and(Presence other) {
        return this == PRESENT || other == ABSENT ? other : this;
    }

    Presence not() {
        return this == POSSIBLE ? this : this == PRESENT ? ABSENT : PRESENT;
    }

    static Presence likeliest(Collection<Presence> all) {
        return all.contains(PRESENT) ? PRESENT : all.contains(POSSIBLE) ? POSSIBLE : ABSENT;
    }
}
