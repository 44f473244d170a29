package dev.julienne.pkg;

import dev.julienne.outline.Declaration;
import dev.julienne.outline.Exported;
import dev.julienne.outline.Gap;
import dev.julienne.outline.Imported;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A module, with what it says of itself. {@link PackageView#lookup} resolves names in it. */
public abstract sealed class JuliaModule permits SourceModule, StandardModule, AbsentModule {
    private final String name;
    private final @Nullable JuliaModule parent;
    private @Nullable NameIndex index;

    JuliaModule(String name, @Nullable JuliaModule parent) {
        this.name = name;
        this.parent = parent;
    }

    /** Empty for one that a macro makes. */
    public final String name() {
        return name;
    }

    /** Null for {@code Main}, and for the top module of a library that is not read from source. */
    public final @Nullable JuliaModule parent() {
        return parent;
    }

    /** {@code A.B}, without {@code Main}. */
    public final String fullName() {
        return parent == null || parent.isMain() || parent.name.isEmpty()
                ? name : parent.fullName() + "." + name;
    }

    /** Whether it is the top level of a {@link Program}. */
    public final boolean isMain() {
        return parent == null && program() != null;
    }

    /** Whether it is Core, Base, a standard library, or within one of those. */
    public final boolean isStandard() {
        return this instanceof StandardModule;
    }

    /** The program that defines it; null if it is not read from source. */
    public @Nullable Program program() {
        return null;
    }

    /** The names that it defines, and those that it imports by name. */
    public abstract Set<String> names();

    /**
     * Those of its names that start or end as this one does, and are about as long. Of a standard
     * module, only the public ones. This is for suggestions.
     */
    public final synchronized List<String> namesLike(String other) {
        if (index == null) {
            index = new NameIndex(isStandard() ? publicNames() : names());
        }
        return index.like(other);
    }

    /** What its {@code export} statements name. */
    public abstract Set<String> exportedNames();

    /** Those, and what its {@code public} statements name. */
    public abstract Set<String> publicNames();

    /** False for a module that only gathers names from elsewhere. */
    public boolean definesAny() {
        return true;
    }

    public boolean isPublic(String candidate) {
        return publicNames().contains(candidate);
    }

    public List<JuliaModule> submodules() {
        return List.of();
    }

    /** The unqualified definitions of a name, in load order, guessed ones too. */
    public List<Located<Declaration>> declarations(String declared) {
        return List.of();
    }

    /** Each item of its {@code using} and {@code import} statements, in load order. */
    public List<Located<Imported>> imports() {
        return List.of();
    }

    /** Each name of its {@code export} and {@code public} statements, in load order. */
    public List<Located<Exported>> exports() {
        return List.of();
    }

    /**
     * The places where it may do more than its text shows.
     *
     * @deprecated {@link Knowledge} weighs them.
     */
    @Deprecated
    public List<Gap> gaps() {
        return List.of();
    }

    /**
     * Whether a computed import may bring the name, so that a method of it extends another's.
     *
     * @deprecated Ask {@link Knowledge#isImported}.
     */
    @Deprecated
    public final boolean mayImportUnseen(String imported) {
        return this instanceof SourceModule source && Doubts.mayImport(source, imported);
    }

    @Override
    public final String toString() {
        return fullName();
    }
}
