package dev.julienne.rules.names;

import dev.julienne.outline.Imported;
import dev.julienne.outline.Use;
import dev.julienne.pkg.JuliaModule;
import dev.julienne.pkg.Knowledge;
import dev.julienne.pkg.Located;
import dev.julienne.pkg.PackageView;
import dev.julienne.pkg.StandardLibrary;
import dev.julienne.rule.Documentation;
import dev.julienne.rule.FileRule;
import dev.julienne.rule.Finding;
import dev.julienne.rule.Fix;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.rules.internal.Fixes;
import dev.julienne.rules.internal.ImportStatements;
import dev.julienne.rules.internal.Sources;
import dev.julienne.text.Edit;
import dev.julienne.view.Import;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Finds {@code using A} where the names could be listed. */
public final class ImplicitImport extends BuiltInRule implements FileRule {
    private static final int MOST_SHOWN = 5;

    public ImplicitImport() {
        super("code", "implicit-import");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "A module relies on names that `using A` brings without listing them.",
                """
                A later version of another package may export one of the same names, and then
                neither works. A list also tells readers where each name is from.

                The rule looks at `using` of another package whose names it knows, outside `Main`.
                The fix lists the names that the module uses. It is offered only where the list is
                sure to be complete, and is unsafe, since code that reaches in from outside may use
                more.
                """,
                """
                module Clock
                using Dates
                stamp() = string(now())
                end
                """,
                """
                module Clock
                using Dates: Dates, now
                stamp() = string(now())
                end
                """);
    }

    @Override
    public boolean enabledByDefault() {
        return false;
    }

    @Override
    public void checkFile(RuleContext context) {
        PackageView pkg = context.pkg();
        for (Located<Imported> located : pkg.entries(Imported.class)) {
            Imported using = located.entry();
            JuliaModule source = using.form() != Imported.Form.USING_ALL || using.dots() > 0
                    || using.isReexported() || located.module().isMain()
                    ? null : pkg.moduleOf(pkg.sourceOf(located, using.path().size()));
            List<String> names = source == null ? List.of() : taken(source, located.module(), pkg);
            if (!names.isEmpty()) {
                String shown = String.join("`, `", names.subList(0,
                        Math.min(names.size(), MOST_SHOWN)));
                context.report(Finding.at(using.place().start(), using.place().end(),
                        "`using " + String.join(".", using.path()) + "` implicitly brings `" + shown
                                + (names.size() > MOST_SHOWN
                                        ? "` and " + (names.size() - MOST_SHOWN) + " more" : "`"))
                        .withFix(source != null
                                && isListComplete(source, located.module(), context)
                                        ? listing(located, names, context) : null));
            }
        }
    }

    private static List<String> taken(JuliaModule source, JuliaModule module, PackageView pkg) {
        Set<String> own = module.names();
        Set<String> names = new TreeSet<>(module.exportedNames());
        for (String name : pkg.usedNames(module)) {
            if (pkg.uses(module, name, Use.READ) || pkg.uses(module, name, Use.MENTIONED)) {
                names.add(name);
            }
        }
        names.removeIf(name -> own.contains(name) || name.equals(source.name())
                || !pkg.knowledge().isExported(source, name).isYes()
                || pkg.exportedBy(StandardLibrary.base(), name).isDefined());
        return List.copyOf(names);
    }

    /** Whether the module cannot be taking any further name from the source. */
    private static boolean isListComplete(
            JuliaModule source, JuliaModule module, RuleContext context) {
        PackageView pkg = context.pkg();
        Knowledge knowledge = pkg.knowledge();
        if (!knowledge.knowsFilesOf(module).isYes() || !knowledge.knowsExportsOf(source).isYes()) {
            return false;
        }
        Set<String> needed = new HashSet<>(pkg.usedNames(module));
        needed.addAll(module.publicNames());
        needed.removeAll(module.names());
        for (String name : needed) {
            if (knowledge.isExported(source, name).isUnknown()) {
                return false;
            }
        }
        for (String name : source.exportedNames()) {
            boolean isListed =
                    pkg.uses(module, name, Use.READ) || pkg.uses(module, name, Use.MENTIONED);
            if (!isListed && (!knowledge.isUsed(module, name).isNo() || isLinked(name, context))) {
                return false;
            }
        }
        return true;
    }

    private static boolean isLinked(String name, RuleContext context) {
        for (Path file : context.pkg().program().files()) {
            if (Sources.mentionsIn(file, context).isLinked(name)) {
                return true;
            }
        }
        return false;
    }

    private static @Nullable Fix listing(
            Located<Imported> using, List<String> names, RuleContext context) {
        for (Import statement : ImportStatements.in(context)) {
            int end = statement.node().end();
            if (statement.items().size() == 1 && end == using.entry().place().end()) {
                return Fixes.unsafeIfItParses(context, statement.node().start(), end,
                        "List the names", new Edit(end, end,
                                ": " + using.entry().name() + ", " + String.join(", ", names)));
            }
        }
        return null;
    }
}
