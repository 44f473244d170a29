package dev.julienne.pkg;

import org.jspecify.annotations.Nullable;

/**
 * What a global name means in a module: it is defined, undefined or unknown.
 *
 * @param global what it stands for; if it is unknown, what it likely stands for, or null
 * @param reason null unless it is unknown; of several reasons, the widest
 */
public record Meaning(@Nullable Global global, @Nullable Reason reason) {
    static final Meaning UNDEFINED = new Meaning(null, null);
    static final Meaning SPELLED = new Meaning(null, Reason.SPELLED);

    static Meaning of(JuliaModule owner, String name) {
        return new Meaning(new Global(owner, name), null);
    }

    static Meaning unknown(Reason.Cause cause, String subject) {
        return new Meaning(null, new Reason(cause, subject));
    }

    public boolean isDefined() {
        return global != null && reason == null;
    }

    public boolean isUndefined() {
        return global == null && reason == null;
    }

    public boolean isUnknown() {
        return reason != null;
    }

    /** Whether it is defined, or something speaks for this name in particular. */
    public boolean isAccountedFor() {
        return rank() >= Reason.Cause.NO_MODULE.ordinal();
    }

    /** Of two ways to come by a name, the more hopeful. */
    Meaning or(Meaning other) {
        return other.rank() > rank() || other.rank() == rank() && global == null
                && other.global != null ? other : this;
    }

    private int rank() {
        return reason != null ? reason.cause().ordinal() : global == null ? -1 : Integer.MAX_VALUE;
    }
}
