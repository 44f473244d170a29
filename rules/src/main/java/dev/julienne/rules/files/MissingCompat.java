package dev.julienne.rules.files;

import dev.julienne.outline.Place;
import dev.julienne.pkg.PackageView;
import dev.julienne.pkg.ProjectFile;
import dev.julienne.rule.Documentation;
import dev.julienne.rule.FileRule;
import dev.julienne.rule.Finding;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.BuiltInRule;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Finds dependencies that a package takes in any version. */
public final class MissingCompat extends BuiltInRule implements FileRule {
    public MissingCompat() {
        super("code", "missing-compat");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "A dependency, or Julia itself, has no `[compat]` entry.",
                """
                Pkg may then install a later release that breaks the package, and the General
                registry does not take such a version by itself. The rule reads `[deps]` and
                `[weakdeps]`, standard libraries too. The finding stands at the package's `module`.
                There is no fix, as only the author knows which versions work.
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
                """,
                """
                # file: Project.toml
                name = "Shapes"
                [deps]
                Dates = "ade2ca70-3891-5945-98fb-dc099432e06a"
                [compat]
                Dates = "1"
                julia = "1.10"
                # file: src/Shapes.jl
                module Shapes
                using Dates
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
        ProjectFile project = pkg.home().project();
        if (project == null || project.fault() != null || !pkg.file().equals(pkg.home().entry())
                || Packages.isEmbedded(context)) {
            return;
        }
        Set<String> unbounded = new LinkedHashSet<>(List.of("julia"));
        unbounded.addAll(project.table("deps").keySet());
        unbounded.addAll(project.table("weakdeps").keySet());
        unbounded.removeAll(project.table("compat").keySet());
        Place place = Packages.moduleName(pkg);
        for (String name : unbounded) {
            context.report(Finding.at(place.start(), place.end(),
                            "`" + name + "` has no `[compat]` entry")
                    .withHelp("Give the versions that work, in `" + project.path().getFileName()
                            + "`"));
        }
    }
}
