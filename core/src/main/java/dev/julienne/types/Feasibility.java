package dev.julienne.types;

/** Whether an operation can succeed for some value of the types at hand. */
public enum Feasibility {
    /** It can, or too little is known. */
    POSSIBLE,
    /** All that can be read says no, but code that is not at hand might allow it. */
    UNLIKELY,
    /** It fails for every value. */
    IMPOSSIBLE;

    /** For two ways to succeed, the more hopeful answer. */
    public Feasibility or(Feasibility other) {
        return this == IMPOSSIBLE || other == POSSIBLE ? other : this;
    }

    /** For two things that must both succeed, the less hopeful answer. */
    public Feasibility and(Feasibility other) {
        return this == POSSIBLE || other == IMPOSSIBLE ? other : this;
    }
}
