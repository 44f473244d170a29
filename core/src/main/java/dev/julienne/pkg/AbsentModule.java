package dev.julienne.pkg;

import dev.julienne.macro.Macro;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A module whose source is not at hand, such as a dependency that is not installed. The index may
 * have what it exports, and never has its other members.
 */
final class AbsentModule extends JuliaModule {
    /** Why it may export more than is known. It is remote if the index has a complete list. */
    final Reason reason;
    /** Why it may have any member. */
    final Reason memberReason;
    private final IndexedModule indexed;
    /** Whether the index has the releases that the project asks for. */
    private final boolean isCovered;

    AbsentModule(String fullName, Reason reason) {
        this(fullName, reason, IndexedModule.UNKNOWN, false);
    }

    private AbsentModule(String fullName, Reason reason, IndexedModule indexed, boolean isCovered) {
        super(fullName, null);
        this.reason = isCovered && indexed.isComplete() ? reason.asRemote() : reason;
        memberReason = reason;
        this.indexed = indexed;
        this.isCovered = isCovered;
    }

    static AbsentModule dependency(String fullName) {
        return new AbsentModule(fullName, new Reason(Reason.Cause.DEPENDENCY, fullName));
    }

    static AbsentModule indexed(String fullName, IndexedModule indexed, boolean isCovered) {
        return new AbsentModule(
                fullName, new Reason(Reason.Cause.DEPENDENCY, fullName), indexed, isCovered);
    }

    /** Why it may export a name that is not among its {@link #exportedNames}. */
    Reason reasonFor(String name) {
        return isCovered && !indexed.mayExport(name) ? memberReason.asRemote() : memberReason;
    }

    /** The full names of the modules of which it exports again all that they export. */
    List<String> reexports() {
        return Collections.unmodifiableList(indexed.reexports);
    }

    /** Null unless the index has it, as it has each submodule that exports something. */
    @Nullable AbsentModule submodule(String inner) {
        IndexedModule child = indexed.children.get(inner);
        return child == null ? null : indexed(name() + "." + inner, child, isCovered);
    }

    /** What the index knows of one of its macros, also of one that it has from another package. */
    @Nullable Macro macro(String name) {
        return indexed.macro(name);
    }

    @Override
    public Set<String> names() {
        return publicNames();
    }

    @Override
    public Set<String> exportedNames() {
        return Collections.unmodifiableSet(indexed.exported);
    }

    @Override
    public boolean isPublic(String name) {
        return indexed.exported.contains(name) || indexed.markedPublic.contains(name);
    }

    @Override
    public Set<String> publicNames() {
        Set<String> names = new LinkedHashSet<>(indexed.exported);
        names.addAll(indexed.markedPublic);
        return names;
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
