package dev.julienne.manual;

import dev.julienne.pkg.Global;
import dev.julienne.pkg.JuliaModule;
import dev.julienne.pkg.Program;
import org.jspecify.annotations.Nullable;

/** Compares globals, which two files may have reached by different ways. */
final class GlobalNames {
    private GlobalNames() {}

    /** Whether two globals of one name are the same; null stands for one that is not known. */
    static Presence areSame(@Nullable Global one, @Nullable Global other) {
        if (one == null || other == null) {
            return Presence.POSSIBLE;
        } else if (one.equals(other) || fullName(one).equals(fullName(other))) {
            return Presence.PRESENT;
        }
        // One package may have the name from the other, by a way that only some files can follow.
        Program program = one.owner().program();
        boolean areInOnePackage = program != null && program.equals(other.owner().program());
        boolean areBothRead = isRead(one.owner()) && isRead(other.owner());
        boolean isOneStandard = one.owner().isStandard() != other.owner().isStandard();
        return areInOnePackage || (areBothRead && isOneStandard)
                ? Presence.ABSENT : Presence.POSSIBLE;
    }

    /** A module is a global of itself and of its parent, and both have one name here. */
    static String fullName(Global global) {
        JuliaModule owner = global.owner();
        return owner.isMain() ? global.name()
                : owner.name().equals(global.name()) ? owner.fullName() : global.toString();
    }

    private static boolean isRead(JuliaModule module) {
        return module.program() != null || module.isStandard();
    }
}
