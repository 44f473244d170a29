package dev.julienne.manual;

import dev.julienne.manual.Defect.Cause;
import dev.julienne.store.FileView;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Follows relative links. They name files of the source folder, and not of the built site. */
final class FileLinkChecker {
    private final ManualSite site;
    private final FileView files;

    FileLinkChecker(ManualSite site, FileView files) {
        this.site = site;
        this.files = files;
    }

    /**
     * A docstring's link need only work from one of the pages that show it.
     *
     * @param followsName whether the link touches a name, as in {@code fs[k](x)}
     */
    @Nullable Defect check(String target, boolean followsName, Collection<Path> pages) {
        int fragment = target.indexOf('#');
        String path = fragment < 0 ? target : target.substring(0, fragment);
        if (!site.options.isBuilt || path.indexOf('$') >= 0 || path.equals("/")) {
            return null;
        }
        Defect defect = null;
        for (Path page : pages) {
            defect = check(path, Objects.requireNonNull(page.getParent()));
            if (defect == null || (site.options.hasOldDocumenter && worksOnSite(path, page))) {
                return null;
            }
        }
        boolean isProse = followsName && defect != null && defect.cause() == Cause.NO_FILE
                && defect.detail() == null && !path.endsWith(".md");
        return isProse ? new Defect(Cause.ACCIDENTAL_LINK, path, null) : defect;
    }

    private @Nullable Defect check(String path, Path folder) {
        Path source = site.options.source;
        if (site.scripts.followsAddresses && pageBehind(path.startsWith("/")
                ? ScriptCode.resolve(source, path.substring(1))
                : ScriptCode.resolve(folder, path)) != null) {
            return null;
        } else if (path.startsWith("/")) {
            Path meant = ScriptCode.resolve(source, path.substring(1));
            return new Defect(Cause.ABSOLUTE_PATH, path,
                    meant != null && meant.startsWith(source) && files.isFile(meant)
                            ? relative(folder, meant) : null);
        }
        Path file = ScriptCode.resolve(folder, path);
        if (file != null && leaves(folder, path)) {
            Path page = pageBehind(ScriptCode.resolve(folder.resolve("page"), path));
            // A build that only warns keeps the link, which may then work from the built page.
            if (page == null && site.options.onlyWarnsOf(ErrorClass.CROSS_REFERENCES)
                    && !leaves(folder.resolve("page"), path) && path.endsWith(".html")) {
                return null;
            }
            return page != null ? new Defect(Cause.NO_FILE, path, relative(folder, page))
                    : new Defect(Cause.OUTSIDE, path, sourceName());
        } else if (exists(file) || exists(ScriptCode.resolve(folder, decoded(path)))) {
            return null;
        }
        String alone = withoutSuffix(path);
        if (!alone.equals(path)) {
            return new Defect(Cause.PATH_WITH_SUFFIX, path, alone);
        } else if (file == null) {
            return null;
        }
        // With pretty addresses, a page is built one folder down.
        Path page = pageBehind(file);
        page = page != null ? page : pageBehind(ScriptCode.resolve(folder.resolve("page"), path));
        if (page != null && !path.endsWith(".md")) {
            return mayBeMade(file, false) ? null
                    : new Defect(Cause.NO_FILE, path, relative(folder, page));
        }
        return mayBeMade(file, true) ? null
                : new Defect(Cause.NO_FILE, path, nearest(file, folder));
    }

    /** Before 1.0, a link that names no source is kept, so it may be an address on the site. */
    private boolean worksOnSite(String path, Path page) {
        Path built = page.endsWith("index.md") ? Objects.requireNonNull(page.getParent()) : page;
        if (path.startsWith("/") || path.endsWith(".md") || leaves(built, path)) {
            return false;
        }
        Path address = ScriptCode.resolve(built, path);
        return pageBehind(address) != null || exists(address);
    }

    /** The build has another name than the source folder, so {@code ../src/a.md} leaves it too. */
    private boolean leaves(Path folder, String path) {
        int depth = folder.getNameCount() - site.options.source.getNameCount();
        for (String name : path.split("/", -1)) {
            depth += name.equals("..") ? -1 : name.isEmpty() || name.equals(".") ? 0 : 1;
            if (depth < 0) {
                return true;
            }
        }
        return false;
    }

    private boolean exists(@Nullable Path file) {
        return file != null && files.exists(file);
    }

    private static @Nullable String decoded(String path) {
        try {
            return path.indexOf('%') < 0 ? null : URLDecoder.decode(path, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException e) {
            return null;
        }
    }

    /** The {@code a.md} of {@code a.md?x=1} and {@code a.md "Title"}. */
    private static String withoutSuffix(String path) {
        for (int i = 1; i < path.length(); i++) {
            boolean startsTitle = path.startsWith(" \"", i) || path.startsWith(" '", i);
            if (startsTitle || path.charAt(i) == '?') {
                return path.substring(0, i).strip();
            }
        }
        return path;
    }

    /** The page that {@code a}, {@code a.html} or {@code a/index.html} is built from, or null. */
    private @Nullable Path pageBehind(@Nullable Path address) {
        if (address == null) {
            return null;
        }
        String stem =
                String.valueOf(address.endsWith("index.html") ? address.getParent() : address);
        stem = stem.endsWith(".html") ? stem.substring(0, stem.lastIndexOf('.')) : stem;
        for (Path page : List.of(Path.of(stem + ".md"), Path.of(stem, "index.md"))) {
            if (site.outlines.containsKey(page)) {
                return page;
            }
        }
        return null;
    }

    private boolean mayBeMade(Path file, boolean mayBeAsset) {
        String name = String.valueOf(file.getFileName());
        boolean hasExtension = name.indexOf('.') > 0;
        if (!mayBeAsset) {
            // A build that writes pages may put them into a folder of that name.
            return !hasExtension && site.hasUnseenPages && site.sources.mayMake(site.nameOf(file));
        } else if (site.sources.mayMake(site.nameOf(file))) {
            return true;
        } else if (name.endsWith(".md")) {
            return site.hasUnseenPages && !site.sources.hasPage(name);
        }
        // Examples save their plots, and builds fill whole folders.
        Path folder = file.getParent();
        return hasExtension && (site.scripts.writesFiles || site.runsCode || folder == null
                || !files.isFolder(folder));
    }

    /** The entries of {@code pages} are relative to the source folder. */
    Defect ofMissingPage(String path) {
        Path file = ScriptCode.resolve(site.options.source, path);
        Path page = pageBehind(file);
        return new Defect(Cause.NO_FILE, path, page != null ? site.nameOf(page)
                : file == null ? null : nearest(file, site.options.source));
    }

    private @Nullable String nearest(Path file, Path from) {
        String name = String.valueOf(file.getFileName());
        List<Path> moved = site.sources.pagesNamed(name);
        Path folder = file.getParent();
        if (moved.size() == 1 || folder == null) {
            return moved.isEmpty() ? null : relative(from, moved.get(0));
        }
        String sibling = NearestNames.nearest(name, files.list(folder));
        return sibling == null ? null : relative(from, folder.resolve(sibling));
    }

    /** Such as {@code docs/src}. */
    private String sourceName() {
        Path source = site.options.source;
        Path docs = source;
        while (docs != null && !docs.endsWith("docs")) {
            docs = docs.getParent();
        }
        Path root = docs == null ? source.getParent() : docs.getParent();
        return root == null ? source.toString() : relative(root, source);
    }

    private static String relative(Path folder, Path file) {
        return folder.relativize(file).toString().replace('\\', '/');
    }
}
