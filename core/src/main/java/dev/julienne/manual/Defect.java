package dev.julienne.manual;

import dev.julienne.pkg.Reason;
import org.jspecify.annotations.Nullable;

/**
 * Why Documenter cannot follow a link, expand a block, or find a page.
 *
 * @param name the name, title or path at fault
 * @param detail what each {@link Cause} says; null if there is none
 * @param caveat a sentence on why the build may pass all the same; null if it surely fails
 */
public record Defect(Cause cause, String name, @Nullable String detail, @Nullable String caveat) {
    /** One that fails the build. */
    public Defect(Cause cause, String name, @Nullable String detail) {
        this(cause, name, detail, null);
    }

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
        /** The path leaves the manual's source folder, which is the detail. */
        OUTSIDE,
        /** The entry is not Julia. */
        MALFORMED,
        /** The detail is the page and line of the first such entry. */
        REPEATED,
        /** The entry is a functor or a tuple. */
        NO_BINDING,
        /** No docstring has the signature's count of arguments, which is the detail. */
        NO_SUCH_SIGNATURE,
        /** No docstring of the binding is written in the {@code modules} of {@code makedocs}. */
        OUTSIDE_MODULES,
        /** An {@code @autodocs} block sets no {@code Modules}. */
        NO_MODULES,
        /** A title or a query is taken for a part of the path. The detail is the path alone. */
        PATH_WITH_SUFFIX,
        /** The link starts with a slash. The detail is the relative path, if there is a file. */
        ABSOLUTE_PATH,
        /** Prose such as {@code fs[k](x)} is read as a link. */
        ACCIDENTAL_LINK
    }

    /** With a caveat, unless it has one already. */
    Defect unless(@Nullable String reason) {
        return caveat != null ? this : new Defect(cause, name, detail, reason);
    }

    /**
     * With the caveat of a doubt, if there is one. That a dependency's newer release may export a
     * name is none: a manual would hardly have that name's docstring.
     */
    Defect withDoubt(@Nullable Reason doubt) {
        if (doubt == null || (doubt.isRemote() && doubt.cause() == Reason.Cause.DEPENDENCY)) {
            return this;
        }
        return unless("The build fails unless " + doubt.describe());
    }
}
