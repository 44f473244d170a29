package dev.julienne.scope;

import dev.julienne.syntax.Node;
import org.jspecify.annotations.Nullable;

/**
 * The circumstances under which a node runs.
 *
 * @param doubt {@code NONE}, {@code WRAPPED_BY_MACRO}, {@code INSIDE_MACRO} or {@code
 *     MEANT_TO_FAIL}
 * @param macro the call that causes the doubt
 */
public record Place(Scope scope, Doubt doubt, @Nullable Node macro) {
    /** Whether the code here surely runs as it is written. */
    public boolean isCertain() {
        return doubt == Doubt.NONE;
    }

    /** Whether it is code, even if a macro may add to the function around it. */
    public boolean isCode() {
        return doubt.leavesCode();
    }
}
