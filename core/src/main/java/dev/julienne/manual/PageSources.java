package dev.julienne.manual;

import dev.julienne.pkg.IgnoredNames;
import dev.julienne.store.FileView;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The files that one manual is made of, and what the build may add to them. */
final class PageSources {
    private static final int MOST_FOLDERS = 2000;
    private static final Set<String> NO_DRAFTS =
            Set.of("build", "docs", "node_modules", "site", "src");
    /** A page that the build makes out of a file of the repository, by the stems of their names. */
    private static final Map<String, List<String>> MADE_FROM = Map.of(
            "index", List.of("readme"),
            "release-notes", List.of("changelog", "news"),
            "release_notes", List.of("changelog", "news"),
            "releases", List.of("changelog", "news"));

    /** The pages that are surely built, in the order in which Documenter expands them. */
    final Set<Path> pages = new LinkedHashSet<>();
    /** Files whose Markdown may come to be in the manual, such as Literate scripts. */
    final Set<Path> drafts = new LinkedHashSet<>();
    /** The entries of {@code pages} for which there is no file, nor a sign of one to come. */
    final List<PageList.ListedPage> missing = new ArrayList<>();
    /** Whether the scripts name a page that the build may make, and that has no draft. */
    final boolean lacksPages;

    private final MakedocsOptions options;
    private final BuildScripts scripts;
    private final IgnoredNames ignored;
    private final Set<String> draftStems = new HashSet<>();
    /** Those of all files in the source folder, and of the drafts. */
    private final Set<String> stems = new HashSet<>();

    PageSources(Path docs, MakedocsOptions options, BuildScripts scripts, Set<Path> code,
            FileView files) {
        this.options = options;
        this.scripts = scripts;
        Path root = Objects.requireNonNullElse(docs.getParent(), docs);
        ignored = new IgnoredNames(List.of(root, docs, options.source), files);
        List<Path> inSource = filesUnder(options.source, files);
        inSource.sort(Comparator.comparing(Path::toString));
        for (Path file : inSource) {
            if (file.toString().endsWith(".md")) {
                (isBuilt(file) ? pages : drafts).add(file);
            } else if (isDraft(file)) {
                drafts.add(file);
            }
        }
        findDrafts(docs, files);
        findDrafts(root, files);
        drafts.removeAll(code);
        for (Path draft : drafts) {
            draftStems.add(stemOf(draft));
        }
        stems.addAll(draftStems);
        for (Path page : pages) {
            stems.add(stemOf(page));
        }
        Set<String> named = new HashSet<>(scripts.pageNames);
        for (PageList.ListedPage listed : options.pageList.pages) {
            if (isMissing(listed.path(), inSource, files)) {
                missing.add(listed);
                named.removeIf(listed.path()::endsWith);
            }
        }
        named.removeIf(name -> hasSource(stemOf(name)));
        lacksPages = !named.isEmpty() || (scripts.convertsScripts && drafts.isEmpty());
    }

    private boolean isBuilt(Path page) {
        if (!options.buildsListedPagesOnly) {
            return true;
        }
        for (PageList.ListedPage listed : options.pageList.pages) {
            if (page.equals(ScriptCode.resolve(options.source, listed.path()))) {
                return true;
            }
        }
        return false;
    }

    private boolean isDraft(Path file) {
        String name = file.toString();
        boolean isMarkdown = name.endsWith(".md") || name.endsWith(".jmd") || name.endsWith(".qmd");
        return name.endsWith(".jl") ? scripts.convertsScripts
                : isMarkdown && (scripts.convertsScripts || scripts.writesPages);
    }

    /** Takes the Markdown files, and the folders of drafts, that the scripts name. */
    private void findDrafts(Path folder, FileView files) {
        for (String name : files.list(folder)) {
            Path path = folder.resolve(name);
            if (!scripts.words.contains(name) || NO_DRAFTS.contains(name)
                    || options.source.startsWith(path)) {
                continue;
            }
            if (name.endsWith(".md")) {
                drafts.add(path);
            } else if (scripts.convertsScripts || scripts.writesPages) {
                for (Path file : filesUnder(path, files)) {
                    if (isDraft(file)) {
                        drafts.add(file);
                    }
                }
            }
        }
    }

    private boolean isMissing(String listed, List<Path> inSource, FileView files) {
        Path page = listed.contains("://") ? null : ScriptCode.resolve(options.source, listed);
        if (page == null || files.isFile(page) || ignored.mayCover(listed)) {
            return false;
        }
        String stem = stemOf(listed);
        for (Path file : inSource) {
            // Another step of the build may render `a.qmd` or `a.ipynb`.
            if (!file.toString().endsWith(".md") && stemOf(file).equals(stem)) {
                return false;
            }
        }
        boolean mayBeWritten = scripts.writesPages || scripts.convertsScripts
                || scripts.callsUnknownCode || draftStems.contains(stem) || isMadeFromDraft(stem);
        return !mayBeWritten;
    }

    private boolean hasSource(String stem) {
        return stems.contains(stem) || isMadeFromDraft(stem);
    }

    private boolean isMadeFromDraft(String stem) {
        return !Collections.disjoint(draftStems, MADE_FROM.getOrDefault(stem, List.of()));
    }

    /** Whether the build may make the file at this path from the source folder. */
    boolean mayMake(String path) {
        String name = path.substring(path.lastIndexOf('/') + 1);
        boolean isOnlyListed = hasPage(name);
        for (PageList.ListedPage listed : missing) {
            isOnlyListed |= listed.path().endsWith(name);
        }
        boolean isNamed = scripts.words.contains(name)
                && (!isOnlyListed || scripts.writesPages || scripts.convertsScripts);
        return isNamed || draftStems.contains(stemOf(name)) || ignored.mayCover(path);
    }

    /** Whether some page has this name, which is not one that each folder may have. */
    boolean hasPage(String name) {
        return !name.equals("index.md") && !pagesNamed(name).isEmpty();
    }

    List<Path> pagesNamed(String name) {
        List<Path> named = new ArrayList<>();
        for (Path page : pages) {
            if (name.equals(String.valueOf(page.getFileName()))) {
                named.add(page);
            }
        }
        return named;
    }

    private static String stemOf(Path file) {
        return stemOf(String.valueOf(file.getFileName()));
    }

    private static String stemOf(String path) {
        String name = path.substring(path.lastIndexOf('/') + 1).toLowerCase(Locale.ROOT);
        int dot = name.lastIndexOf('.');
        return dot < 0 ? name : name.substring(0, dot);
    }

    private static List<Path> filesUnder(Path folder, FileView files) {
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
            }
            if (files.isFolder(path)) {
                collect(path, files, found, seen);
            } else {
                found.add(path);
            }
        }
    }
}
