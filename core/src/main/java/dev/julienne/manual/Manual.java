package dev.julienne.manual;

import dev.julienne.docs.Docstring;
import dev.julienne.docs.MarkdownText;
import dev.julienne.docs.Page;
import dev.julienne.outline.Declaration;
import dev.julienne.outline.Place;
import dev.julienne.pkg.Answer;
import dev.julienne.pkg.Global;
import dev.julienne.pkg.JuliaModule;
import dev.julienne.pkg.Located;
import dev.julienne.pkg.Meaning;
import dev.julienne.pkg.PackageView;
import dev.julienne.pkg.Reading;
import dev.julienne.store.FileView;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A package's manual as one of its files sees it. Each source folder that {@code makedocs} is given
 * is checked by itself. The pages are read once for all files. Not for several threads.
 */
public final class Manual {
    private static final String NOT_SHOWN = "No build is known to show this docstring";

    private static final String MISREAD =
            "So many entries are undefined that the package may define them out of sight";
    private static final int MANY_UNDEFINED = 5;

    private final PackageView view;
    private final FileView files;
    private final List<ManualSite> sites;
    private final Map<@Nullable ManualSite, ReferenceChecker> references = new HashMap<>();

    private Manual(PackageView view, FileView files, List<ManualSite> sites) {
        this.view = view;
        this.files = files;
        this.sites = sites;
    }

    public static Manual of(PackageView view, Reading reading, FileView files) {
        Path docs = DocsFolder.of(view, files);
        return new Manual(view, files,
                docs == null ? List.of() : files.shared(new DocsFolder.Joiner(reading), docs));
    }

    /**
     * Whether a file is a page: Markdown under {@code docs/src}, or under another folder in {@code
     * docs} that is the {@code source} of {@code makedocs}.
     */
    public static boolean isPage(Path file, FileView files) {
        if (Page.sourceFolderOf(file) != null || !file.toString().endsWith(".md")) {
            return Page.sourceFolderOf(file) != null;
        }
        Path path = file.toAbsolutePath().normalize();
        Path docs = DocsFolder.around(path, files);
        for (Path source
                : docs == null ? List.<Path>of() : files.shared(DocsFolder.SOURCE_FOLDERS, docs)) {
            if (path.startsWith(source)) {
                return true;
            }
        }
        return false;
    }

    /** Its source folder, such as {@code docs/src}; of several, the first; null if it has none. */
    public @Nullable Path folder() {
        return sites.isEmpty() ? null : sites.get(0).options.source;
    }

    /** Whether a page includes some docstring of the binding. */
    public Presence includes(Global global) {
        Presence presence = Presence.ABSENT;
        for (ManualSite site : sites) {
            presence = presence.or(site.included.ofBinding(global, global.name()));
            if (presence == Presence.ABSENT && mayIncludeUnseen(site, global)) {
                presence = Presence.POSSIBLE;
            }
        }
        return presence;
    }

    private boolean mayIncludeUnseen(ManualSite site, Global global) {
        Answer doubt = WrittenDocstrings.doubtIn(site.included.autoModules, global.name(), view);
        return site.hasUnseenBlocksFor(global) || (doubt != null && !doubt.isRemoteDoubt());
    }

    /** Whether a page includes the docstring that stands on this declaration. */
    public Presence includes(Located<Declaration> docstring) {
        Presence presence = Presence.ABSENT;
        for (ManualSite site : sites) {
            presence = presence.or(
                    Presence.likeliest(site.included.pagesOf(docstring, view).values()));
            if (site.mayIncludeAny || site.included.hasAliasOf(docstring.entry().name())) {
                presence = presence.or(Presence.POSSIBLE);
            }
        }
        return presence;
    }

    /** Whether there is a manual whose {@code modules} and {@code checkdocs} cover a docstring. */
    public boolean isMeantToInclude(Located<Declaration> docstring) {
        String name = docstring.entry().name();
        JuliaModule keeper = WrittenDocstrings.keeperOf(docstring);
        Path root = view.home().root();
        for (ManualSite site : sites) {
            boolean isCovered = site.modules.isEmpty()
                    ? root != null && site.options.source.startsWith(root)
                    : site.modules.contains(keeper);
            boolean isChecked = switch (site.options.checkdocs) {
                case "exports" -> view.knowledge().isExported(keeper, name).isYes();
                case "public" -> keeper.isPublic(name) || name.equals(keeper.name());
                default -> true;
            };
            if (isCovered && isChecked) {
                return true;
            }
        }
        return false;
    }

    /** Follows the links of one of this file's docstrings, in each manual that shows it. */
    public void check(Docstring docstring, List<Link> links, BiConsumer<Link, Defect> report) {
        Located<Declaration> declaration =
                sites.isEmpty() ? null : view.declarationOf(docstring.target());
        Map<ManualSite, Map<Path, Presence>> showing = new LinkedHashMap<>();
        for (ManualSite site : sites) {
            Map<Path, Presence> pages = declaration == null || !site.counts(declaration)
                    ? Map.of() : site.included.pagesOf(declaration, view);
            if (!pages.isEmpty()) {
                showing.put(site, pages);
            }
        }
        // By its target, as the docstring of a module belongs to that module.
        JuliaModule module = view.moduleAt(docstring.target().start());
        for (Link link : links) {
            Defect defect = showing.isEmpty() ? inNoManual(link, module) : null;
            for (Map.Entry<ManualSite, Map<Path, Presence>> shown : showing.entrySet()) {
                defect = Repetitions.surer(
                        defect, follow(link, docstring, module, shown.getKey(), shown.getValue()));
            }
            if (defect != null) {
                report.accept(link, defect);
            }
        }
    }

    /** Such a link need only lead somewhere in one of the manuals. */
    private @Nullable Defect inNoManual(Link link, JuliaModule module) {
        if (link.form() == Link.Form.FILE) {
            return null;
        }
        Defect defect = referencesIn(sites.isEmpty() ? null : sites.get(0))
                .check(link, module, Presence.ABSENT);
        for (int i = 1; i < sites.size() && defect != null; i++) {
            defect = referencesIn(sites.get(i)).check(link, module, Presence.ABSENT);
        }
        return defect == null ? null : defect.unless(NOT_SHOWN);
    }

    /** Follows the links of this file, which is a page. One that is not built has no defects. */
    public void check(Page page, List<Link> links, BiConsumer<Link, Defect> report) {
        ManualSite site = siteOfPage();
        if (site == null) {
            return;
        }
        PageOutline outline = Objects.requireNonNull(site.outlines.get(view.file()));
        Map<Path, Presence> itself = Map.of(view.file(), Presence.PRESENT);
        for (Link link : links) {
            JuliaModule module =
                    site.resolve(outline.moduleAt(page.sourceStart(link.start())), view);
            Defect defect = follow(link, page, module, site, itself);
            if (defect != null) {
                report.accept(link, defect);
            }
        }
    }

    private @Nullable Defect follow(Link link, MarkdownText text, @Nullable JuliaModule module,
            ManualSite site, Map<Path, Presence> pages) {
        Presence shown = Presence.likeliest(pages.values());
        Defect defect = null;
        if (link.form() != Link.Form.FILE) {
            defect = referencesIn(site).check(link, module, shown);
            defect = defect == null ? null : unlessMisread(defect, site);
        } else if (shown == Presence.PRESENT) {
            defect = new FileLinkChecker(site, files)
                    .check(link.name(), link.followsName(text.text()), pages.keySet());
        }
        return defect != null && shown != Presence.PRESENT ? defect.unless(NOT_SHOWN)
                : site.graded(defect, ErrorClass.CROSS_REFERENCES);
    }

    /** No manual that is built lacks a third of its names, so the package was not understood. */
    private static Defect unlessMisread(Defect defect, ManualSite site) {
        boolean isAboutName = switch (defect.cause()) {
            case UNDEFINED, OUT_OF_SCOPE, UNDOCUMENTED, NOT_INCLUDED, OUTSIDE_MODULES -> true;
            default -> false;
        };
        if (!isAboutName || defect.caveat() != null) {
            return defect;
        }
        int entries = 0;
        int undefined = 0;
        for (Path page : site.outlines.keySet()) {
            for (DocsEntry entry : site.included.entriesOn(page)) {
                Meaning meaning = entry.meaning();
                entries++;
                undefined += meaning != null && meaning.isLikelyUndefined() ? 1 : 0;
            }
        }
        return undefined >= MANY_UNDEFINED && undefined * 3 > entries ? defect.unless(MISREAD)
                : defect;
    }

    private ReferenceChecker referencesIn(@Nullable ManualSite site) {
        return references.computeIfAbsent(site, it -> new ReferenceChecker(it, view));
    }

    /** Checks the {@code @docs}, {@code @autodocs} and {@code @meta} blocks of this page. */
    public void checkEntries(BiConsumer<Place, Defect> report) {
        ManualSite site = siteOfPage();
        if (site != null) {
            new BlockChecker(site, view,
                    (place, it) -> report.accept(place, unlessMisread(it, site)))
                    .check(view.file(), Objects.requireNonNull(site.outlines.get(view.file())));
        }
    }

    /** Checks the entries of {@code pages} that stand in this file, which is a build script. */
    public void checkPageList(BiConsumer<Place, Defect> report) {
        Set<Integer> reported = new HashSet<>();
        for (ManualSite site : sites) {
            for (PageList.ListedPage page : site.sources.missing) {
                if (page.script().equals(view.file()) && reported.add(page.place().start())) {
                    report.accept(page.place(),
                            new FileLinkChecker(site, files).ofMissingPage(page.path()));
                }
            }
        }
    }

    /** Of the manuals that build this file, the one whose folder is nearest; or null. */
    private @Nullable ManualSite siteOfPage() {
        ManualSite nearest = null;
        for (ManualSite site : sites) {
            if (site.sources.pages.contains(view.file()) && (nearest == null
                    || site.options.source.startsWith(nearest.options.source))) {
                nearest = site;
            }
        }
        return nearest;
    }
}
