package dev.julienne.manual;

import dev.julienne.store.FileView;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;

/** The files that a manual is made of, and what the build may add to them. */
final class Sources {
    private static final int MOST_FOLDERS = 2000;
    private static final Set<String> NO_SOURCES = Set.of("build", "node_modules", "site", "src");

    final BuildScripts scripts;
    /** The pages that are surely built. */
    final Set<Path> pages = new LinkedHashSet<>();
    /** Files whose Markdown may come to be in the manual, such as Literate scripts. */
    final Set<Path> drafts = new LinkedHashSet<>();
    /** Whether the scripts name a page of which neither it nor a draft exists. */
    final boolean lacksPages;

    private final Set<String> stems = new HashSet<>();

    Sources(Path docs, Collection<Path> included, FileView files) {
        Set<Path> code = new LinkedHashSet<>();
        for (String name : files.list(docs)) {
            if (name.endsWith(".jl")) {
                code.add(docs.resolve(name));
            }
        }
        code.addAll(included);
        scripts = new BuildScripts(code, files);
        for (Path file : under(docs.resolve("src"), files)) {
            String name = String.valueOf(file.getFileName());
            if (name.endsWith(".md")) {
                boolean isBuilt = !scripts.buildsListedPagesOnly || isListed(file);
                (isBuilt ? pages : drafts).add(file);
            } else if (isDraft(name)) {
                drafts.add(file);
            }
        }
        findDrafts(docs, files);
        findDrafts(Objects.requireNonNullElse(docs.getParent(), docs), files);
        drafts.removeAll(code);
        for (Set<Path> found : List.of(pages, drafts)) {
            found.forEach(file -> stems.add(stemOf(String.valueOf(file.getFileName()))));
        }
        // A generated change log goes by many names.
        boolean hasChangeLog = stems.contains("changelog") || stems.contains("news");
        lacksPages = scripts.convertsScripts && drafts.isEmpty() || scripts.pageNames.stream()
                .map(Sources::stemOf).anyMatch(stem -> !stems.contains(stem)
                        && !(stem.equals("index") && stems.contains("readme"))
                        && !(stem.startsWith("release") && hasChangeLog));
    }

    private boolean isListed(Path page) {
        String path = page.toString().replace('\\', '/');
        return scripts.pageNames.stream().anyMatch(name -> path.endsWith("/src/" + name));
    }

    private boolean isDraft(String name) {
        return name.endsWith(".jl") ? scripts.convertsScripts
                : name.endsWith("md") && (scripts.convertsScripts || scripts.writesPages);
    }

    /** Takes the Markdown files, and the folders of drafts, that the scripts name. */
    private void findDrafts(Path folder, FileView files) {
        for (String name : files.list(folder)) {
            Path path = folder.resolve(name);
            if (!scripts.words.contains(name) || NO_SOURCES.contains(name) || name.equals("docs")) {
                continue;
            } else if (name.endsWith(".md")) {
                drafts.add(path);
            } else if (scripts.convertsScripts || scripts.writesPages) {
                for (Path file : under(path, files)) {
                    if (isDraft(String.valueOf(file.getFileName()))) {
                        drafts.add(file);
                    }
                }
            }
        }
    }

    /** Whether the build may make a file of this name. */
    boolean mayMake(String name) {
        String stem = stemOf(name);
        return scripts.words.contains(name) || drafts.stream()
                .anyMatch(draft -> stemOf(String.valueOf(draft.getFileName())).equals(stem));
    }

    boolean hasPage(String name) {
        return !name.equals("index.md") && pages.stream().anyMatch(page -> page.endsWith(name));
    }

    private static String stemOf(String path) {
        String name = path.substring(path.lastIndexOf('/') + 1).toLowerCase(Locale.ROOT);
        int dot = name.lastIndexOf('.');
        return dot < 0 ? name : name.substring(0, dot);
    }

    private static List<Path> under(Path folder, FileView files) {
        List<Path> found = new ArrayList<>();
        collect(folder, files, found, new HashSet<>());
        return found;
    }

    private static void collect(Path folder, FileView files, List<Path> found, Set<Path> seen) {
        if (seen.size() >= MOST_FOLDERS || !seen.add(files.realPath(folder))) {
            return;
        }
        for (String name : files.list(folder)) {
            Path path = folder.resolve(name);
            if (name.startsWith(".") || name.equals("node_modules")) {
                continue;
            } else if (files.isFolder(path)) {
                collect(path, files, found, seen);
            } else {
                found.add(path);
            }
        }
    }
}
