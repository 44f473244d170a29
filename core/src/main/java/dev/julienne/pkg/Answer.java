package dev.julienne.pkg;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Yes, no, or unknown with a reason. Only a yes or a no is a proof. Immutable. */
public final class Answer {
    public static final Answer YES = new Answer(true, null);
    public static final Answer NO = new Answer(false, null);

    private final boolean isYes;
    private final @Nullable Reason reason;

    private Answer(boolean isYes, @Nullable Reason reason) {
        this.isYes = isYes;
        this.reason = reason;
    }

    static Answer yesUnless(@Nullable Reason doubt) {
        return doubt == null ? YES : new Answer(false, doubt);
    }

    static Answer noUnless(@Nullable Reason doubt) {
        return doubt == null ? NO : new Answer(false, doubt);
    }

    public boolean isYes() {
        return isYes;
    }

    public boolean isNo() {
        return !isYes && reason == null;
    }

    public boolean isUnknown() {
        return reason != null;
    }

    /** Whether it is unknown only for a {@linkplain Reason#isRemote remote} reason. */
    public boolean isRemoteDoubt() {
        return reason != null && reason.isRemote();
    }

    /** Null unless it is unknown; of several reasons, the strongest. */
    public @Nullable Reason reason() {
        return reason;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Answer that && isYes == that.isYes
                && Objects.equals(reason, that.reason);
    }

    @Override
    public int hashCode() {
        return reason == null ? Boolean.hashCode(isYes) : reason.hashCode();
    }

    @Override
    public String toString() {
        return reason != null ? "unknown: " + reason.describe() : isYes ? "yes" : "no";
    }
}
