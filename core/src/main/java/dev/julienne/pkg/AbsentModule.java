package dev.julienne.pkg;

import java.util.Set;

/** A module of which only the name is known, such as a dependency that is not installed. */
final class AbsentModule extends JuliaModule {
    /** Why its names are not known. */
    final Reason reason;

    AbsentModule(String fullName, Reason reason) {
        super(fullName, null);
        this.reason = reason;
    }

    static AbsentModule dependency(String fullName) {
        return new AbsentModule(fullName, new Reason(Reason.Cause.DEPENDENCY, fullName));
    }

    @Override
    public Set<String> names() {
        return Set.of();
    }

    @Override
    public Set<String> exportedNames() {
        return Set.of();
    }

    @Override
    public Set<String> publicNames() {
        return Set.of();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof AbsentModule that && name().equals(that.name());
    }

    @Override
    public int hashCode() {
        return name().hashCode();
    }
}
