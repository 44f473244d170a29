package dev.julienne.rules.files;

import dev.julienne.outline.Place;
import dev.julienne.pkg.Fault;
import dev.julienne.pkg.Home;
import dev.julienne.pkg.PackageView;
import dev.julienne.pkg.Role;
import dev.julienne.rule.Documentation;
import dev.julienne.rule.FileRule;
import dev.julienne.rule.Finding;
import dev.julienne.rule.RuleContext;
import dev.julienne.rule.Severity;
import dev.julienne.rules.internal.BuiltInRule;
import java.nio.file.Path;
import java.util.Objects;

/** Says why a project file or a manifest cannot be read. */
public final class BrokenProject extends BuiltInRule implements FileRule {
    public BrokenProject() {
        super("code", "broken-project");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "`Project.toml` or the manifest cannot be read.",
                """
                Julia cannot load the package then. The finding names the line in that file, and
                stands once: at the package's `module`, or at the start of `test/runtests.jl`,
                `docs/make.jl` or a script, for the environment that it runs in. The other rules go
                on as if no dependency were installed.
                """,
                """
                # file: Project.toml
                name = "Shapes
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
    public Severity severity() {
        return Severity.ERROR;
    }

    @Override
    public void checkFile(RuleContext context) {
        PackageView pkg = context.pkg();
        Home home = pkg.home();
        Path root = home.root();
        boolean isPackages = home.entry() != null
                && Objects.equals(home.environment(), home.project());
        if (root == null || !pkg.file().equals(pkg.program().entry())
                || (isPackages ? pkg.role() != Role.SOURCE : pkg.role() == Role.UNKNOWN)) {
            return;
        }
        for (Fault fault : pkg.faults()) {
            Place place = isPackages ? Packages.moduleName(pkg) : new Place(0, 0, 1);
            String path = root.relativize(fault.file()).toString().replace('\\', '/');
            context.report(Finding.at(place.start(), place.end(),
                    "`" + path + "` is broken at line " + fault.line() + ", column "
                            + fault.column() + ": " + fault.cause()));
        }
    }
}
