package dev.julienne.pkg;

import dev.julienne.store.FileView;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the module that {@code using A} loads, in the environment of one file. */
final class Dependencies {
    private final Home home;
    private final Reading reading;
    private final FileView files;
    private final Map<String, JuliaModule> found = new HashMap<>();
    private @Nullable List<ProjectFile> projects;

    Dependencies(Home home, Reading reading, FileView files) {
        this.home = home;
        this.reading = reading;
        this.files = files;
    }

    JuliaModule named(String name) {
        JuliaModule module = found.get(name);
        if (module == null) {
            module = find(name);
            found.put(name, module);
        }
        return module;
    }

    /** The faults of the file's own project files and of their manifests. */
    List<Fault> faults() {
        List<Fault> faults = new ArrayList<>();
        ProjectFile project = home.environment();
        if (project != null) {
            Fault fault = project.fault();
            fault = fault != null ? fault
                    : files.shared(Manifest.IN_FOLDER, project.folder()).fault();
            if (fault != null) {
                faults.add(fault);
            }
        }
        return faults;
    }

    private JuliaModule find(String name) {
        if (name.equals("Main")) {
            return new AbsentModule(name, Reason.SPELLED);
        }
        StandardModule standard = StandardLibrary.named(name);
        Path entry = name.equals(home.name()) ? home.entry()
                : standard != null ? null : entryOf(name);
        SourceModule source =
                entry == null ? null : files.shared(reading.programs(), entry).topModule();
        if (source != null && !source.isMain()) {
            return source;
        }
        return standard != null ? standard : AbsentModule.dependency(name);
    }

    private @Nullable Path entryOf(String name) {
        for (ProjectFile project : projects()) {
            Manifest manifest = files.shared(Manifest.IN_FOLDER, project.folder());
            String uuid = manifest.value(name, "uuid");
            String treeHash = manifest.value(name, "git-tree-sha1");
            Path installed = uuid == null || treeHash == null
                    ? null : Depot.find(name, uuid, treeHash, files);
            Path entry = installed == null ? null : installed.resolve("src").resolve(name + ".jl");
            entry = entry != null ? entry : packageAt(project, manifest.value(name, "path"), name);
            entry = entry != null ? entry
                    : packageAt(project, project.text("sources", name, "path"), name);
            if (entry != null) {
                return entry;
            }
        }
        return inRepository(name);
    }

    /** A repository keeps further packages in {@code lib}, or in folders of their own. */
    private @Nullable Path inRepository(String name) {
        boolean isDeclared = projects().stream().anyMatch(it -> it.uuidOf(name) != null);
        for (ProjectFile project : isDeclared ? projects() : List.<ProjectFile>of()) {
            for (String folder : List.of(".", "lib/" + name, name)) {
                Path entry = packageAt(project, folder, name);
                if (entry != null) {
                    return entry;
                }
            }
        }
        return null;
    }

    private @Nullable Path packageAt(ProjectFile project, @Nullable String path, String name) {
        try {
            Path folder = path == null ? null : project.folder().resolve(path).normalize();
            Home there = folder == null || !files.isFolder(folder)
                    ? Home.NONE : files.shared(Home.OF_FOLDER, folder);
            return name.equals(there.name()) ? there.entry() : null;
        } catch (InvalidPathException e) {
            return null;
        }
    }

    /** The file's environment, its package, and the package or workspace around that. */
    private List<ProjectFile> projects() {
        if (projects == null) {
            projects = new ArrayList<>();
            Path root = home.root();
            Home outer = root == null || files.exists(root.resolve(".git"))
                    ? Home.NONE : Home.ofFile(root, files);
            for (ProjectFile project : new @Nullable ProjectFile[] {
                home.environment(), home.project(), outer.project()}) {
                if (project != null && !projects.contains(project)) {
                    projects.add(project);
                }
            }
        }
        return projects;
    }
}
