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
        ProjectFile environment = home.environment();
        return environment == null ? null
                : files.shared(new SourceFinder.Request(name), environment.folder()).orElse(null);
    }
}
