package dev.julienne.rules.loading;

import dev.julienne.outline.Declaration;
import dev.julienne.outline.Imported;
import dev.julienne.outline.Place;
import dev.julienne.pkg.Global;
import dev.julienne.pkg.JuliaModule;
import dev.julienne.pkg.Located;
import dev.julienne.pkg.Meaning;
import dev.julienne.pkg.PackageView;
import dev.julienne.pkg.StandardLibrary;
import dev.julienne.rule.Finding;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.Resolved;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Definitions under a name that their module has imported. */
final class ImportedNames {
    private ImportedNames() {}

    /** What is wrong with a module's first declaration of a name; null if nothing is. */
    static @Nullable Finding clash(Located<Declaration> located, RuleContext context) {
        boolean isMethod = located.entry().sort() == Declaration.Sort.FUNCTION;
        Located<Imported> imported = importOf(located, isMethod, context);
        GlobalDefinition definition =
                imported == null ? null : GlobalDefinition.of(located, context);
        PackageView pkg = context.pkg();
        if (imported == null || definition == null
                || !pkg.knowledge().knowsFilesOf(located.module()).isYes()) {
            return null;
        }
        List<String> path = imported.entry().path();
        Meaning meaning = pkg.sourceOf(imported, path.size());
        Global source = meaning.global();
        if (source == null || !isDefinedBefore(source, imported)
                || (isMethod && mayBeType(source))) {
            return null;
        }
        String name = located.entry().name();
        String module = ".".repeat(imported.entry().dots())
                + String.join(".", path.subList(0, path.size() - 1));
        Place place = located.entry().place();
        Finding finding = Finding.at(place.start(), place.end(), isMethod
                        ? "`" + name + "` cannot be given a method, as `using " + module
                                + "` lists it " + LoadOrder.describe(imported, located.file())
                        : "`" + name + "` is imported from `" + module + "` "
                                + LoadOrder.describe(imported, located.file())
                                + ", and cannot be defined anew as " + definition.kind().noun)
                .withHelp(isMethod ? "Write `import " + module + ": " + name + "`, or put the"
                        + " module before the method's name" : "Rename it, or remove the import");
        boolean isRead = source.owner().isStandard() || source.owner().program() != null;
        return isRead && meaning.isDefined() ? finding
                : Faults.guess(finding, "`" + module + "`, whose source is not at hand, "
                        + (isMethod ? "has a type of that name" : "lacks it"));
    }

    /** An import that surely runs first; null if there is none, or one that allows a method. */
    private static @Nullable Located<Imported> importOf(
            Located<Declaration> located, boolean isMethod, RuleContext context) {
        String name = located.entry().name();
        Located<Imported> found = null;
        for (Located<Imported> each : context.pkg().program().importsThrough(name)) {
            Imported imported = each.entry();
            if (!each.module().equals(located.module()) || !imported.name().equals(name)) {
                continue;
            } else if (isMethod && imported.form() == Imported.Form.IMPORT) {
                return null;
            }
            boolean bindsName = imported.path().size() > 1
                    && imported.form() != Imported.Form.USING_ALL;
            if (found == null && bindsName && imported.guard().and(each.reach()).alwaysRuns()) {
                found = each;
            }
        }
        return found != null && LoadOrder.of(context).precedes(found, located) ? found : null;
    }

    /** To import a name that is not there yet only gives a warning, and leaves the name free. */
    private static boolean isDefinedBefore(Global source, Located<Imported> imported) {
        JuliaModule owner = source.owner();
        if (owner.isStandard()) {
            return StandardLibrary.definedSince(owner, source.name()) <= StandardLibrary.OLDEST;
        } else if (owner.program() == null) {
            return true;
        }
        List<Located<Declaration>> declarations = owner.declarations(source.name());
        return !declarations.isEmpty() && declarations.get(0).entry().guard().alwaysRuns()
                && (!Objects.equals(owner.program(), imported.module().program())
                        || declarations.get(0).order() < imported.order());
    }

    /** A type takes constructors however it was imported, and by custom has a capital. */
    private static boolean mayBeType(Global source) {
        for (Located<Declaration> declaration : source.owner().declarations(source.name())) {
            if (declaration.entry().sort() != Declaration.Sort.FUNCTION) {
                return true;
            }
        }
        String name = source.name();
        boolean hidesCase = name.startsWith("_") && source.owner().program() == null;
        return hidesCase || Resolved.isCapitalized(name);
    }
}
