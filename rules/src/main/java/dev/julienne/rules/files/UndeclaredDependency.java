package dev.julienne.rules.files;

import dev.julienne.outline.Imported;
import dev.julienne.outline.Place;
import dev.julienne.pkg.Inclusion;
import dev.julienne.pkg.JuliaModule;
import dev.julienne.pkg.Located;
import dev.julienne.pkg.PackageView;
import dev.julienne.pkg.Role;
import dev.julienne.rule.Documentation;
import dev.julienne.rule.FileRule;
import dev.julienne.rule.Finding;
import dev.julienne.rule.RuleContext;
import dev.julienne.rule.RuleTrait;
import dev.julienne.rule.Severity;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.rules.internal.ImportStatements;
import dev.julienne.text.Spelling;
import dev.julienne.view.Import;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Finds imports of packages that the project file does not list. */
public final class UndeclaredDependency extends BuiltInRule implements FileRule {
    public UndeclaredDependency() {
        super("code", "undeclared-dependency");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "A package is loaded that `Project.toml` does not list.",
                """
                A package's source may load what is under `[deps]`, and an extension also the weak
                dependencies that trigger it. Tests may load what `test/Project.toml` lists; without
                that file, what is under `[deps]` or in the target `test`. This holds for the
                standard library too. If the package lists the name elsewhere, the finding in a test
                is a warning, as tests may be run without `Pkg.test`.

                An import in a function, in a `@testitem` among the source, in a `try` or under a
                condition is left alone, and so are tests that change their environment, and files
                that are not surely reached from the package or from `test/runtests.jl`.
                """,
                """
                # file: Project.toml
                name = "Shapes"
                # file: src/Shapes.jl
                module Shapes
                using Dates
                end
                """,
                """
                # file: Project.toml
                name = "Shapes"
                [deps]
                Dates = "ade2ca70-3891-5945-98fb-dc099432e06a"
                # file: src/Shapes.jl
                module Shapes
                using Dates
                end
                """);
    }

    @Override
    public Set<RuleTrait> traits() {
        return Set.of(RuleTrait.RESTS_ON_OTHER_CODE);
    }

    @Override
    public Severity severity() {
        return Severity.ERROR;
    }

    @Override
    public void checkFile(RuleContext context) {
        PackageView pkg = context.pkg();
        List<Located<Imported>> imports = pkg.entries(Imported.class);
        LoadablePackages packages = imports.isEmpty() ? null : LoadablePackages.of(pkg);
        if (packages == null) {
            return;
        }
        Set<String> reported = new HashSet<>();
        for (Located<Imported> located : imports) {
            Imported imported = located.entry();
            String name = imported.path().get(0);
            if (imported.dots() == 0 && !packages.available().contains(name)
                    && imported.guard().and(located.reach()).alwaysRuns()
                    && !isInTestItem(located, pkg)
                    && reported.add(name)
                    && !Packages.isEmbedded(context) && isSurelyLoaded(pkg)) {
                context.report(finding(name, imported, packages, context));
            }
        }
    }

    /** In a package's source, the module that {@code @testitem} makes runs only in its tests. */
    private static boolean isInTestItem(Located<Imported> located, PackageView pkg) {
        JuliaModule module = located.module();
        while (module != null && !module.name().isEmpty()) {
            module = module.parent();
        }
        return module != null && pkg.role().isShipped();
    }

    /** An unknown macro may drop an {@code include} that it is given. */
    private static boolean isSurelyLoaded(PackageView pkg) {
        List<Path> reached = new ArrayList<>(List.of(pkg.program().entry()));
        Set<Path> seen = new HashSet<>(reached);
        for (int i = 0; i < reached.size() && !seen.contains(pkg.file()); i++) {
            for (Inclusion inclusion : pkg.program().inclusionsIn(reached.get(i))) {
                Path target = inclusion.target();
                if (target != null && inclusion.call().entry().isCertain() && seen.add(target)) {
                    reached.add(target);
                }
            }
        }
        return seen.contains(pkg.file());
    }

    private static Finding finding(
            String name, Imported imported, LoadablePackages packages, RuleContext context) {
        PackageView pkg = context.pkg();
        Place place = imported.place();
        for (Import statement : ImportStatements.in(context)) {
            Import.Item source = statement.source();
            if (source != null && Place.of(statement.node()).contains(place.start())) {
                place = Place.of(source.node());
            }
        }
        boolean isTest = pkg.role() == Role.TEST;
        boolean isListed = packages.listed().contains(name);
        String near =
                isListed ? null : Spelling.nearest(name, new TreeSet<>(packages.available()), 1);
        String message = isListed && !isTest
                ? "`" + name + "` is a weak dependency that does not trigger this extension"
                : "`" + name + "` is not among the " + (isTest ? "tests' " : "")
                        + "dependencies of `" + pkg.home().name() + "`"
                        + (near == null ? "" : "; did you mean `" + near + "`?");
        boolean isOwn = pkg.program().modules().stream().anyMatch(it -> it.name().equals(name));
        Finding finding = Finding.at(place.start(), place.end(), message)
                .withHelp(isOwn ? "For a module of this package, put dots before its name"
                        : isListed || isTest ? packages.advice() : "Add it to `Project.toml`");
        return isListed && isTest ? finding.withSeverity(Severity.WARNING) : finding;
    }
}
