package dev.julienne.project;

import dev.julienne.docs.Page;
import dev.julienne.manual.Manual;
import dev.julienne.project.internal.git.GitIgnores;
import dev.julienne.project.internal.git.GitRepository;
import dev.julienne.store.FileContent;
import dev.julienne.store.FileStore;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One search for source files. A walk follows no symbolic link, so it never leaves its tree. */
final class FileFinder {
    private final Path workingFolder;
    private final Configurations configurations;
    /** Where to look for manuals; null if their pages are not wanted. */
    private final @Nullable FileStore manuals;
    private final @Nullable Baselines baselines;
    private final Map<Object, NamedFile> foundByIdentity = new HashMap<>();
    private final List<Problem> problems = new ArrayList<>();
    private final Set<Object> reported = Collections.newSetFromMap(new IdentityHashMap<>());

    private record NamedFile(SourceFile file, String name) implements Comparable<NamedFile> {
        @Override
        public int compareTo(NamedFile other) {
            return name.compareTo(other.name);
        }
    }

    /** The files below a damaged one of the baselines are left out, and it is reported once. */
    FileFinder(Path workingFolder, Configurations configurations, @Nullable FileStore manuals,
            @Nullable Baselines baselines) {
        this.baselines = baselines;
        this.workingFolder = workingFolder;
        this.configurations = configurations;
        this.manuals = manuals;
    }

    FoundFiles find(List<Path> paths, boolean forceExclude) {
        for (Path path : paths) {
            try {
                addNamed(path, forceExclude);
            } catch (IOException e) {
                problems.add(cannotRead(path, e));
            } catch (ConfigurationException e) {
                report(e);
            }
        }
        List<NamedFile> found = new ArrayList<>(foundByIdentity.values());
        Collections.sort(found);
        List<SourceFile> files = new ArrayList<>(found.size());
        for (NamedFile one : found) {
            files.add(one.file());
        }
        return new FoundFiles(files, problems);
    }

    /**
     * Of files that git tracks, those that are named or that a walk would find. They need not be on
     * the disk.
     */
    FoundFiles select(List<SourceFile> tracked, List<Path> named) {
        List<SourceFile> files = new ArrayList<>();
        for (SourceFile file : tracked) {
            Path path = workingFolder.resolve(file.path()).normalize();
            try {
                if (isExcludedBySettings(path)) {
                    continue;
                }
                Configuration configuration = configurationOf(parentOf(path));
                if (named.contains(path)
                        || isWanted(path, path.getFileName().toString(), configuration)) {
                    files.add(file);
                }
            } catch (ConfigurationException e) {
                report(e);
            }
        }
        return new FoundFiles(files, problems);
    }

    private boolean isExcludedBySettings(Path file) throws ConfigurationException {
        Path folder = topOf(parentOf(file));
        for (Path name : folder.relativize(file)) {
            Path next = folder.resolve(name);
            if (configurations.forFolder(folder).excludes(next, !next.equals(file))) {
                return true;
            }
            folder = next;
        }
        return false;
    }

    private void addNamed(Path path, boolean forceExclude)
            throws IOException, ConfigurationException {
        Path actual = workingFolder.resolve(path);
        BasicFileAttributes attributes = Files.readAttributes(actual, BasicFileAttributes.class);
        Path absolute = absolute(workingFolder, path);
        if (forceExclude && isExcluded(absolute, attributes.isDirectory())) {
            return;
        }
        // Only `.` is dropped: after a link, `..` does not undo the name before it.
        Path shown = path.toString().contains("..") ? path : path.normalize();
        if (attributes.isDirectory()) {
            walk(shown, absolute, new FolderListing(absolute), ignoresOf(absolute));
        } else {
            configurationOf(parentOf(absolute));
            add(shown, actual, attributes);
        }
    }

    /** An absolute path without {@code .} and {@code ..} that names the same file. */
    static Path absolute(Path workingFolder, Path path) {
        Path actual = workingFolder.resolve(path);
        Path normal = actual.normalize();
        try {
            if (!path.toString().contains("..")
                    || (Files.exists(normal) && Files.isSameFile(actual, normal))) {
                return normal;
            }
            return actual.toRealPath();
        } catch (IOException missing) {
            return normal;
        }
    }

    static Path parentOf(Path absolute) {
        Path parent = absolute.getParent();
        return parent == null ? absolute : parent;
    }

    /** Whether a walk from the top would pass over this absolute path. */
    boolean isExcluded(Path path, boolean isFolder) throws IOException, ConfigurationException {
        Path folder = topOf(isFolder ? path : parentOf(path));
        Path configurationFile = configurations.forFolder(parentOf(path)).file();
        if (configurationFile != null && folder.startsWith(parentOf(configurationFile))) {
            folder = parentOf(configurationFile);
        }
        GitIgnores ignores = GitIgnores.atTop(folder);
        for (int i = folder.getNameCount(); i < path.getNameCount(); i++) {
            Path next = folder.resolve(path.getName(i));
            boolean nextIsFolder = isFolder || i + 1 < path.getNameCount();
            if (ignores.ignores(next, nextIsFolder)
                    || configurations.forFolder(folder).excludes(next, nextIsFolder)) {
                return true;
            }
            folder = next;
            ignores = nextIsFolder ? ignores.descending(next, true) : ignores;
        }
        return false;
    }

    /** The highest folder whose ignore file counts. */
    private Path topOf(Path folder) {
        Path repository = GitRepository.rootOf(folder);
        if (repository != null) {
            return repository;
        }
        return folder.startsWith(workingFolder) ? workingFolder : folder;
    }

    private GitIgnores ignoresOf(Path folder) throws IOException {
        Path level = topOf(folder);
        GitIgnores ignores = GitIgnores.atTop(level);
        for (int i = level.getNameCount(); i < folder.getNameCount(); i++) {
            level = level.resolve(folder.getName(i));
            ignores = ignores.entering(level);
        }
        return ignores;
    }

    private void walk(Path shown, Path folder, FolderListing listing, GitIgnores ignores)
            throws IOException, ConfigurationException {
        Configuration configuration = configurationOf(folder);
        List<Path> folders = new ArrayList<>();
        for (int i = 0; i < listing.entries.size(); i++) {
            Path entry = listing.entries.get(i);
            String name = listing.names.get(i);
            boolean wanted = isWanted(entry, name, configuration);
            BasicFileAttributes attributes;
            try {
                attributes = Files.readAttributes(
                        entry, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
            } catch (IOException e) {
                // Another run's temporary file may be gone by now.
                if (wanted) {
                    problems.add(cannotRead(shown.resolve(entry.getFileName()), e));
                }
                continue;
            }
            boolean isFolder = attributes.isDirectory();
            if (!(isFolder || (wanted && attributes.isRegularFile()))
                    || configuration.excludes(entry, isFolder)
                    || ignores.ignores(entry, isFolder)) {
                continue;
            }
            if (!isFolder) {
                add(shown.resolve(entry.getFileName()), entry, attributes);
            } else if (!name.equals(".git")) {
                folders.add(entry);
            }
        }
        Collections.sort(folders);
        for (Path inner : folders) {
            descend(shown.resolve(inner.getFileName()), inner, ignores);
        }
    }

    private void descend(Path shown, Path folder, GitIgnores outer) {
        try {
            FolderListing listing = new FolderListing(folder);
            if (listing.mayHaveGitFiles && GitRepository.isRoot(folder)) {
                return;
            } else if (!listing.mayHaveSettings) {
                configurations.noteNoSettingsIn(folder);
            }
            walk(shown, folder, listing, outer.descending(folder, listing.mayHaveGitFiles));
        } catch (IOException e) {
            problems.add(cannotRead(shown, e));
        } catch (ConfigurationException e) {
            report(e);
        }
    }

    private boolean isWanted(Path file, String name, Configuration configuration) {
        return configuration.hasWantedExtension(name)
                || (manuals != null && name.endsWith(".md") && isPageOfPackage(file, manuals));
    }

    /** Other tools than Documenter keep pages in {@code docs/src} too, in another Markdown. */
    private static boolean isPageOfPackage(Path file, FileStore store) {
        Path sources = Page.sourceFolderOf(file);
        if (sources == null) {
            return Manual.isPage(file, store.view());
        }
        Path docs = parentOf(sources);
        return Files.exists(docs.resolveSibling("Project.toml"))
                || Files.exists(docs.resolveSibling("JuliaProject.toml"))
                || Files.exists(docs.resolve("make.jl"));
    }

    private void add(Path shown, Path actual, BasicFileAttributes attributes) throws IOException {
        Object identity = attributes.fileKey() != null ? attributes.fileKey() : actual.toRealPath();
        NamedFile found =
                new NamedFile(new SourceFile(shown, attributes.size()), shown.toString());
        NamedFile other = foundByIdentity.put(identity, found);
        if (other != null && other.compareTo(found) < 0) {
            foundByIdentity.put(identity, other);
        }
    }

    private Configuration configurationOf(Path folder) throws ConfigurationException {
        Configuration configuration = configurations.forFolder(folder);
        if (baselines != null) {
            baselines.forFolder(folder);
        }
        if (reported.add(configuration)) {
            problems.addAll(configuration.notices());
        }
        return configuration;
    }

    private void report(ConfigurationException failure) {
        if (reported.add(failure)) {
            problems.add(failure.problem());
        }
    }

    static Problem cannotRead(Path path, IOException failure) {
        return Problem.error(path, "cannot read it: " + FileContent.causeOf(failure));
    }
}
