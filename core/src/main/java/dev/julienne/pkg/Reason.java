package dev.julienne.pkg;

import org.jspecify.annotations.Nullable;

/**
 * Why an {@link Answer} or a {@link Meaning} is unknown.
 *
 * @param subject the package, macro or file that causes it; empty if there are several, or if it
 *     has no name
 * @param isRemote whether what is known of the cause speaks against it: the index of a package
 *     lacks the name, a macro is given nothing like it, or an {@code include} or {@code eval}
 *     stands in a private function that is never called. That is strong evidence, and no proof.
 */
public record Reason(Cause cause, String subject, boolean isRemote) {
    /** What hides the answer. */
    public enum Cause {
        /** An {@code eval} may compute it. */
        EVAL,
        /** An unknown macro at top level may define it. */
        MACRO,
        /** A package whose source is not at hand, or a later Julia, may export or define it. */
        DEPENDENCY,
        /** A file may define it that is missing, has a syntax error, or has a computed path. */
        UNREAD_FILE,
        /** Nothing is seen to include the file, so whatever does may define it. */
        NOT_INCLUDED,
        /** It follows a value that is not known to be a module. */
        NO_MODULE,
        /** This very name is spelled where it may come to be defined, or the code tests for it. */
        SPELLED
    }

    static final Reason SPELLED = new Reason(Cause.SPELLED, "");
    static final Reason EVAL = new Reason(Cause.EVAL, "");

    private static final int REMOTE_PENALTY = 10;

    public Reason(Cause cause, String subject) {
        this(cause, subject, false);
    }

    /** Whether it speaks for this name in particular, so that no evidence counts against it. */
    public boolean isSpecific() {
        return cause == Cause.SPELLED || cause == Cause.NO_MODULE;
    }

    /** Whether it is code that nobody has read, which may define even a plain variable. */
    public boolean isUnreadCode() {
        return !isRemote && (cause == Cause.UNREAD_FILE || cause == Cause.NOT_INCLUDED);
    }

    /** Ends a sentence such as "It is not defined, unless ...". */
    public String describe() {
        return switch (cause) {
            case DEPENDENCY ->
                    (isRemote ? "a newer release of " : "") + named("a dependency")
                            + " provides it";
            case MACRO -> named("a macro") + " defines it";
            case EVAL -> "an `eval` defines it";
            case UNREAD_FILE -> named("a computed `include`") + " defines it";
            case NOT_INCLUDED -> "the code that loads this file defines it";
            case NO_MODULE -> "`" + subject + "` has it";
            case SPELLED -> "generated code defines it";
        };
    }

    private String named(String otherwise) {
        return subject.isEmpty() ? otherwise : "`" + subject + "`";
    }

    Reason asRemote() {
        return new Reason(cause, subject, true);
    }

    /** The one that may explain more. Of two packages or two macros, it names neither. */
    static @Nullable Reason stronger(@Nullable Reason one, @Nullable Reason other) {
        if (one == null || other == null) {
            return one == null ? other : one;
        } else if (one.strength() != other.strength()) {
            return one.strength() > other.strength() ? one : other;
        }
        boolean hasRivals = (one.cause == Cause.DEPENDENCY || one.cause == Cause.MACRO)
                && !one.subject.isEmpty() && !one.subject.equals(other.subject);
        return hasRivals ? new Reason(one.cause, "", one.isRemote) : one;
    }

    int strength() {
        int ofCause = switch (cause) {
            case EVAL -> 1;
            case MACRO -> 2;
            case DEPENDENCY -> 3;
            case UNREAD_FILE -> 4;
            case NOT_INCLUDED -> 5;
            case NO_MODULE -> 6;
            case SPELLED -> 7;
        };
        if (!isRemote) {
            return ofCause;
        }
        // The index is the best of the evidence, so it must not hide another remote doubt.
        return cause == Cause.DEPENDENCY ? -REMOTE_PENALTY : ofCause - REMOTE_PENALTY;
    }
}
