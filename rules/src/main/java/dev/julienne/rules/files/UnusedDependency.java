package dev.julienne.rules.files;

import dev.julienne.outline.Place;
import dev.julienne.outline.Use;
import dev.julienne.pkg.JuliaModule;
import dev.julienne.pkg.PackageView;
import dev.julienne.pkg.Program;
import dev.julienne.pkg.ProjectFile;
import dev.julienne.rule.Documentation;
import dev.julienne.rule.FileRule;
import dev.julienne.rule.Finding;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.rules.internal.Sources;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds dependencies that a package never loads. */
public final class UnusedDependency extends BuiltInRule implements FileRule {
    /** The registry keeps this ending for the packages that wrap a binary. */
    private static final String BINARY_SUFFIX = "_jll";

    /** FileIO loads these by itself, when it meets a file in one of their formats. */
    private static final Set<String> LOADED_ON_DEMAND =
            Set.of("ImageIO", "ImageMagick", "QuartzImageIO");

    public UnusedDependency() {
        super("code", "unused-dependency");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "A package under `[deps]` is never loaded.",
                """
                Users install it for nothing. The finding stands at the package's `module`.

                A dependency counts as used if the source, an extension or `deps/build.jl` imports
                it, reaches it through another package, or has its name in a quote or a string; if
                it triggers an extension; or if a script or notebook anywhere in the repository
                names it, and has no project of its own. A `_jll` package is left alone, since it is
                often there only for its bounds. So are the back ends that FileIO loads for images,
                and a package that is data for the tests of another.
                """,
                """
                # file: Project.toml
                name = "Shapes"
                [deps]
                Dates = "ade2ca70-3891-5945-98fb-dc099432e06a"
                # file: src/Shapes.jl
                module Shapes
                end
                """,
                """
                # file: Project.toml
                name = "Shapes"
                # file: src/Shapes.jl
                module Shapes
                end
                """);
    }

    @Override
    public void checkFile(RuleContext context) {
        PackageView pkg = context.pkg();
        ProjectFile project = pkg.home().project();
        JuliaModule own = pkg.file().equals(pkg.home().entry()) ? pkg.packageModule() : null;
        if (project == null || own == null || Packages.isEmbedded(context)) {
            return;
        }
        for (Program program : pkg.sourcePrograms()) {
            for (JuliaModule module : program.modules()) {
                if (!pkg.knowledge().knowsFilesOf(module).isYes()) {
                    return;
                }
            }
        }
        Map<String, Integer> lines = project.table("deps");
        Set<String> unused = new LinkedHashSet<>(lines.keySet());
        unused.removeAll(project.table("preferences").keySet());
        for (String extension : project.table("extensions").keySet()) {
            project.texts("extensions", extension).forEach(unused::remove);
        }
        unused.removeIf(name -> name.endsWith(BINARY_SUFFIX)
                || LOADED_ON_DEMAND.contains(name)
                || isLoaded(name, pkg.sourcePrograms(), context)
                || isLoaded(name, pkg.programsIn("src"), context)
                || isLoaded(name, pkg.programsIn("ext"), context));
        Scripts.removeNamed(unused, project, context);
        Place place = Packages.moduleName(pkg);
        for (String name : unused) {
            boolean isTested = isLoaded(name, pkg.programsIn("test"), context);
            context.report(Finding.at(place.start(), place.end(), "`" + name + "` is under"
                            + " `[deps]`, but " + (isTested ? "only the tests load it"
                                    : "the package never loads it"))
                    .withHelp((isTested ? "Move it to the tests' dependencies, from line "
                            : "Remove it from line ") + lines.get(name) + " of `"
                            + project.path().getFileName() + "`"));
        }
    }

    private static boolean isLoaded(String name, List<Program> programs, RuleContext context) {
        for (Program program : programs) {
            if (!program.importsThrough(name).isEmpty() || program.uses(name, Use.MENTIONED)
                    || program.uses(name, Use.SYMBOL) || program.uses(name, Use.MEMBER)) {
                return true;
            }
        }
        return programs.stream().anyMatch(it -> Sources.quote(it, name, context));
    }
}
