package dev.julienne.manual;

import org.jspecify.annotations.Nullable;

/**
 * Why Documenter cannot follow a link, or expand an {@code @docs} entry.
 *
 * @param name the name, title or path at fault
 * @param detail what each {@link Cause} says; null if there is none
 */
public record Defect(Cause cause, String name, @Nullable String detail) {
    /** Later releases may add causes. */
    public enum Cause {
        /** Nothing has the name. The detail is the nearest name. */
        UNDEFINED,
        /** The manual has the name, but it is not visible here. The detail is its full name. */
        OUT_OF_SCOPE,
        /** The binding has no docstring. */
        UNDOCUMENTED,
        /** No block includes the binding. The detail is its module, if that is Julia's. */
        NOT_INCLUDED,
        /** No header has the title or id. The detail is the nearest. */
        NO_HEADER,
        /** The header has an {@code @id}, which is the detail. */
        RENAMED_HEADER,
        /** Several headers have the title. The detail lists their pages. */
        AMBIGUOUS_HEADER,
        /** The detail is the nearest path. */
        NO_FILE,
        /** The file is not under {@code docs/src}, and so not in the build. */
        OUTSIDE,
        /** The entry is not Julia. */
        MALFORMED,
        /** The detail is the page and line of the first such entry. */
        REPEATED
    }
}
