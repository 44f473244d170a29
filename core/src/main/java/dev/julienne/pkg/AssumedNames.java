package dev.julienne.pkg;

import dev.julienne.outline.Use;
import dev.julienne.outline.Wildcard;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * The names that a module has from outside its program: by the configuration, from a later Julia,
 * or from an extension or a test that evaluates code in it.
 */
final class AssumedNames {
    private static final Reason LATER_JULIA = new Reason(Reason.Cause.DEPENDENCY, "Base");

    private final List<Wildcard> patterns = new ArrayList<>();
    private final boolean needsLaterJulia;
    private final Set<Program> programs;

    /** In each of the {@code names}, {@code *} stands for any text. */
    AssumedNames(List<String> names, int oldestJulia, Set<Program> programs) {
        this.programs = programs;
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
        for (Program program : programs) {
            if (program.mentions(module.name()) && program.uses(name, Use.GENERATED)) {
                return Meaning.SPELLED;
            }
        }
        for (Wildcard pattern : patterns) {
            if (pattern.matches(name) || pattern.matches(module.fullName() + "." + name)) {
                return Meaning.SPELLED;
            }
        }
        for (Program program : programs) {
            if (program.changedModules.contains(module.name())) {
                return meaning.or(Reason.EVAL.asRemote());
            }
        }
        return needsLaterJulia ? meaning.or(LATER_JULIA) : meaning;
    }
}
