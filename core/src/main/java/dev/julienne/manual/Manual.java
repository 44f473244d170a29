package dev.julienne.manual;

import dev.julienne.docs.Docstring;
import dev.julienne.docs.Page;
import dev.julienne.outline.Declaration;
import dev.julienne.outline.Place;
import dev.julienne.pkg.Global;
import dev.julienne.pkg.JuliaModule;
import dev.julienne.pkg.Located;
import dev.julienne.pkg.PackageView;
import dev.julienne.pkg.Reading;
import dev.julienne.store.FileView;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A package's manual as one of its files sees it. The pages are read once for all files. Not for
 * several threads.
 */
public final class Manual {
    /** A package in {@code lib/Name} is described by the manual of its repository. */
    private static final int LEVELS_ABOVE = 2;

    private final PackageView view;
    private final FileView files;
    private final @Nullable Site site;
    private final References references;

    private Manual(PackageView view, FileView files, @Nullable Site site) {
        this.view = view;
        this.files = files;
        this.site = site;
        references = new References(site, view);
    }

    public static Manual of(PackageView view, Reading reading, FileView files) {
        Path docs = docsFolderOf(view, files);
        return new Manual(
                view, files, docs == null ? null : files.shared(new Site.Maker(reading), docs));
    }

    private static @Nullable Path docsFolderOf(PackageView view, FileView files) {
        Path pages = Page.sourceFolderOf(view.file());
        if (pages != null) {
            return pages.getParent();
        }
        Path folder = view.home().entry() == null ? null : view.home().root();
        for (int level = 0; folder != null && level <= LEVELS_ABOVE; level++) {
            boolean isProject = level == 0 || files.exists(folder.resolve("Project.toml"))
                    || files.exists(folder.resolve(".git"));
            if (isProject && files.isFolder(folder.resolve("docs").resolve("src"))) {
                return folder.resolve("docs");
            }
            folder = files.exists(folder.resolve(".git")) ? null : folder.getParent();
        }
        return null;
    }

    /** Its {@code docs/src}; null if the package has no manual. */
    public @Nullable Path folder() {
        return site == null ? null : site.folder;
    }

    /** Whether a page includes some docstring of the binding. */
    public Presence includes(Global global) {
        if (site == null) {
            return Presence.ABSENT;
        }
        Contents contents = new Contents(site, view);
        Presence presence = contents.ofBinding(global, global.name());
        return presence == Presence.ABSENT && contents.mayIncludeUnseen(global, global.name())
                ? Presence.POSSIBLE : presence;
    }

    /** Whether a page includes the docstring that stands on this declaration. */
    public Presence includes(Located<Declaration> docstring) {
        if (site == null) {
            return Presence.ABSENT;
        }
        Contents contents = new Contents(site, view);
        Presence presence =
                contents.pagesOf(docstring).values().stream().reduce(Presence.ABSENT, Presence::or);
        return presence == Presence.ABSENT
                && (site.mayIncludeAny || contents.isListedByAlias(docstring.entry().name()))
                ? Presence.POSSIBLE : presence;
    }

    /** Whether there is a manual whose {@code modules} and {@code checkdocs} cover a docstring. */
    public boolean isMeantToInclude(Located<Declaration> docstring) {
        if (site == null) {
            return false;
        }
        String name = docstring.entry().name();
        String within = docstring.module().isMain() ? name : docstring.module().fullName();
        Path root = view.home().root();
        boolean isCovered = site.modules.isEmpty()
                ? root != null && site.folder.startsWith(root)
                : site.modules.stream().anyMatch(it -> (within + ".").startsWith(it + "."));
        return isCovered && switch (site.sources.scripts.checkdocs) {
            case "exports" -> docstring.module().exportedNames().contains(name);
            case "public" -> docstring.module().isPublic(name);
            default -> true;
        };
    }

    /** Follows the links of one of this file's docstrings. */
    public void check(Docstring docstring, List<Link> links, BiConsumer<Link, Defect> report) {
        Located<Declaration> declaration =
                site == null ? null : view.declarationOf(docstring.target());
        Map<Path, Presence> pages = site == null || declaration == null
                ? Map.of() : new Contents(site, view).pagesOf(declaration);
        Presence shown = pages.values().stream().reduce(Presence.ABSENT, Presence::or);
        // By its target, as the docstring of a module belongs to that module.
        JuliaModule module = view.moduleAt(docstring.target().start());
        for (Link link : links) {
            Defect defect = link.form() != Link.Form.FILE ? references.check(link, module, shown)
                    : site == null || shown != Presence.PRESENT ? null
                    : new FileLinks(site, files).check(link.name(), pages.keySet());
            if (defect != null) {
                report.accept(link, defect);
            }
        }
    }

    /** Follows the links of this file, which is a page. One that is not built has no defects. */
    public void check(Page page, List<Link> links, BiConsumer<Link, Defect> report) {
        PageOutline outline = builtPage();
        if (site == null || outline == null) {
            return;
        }
        for (Link link : links) {
            ModuleName module = Objects.requireNonNull(
                    outline.modules.floorEntry(page.sourceStart(link.start()))).getValue();
            Defect defect = link.form() == Link.Form.FILE
                    ? new FileLinks(site, files).check(link.name(), List.of(view.file()))
                    : references.check(link, module.resolve(site.main, view), Presence.PRESENT);
            if (defect != null) {
                report.accept(link, defect);
            }
        }
    }

    /** Checks the {@code @docs} entries of this file, which is a page. */
    public void checkEntries(BiConsumer<Place, Defect> report) {
        PageOutline outline = builtPage();
        if (site != null && outline != null) {
            new Entries(site, view).check(view.file(), outline, report);
        }
    }

    private @Nullable PageOutline builtPage() {
        return site == null || !site.sources.pages.contains(view.file())
                ? null : site.outlines.get(view.file());
    }
}
