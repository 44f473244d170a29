package dev.julienne.rules.names;

import dev.julienne.outline.Guard;
import dev.julienne.pkg.JuliaModule;
import dev.julienne.pkg.PackageView;
import dev.julienne.pkg.Role;
import dev.julienne.pkg.StandardLibrary;

/** What the conditions around some code mean for the names in it. */
final class Guards {
    private Guards() {}

    /** False if the code asks what exists, or is only for a Julia whose names we do not have. */
    static boolean letsNamesBeJudged(Guard guard) {
        return !guard.probes() && guard.oldest() <= StandardLibrary.NEWEST
                && guard.newest() >= StandardLibrary.OLDEST;
    }

    /**
     * Code that tests the version may know of a name that came and went, a standard library is
     * developed with the next Julia, and tests change their own modules as they run.
     */
    static boolean letsMembersBeJudged(JuliaModule owner, Guard guard, PackageView pkg) {
        if (!owner.isStandard()) {
            return pkg.role() != Role.TEST || !pkg.program().equals(owner.program());
        }
        String name = pkg.home().name();
        return !guard.testsVersion() && !guard.isTried()
                && (name == null || StandardLibrary.module(name) == null);
    }
}
