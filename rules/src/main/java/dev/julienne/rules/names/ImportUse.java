package dev.julienne.rules.names;

import dev.julienne.outline.Declaration;
import dev.julienne.outline.Imported;
import dev.julienne.outline.Use;
import dev.julienne.pkg.Answer;
import dev.julienne.pkg.JuliaModule;
import dev.julienne.pkg.Located;
import dev.julienne.pkg.PackageView;
import dev.julienne.pkg.Program;
import dev.julienne.pkg.Role;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.Mentions;
import dev.julienne.rules.internal.Repository;
import dev.julienne.rules.internal.Sources;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Whether anything needs a name that is imported. */
enum ImportUse {
    /** It is used, or there is a reason to think so. */
    LIKELY,
    /** No use is seen, but one cannot be ruled out. */
    POSSIBLE,
    NONE;

    static ImportUse of(Located<Imported> located, RuleContext context) {
        PackageView pkg = context.pkg();
        Imported imported = located.entry();
        String name = imported.name();
        boolean isInDoubt = false;
        for (JuliaModule module : pkg.modulesAt(imported.place().start())) {
            Answer isUsed = pkg.knowledge().isUsed(module, name);
            if (!(isUsed.isNo() || isUsed.isRemoteDoubt()) || module.isPublic(name)
                    || !module.declarations(name).isEmpty() || isOpenToOthers(module, pkg)) {
                return LIKELY;
            }
            isInDoubt |= isUsed.isUnknown();
        }
        if (isOffered(located, pkg) || isReached(located, pkg)) {
            return LIKELY;
        }
        ImportUse elsewhere = inText(located, context);
        return elsewhere == NONE && (isInDoubt || endsChain(located, pkg)) ? POSSIBLE : elsewhere;
    }

    /** Whether code that we have not read may run in the module, or it is there to hold names. */
    private static boolean isOpenToOthers(JuliaModule module, PackageView pkg) {
        boolean isOutsideSource = pkg.home().entry() != null && !pkg.role().isShipped();
        boolean isScriptLike = module.isMain() || isOutsideSource;
        boolean isShared = isScriptLike ? pkg.role() != Role.SCRIPT : !module.definesAny();
        return isShared || !pkg.knowledge().knowsFilesOf(module).isYes();
    }

    /** A package takes names up from its own parts so that users can write {@code Package.name}. */
    private static boolean isOffered(Located<Imported> located, PackageView pkg) {
        Path root = pkg.home().root();
        if (root == null || !located.module().equals(pkg.packageModule())) {
            return false;
        }
        JuliaModule source = pkg.moduleOf(pkg.sourceOf(located, located.entry().path().size() - 1));
        Program program = source == null ? null : source.program();
        return located.entry().dots() > 0 || (program != null && program.entry().startsWith(root));
    }

    /** Whether the package takes the name from a module, or documents or extends it. */
    private static boolean isReached(Located<Imported> located, PackageView pkg) {
        String name = located.entry().name();
        JuliaModule owner = located.module();
        for (Program program : pkg.ownPrograms()) {
            if (program.uses(name, Use.MEMBER)) {
                return true;
            }
            for (Located<Declaration> declaration : program.declarationsNamed(name)) {
                if (declaration.module().equals(owner) && !declaration.entry().definesName()) {
                    return true;
                }
            }
            for (Located<Imported> other : program.importsThrough(name)) {
                int step = other.entry().path().indexOf(name);
                if (step == 0 ? other.entry().dots() > 0
                        : owner.equals(pkg.moduleOf(pkg.sourceOf(other, step)))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Tests, scripts, pages, doctests and sibling packages are all searched as text. */
    private static ImportUse inText(Located<Imported> located, RuleContext context) {
        String name = located.entry().name();
        Set<Path> ownFiles = context.pkg().program().files();
        for (Path file : ownFiles) {
            Mentions mentions = Sources.mentionsIn(file, context);
            if (mentions.isLinked(name)
                    || mentions.modulesOf(name).contains(located.module().name())) {
                return LIKELY;
            }
        }
        Repository repository = Repository.of(context);
        boolean isInDoubt = !repository.isComplete();
        Set<String> qualifiers = new HashSet<>();
        Set<String> aliases = new HashSet<>();
        for (Path file : repository.files()) {
            Mentions mentions = Sources.mentionsIn(file, context);
            if (mentions.modulesOf(name).contains(located.module().name())) {
                return LIKELY;
            }
            qualifiers.addAll(mentions.modulesOf(name));
            aliases.addAll(mentions.aliasesOf(located.module().name()));
            // A page's links may be resolved in the module.
            isInDoubt |= mentions.isLinked(name);
        }
        return !Collections.disjoint(qualifiers, aliases) ? LIKELY : isInDoubt ? POSSIBLE : NONE;
    }

    /** Removing the last of a chain of imports would leave the one before it unused in turn. */
    private static boolean endsChain(Located<Imported> located, PackageView pkg) {
        List<String> path = located.entry().path();
        JuliaModule source = pkg.moduleOf(pkg.sourceOf(located, path.size() - 1));
        String name = path.get(path.size() - 1);
        return source != null && pkg.ownPrograms().contains(source.program())
                && source.declarations(name).isEmpty() && !source.isPublic(name)
                && pkg.knowledge().isImported(source, name).isYes()
                && !pkg.knowledge().isUsed(source, name).isYes();
    }
}
