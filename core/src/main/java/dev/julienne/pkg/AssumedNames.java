package dev.julienne.pkg;

import dev.julienne.outline.Wildcard;
import java.util.ArrayList;
import java.util.List;

/** The names that a project has from out of sight: by its configuration, or from a later Julia. */
final class AssumedNames {
    private static final Reason LATER_JULIA = new Reason(Reason.Cause.DEPENDENCY, "Base");

    private final List<Wildcard> patterns = new ArrayList<>();
    private final boolean needsLaterJulia;

    /** In each of the {@code names}, {@code *} stands for any text. */
    AssumedNames(List<String> names, int oldestJulia) {
        for (String name : names) {
            patterns.add(new Wildcard(name.replace('*', Wildcard.HOLE)));
        }
        needsLaterJulia = oldestJulia > StandardLibrary.NEWEST;
    }

    /** What becomes of the meaning that the source gives a name. */
    Meaning amend(Meaning meaning, JuliaModule module, String name) {
        if (meaning.isLikelyDefined()) {
            return meaning;
        }
        for (Wildcard pattern : patterns) {
            if (pattern.matches(name) || pattern.matches(module.fullName() + "." + name)) {
                return Meaning.SPELLED;
            }
        }
        return needsLaterJulia ? meaning.or(LATER_JULIA) : meaning;
    }
}
