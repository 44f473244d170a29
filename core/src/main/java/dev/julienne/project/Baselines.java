package dev.julienne.project;

import dev.julienne.engine.RuleSet;
import dev.julienne.project.internal.SettingsFiles;
import dev.julienne.project.internal.baseline.BaselineException;
import dev.julienne.project.internal.baseline.BaselineText;
import dev.julienne.project.internal.git.GitRepository;
import dev.julienne.rule.Severity;
import dev.julienne.store.FileContent;
import dev.julienne.store.FileView;
import dev.julienne.text.SourceText;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the baseline of each folder, and reads each once. Thread-safe. */
final class Baselines {
    private final Path workingFolder;
    private final FileView files;
    private final RuleSet rules;
    private final Map<Path, @Nullable Baseline> byFolder = new HashMap<>();
    private final Map<Path, ConfigurationException> failures = new HashMap<>();

    Baselines(Path workingFolder, FileView files, RuleSet rules) {
        this.rules = rules;
        this.workingFolder = workingFolder;
        this.files = files;
    }

    /** The nearest in or above an absolute folder, up to its repository's root; or null. */
    synchronized @Nullable Baseline forFolder(Path folder) throws ConfigurationException {
        ConfigurationException failure = failures.get(folder);
        if (failure != null) {
            throw failure;
        } else if (byFolder.containsKey(folder)) {
            return byFolder.get(folder);
        }
        Path file = folder.resolve(SettingsFiles.BASELINE);
        Path parent = folder.getParent();
        Baseline baseline = null;
        if (files.isFile(file)) {
            try {
                baseline = read(file);
            } catch (ConfigurationException e) {
                failures.put(folder, e);
                throw e;
            }
        } else if (parent != null && !files.exists(folder.resolve(".git"))) {
            baseline = forFolder(parent);
        }
        byFolder.put(folder, baseline);
        return baseline;
    }

    private Baseline read(Path file) throws ConfigurationException {
        Path shown = shown(file);
        try {
            SourceText known = files.text(file);
            byte[] stored = known != null ? known.bytes() : FileContent.read(file);
            return new Baseline(file, BaselineText.parse(stored), stored, rules);
        } catch (IOException e) {
            throw new ConfigurationException(FileFinder.cannotRead(shown, e));
        } catch (BaselineException e) {
            throw new ConfigurationException(new Problem(Severity.ERROR, shown, e.line, 1,
                    "the baseline is damaged: " + e.getMessage(), null));
        }
    }

    /** One that is yet to be written. */
    Baseline emptyAt(Path file) {
        return new Baseline(file, BaselineText.empty(), null, rules);
    }

    Path shown(Path file) {
        return file.startsWith(workingFolder) ? workingFolder.relativize(file) : file;
    }

    /**
     * Where a source file's baseline goes if it has none: beside the configuration that holds where
     * the run started, or else at the root of the repository or of the package.
     */
    Path newFileFor(Path source) {
        Path repository = GitRepository.rootOf(source);
        boolean startedAbove = source.startsWith(workingFolder)
                && (repository == null || workingFolder.startsWith(repository));
        Path start = startedAbove ? workingFolder : FileFinder.parentOf(source);
        Path root = start;
        for (Path folder = start; folder != null; folder = folder.getParent()) {
            if (folder.equals(repository) || files.isFile(folder.resolve(SettingsFiles.VISIBLE))
                    || files.isFile(folder.resolve(SettingsFiles.HIDDEN))) {
                return folder.resolve(SettingsFiles.BASELINE);
            }
            boolean isPackage = files.isFile(folder.resolve("Project.toml"))
                    && files.isFolder(folder.resolve("src"));
            root = isPackage ? folder : root;
        }
        return root.resolve(SettingsFiles.BASELINE);
    }
}
