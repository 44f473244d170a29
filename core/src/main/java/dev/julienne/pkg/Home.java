package dev.julienne.pkg;

import dev.julienne.store.FileView;
import dev.julienne.store.Recipe;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The package or the environment that a folder belongs to.
 *
 * @param project the package's project file, or else the outermost environment's; null if none
 * @param entry {@code src/Name.jl}; null outside a package
 * @param extensions the files that the package's extensions start with
 * @param environment the nearest project file, which may be that of {@code test} or {@code docs}
 */
public record Home(@Nullable ProjectFile project, @Nullable Path entry, List<Path> extensions,
        @Nullable ProjectFile environment) {
    static final Home NONE = new Home(null, null, List.of(), null);

    /** Finds a folder's home. The search ends at the top of a repository. */
    static final Recipe<Home> OF_FOLDER = Home::of;

    /** The folder of its {@link #project}. */
    public @Nullable Path root() {
        return project == null ? null : project.folder();
    }

    /** The package's name; null outside a package. */
    public @Nullable String name() {
        if (project == null || entry == null) {
            return null;
        }
        String name = project.name();
        return name != null ? name : String.valueOf(entry.getFileName()).replace(".jl", "");
    }

    /** The package's source, and then its extensions. */
    List<Program> programs(Reading reading, FileView files) {
        List<Program> programs = new ArrayList<>();
        if (entry != null) {
            programs.add(files.shared(reading.programs(), entry));
            for (Path extension : extensions) {
                programs.add(files.shared(reading.programs(), extension));
            }
        }
        return programs;
    }

    static Home ofFile(Path file, FileView files) {
        Path folder = file.getParent();
        return folder == null ? NONE : files.shared(OF_FOLDER, folder);
    }

    private static Home of(Path folder, FileView files) {
        ProjectFile own = ProjectFile.in(folder, files);
        Path entry = own == null ? null : entryOf(own, files);
        if (own != null && entry != null) {
            return new Home(own, entry, extensionsOf(own, files), own);
        }
        Home outer = files.exists(folder.resolve(".git")) ? NONE : ofFile(folder, files);
        if (own == null) {
            return outer;
        }
        return outer.entry == null ? new Home(own, null, List.of(), own)
                : new Home(outer.project, outer.entry, outer.extensions, own);
    }

    private static @Nullable Path entryOf(ProjectFile project, FileView files) {
        Path source = project.folder().resolve("src");
        if (project.fault() != null) {
            return guessEntry(project, source, files);
        }
        Path entry = project.entryFile();
        return entry != null && files.isFile(entry) ? entry : null;
    }

    /** The file that the broken text still names, or else the one that is named as a module is. */
    private static @Nullable Path guessEntry(ProjectFile project, Path source, FileView files) {
        String text = String.valueOf(files.text(project.path()));
        Path guess = null;
        for (String name : files.list(source)) {
            String stem = name.replace(".jl", "");
            if (name.endsWith(".jl") && !stem.equals(stem.toLowerCase(Locale.ROOT))
                    && (guess == null || text.contains("name = \"" + stem + "\""))) {
                guess = source.resolve(name);
            }
        }
        return guess;
    }

    private static List<Path> extensionsOf(ProjectFile project, FileView files) {
        Path folder = project.folder().resolve("ext");
        List<Path> entries = new ArrayList<>();
        for (String name : project.table("extensions").keySet()) {
            Path nested = existing(folder, name + "/" + name + ".jl", files);
            Path entry = nested != null ? nested : existing(folder, name + ".jl", files);
            if (entry != null) {
                entries.add(entry);
            }
        }
        return List.copyOf(entries);
    }

    private static @Nullable Path existing(Path folder, String path, FileView files) {
        try {
            Path file = folder.resolve(path).normalize();
            return files.isFile(file) ? file : null;
        } catch (InvalidPathException e) {
            return null;
        }
    }
}
