package dev.julienne.rules.files;

import dev.julienne.outline.Outline;
import dev.julienne.outline.Wildcard;
import dev.julienne.pkg.Inclusion;
import dev.julienne.pkg.PackageView;
import dev.julienne.pkg.Program;
import dev.julienne.pkg.Role;
import dev.julienne.rule.Documentation;
import dev.julienne.rule.FileRule;
import dev.julienne.rule.Finding;
import dev.julienne.rule.RuleContext;
import dev.julienne.rule.RuleTrait;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.rules.internal.Lines;
import dev.julienne.rules.internal.Sources;
import dev.julienne.syntax.Node;
import java.nio.file.Path;
import java.util.Set;

/** Finds source files that their package never loads. */
public final class OrphanFile extends BuiltInRule implements FileRule {
    /** Folders whose files are not meant to be loaded, even within {@code src} or {@code ext}. */
    private static final Set<String> RUN_BY_HAND =
            Set.of("test", "benchmark", "benchmarks", "examples", "docs");

    public OrphanFile() {
        super("code", "orphan-file");
    }

    @Override
    public Set<RuleTrait> traits() {
        return Set.of(RuleTrait.ABOUT_FILE, RuleTrait.ABOUT_INCLUSION);
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "Nothing includes a file under a package's `src` or `ext`.",
                """
                Its definitions do not exist for the package's users: either an `include` or an
                entry in `[extensions]` was forgotten, or the file is left over.

                A file is left alone if it is a script or under a folder `test`, if the tests
                include it, if the package's source has its name in quotes, even in a comment, or if
                a computed `include` may reach it.
                """,
                """
                # file: Project.toml
                name = "Shapes"
                # file: src/Shapes.jl
                module Shapes
                end
                # file: src/circles.jl
                area(r) = pi * r^2
                """,
                """
                # file: Project.toml
                name = "Shapes"
                # file: src/Shapes.jl
                module Shapes
                include("circles.jl")
                end
                # file: src/circles.jl
                area(r) = pi * r^2
                """);
    }

    @Override
    public void checkFile(RuleContext context) {
        PackageView pkg = context.pkg();
        Path file = pkg.file();
        Path root = pkg.home().root();
        Node first = context.tree().root().part(0);
        boolean isUnloaded = pkg.role() == Role.UNKNOWN && pkg.program().entry().equals(file)
                && pkg.outline().sort() == Outline.Sort.DEFINITIONS;
        if (root == null || first == null || !isUnloaded) {
            return;
        }
        boolean isAmongSources =
                file.startsWith(root.resolve("src")) || file.startsWith(root.resolve("ext"));
        if (!isAmongSources || pkg.packageModule() == null
                || !pkg.faults().isEmpty() || Packages.isEmbedded(context)) {
            return;
        }
        for (Path folder : root.relativize(file)) {
            if (RUN_BY_HAND.contains(folder.toString())) {
                return;
            }
        }
        String name = String.valueOf(file.getFileName());
        for (Program program : pkg.sourcePrograms()) {
            if (mayLoad(program, file) || Sources.quote(program, name, context)) {
                return;
            }
        }
        if (pkg.programsIn("test").stream().noneMatch(it -> it.files().contains(file))) {
            context.report(Finding.at(first.start(), Lines.endOfFirst(first),
                            "`" + pkg.home().name() + "` never loads `" + name + "`")
                    .withHelp(file.startsWith(root.resolve("ext"))
                            ? "List it under `[extensions]`, include it, or delete it"
                            : "Include it, or delete it"));
        }
    }

    /** A file that is broken or missing, or a computed path, may be the way to it. */
    private static boolean mayLoad(Program program, Path orphan) {
        for (Path file : program.files()) {
            if (program.outline(file).sort() == Outline.Sort.BROKEN) {
                return true;
            }
            for (Inclusion inclusion : program.inclusionsIn(file)) {
                String path = inclusion.call().entry().path().text();
                Wildcard name = new Wildcard(path.substring(path.lastIndexOf('/') + 1));
                boolean isMissing = inclusion.outcome() == Inclusion.Outcome.MISSING
                        && !name.text().equals("deps.jl");
                boolean mayMatch =
                        !name.isKnown() && name.matches(String.valueOf(orphan.getFileName()));
                if (isMissing || mayMatch) {
                    return true;
                }
            }
        }
        return false;
    }
}
