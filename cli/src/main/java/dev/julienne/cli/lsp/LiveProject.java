package dev.julienne.cli.lsp;

import dev.julienne.engine.Engine;
import dev.julienne.project.Configuration;
import dev.julienne.project.ConfigurationException;
import dev.julienne.project.Problem;
import dev.julienne.project.Project;
import dev.julienne.rule.Severity;
import dev.julienne.store.FileStore;
import dev.julienne.store.FileView;
import dev.julienne.syntax.Dialect;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Project} that is built anew when a file that bears on its configuration appears, changes
 * or goes. It looks for itself: not every editor can watch files, least of all above its root.
 */
final class LiveProject {
    private final ServerOptions options;
    private final Set<Path> watched = new HashSet<>();
    private FileStore disk = FileStore.ofDisk();
    private FileView settings = disk.view();
    private @Nullable Project project;

    /** All that the configuration decides for one document. */
    record Setup(Project project, Engine engine, Dialect dialect, boolean isLeftAlone,
            List<Problem> notices) {}

    LiveProject(ServerOptions options) {
        this.options = options;
    }

    /** Drops what was read if any of it has changed, and returns whether it had. */
    boolean refresh() {
        disk = disk.refreshed();
        boolean changed = !disk.upholds(settings.basis());
        if (changed) {
            watched.clear();
            // What was made under the old settings is of no more use.
            disk = FileStore.ofDisk();
            settings = disk.view();
            project = null;
        }
        return changed;
    }

    /** The disk at the last {@link #refresh}. */
    FileStore disk() {
        return disk;
    }

    Setup setupFor(Document document) throws ConfigurationException {
        Path path = document.path();
        // Watching comes first, so that an edit made while the files are read is seen next time.
        watchFilesFor(path);
        if (project == null) {
            project = options.projects().build();
        }
        Configuration configuration = project.configurationFor(path);
        Dialect dialect = configuration.settingsFor(path).dialect();
        boolean isExcluded =
                options.forceExclude() && document.isFile() && project.isExcluded(path);
        List<Problem> notices = new ArrayList<>(configuration.notices());
        Problem otherLanguage = Project.isNotebook(path)
                ? new Problem(Severity.WARNING, path, 0, 0,
                        "passed over, as the server takes a notebook only cell by cell", null)
                : project.noticeOfOtherLanguage(path, document.text().source().bytes());
        if (otherLanguage != null) {
            notices.add(otherLanguage);
        }
        return new Setup(project, configuration.engineFor(path), dialect,
                isExcluded || otherLanguage != null, notices);
    }

    private void watchFilesFor(Path source) {
        Path named = options.configFile();
        if (named != null) {
            watch(options.workingFolder().resolve(named));
        }
        for (Path folder = source.getParent(); folder != null; folder = folder.getParent()) {
            // A `.git` ends the search for a configuration.
            watch(folder.resolve(".git"));
            for (String name : Project.settingsFileNames()) {
                watch(folder.resolve(name));
            }
        }
    }

    private void watch(Path file) {
        if (watched.add(file)) {
            FileView files = disk.view();
            files.kind(file);
            files.text(file);
            settings.restOn(files.basis());
        }
    }
}
