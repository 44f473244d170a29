package dev.julienne.rules.docstrings;

import dev.julienne.macro.Macros;
import dev.julienne.macro.Trait;
import dev.julienne.outline.Declaration;
import dev.julienne.outline.Entry;
import dev.julienne.outline.Exported;
import dev.julienne.outline.Place;
import dev.julienne.pkg.Global;
import dev.julienne.pkg.Inclusion;
import dev.julienne.pkg.JuliaModule;
import dev.julienne.pkg.Located;
import dev.julienne.pkg.PackageView;
import dev.julienne.pkg.Program;
import dev.julienne.rule.Documentation;
import dev.julienne.rule.Finding;
import dev.julienne.rule.NodeRule;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.rules.internal.Lines;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.text.SourceText;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds public names that have no docstring. */
public final class DocMissing extends BuiltInRule implements NodeRule {
    public DocMissing() {
        super("docstrings", "doc-missing");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "An exported or public name has no docstring anywhere in its module.",
                """
                The finding is on the name's first definition, in whichever file that is. A comment
                may suppress it there, at the `export`, or at an `include` that leads to the export.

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
    public Set<Kind> kinds() {
        return Set.of(Kind.SOURCE_FILE);
    }

    @Override
    public void checkNode(Node file, RuleContext context) {
        PackageView pkg = context.pkg();
        Set<JuliaModule> modules = new LinkedHashSet<>();
        pkg.entries(Entry.class).forEach(entry -> modules.add(entry.module()));
        for (JuliaModule module : modules) {
            Set<String> names = ownPublicNames(module, pkg);
            for (Located<Exported> export : module.exports()) {
                String name = export.entry().name();
                List<Located<Declaration>> all = module.declarations(name);
                if (names.remove(name) && !all.isEmpty()
                        && all.stream().noneMatch(DocMissing::hasOtherHelp)
                        && !pkg.isDocumented(new Global(module, name))) {
                    check(all.get(0), export, context);
                }
            }
        }
    }

    private static void check(
            Located<Declaration> definition, Located<Exported> export, RuleContext context) {
        // Only `@deprecate` defines and exports a name in one place.
        boolean isDeprecated = definition.file().equals(export.file())
                && definition.entry().place().equals(export.entry().place());
        if (isDeprecated || !isSpelledOut(definition, context)) {
            return;
        }
        Located<?> shown = Objects.requireNonNullElse(suppressed(export, context), definition);
        if (shown.file().equals(context.pkg().file())) {
            Place place = shown.entry().place();
            context.report(Finding.at(place.start(), place.end(),
                            "the public name `" + export.entry().name() + "` has no docstring")
                    .withHelp("Write one directly above its definition"));
        }
    }

    /** The export, or an include that leads to it, if a comment suppresses the rule there. */
    private static @Nullable Located<?> suppressed(Located<?> export, RuleContext context) {
        Program program = context.pkg().program();
        Set<Path> seen = new HashSet<>();
        Located<?> step = export;
        while (step != null && seen.add(step.file())) {
            if (context.isSuppressed(step.file(), step.entry().place().start())) {
                return step;
            }
            Path file = step.file();
            step = program.files().stream().flatMap(it -> program.inclusionsIn(it).stream())
                    .filter(it -> file.equals(it.target())
                            && it.call().module().equals(export.module()))
                    .map(Inclusion::call).findFirst().orElse(null);
        }
        return null;
    }

    /** An imported name has its help where it comes from. */
    private static Set<String> ownPublicNames(JuliaModule module, PackageView pkg) {
        Set<String> names = new HashSet<>();
        if (!module.isMain() && pkg.knowledge().knowsFilesOf(module).isYes()) {
            names.addAll(module.publicNames());
            module.imports().forEach(imported -> names.remove(imported.entry().name()));
        }
        return names;
    }

    /** Not the {@code $f} of an {@code @eval}, nor a value of an {@code @enum}. */
    private static boolean isSpelledOut(Located<Declaration> definition, RuleContext context) {
        Declaration declaration = definition.entry();
        if (declaration.origin() == Declaration.Origin.WRITTEN) {
            return true;
        }
        SourceText source = definition.file().equals(context.pkg().file())
                ? context.source() : context.files().text(definition.file());
        int start = declaration.place().start();
        boolean isValue = declaration.sort() == Declaration.Sort.CONSTANT
                || declaration.sort() == Declaration.Sort.VARIABLE;
        return source != null && source.byteAt(start) != '$'
                && (!isValue || namesAnEnumeration(source, start));
    }

    /** Whether the name at an offset is the first argument of a macro such as {@code @enum}. */
    private static boolean namesAnEnumeration(SourceText source, int start) {
        String before = source.slice(Lines.start(source, start), start).strip();
        return Macros.namesWith(Trait.ENUMERATES)
                .contains(before.substring(Math.max(0, before.lastIndexOf('@'))));
    }

    /** Help falls back to a module's README, and to what an alias stands for. */
    private static boolean hasOtherHelp(Located<Declaration> definition) {
        return definition.entry().sort() == Declaration.Sort.MODULE
                || !definition.entry().alias().isEmpty();
    }
}
