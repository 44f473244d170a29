package dev.julienne.project.internal.git;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.julienne.store.FileContent;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The work tree of a git repository, and what git's own files say of it. Not thread-safe. */
public final class GitRepository {
    private static final String LINK_PREFIX = "gitdir:";

    private final Path root;
    /** Holds what belongs to this work tree alone. */
    private final Path ownFolder;
    /** Holds what linked work trees share. */
    private final Path commonFolder;
    private @Nullable Boolean ignoresCase;
    private @Nullable TreeSet<String> tracked;

    GitRepository(Path root) throws IOException {
        this.root = root;
        Path dotGit = root.resolve(".git");
        String link = textOf(dotGit);
        ownFolder = link.startsWith(LINK_PREFIX)
                ? resolve(root, link.substring(LINK_PREFIX.length())) : dotGit;
        commonFolder = resolve(ownFolder, textOf(ownFolder.resolve("commondir")));
    }

    /** Whether the folder has a {@code .git}, which is a file in a submodule or a work tree. */
    public static boolean isRoot(Path folder) {
        return Files.exists(folder.resolve(".git"));
    }

    /** The root of the repository that holds an absolute path. */
    public static @Nullable Path rootOf(Path path) {
        Path folder = path;
        while (folder != null && !isRoot(folder)) {
            folder = folder.getParent();
        }
        return folder;
    }

    /** What git calls a path below the root. */
    static String nameOf(Path root, Path path) {
        return root.relativize(path).toString().replace(File.separatorChar, '/');
    }

    Path excludeFile() {
        return commonFolder.resolve("info/exclude");
    }

    /** The setting {@code core.ignorecase}, which git turns on where the file system needs it. */
    boolean ignoresCase() throws IOException {
        if (ignoresCase == null) {
            ignoresCase = isOn("[core]", "ignorecase", textOf(commonFolder.resolve("config")) + "\n"
                    + textOf(ownFolder.resolve("config.worktree")));
        }
        return ignoresCase;
    }

    private static boolean isOn(String section, String key, String configuration) {
        boolean inSection = false;
        boolean on = false;
        for (String whole : configuration.toLowerCase(Locale.ROOT).split("\n")) {
            String line = whole.strip();
            if (line.startsWith("[")) {
                inSection = line.startsWith(section);
                line = line.substring(line.indexOf(']') + 1).strip();
            }
            if (inSection && line.startsWith(key)) {
                int comment = line.replace(';', '#').indexOf('#');
                String rest = line.substring(key.length(), comment < 0 ? line.length() : comment)
                        .replace("\"", "").replace(" ", "").replace("\t", "");
                if (rest.isEmpty() || rest.startsWith("=")) {
                    on = !List.of("=", "=false", "=no", "=off", "=0").contains(rest);
                }
            }
        }
        return on;
    }

    /** Whether git tracks a file, or anything in a folder. */
    boolean tracks(Path path, boolean isFolder) throws IOException {
        if (tracked == null) {
            tracked = new TreeSet<>();
            for (String name : trackedNames()) {
                tracked.add(folded(name));
            }
        }
        String name = folded(nameOf(root, path));
        if (!isFolder) {
            return tracked.contains(name);
        }
        String first = tracked.ceiling(name + "/");
        return first != null && first.startsWith(name + "/");
    }

    private String folded(String name) throws IOException {
        return ignoresCase() ? name.toLowerCase(Locale.ROOT) : name;
    }

    private List<String> trackedNames() {
        Path index = ownFolder.resolve("index");
        try {
            List<String> names = Files.isRegularFile(index)
                    ? IndexFile.names(FileContent.read(index)) : List.of();
            return names != null ? names : Git.at(root).fields("ls-files", "-z");
        } catch (IOException unknown) {
            // The ignore files then have the last word, as they do outside a repository.
            return List.of();
        }
    }

    private static Path resolve(Path folder, String name) throws IOException {
        try {
            return folder.resolve(name.strip());
        } catch (InvalidPathException e) {
            throw new IOException("git's files name a folder that cannot exist", e);
        }
    }

    private static String textOf(Path file) throws IOException {
        return Files.isRegularFile(file) && Files.isReadable(file)
                ? new String(FileContent.read(file), UTF_8) : "";
    }
}
