package dev.julienne.pkg;

import org.jspecify.annotations.Nullable;

/**
 * What a global name means in a module: it is defined, undefined or unknown.
 *
 * @param global what it stands for; if it is unknown, what it likely stands for, or null
 * @param reason null unless it is unknown; of several reasons, the strongest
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

    /** Whether the name is defined. */
    public Answer answer() {
        return isDefined() ? Answer.YES : Answer.noUnless(reason);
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
    public boolean isLikelyDefined() {
        return reason == null ? global != null : reason.isSpecific();
    }

    /** Whether it is undefined, or only a {@linkplain Reason#isRemote remote} doubt is left. */
    public boolean isLikelyUndefined() {
        return reason == null ? global == null : reason.isRemote();
    }

    /**
     * Whether it is defined, or something speaks for this name in particular.
     *
     * @deprecated It is now called {@link #isLikelyDefined}.
     */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester") // The annotation would be a dependency.
    public boolean isAccountedFor() {
        return isLikelyDefined();
    }

    /** Of two ways to come by a name, the more hopeful. */
    Meaning or(Meaning other) {
        if (isDefined() || other.isUndefined()) {
            return this;
        } else if (reason == null || other.reason == null) {
            return other;
        } else if (reason.strength() != other.reason.strength()) {
            return reason.strength() > other.reason.strength() ? this : other;
        }
        return new Meaning(global != null ? global : other.global,
                Reason.stronger(reason, other.reason));
    }

    /** This, with one more reason why the name may be defined. */
    Meaning or(@Nullable Reason doubt) {
        return doubt == null ? this : or(new Meaning(null, doubt));
    }
}
