package dev.julienne.manual;

import dev.julienne.manual.Defect.Cause;
import dev.julienne.outline.Declaration;
import dev.julienne.outline.Imported;
import dev.julienne.pkg.Answer;
import dev.julienne.pkg.Global;
import dev.julienne.pkg.JuliaModule;
import dev.julienne.pkg.Located;
import dev.julienne.pkg.Meaning;
import dev.julienne.pkg.PackageView;
import dev.julienne.pkg.Program;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks that each entry of an {@code @docs} block finds a docstring. */
final class EntryChecker {
    private final ManualSite site;
    private final PackageView view;
    private final NearestNames names;
    /** Those whose docstrings count. */
    private final Set<Program> programs = new LinkedHashSet<>();

    EntryChecker(ManualSite site, PackageView view, NearestNames names) {
        this.site = site;
        this.view = view;
        this.names = names;
        programs.addAll(view.sourcePrograms());
        for (JuliaModule module : site.modules) {
            Program program = module.program();
            if (program != null) {
                programs.add(program);
            }
        }
    }

    @Nullable Defect check(DocsEntry entry) {
        JuliaModule module = entry.module();
        if (module == null) {
            return null;
        }
        // Asked anew, as the asker's settings may declare further names.
        Meaning meaning = view.lookup(module, entry.target().path());
        if (!meaning.isLikelyDefined()) {
            return ofDoubtfulName(entry, module, meaning);
        }
        Defect defect = SignatureTypes.firstUndefined(entry.target(), module, view, names);
        Global global = meaning.global();
        return defect != null || global == null || !meaning.isDefined()
                ? defect : ofDocstrings(entry.target(), global);
    }

    private @Nullable Defect ofDoubtfulName(DocsEntry entry, JuliaModule module, Meaning meaning) {
        DocTarget target = entry.target();
        Global namesake = WrittenDocstrings.namesake(entry.name(), view);
        if (meaning.isLikelyUndefined()) {
            Defect defect = namesake == null ? names.undefined(module, target.path())
                    : new Defect(Cause.OUT_OF_SCOPE, target.spelling(),
                            GlobalNames.fullName(namesake));
            return defect.withDoubt(meaning.reason());
        }
        String meant = meaning.global() == null
                ? names.meantBy(module, target.path(), meaning) : null;
        // Only docstrings from the `modules` count, whoever has the name.
        if (!site.modules.isEmpty() && countedDocstrings(null, entry.name()).isEmpty()
                && !mayBeAliased(entry.name())) {
            Defect defect = unlessUnseen(meant != null ? names.undefined(module, target.path())
                    : new Defect(Cause.OUTSIDE_MODULES, target.spelling(), null), entry.name());
            if (defect != null) {
                return defect;
            }
        }
        // A dependency's name may resemble another entry, but hardly a docstring that is left out.
        return meant == null || !site.included.entriesNamed(meant).isEmpty() ? null
                : names.undefined(module, target.path()).withDoubt(meaning.reason());
    }

    private @Nullable Defect ofDocstrings(DocTarget target, Global global) {
        String name = global.name();
        List<Located<Declaration>> docstrings = countedDocstrings(global, name);
        for (Located<Declaration> docstring : docstrings) {
            if (target.mayChoose(docstring.entry())) {
                return null;
            }
        }
        if (docstrings.isEmpty() && WrittenDocstrings.areLacking(global, view)) {
            return new Defect(Cause.UNDOCUMENTED, target.spelling(), null)
                    .unless("The build fails unless code writes one as the package loads");
        } else if (mayBeAliased(name)) {
            return null;
        }
        Defect defect = docstrings.isEmpty()
                ? new Defect(Cause.OUTSIDE_MODULES, target.spelling(), null)
                : new Defect(Cause.NO_SUCH_SIGNATURE, target.spelling(),
                        String.valueOf(target.arguments()));
        if (!site.modules.isEmpty()) {
            return unlessUnseen(defect, name);
        }
        // Then any module that is loaded may add a docstring, but hardly to the package's own name.
        Program owner = global.owner().program();
        boolean isOwn = owner != null && view.sourcePrograms().contains(owner);
        return !docstrings.isEmpty() && isOwn && view.knowledge().knowsDocstringsOf(global).isYes()
                ? defect : null;
    }

    private List<Located<Declaration>> countedDocstrings(@Nullable Global global, String name) {
        List<Located<Declaration>> docstrings = WrittenDocstrings.of(global, name, programs, view);
        if (!site.modules.isEmpty()) {
            docstrings.removeIf(it -> !site.modules.contains(WrittenDocstrings.keeperOf(it)));
        }
        return docstrings;
    }

    /** Whether its docstrings may stand under another name, or come from a macro. */
    private boolean mayBeAliased(String name) {
        for (Program program : programs) {
            for (Located<Imported> imported : program.importsThrough(name)) {
                List<String> path = imported.entry().path();
                if (!imported.entry().name().equals(path.get(path.size() - 1))) {
                    return true;
                }
            }
            if (WrittenDocstrings.mayHaveOtherHelp(program.declarationsNamed(name))) {
                return true;
            }
        }
        return false;
    }

    private @Nullable Defect unlessUnseen(Defect defect, String name) {
        Answer doubt = WrittenDocstrings.doubtIn(site.modules, name, view);
        return doubt == null ? defect
                : doubt.isRemoteDoubt() ? defect.withDoubt(doubt.reason()) : null;
    }
}
