package dev.julienne.rules.names;

import dev.julienne.outline.Declaration;
import dev.julienne.outline.Gap;
import dev.julienne.outline.Imported;
import dev.julienne.outline.Use;
import dev.julienne.pkg.JuliaModule;
import dev.julienne.pkg.Located;
import dev.julienne.pkg.PackageView;
import dev.julienne.pkg.Program;
import dev.julienne.pkg.Role;
import dev.julienne.rule.Documentation;
import dev.julienne.rule.FileRule;
import dev.julienne.rule.Finding;
import dev.julienne.rule.Fix;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.rules.internal.ImportStatements;
import dev.julienne.rules.internal.Sources;
import dev.julienne.view.Import;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Finds names that are imported and never used. */
public final class UnusedImport extends BuiltInRule implements FileRule {
    public UnusedImport() {
        super("code", "unused-import");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "A name is imported, and nothing uses it.",
                """
                A name counts as used if any file of its module reads, extends, documents, exports
                or quotes it, if a docstring links to it, or if other code in the package, its
                extensions or its tests takes it from the module. A whole package, as in `import A`,
                may be loaded for its effects and is left alone. So are a module that defines
                nothing, one with a file that cannot be read, a package's tests and manual, and the
                names that a package takes up from its own submodules and subpackages.

                The fix removes the name. It is unsafe, since code outside the package may reach
                the name through the module.
                """,
                """
                module Labels
                using Printf: @printf, @sprintf
                label(n) = @sprintf("%03d", n)
                end
                """,
                """
                module Labels
                using Printf: @sprintf
                label(n) = @sprintf("%03d", n)
                end
                """);
    }

    @Override
    public void checkFile(RuleContext context) {
        PackageView pkg = context.pkg();
        Map<Integer, Imported> unused = new LinkedHashMap<>();
        for (Located<Imported> located : pkg.entries(Imported.class)) {
            Imported imported = located.entry();
            if (isOneName(imported) && !isOffered(located, pkg) && !isUsed(imported, context)) {
                unused.put(imported.place().start(), imported);
            }
        }
        if (unused.isEmpty()) {
            return;
        }
        for (Import statement : ImportStatements.in(context)) {
            List<Import.Item> items = statement.items().stream()
                    .filter(it -> unused.containsKey(it.node().start()) && !it.path().isEmpty())
                    .toList();
            Fix fix = items.isEmpty() ? null : ImportEdits.removing(statement, items, context);
            for (Import.Item item : items) {
                String name = Objects.requireNonNull(unused.get(item.node().start())).name();
                context.report(Finding.at(item.node(), "`" + name + "` is imported but never used")
                        .withFix(fix));
            }
        }
    }

    private static boolean isOneName(Imported imported) {
        List<String> path = imported.path();
        int last = path.size() - 1;
        return imported.form() != Imported.Form.USING_ALL && !imported.isReexported() && last > 0
                && !path.get(last).equals(path.get(last - 1));
    }

    /** A package takes names up from its own parts so that users can write {@code Package.name}. */
    private static boolean isOffered(Located<Imported> located, PackageView pkg) {
        Path root = pkg.home().root();
        if (root == null || !located.module().equals(pkg.packageModule())) {
            return false;
        }
        JuliaModule source = pkg.moduleOf(pkg.sourceOf(located, located.entry().path().size() - 1));
        Program program = source == null ? null : source.program();
        return program != null && program.entry().startsWith(root);
    }

    private static boolean isUsed(Imported imported, RuleContext context) {
        PackageView pkg = context.pkg();
        String name = imported.name();
        for (JuliaModule module : pkg.modulesAt(imported.place().start())) {
            if (pkg.uses(module, name, Use.READ) || pkg.uses(module, name, Use.PROBED)
                    || !module.declarations(name).isEmpty() || module.publicNames().contains(name)
                    || isOpenToOthers(module, pkg) || mayGenerateUse(module, imported, pkg)) {
                return true;
            }
        }
        return isReached(imported, pkg.ownPrograms(), pkg)
                || pkg.role().isShipped() && (isReached(imported, pkg.programsIn("test"), pkg)
                        || isReached(imported, pkg.programsIn("docs"), pkg))
                || Sources.linkTo(pkg.program(), name, context) || Sources.qualify(pkg.program(),
                        pkg.moduleAt(imported.place().start()).name(), name, context);
    }

    /** Whether code that we have not read may run in the module, or it is there to hold names. */
    private static boolean isOpenToOthers(JuliaModule module, PackageView pkg) {
        if (module.isMain() || pkg.home().entry() != null && !pkg.role().isShipped()) {
            return pkg.role() != Role.SCRIPT || pkg.isPartlyUnread(module);
        }
        return pkg.isPartlyUnread(module) || !module.definesAny();
    }

    private static boolean mayGenerateUse(JuliaModule module, Imported imported, PackageView pkg) {
        String name = imported.name();
        for (Gap gap : module.gaps()) {
            // `import Base: exp` may be there for `@eval $f(x::A) = ...`.
            boolean mayExtend = imported.form() == Imported.Form.IMPORT
                    && gap.sort() == Gap.Sort.DEFINITION && gap.subject().isEmpty();
            if (gap.sort() != Gap.Sort.MACRO && gap.names().matches(name)
                    && (mayExtend || !gap.names().isBlank())) {
                return true;
            }
        }
        return pkg.program().uses(name, Use.MENTIONED) || pkg.uses(module, name, Use.SYMBOL);
    }

    /** Whether any code takes the name from a module, or documents or extends it. */
    private static boolean isReached(
            Imported imported, Collection<Program> programs, PackageView pkg) {
        String name = imported.name();
        JuliaModule owner = pkg.moduleAt(imported.place().start());
        for (Program program : programs) {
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
}
