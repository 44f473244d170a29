package dev.julienne.manual;

import dev.julienne.store.FileView;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Follows relative links. */
final class FileLinks {
    private final Site site;
    private final FileView files;

    FileLinks(Site site, FileView files) {
        this.site = site;
        this.files = files;
    }

    /** A docstring's link need only work from one of the pages that show it. */
    @Nullable Defect check(String target, Collection<Path> pages) {
        String path = target.split("[#?\\s]", -1)[0];
        Defect defect = null;
        try {
            for (Path page : pages) {
                defect = check(path, page);
                if (defect == null) {
                    return null;
                }
            }
        } catch (IllegalArgumentException e) {
            // It is no path on this system, or its escapes are broken.
            return null;
        }
        return defect;
    }

    private @Nullable Defect check(String path, Path page) {
        Path folder = Objects.requireNonNull(page.getParent());
        Path file = folder.resolve(path).normalize();
        String name = String.valueOf(file.getFileName());
        // Without an extension, it is an address in the built site, such as `../api/`.
        if (path.startsWith("/") || path.startsWith("$") || name.indexOf('.') <= 0
                || name.endsWith(".html") || !site.sources.scripts.callsMakedocs) {
            return null;
        } else if (files.exists(file) || files.exists(folder.resolve(
                URLDecoder.decode(path, StandardCharsets.UTF_8)).normalize())) {
            return file.startsWith(site.folder) || !name.endsWith(".md")
                    ? null : new Defect(Defect.Cause.OUTSIDE, path, null);
        }
        boolean mayBeMade = site.sources.mayMake(name) || (name.endsWith(".md")
                ? site.hasUnseenPages && !site.sources.hasPage(name) : mayBeAnAsset(file));
        return mayBeMade ? null : new Defect(Defect.Cause.NO_FILE, path, nearest(file, folder));
    }

    /** Examples save their plots, and builds fill whole folders. */
    private boolean mayBeAnAsset(Path file) {
        Path folder = file.getParent();
        return site.sources.scripts.writesFiles || folder == null || !files.isFolder(folder)
                || site.outlines.values().stream().anyMatch(outline -> outline.runsCode);
    }

    private @Nullable String nearest(Path file, Path from) {
        Path name = Objects.requireNonNull(file.getFileName());
        Path folder = Objects.requireNonNull(file.getParent());
        String sibling = Suggestions.nearest(name.toString(), files.list(folder));
        List<Path> moved = site.sources.pages.stream().filter(it -> it.endsWith(name)).toList();
        Path meant = moved.size() == 1 ? moved.get(0)
                : sibling == null ? null : folder.resolve(sibling);
        return meant == null ? null : from.relativize(meant).toString().replace('\\', '/');
    }
}
