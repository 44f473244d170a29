package dev.julienne.pkg;

import dev.julienne.store.FileView;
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
                    : files.shared(Manifest.OF_PROJECT, project.folder()).fault();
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
        return withoutSource(name, home, files);
    }

    /** A standard library from its table, a package from the index, or else only a name. */
    static JuliaModule withoutSource(String name, Home home, FileView files) {
        StandardModule standard = StandardLibrary.named(name);
        if (standard != null) {
            return standard;
        }
        PackageIndex.Entry entry = name.equals(home.name()) ? null : PackageIndex.named(name);
        if (entry == null) {
            return AbsentModule.dependency(name);
        }
        boolean isCovered = true;
        for (ProjectFile project : new @Nullable ProjectFile[] {
            home.environment(), home.project()}) {
            if (project == null) {
                continue;
            }
            Manifest manifest = files.shared(Manifest.OF_PROJECT, project.folder());
            String uuid = project.uuidOf(name);
            uuid = uuid != null ? uuid : manifest.value(name, "uuid");
            if (uuid != null && !uuid.equalsIgnoreCase(entry.uuid())) {
                return AbsentModule.dependency(name);
            }
            Version chosen = Version.in(manifest.value(name, "version"));
            boolean isFork = project.text("sources", name, "url") != null
                    || manifest.value(name, "repo-url") != null;
            isCovered &= !isFork && entry.covers(Version.allIn(project.text("compat", name)))
                    && (chosen == null || entry.covers(List.of(chosen)));
        }
        return AbsentModule.indexed(name, entry.module(), isCovered);
    }

    private @Nullable Path entryOf(String name) {
        ProjectFile environment = home.environment();
        return environment == null ? null
                : files.shared(new SourceFinder.Request(name), environment.folder()).orElse(null);
    }
}
