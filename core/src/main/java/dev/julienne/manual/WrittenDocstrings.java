package dev.julienne.manual;

import dev.julienne.outline.Declaration;
import dev.julienne.outline.Entry;
import dev.julienne.pkg.Answer;
import dev.julienne.pkg.Global;
import dev.julienne.pkg.JuliaModule;
import dev.julienne.pkg.Located;
import dev.julienne.pkg.PackageView;
import dev.julienne.pkg.Program;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The docstrings that the source has for a name, whether or not a page shows them. */
final class WrittenDocstrings {
    private WrittenDocstrings() {}

    /** The names that have a docstring in a program. */
    static Set<String> namesIn(Program program) {
        Set<String> names = new LinkedHashSet<>();
        for (Path file : program.files()) {
            for (Entry entry : program.outline(file).entries()) {
                if (entry instanceof Declaration declaration && declaration.isDocumented()) {
                    names.add(declaration.name());
                }
            }
        }
        return names;
    }

    /** The module that it is written in; but a module keeps its own docstring. */
    static JuliaModule keeperOf(Located<Declaration> docstring) {
        if (docstring.entry().sort() == Declaration.Sort.MODULE) {
            for (JuliaModule inner : docstring.module().submodules()) {
                if (inner.name().equals(docstring.entry().name())) {
                    return inner;
                }
            }
        }
        return docstring.module();
    }

    /** Those of the programs that may be the global's; null stands for any of that name. */
    static List<Located<Declaration>> of(
            @Nullable Global global, String name, Collection<Program> programs, PackageView view) {
        List<Located<Declaration>> docstrings = new ArrayList<>();
        for (Program program : programs) {
            // By name, as a docstring may reach it through an import that is not understood.
            for (Located<Declaration> namesake : program.declarationsNamed(name)) {
                if (namesake.entry().isDocumented()
                        && GlobalNames.areSame(global, view.subjectOf(namesake))
                                != Presence.ABSENT) {
                    docstrings.add(namesake);
                }
            }
        }
        return docstrings;
    }

    /** A documented global of the package that has this name, in whichever module. */
    static @Nullable Global namesake(String name, PackageView view) {
        List<Located<Declaration>> docstrings = of(null, name, view.sourcePrograms(), view);
        return docstrings.isEmpty() ? null : view.subjectOf(docstrings.get(0));
    }

    /** Whether it is proved that a global has no docstring at all. */
    static boolean areLacking(Global global, PackageView view) {
        return areUnwritten(global, view) && view.knowledge().knowsDocstringsOf(global).isYes();
    }

    /** Whether the source spells out a global's definition, and no docstring for it. */
    static boolean areUnwritten(Global global, PackageView view) {
        List<Located<Declaration>> declarations = view.declarationsOf(global);
        for (Located<Declaration> declaration : declarations) {
            if (declaration.entry().isDocumented()) {
                return false;
            }
        }
        return !declarations.isEmpty() && !mayHaveOtherHelp(declarations)
                && of(global, global.name(), view.sourcePrograms(), view).isEmpty();
    }

    /** An alias shows the docstring of what it stands for, and a macro may write one. */
    static boolean mayHaveOtherHelp(List<Located<Declaration>> declarations) {
        boolean isWritten = declarations.isEmpty();
        for (Located<Declaration> located : declarations) {
            Declaration declaration = located.entry();
            isWritten |= declaration.origin() == Declaration.Origin.WRITTEN;
            Declaration.Sort sort = declaration.sort();
            if (sort == Declaration.Sort.CONSTANT || sort == Declaration.Sort.VARIABLE
                    || sort == Declaration.Sort.MODULE
                    || declaration.origin() == Declaration.Origin.GUESSED) {
                return true;
            }
        }
        return !isWritten;
    }

    /** Why the modules may hold a docstring for the name that no outline shows; or null. */
    static @Nullable Answer doubtIn(
            Collection<JuliaModule> modules, String name, PackageView view) {
        Answer remote = null;
        for (JuliaModule module : modules) {
            Answer known = view.knowledge().knowsDocstringsOf(new Global(module, name));
            if (known.isRemoteDoubt()) {
                remote = known;
            } else if (!known.isYes()) {
                return known;
            }
        }
        return remote;
    }
}
