package dev.julienne.manual;

import dev.julienne.docs.Page;
import dev.julienne.pkg.PackageView;
import dev.julienne.pkg.Program;
import dev.julienne.pkg.Reading;
import dev.julienne.store.FileView;
import dev.julienne.store.Recipe;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The manuals that a {@code docs} folder builds. They are joined once for all files. */
final class DocsFolder {
    /** Lists the source folders alone, which needs no package. */
    static final Recipe<List<Path>> SOURCE_FOLDERS = DocsFolder::sourceFolders;

    /** Joins the manuals of a {@code docs} folder with their package. */
    record Joiner(Reading reading) implements Recipe<List<ManualSite>> {
        @Override
        public List<ManualSite> make(Path docs, FileView files) {
            return join(docs, reading, files);
        }

        // Written out, as a record's own are slow to start.
        @Override
        public boolean equals(Object other) {
            return other instanceof Joiner that && reading.equals(that.reading);
        }

        @Override
        public int hashCode() {
            return reading.hashCode();
        }
    }

    /** A package in {@code lib/Name} is described by the manual of its repository. */
    private static final int LEVELS_ABOVE = 2;

    private DocsFolder() {}

    /** That of a page, of a build script, or else of the file's package; null if there is none. */
    static @Nullable Path of(PackageView view, FileView files) {
        Path file = view.file();
        Path pages = Page.sourceFolderOf(file);
        if (pages != null) {
            return pages.getParent();
        }
        Path around = around(file, files);
        if (around != null) {
            return around;
        }
        Path folder = view.home().entry() == null ? null : view.home().root();
        for (int level = 0; folder != null && level <= LEVELS_ABOVE; level++) {
            boolean isRepository = files.exists(folder.resolve(".git"));
            Path docs = folder.resolve("docs");
            if ((level == 0 || isRepository || files.exists(folder.resolve("Project.toml")))
                    && (files.isFolder(docs.resolve("src")) || hasBuildScript(docs, files))) {
                return docs;
            }
            folder = isRepository ? null : folder.getParent();
        }
        return null;
    }

    /** The nearest {@code docs} with a {@code make.jl} that the file lies in, or null. */
    static @Nullable Path around(Path file, FileView files) {
        Path folder = file.getParent();
        while (folder != null && !(folder.endsWith("docs") && hasBuildScript(folder, files))) {
            folder = folder.getParent();
        }
        return folder;
    }

    private static boolean hasBuildScript(Path docs, FileView files) {
        return files.isFile(docs.resolve("make.jl"));
    }

    private static List<Path> sourceFolders(Path docs, FileView files) {
        Set<Path> scripts = ScriptCode.scriptsIn(docs, files);
        boolean maySetSource = false;
        for (Path script : scripts) {
            maySetSource |= String.valueOf(files.text(script)).contains("source");
        }
        if (!maySetSource) {
            return List.of(docs.resolve("src"));
        }
        List<Path> folders = new ArrayList<>();
        for (MakedocsOptions options
                : MakedocsOptions.allIn(docs, new ScriptCode(scripts, files), scripts, files)) {
            folders.add(options.source);
        }
        return List.copyOf(folders);
    }

    private static List<ManualSite> join(Path docs, Reading reading, FileView files) {
        Path make = docs.resolve("make.jl");
        PackageView view = PackageView.of(make, reading, files, List.of());
        Program program = view.programAt(make);
        Set<Path> paths = ScriptCode.scriptsIn(docs, files);
        paths.addAll(program.files());
        ScriptCode code = new ScriptCode(paths, files);
        BuildScripts scripts = new BuildScripts(code, program.main(), view);
        List<ManualSite> sites = new ArrayList<>();
        for (MakedocsOptions options : MakedocsOptions.allIn(docs, code, program.files(), files)) {
            if (files.isFolder(options.source)) {
                for (List<String> name : options.pageList.names) {
                    scripts.callsUnknownCode |= BuildScripts.isUnknown(name, program.main(), view);
                }
                options.readCompatibility(view.home().environment(), files);
                PageSources sources = new PageSources(docs, options, scripts, paths, files);
                sites.add(new ManualSite(options, scripts, sources, program.main(), view, files));
            }
        }
        return List.copyOf(sites);
    }
}
