package dev.julienne.rules.files;

import dev.julienne.outline.Use;
import dev.julienne.pkg.PackageView;
import dev.julienne.pkg.Program;
import dev.julienne.pkg.ProjectFile;
import dev.julienne.pkg.Role;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The packages that a file may load, as Pkg sets them up for it.
 *
 * @param listed those that a project file has in any list, whether or not they are available here
 */
record LoadablePackages(Set<String> available, Set<String> listed, String advice) {
    private static final Set<String> ALWAYS_THERE = Set.of("Base", "Core", "Main");
    private static final List<String> CHANGES = List.of("add", "develop", "activate", "LOAD_PATH");

    /** Null if that cannot be told. */
    static @Nullable LoadablePackages of(PackageView pkg) {
        ProjectFile project = pkg.home().project();
        ProjectFile nearest = pkg.home().environment();
        String name = project == null ? null : project.name();
        if (project == null || nearest == null || name == null || nearest.fault() != null) {
            return null;
        }
        Set<String> available = new HashSet<>(ALWAYS_THERE);
        available.add(name);
        if (pkg.role() == Role.TEST) {
            return ofTests(project, nearest, available, pkg);
        }
        if (pkg.program().uses("LOAD_PATH", Use.READ_AT_TOP)) {
            return null;
        }
        available.addAll(project.table("deps").keySet());
        if (pkg.role() == Role.EXTENSION) {
            available.addAll(project.texts("extensions", Packages.stem(pkg.program().entry())));
            return new LoadablePackages(available, project.table("weakdeps").keySet(),
                    "Add it to the extension's triggers, under `[extensions]`");
        }
        return pkg.role() == Role.SOURCE ? new LoadablePackages(available, Set.of(), "") : null;
    }

    private static @Nullable LoadablePackages ofTests(
            ProjectFile project, ProjectFile nearest, Set<String> available, PackageView pkg) {
        ProjectFile tests = pkg.homeOf(pkg.program().entry()).environment();
        if (tests == null || tests.fault() != null || changesEnvironment(pkg.program())) {
            return null;
        }
        Set<String> listed = new HashSet<>(project.table("deps").keySet());
        listed.addAll(project.table("weakdeps").keySet());
        listed.addAll(project.table("extras").keySet());
        available.addAll(tests.table("deps").keySet());
        if (!nearest.path().equals(tests.path())) {
            available.addAll(nearest.table("deps").keySet());
        }
        if (!tests.path().equals(project.path())) {
            return new LoadablePackages(available, listed, "Add it to `test/Project.toml`");
        }
        available.addAll(project.texts("targets", "test"));
        return new LoadablePackages(available, listed,
                "List it under `[extras]`, and in the target `test`");
    }

    private static boolean changesEnvironment(Program tests) {
        for (String action : CHANGES) {
            if (tests.uses(action, Use.MEMBER) || tests.uses(action, Use.READ)) {
                return true;
            }
        }
        return false;
    }
}
