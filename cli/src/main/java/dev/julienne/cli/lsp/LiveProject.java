package dev.julienne.cli.lsp;

import dev.julienne.engine.Engine;
import dev.julienne.project.Configuration;
import dev.julienne.project.ConfigurationException;
import dev.julienne.project.Problem;
import dev.julienne.project.Project;
import dev.julienne.project.internal.FileContent;
import dev.julienne.project.internal.SettingsFiles;
import dev.julienne.syntax.Dialect;
import dev.julienne.text.internal.Checksum;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Project} that is built anew when a file that bears on its configuration appears, changes
 * or goes. It looks for itself: not every editor can watch files, least of all above its root.
 */
final class LiveProject {
    private final ServerOptions options;
    private final Map<Path, String> stamps = new HashMap<>();
    private @Nullable Project project;

    /** All that the configuration decides for one document. */
    record Setup(Project project, Engine engine, Dialect dialect, boolean isExcluded,
            List<Problem> notices) {}

    LiveProject(ServerOptions options) {
        this.options = options;
    }

    /** Drops what was read if any of it has changed, and returns whether it had. */
    boolean refresh() {
        boolean changed = stamps.entrySet().stream()
                .anyMatch(entry -> !entry.getValue().equals(stampOf(entry.getKey())));
        if (changed) {
            stamps.clear();
            project = null;
        }
        return changed;
    }

    Setup setupFor(Document document) throws ConfigurationException {
        Path path = document.path();
        // Stamps come first, so that an edit made while the files are read is seen next time.
        watchFilesFor(path);
        if (project == null) {
            project = options.projects().build();
        }
        Configuration configuration = project.configurationFor(path);
        Dialect dialect = configuration.settingsFor(path).dialect();
        boolean isExcluded =
                options.forceExclude() && document.isFile() && project.isExcluded(path);
        return new Setup(project, configuration.engineFor(path), dialect, isExcluded,
                configuration.notices());
    }

    private void watchFilesFor(Path source) {
        Path named = options.configFile();
        if (named != null) {
            stamps.computeIfAbsent(options.workingFolder().resolve(named), LiveProject::stampOf);
        }
        for (Path folder = source.getParent(); folder != null; folder = folder.getParent()) {
            // A `.git` ends the search for a configuration.
            stamps.computeIfAbsent(folder.resolve(".git"), LiveProject::stampOf);
            for (String name : SettingsFiles.ALL) {
                stamps.computeIfAbsent(folder.resolve(name), LiveProject::stampOf);
            }
        }
    }

    /** The content counts, as two saves may fall within one tick of the file system's clock. */
    private static String stampOf(Path path) {
        File file = path.toFile();
        if (!file.exists()) {
            return "absent";
        }
        try {
            return file.isFile() ? String.valueOf(Checksum.of(FileContent.read(path))) : "present";
        } catch (IOException e) {
            return "unreadable";
        }
    }
}
