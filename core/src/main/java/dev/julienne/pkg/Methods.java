package dev.julienne.pkg;

import dev.julienne.outline.Declaration;
import dev.julienne.outline.Gap;
import dev.julienne.outline.Use;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Gathers what is declared of a global across the programs that one file can see. */
final class Methods {
    private final PackageView view;
    private final Map<Global, List<Located<Declaration>>> known = new HashMap<>();

    Methods(PackageView view) {
        this.view = view;
    }

    private Set<Program> programs(Global global) {
        Set<Program> programs = new LinkedHashSet<>();
        Program owner = global.owner().program();
        if (owner != null) {
            programs.add(owner);
        }
        programs.addAll(view.ownPrograms());
        return programs;
    }

    List<Located<Declaration>> declarationsOf(Global global) {
        List<Located<Declaration>> found = known.get(global);
        if (found == null) {
            List<Located<Declaration>> all = new ArrayList<>();
            for (Program program : programs(global)) {
                for (Located<Declaration> candidate : program.declarationsNamed(global.name())) {
                    if (global.equals(view.subjectOf(candidate))) {
                        all.add(candidate);
                    }
                }
            }
            found = List.copyOf(all);
            known.put(global, found);
        }
        return found;
    }

    boolean areAllKnown(Global global) {
        boolean isDefined = false;
        for (Located<Declaration> located : declarationsOf(global)) {
            Declaration declaration = located.entry();
            boolean isMethod = declaration.sort() == Declaration.Sort.FUNCTION
                    || declaration.sort() == Declaration.Sort.MACRO;
            if (declaration.origin() == Declaration.Origin.GUESSED
                    || !isMethod && declaration.sort() != Declaration.Sort.DOCSTRING) {
                return false;
            }
            isDefined |= isMethod && located.module().equals(global.owner());
        }
        // A capital suggests a constructor for a type that a macro or a dependency defines.
        if (!isDefined || view.isPartlyUnread(global.owner())
                || global.owner().mayImportUnseen(global.name())
                || Character.isUpperCase(global.name().charAt(0))) {
            return false;
        }
        for (Program program : programs(global)) {
            if (program.uses(global.name(), Use.GENERATED) || mayGenerate(program, global)) {
                return false;
            }
        }
        return true;
    }

    private boolean mayGenerate(Program program, Global global) {
        String name = global.name();
        for (Located<Declaration> candidate : program.declarationsNamed(name)) {
            if (view.subjectOf(candidate) == null
                    || candidate.entry().origin() == Declaration.Origin.GUESSED) {
                return true;
            }
        }
        for (SourceModule module : program.modules) {
            for (Gap gap : module.gaps) {
                // A wholly computed name comes from a list, which has it as a symbol.
                boolean fits = gap.sort() != Gap.Sort.EXPORT && (gap.names().isBlank()
                        ? program.uses(name, Use.SYMBOL) : gap.names().matches(name));
                if (fits) {
                    return true;
                }
            }
        }
        return false;
    }
}
