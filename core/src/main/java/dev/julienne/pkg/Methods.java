package dev.julienne.pkg;

import dev.julienne.outline.Declaration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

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

    Answer areAllKnown(Global global) {
        if (!(global.owner() instanceof SourceModule owner)) {
            return Answer.NO;
        }
        boolean isDefined = false;
        boolean isType = false;
        for (Located<Declaration> located : declarationsOf(global)) {
            Declaration.Sort sort = located.entry().sort();
            if (located.entry().origin() == Declaration.Origin.GUESSED) {
                return Answer.yesUnless(Reason.SPELLED);
            } else if (sort == Declaration.Sort.VARIABLE || sort == Declaration.Sort.CONSTANT
                    || sort == Declaration.Sort.MODULE) {
                return Answer.NO;
            }
            isType |= sort == Declaration.Sort.TYPE;
            isDefined |= located.entry().definesName() && located.module().equals(owner);
        }
        if (!isDefined) {
            return Answer.NO;
        }
        // A capital suggests a constructor for a type that a macro or a dependency defines.
        boolean mayConstruct = !isType && Character.isUpperCase(global.name().charAt(0));
        Reason doubt = mayConstruct ? Reason.SPELLED : Doubts.ofImport(owner, global.name());
        for (Program program : programs(global)) {
            doubt = Reason.stronger(doubt, mayExtend(program, global.name()));
        }
        return Answer.yesUnless(doubt);
    }

    private @Nullable Reason mayExtend(Program program, String name) {
        for (Located<Declaration> candidate : program.declarationsNamed(name)) {
            if (view.subjectOf(candidate) == null
                    || candidate.entry().origin() == Declaration.Origin.GUESSED) {
                return Reason.SPELLED;
            }
        }
        return Doubts.ofAddition(program, name);
    }
}
