package dev.julienne.rules.files;

import dev.julienne.outline.Imported;
import dev.julienne.outline.Place;
import dev.julienne.outline.Use;
import dev.julienne.pkg.Located;
import dev.julienne.pkg.PackageView;
import dev.julienne.pkg.Program;
import dev.julienne.pkg.ProjectFile;
import dev.julienne.pkg.Role;
import dev.julienne.rule.Documentation;
import dev.julienne.rule.FileRule;
import dev.julienne.rule.Finding;
import dev.julienne.rule.RuleContext;
import dev.julienne.rule.Severity;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.rules.internal.ImportStatements;
import dev.julienne.text.Spelling;
import dev.julienne.view.Import;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Finds imports of packages that the project file does not list. */
public final class UndeclaredDependency extends BuiltInRule implements FileRule {
    private static final Set<String> ALWAYS_THERE = Set.of("Base", "Core", "Main");

    public UndeclaredDependency() {
        super("code", "undeclared-dependency");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "A package is loaded that `Project.toml` does not list.",
                """
                A package's source may load what is under `[deps]`, and an extension also what is
                under `[weakdeps]`. Tests may also load what is under `[extras]`, or in
                `test/Project.toml`. This holds for the standard library too.

                An import in a function, in a `try` or under a condition is left alone, and so are
                tests that change their environment, and files that are not reached from the
                package or from `test/runtests.jl`.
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
    public Severity severity() {
        return Severity.ERROR;
    }

    @Override
    public void checkFile(RuleContext context) {
        PackageView pkg = context.pkg();
        List<Located<Imported>> imports = pkg.entries(Imported.class);
        Set<String> declared = imports.isEmpty() ? null : declared(pkg);
        if (declared == null) {
            return;
        }
        Set<String> reported = new HashSet<>();
        for (Located<Imported> located : imports) {
            Imported imported = located.entry();
            String name = imported.path().get(0);
            if (imported.dots() == 0 && !declared.contains(name) && !Packages.isEmbedded(pkg)
                    && imported.guard().and(located.reach()).alwaysRuns() && reported.add(name)) {
                context.report(finding(name, imported, declared, context));
            }
        }
    }

    private static Finding finding(
            String name, Imported imported, Set<String> declared, RuleContext context) {
        PackageView pkg = context.pkg();
        String near = Spelling.nearest(name, new TreeSet<>(declared), 1);
        boolean isOwn = pkg.program().modules().stream().anyMatch(it -> it.name().equals(name));
        Place place = imported.place();
        for (Import statement : ImportStatements.in(context)) {
            Import.Item source = statement.source();
            if (source != null && Place.of(statement.node()).contains(place.start())) {
                place = Place.of(source.node());
            }
        }
        return Finding.at(place.start(), place.end(), "`" + name + "` is not among the "
                        + (pkg.role() == Role.TEST ? "tests' " : "") + "dependencies of `"
                        + pkg.home().name() + "`"
                        + (near == null ? "" : "; did you mean `" + near + "`?"))
                .withHelp(isOwn ? "For a module of this package, put dots before its name"
                        : "Add it to `Project.toml`");
    }

    /** What the file may load; null if that cannot be told. */
    private static @Nullable Set<String> declared(PackageView pkg) {
        ProjectFile project = pkg.home().project();
        ProjectFile nearest = pkg.home().environment();
        Role role = pkg.role();
        if (project == null || nearest == null || project.name() == null || nearest.fault() != null
                || !role.isShipped() && (role != Role.TEST || changesEnvironment(pkg.program()))) {
            return null;
        }
        Set<String> declared = new HashSet<>(ALWAYS_THERE);
        declared.add(project.name());
        declared.addAll(project.table("deps").keySet());
        if (role != Role.SOURCE) {
            declared.addAll(project.table("weakdeps").keySet());
        }
        if (role == Role.TEST) {
            declared.addAll(project.table("extras").keySet());
            declared.addAll(nearest.table("deps").keySet());
            ProjectFile tests = pkg.homeOf(pkg.program().entry()).environment();
            if (tests == null || tests.fault() != null) {
                return null;
            }
            declared.addAll(tests.table("deps").keySet());
        }
        return declared;
    }

    private static boolean changesEnvironment(Program tests) {
        for (String action : List.of("add", "develop", "activate", "LOAD_PATH")) {
            if (tests.uses(action, Use.MEMBER) || tests.uses(action, Use.READ)) {
                return true;
            }
        }
        return false;
    }
}
