package dev.julienne.pkg;

import dev.julienne.outline.Include;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * What came of one {@code include}.
 *
 * @param target null if the path is computed
 * @param earlier for {@link Outcome#REPEATED}, the include that had loaded the file
 */
public record Inclusion(Located<Include> call, @Nullable Path target, Outcome outcome,
        @Nullable Located<Include> earlier) {
    /** Later releases may add outcomes. */
    public enum Outcome {
        LOADED,
        /** The module has the file already. */
        REPEATED,
        /** The file is among those that are including this one. */
        CYCLE,
        MISSING,
        /** The path is computed, or the file is loaded in too many places to follow. */
        NOT_FOLLOWED
    }
}
