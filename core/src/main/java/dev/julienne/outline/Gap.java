package dev.julienne.outline;

import java.util.List;

/**
 * A place where the file may do something that cannot be read off its text.
 *
 * @param names what is known of the names that it concerns
 * @param subject the macro's name; {@link #IMPORT} for a computed import; otherwise empty
 * @param words the runs of letters on the first line of the macro's arguments, in lower case;
 *     empty if it has none, or takes a block
 */
public record Gap(int section, Place place, Sort sort, Wildcard names, String subject,
        List<String> words) implements Entry {
    /** The subject of a definition such as {@code @eval import A: $name}. */
    public static final String IMPORT = "import";

    /** What may happen there. */
    public enum Sort {
        /** {@code eval} defines a name that is computed. */
        DEFINITION,
        /** {@code eval} adds a method to a function in some module, whose name is computed. */
        METHOD,
        /** {@code eval} exports a name that is computed. */
        EXPORT,
        /** An unknown macro may define and export names that its call does not spell out. */
        MACRO
    }
}
