package dev.julienne.rules.docstrings;

import dev.julienne.outline.Declaration;
import dev.julienne.outline.Exported;
import dev.julienne.outline.Place;
import dev.julienne.pkg.Global;
import dev.julienne.pkg.JuliaModule;
import dev.julienne.pkg.Located;
import dev.julienne.pkg.PackageView;
import dev.julienne.rule.Documentation;
import dev.julienne.rule.FileRule;
import dev.julienne.rule.Finding;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.BuiltInRule;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds public names that have no docstring. */
public final class DocMissing extends BuiltInRule implements FileRule {
    private static final String ENUM = "@enum ";

    public DocMissing() {
        super("docstrings", "doc-missing");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "An exported or public name has no docstring anywhere in its module.",
                """
                The finding is on the name's first definition, in whichever file that is.

                Aliases, modules, and names that are imported, deprecated or generated are left
                alone. So is a module with an `include` that cannot be followed.
                """,
                """
                module Scaling
                export double
                double(x) = 2x
                end
                """,
                """
                module Scaling
                export double
                "Return twice `x`."
                double(x) = 2x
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
        Map<JuliaModule, Set<String>> candidates = new HashMap<>();
        // Only `@deprecate` defines and exports a name in one place.
        Set<Place> deprecated = new HashSet<>();
        pkg.outline().all(Exported.class).forEach(exported -> deprecated.add(exported.place()));
        for (Located<Declaration> located : pkg.entries(Declaration.class)) {
            Declaration declaration = located.entry();
            JuliaModule module = located.module();
            String name = declaration.name();
            if (!declaration.definesName() || !isSpelledOut(declaration, context)
                    || deprecated.contains(declaration.place())
                    || !candidates.computeIfAbsent(module, it -> ownPublicNames(it, pkg))
                            .remove(name)) {
                continue;
            }
            List<Located<Declaration>> all = module.declarations(name);
            if (all.get(0).equals(located) && all.stream().noneMatch(DocMissing::hasOtherHelp)
                    && !pkg.isDocumented(new Global(module, name))) {
                context.report(Finding.at(declaration.place().start(), declaration.place().end(),
                                "the public name `" + name + "` has no docstring")
                        .withHelp("Write one directly above its definition"));
            }
        }
    }

    /** An imported name has its help where it comes from. */
    private static Set<String> ownPublicNames(JuliaModule module, PackageView pkg) {
        Set<String> names = new HashSet<>();
        if (!module.isMain() && !pkg.isPartlyUnread(module)) {
            names.addAll(module.publicNames());
            module.imports().forEach(imported -> names.remove(imported.entry().name()));
        }
        return names;
    }

    /** Not the {@code $f} of an {@code @eval}, nor a value of an {@code @enum}. */
    private static boolean isSpelledOut(Declaration declaration, RuleContext context) {
        int start = declaration.place().start();
        boolean isValue = declaration.sort() == Declaration.Sort.CONSTANT
                || declaration.sort() == Declaration.Sort.VARIABLE;
        return declaration.origin() == Declaration.Origin.WRITTEN
                || context.source().byteAt(start) != '$' && (!isValue
                        || context.source().slice(Math.max(0, start - ENUM.length()), start)
                                .equals(ENUM));
    }

    /** Help falls back to a module's README, and to what an alias stands for. */
    private static boolean hasOtherHelp(Located<Declaration> definition) {
        return definition.entry().sort() == Declaration.Sort.MODULE
                || !definition.entry().alias().isEmpty();
    }
}
