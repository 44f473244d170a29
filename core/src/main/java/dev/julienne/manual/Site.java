package dev.julienne.manual;

import dev.julienne.outline.Declaration;
import dev.julienne.pkg.Global;
import dev.julienne.pkg.JuliaModule;
import dev.julienne.pkg.Located;
import dev.julienne.pkg.Meaning;
import dev.julienne.pkg.PackageView;
import dev.julienne.pkg.Program;
import dev.julienne.pkg.Reading;
import dev.julienne.store.FileView;
import dev.julienne.store.Recipe;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The outlines of a manual's pages, joined with its package. It does not change once made. */
final class Site {
    /** Makes the site of a {@code docs} folder. */
    record Maker(Reading reading) implements Recipe<Site> {
        @Override
        public Site make(Path docs, FileView files) {
            return new Site(docs, reading, files);
        }

        // Written out, as a record's own are slow to start.
        @Override
        public boolean equals(Object other) {
            return other instanceof Maker that && reading.equals(that.reading);
        }

        @Override
        public int hashCode() {
            return reading.hashCode();
        }
    }

    /** An anchor on a page; one in a draft is never sure. */
    record Spot(Path page, PageOutline.Anchor anchor, boolean isSure) {}

    /** An {@code @docs} entry; its module and meaning are null if the module is not known. */
    record Listing(Path page, PageOutline.Item item, Target target, @Nullable JuliaModule module,
            @Nullable Meaning meaning, boolean isSure) {
        @Nullable Global global() {
            return meaning == null ? null : meaning.global();
        }

        /** That of the binding, which {@code import A: f as g} does not change. */
        String name() {
            Global global = global();
            return global == null ? target.name() : global.name();
        }
    }

    /** One of the modules of an {@code @autodocs} block. */
    record Sweep(Path page, AutoDocs settings, JuliaModule module, boolean isSure) {}

    final Path folder;
    final Sources sources;
    final JuliaModule main;
    final Map<Path, PageOutline> outlines = new LinkedHashMap<>();
    final Map<String, List<Spot>> anchors = new LinkedHashMap<>();
    final Map<String, String> renamed = new HashMap<>();
    final Map<String, List<Listing>> listings = new LinkedHashMap<>();
    final Map<Path, List<Listing>> listingsByPage = new HashMap<>();
    final Map<Program, List<Sweep>> sweeps = new LinkedHashMap<>();
    private final Map<List<Object>, List<Sweep>> sweepsByFile = new ConcurrentHashMap<>();
    /** The {@code modules} of {@code makedocs}; empty unless all are known. */
    final List<JuliaModule> modules = new ArrayList<>();
    /** Whether there may be pages that are not at hand. */
    boolean hasUnseenPages;
    /** Whether any docstring at all may be included. */
    boolean mayIncludeAny;
    /** Whether those of a library that is not at hand may be. */
    boolean mayIncludeForeign;

    private Site(Path docs, Reading reading, FileView files) {
        Path make = docs.resolve("make.jl");
        PackageView view = PackageView.of(make, reading, files, List.of());
        Program program = view.programAt(make);
        folder = docs.resolve("src");
        main = program.main();
        sources = new Sources(docs, program.files(), files);
        BuildScripts scripts = sources.scripts;
        boolean isForeignBuild = !scripts.callsMakedocs || scripts.resolvesLinks;
        hasUnseenPages = isForeignBuild || scripts.writesPages || sources.lacksPages;
        mayIncludeAny = isForeignBuild || scripts.writesDocsBlocks
                || sources.lacksPages && (scripts.copiesPages || !scripts.writesPages);
        mayIncludeForeign = scripts.copiesPages;
        files.expect(PageOutline.OF_FILE, sources.pages);
        files.expect(PageOutline.OF_FILE, sources.drafts);
        for (Path page : sources.pages) {
            add(page, files.shared(PageOutline.OF_FILE, page), true, view);
        }
        for (Path draft : sources.drafts) {
            add(draft, files.shared(PageOutline.OF_FILE, draft), false, view);
        }
        for (ModuleName name : scripts.modules) {
            JuliaModule module = name.resolve(main, view);
            if (module == null) {
                modules.clear();
                break;
            }
            modules.add(module);
        }
    }

    private void add(Path page, PageOutline outline, boolean isBuilt, PackageView view) {
        outlines.put(page, outline);
        hasUnseenPages |= !outline.isReadable;
        mayIncludeAny |= !outline.isReadable;
        renamed.putAll(outline.renamed);
        for (PageOutline.Anchor anchor : outline.anchors) {
            anchors.computeIfAbsent(anchor.slug(), it -> new ArrayList<>(1))
                    .add(new Spot(page, anchor, isBuilt && anchor.isSure()));
        }
        for (PageOutline.Item item : outline.items) {
            Target target = item.target();
            if (target != null && !target.path().isEmpty()) {
                JuliaModule module = item.module().resolve(main, view);
                Listing listing = new Listing(page, item, target, module,
                        module == null ? null : Bindings.lookup(module, target.path(), view),
                        isBuilt && item.isSure());
                listings.computeIfAbsent(listing.name(), it -> new ArrayList<>(1)).add(listing);
                listingsByPage.computeIfAbsent(page, it -> new ArrayList<>()).add(listing);
            }
        }
        for (AutoDocs settings : outline.autoDocs) {
            JuliaModule current = settings.currentModule.resolve(main, view);
            for (ModuleName name : settings.modules()) {
                JuliaModule module =
                        name.resolve(Objects.requireNonNullElse(current, main), view);
                add(page, settings, module != null ? module : name.resolve(main, view), isBuilt);
            }
        }
    }

    private void add(Path page, AutoDocs settings, @Nullable JuliaModule module, boolean isBuilt) {
        Program program = module == null ? null : module.program();
        if (module == null || program == null) {
            mayIncludeAny |= module == null;
            mayIncludeForeign = true;
        } else {
            sweeps.computeIfAbsent(program, it -> new ArrayList<>())
                    .add(new Sweep(page, settings, module, isBuilt));
        }
    }

    /** The sweeps over a docstring's program whose {@code Pages} have its file. */
    List<Sweep> sweepsOver(Located<Declaration> docstring) {
        Program program = docstring.module().program();
        List<Sweep> all = sweeps.get(program);
        return program == null || all == null ? List.of() : sweepsByFile.computeIfAbsent(
                List.of(program, docstring.file()),
                key -> all.stream().filter(it -> it.settings().has(docstring.file())).toList());
    }

    /** A page's path from {@code docs/src}. */
    String nameOf(Path page) {
        return folder.relativize(page).toString().replace('\\', '/');
    }

    List<Listing> listingsNamed(String name) {
        return listings.getOrDefault(name, List.of());
    }
}
