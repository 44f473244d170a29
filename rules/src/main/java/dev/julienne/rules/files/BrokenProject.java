package dev.julienne.rules.files;

import dev.julienne.outline.Place;
import dev.julienne.pkg.Fault;
import dev.julienne.pkg.Home;
import dev.julienne.pkg.JuliaModule;
import dev.julienne.pkg.PackageView;
import dev.julienne.pkg.ProjectFile;
import dev.julienne.pkg.Role;
import dev.julienne.rule.Documentation;
import dev.julienne.rule.FileRule;
import dev.julienne.rule.Finding;
import dev.julienne.rule.Fix;
import dev.julienne.rule.Grade;
import dev.julienne.rule.RuleContext;
import dev.julienne.rule.RuleTrait;
import dev.julienne.rule.Severity;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.syntax.NameCharacters;
import dev.julienne.text.Edit;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Set;

/** Says why Pkg cannot use a project file, or Julia cannot find the module that it names. */
public final class BrokenProject extends BuiltInRule implements FileRule {
    public BrokenProject() {
        super("code", "broken-project");
    }

    @Override
    public Set<RuleTrait> traits() {
        return Set.of(RuleTrait.ABOUT_FILE);
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "`Project.toml` or the manifest is broken, or does not fit the package's files.",
                """
                Julia cannot load the package then, or Pkg cannot install it. The causes are:

                - Text that is no TOML. The other rules then go on as if no dependency were there.
                - A malformed UUID, version or `[compat]` entry, or one UUID for two packages.
                - A name under `[compat]`, `[targets]`, `[sources]` or `[extensions]` that is no
                  dependency.
                - An extension with no file, and a package or extension whose module has another
                  name.

                The finding names the line in that file, and stands once: at the package's `module`,
                or at the start of `test/runtests.jl` or `docs/make.jl` for their own environments.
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
        ProjectFile project = home.environment();
        if (root == null || project == null || !pkg.file().equals(pkg.program().entry())) {
            return;
        }
        Role role = pkg.role();
        if (role.isShipped() && isMeantToLoad(context)) {
            checkModuleName(context);
        }
        boolean isPackages = home.entry() != null && Objects.equals(project, home.project());
        if (isPackages ? role != Role.SOURCE : role == Role.UNKNOWN) {
            return;
        }
        Place place = isPackages ? Packages.moduleName(pkg) : new Place(0, 0, 1);
        for (Fault fault : pkg.faults()) {
            context.report(Finding.at(place.start(), place.end(), broken(root, fault.file())
                    + " at line " + fault.line() + ", column " + fault.column() + ": "
                    + fault.cause()));
        }
        if (role != Role.SCRIPT && isMeantToLoad(context)) {
            for (ProjectEntries.BadEntry problem : ProjectEntries.problemsOf(project, home)) {
                context.report(Finding.at(place.start(), place.end(), broken(root, project.path())
                        + (problem.line() == 0 ? "" : " at line " + problem.line()) + ": "
                        + problem.cause()));
            }
        }
    }

    private static String broken(Path root, Path file) {
        return "`" + root.relativize(file).toString().replace('\\', '/') + "` is broken";
    }

    /** A template has placeholders, and data for tests may be broken on purpose. */
    private static boolean isMeantToLoad(RuleContext context) {
        String name = context.pkg().home().name();
        return (name == null || NameCharacters.isName(name)) && !Packages.isEmbedded(context);
    }

    private static void checkModuleName(RuleContext context) {
        PackageView pkg = context.pkg();
        ProjectFile project = pkg.home().project();
        boolean isExtension = pkg.role() == Role.EXTENSION;
        String name = isExtension ? Packages.stem(pkg.file()) : pkg.home().name();
        JuliaModule main = pkg.program().main();
        // Without a UUID, a project may have a name and yet be no package.
        boolean isPackage = project != null && project.fault() == null
                && (project.text("uuid") != null || !main.submodules().isEmpty());
        if (name == null || !isPackage || !context.tree().errors().isEmpty()
                || !main.declarations(name).isEmpty()
                || !pkg.knowledge().knowsFilesOf(main).isYes()) {
            return;
        }
        Place place = Packages.moduleName(pkg);
        boolean hasOneModule = main.submodules().size() == 1 && place.end() > 0;
        context.report(Finding.at(place.start(), place.end(), "this file must define the module `"
                        + name + "`, as Julia loads the " + (isExtension ? "extension" : "package")
                        + " by that name")
                .withFix(hasOneModule ? Fix.of(Grade.UNSAFE, "Name the module `" + name + "`",
                        new Edit(place.start(), place.end(), name)) : null));
    }
}
