package dev.julienne.project;

import dev.julienne.project.internal.SettingsFiles;
import dev.julienne.project.internal.git.StagedContent;
import dev.julienne.store.FileStore;
import dev.julienne.text.SourceText;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What git is about to commit. A project that is built with its {@link #store} sees just that. */
public final class StagedFiles {
    /** Any larger file is taken for data, unless its name says otherwise. */
    private static final long SMALL_FILE = 1 << 20;

    private final Path workingFolder;
    private final StagedContent staged;
    private final FileStore store;

    /**
     * Asks git.
     *
     * @param environment in a hook, it names the index of the commit under way
     */
    public StagedFiles(Path workingFolder, Map<String, String> environment) throws IOException {
        this.workingFolder = workingFolder.toAbsolutePath().normalize();
        staged = new StagedContent(this.workingFolder, environment,
                file -> isSourceOrSettings(file) || file.toFile().length() <= SMALL_FILE);
        Map<Path, SourceText> texts = new HashMap<>();
        staged.contents.forEach((file, content) -> texts.put(file, SourceText.of(content)));
        // A manifest is often left untracked, and still says where the dependencies are.
        store = FileStore.ofDisk(environment).with(texts).without(staged.untracked.stream()
                .filter(StagedFiles::isSourceOrSettings).toList());
    }

    private static boolean isSourceOrSettings(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.endsWith(".jl") || name.endsWith(".md") || name.endsWith(".ipynb")
                || SettingsFiles.ALL.contains(name);
    }

    /** The work tree without the edits and the source files that are not staged. */
    public FileStore store() {
        return store;
    }

    /** The source files below some paths that the commit adds or changes, less the excluded. */
    public FoundFiles find(Project project, Task task, List<Path> paths) {
        List<SourceFile> files = new ArrayList<>();
        List<Path> named =
                paths.stream().map(path -> FileFinder.absolute(workingFolder, path)).toList();
        for (Path file : staged.changed) {
            if (named.stream().anyMatch(file::startsWith)) {
                byte[] content = staged.contents.get(file);
                files.add(new SourceFile(workingFolder.relativize(file),
                        content == null ? file.toFile().length() : content.length));
            }
        }
        return project.finder(task).select(files, named);
    }

    /** The staged content of a file that was found; null if it is to be read from the disk. */
    public byte @Nullable [] contentOf(Path file) {
        return staged.contents.get(workingFolder.resolve(file).normalize());
    }
}
