package dev.julienne.pkg;

/**
 * Why it is not known whether a name is defined.
 *
 * @param subject the package, macro or file that causes it; it may be empty
 */
public record Reason(Cause cause, String subject) {
    /** From the cause that can supply the fewest names to the one that can supply any. */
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

    /** Ends a sentence such as "It is not defined, unless ...". */
    public String describe() {
        return switch (cause) {
            case DEPENDENCY -> "`" + subject + "` provides it";
            case MACRO -> "`" + subject + "` defines it";
            case EVAL -> "an `eval` defines it";
            case UNREAD_FILE -> subject.isEmpty()
                    ? "a computed `include` defines it" : "`" + subject + "` defines it";
            case NOT_INCLUDED -> "the code that loads this file defines it";
            case NO_MODULE -> "`" + subject + "` has it";
            case SPELLED -> "generated code defines it";
        };
    }
}
