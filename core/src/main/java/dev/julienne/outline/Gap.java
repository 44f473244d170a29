package dev.julienne.outline;

import java.util.List;

/**
 * A place where the file may do something that cannot be read off its text. Only the package stage
 * weighs gaps: a rule asks {@code PackageView.knowledge()}.
 *
 * @param names what is known of the names that it concerns
 * @param subject the macro's name; {@link #IMPORT} or {@link #CODE}; the function that is
 *     given the module; otherwise empty
 * @param words for a macro that may define any name, the runs of letters in lower case on the first
 *     line of its arguments, or in the block that it takes; empty if there are none, or too many.
 *     For an {@code eval} that may define any name, those in its top-level statement.
 * @param module the name of the module that it happens in, if that is another; otherwise empty
 * @param function the name of the function that must be called for it to happen; otherwise empty
 */
public record Gap(int section, Place place, Sort sort, Wildcard names, String subject,
        List<String> words, String module, String function) implements Entry {
    /** The subject of a definition such as {@code @eval import A: $name}. */
    public static final String IMPORT = "import";

    /** The subject of an {@code eval} of code of which nothing can be read. */
    public static final String CODE = "code";

    /** The {@link #module} of {@code parentmodule(@__MODULE__)}. */
    public static final String PARENT = "..";

    /** What may happen there. Later releases may add sorts. */
    public enum Sort {
        /** {@code eval} defines a name that is computed. */
        DEFINITION,
        /** {@code eval} adds a method to a function in some module, whose name is computed. */
        METHOD,
        /** {@code eval} exports a name that is computed. */
        EXPORT,
        /** An unknown macro may define and export names that its call does not spell out. */
        MACRO,
        /** {@code eval} reads a name that is computed. */
        USE,
        /** A function is given the module, as in {@code fill!(@__MODULE__)}, and may add to it. */
        HANDED_OVER,
        /** What may be a module is used as a value, and may reach code that adds to it. */
        PASSED
    }

    public Gap(int section, Place place, Sort sort, Wildcard names, String subject,
            List<String> words) {
        this(section, place, sort, names, subject, words, "", "");
    }
}
