package dev.julienne.manual;

import dev.julienne.outline.Declaration;
import dev.julienne.pkg.Global;
import dev.julienne.pkg.JuliaModule;
import dev.julienne.pkg.Located;
import dev.julienne.pkg.PackageView;
import dev.julienne.store.FileView;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The outlines of one manual's pages, joined with its package. It does not change once made. */
final class ManualSite {
    final MakedocsOptions options;
    final BuildScripts scripts;
    final PageSources sources;
    /** What {@code make.jl} runs in. */
    final JuliaModule main;
    final Map<Path, PageOutline> outlines = new HashMap<>();
    final AnchorIndex anchors = new AnchorIndex();
    final IncludedDocstrings included = new IncludedDocstrings();
    /** The {@code modules} of {@code makedocs} and their submodules; none unless all are known. */
    final Set<JuliaModule> modules = new LinkedHashSet<>();
    /** Whether there may be pages that are not at hand. */
    boolean hasUnseenPages;
    /** Whether any docstring at all may be included. */
    boolean mayIncludeAny;
    /** Whether those of a library that is not at hand may be. */
    private boolean mayIncludeForeign;
    /** Whether a page has code that the build runs, and that may write files. */
    boolean runsCode;

    ManualSite(MakedocsOptions options, BuildScripts scripts, PageSources sources,
            JuliaModule main, PackageView view, FileView files) {
        this.options = options;
        this.scripts = scripts;
        this.sources = sources;
        this.main = main;
        boolean isUnknownBuild = !options.isBuilt || scripts.resolvesLinks
                || (scripts.callsUnknownCode && options.pageList.isOpen);
        hasUnseenPages = isUnknownBuild || scripts.writesPages || sources.lacksPages;
        // Pages that the scripts write themselves have only the blocks that those spell.
        boolean takesPagesFromElsewhere =
                sources.lacksPages && (scripts.copiesPages || !scripts.writesPages);
        mayIncludeAny = isUnknownBuild || scripts.writesDocsBlocks || takesPagesFromElsewhere;
        mayIncludeForeign = scripts.copiesPages;
        files.expect(PageOutline.OF_FILE, sources.pages);
        files.expect(PageOutline.OF_FILE, sources.drafts);
        for (Path page : sources.pages) {
            add(page, files.shared(PageOutline.OF_FILE, page), true, view);
        }
        for (Path draft : sources.drafts) {
            add(draft, files.shared(PageOutline.OF_FILE, draft), false, view);
        }
        for (ModuleName name : options.modules) {
            JuliaModule module = name.resolve(main, view);
            if (module == null) {
                modules.clear();
                break;
            }
            addWithSubmodules(module);
        }
    }

    private void addWithSubmodules(JuliaModule module) {
        if (modules.add(module)) {
            module.submodules().forEach(this::addWithSubmodules);
        }
    }

    private void add(Path page, PageOutline outline, boolean isBuilt, PackageView view) {
        int rank = outlines.size();
        outlines.put(page, outline);
        hasUnseenPages |= !outline.isReadable || (outline.usesOwnName && scripts.renamesScripts);
        mayIncludeAny |= !outline.isReadable;
        runsCode |= outline.runsCode;
        anchors.add(page, outline, isBuilt);
        for (DocsBlock.WrittenEntry item : outline.items) {
            DocTarget target = item.target();
            if (target != null && !target.path().isEmpty()) {
                JuliaModule module = resolve(item.module(), view);
                included.add(new DocsEntry(new PagePlace(page, rank, item.place()), item, target,
                        module, module == null ? null : view.lookup(module, target.path()),
                        isBuilt && item.isSure()));
            }
        }
        for (AutoDocs block : outline.autoDocs) {
            for (AutoDocs.NamedModule named : block.modules) {
                JuliaModule module = resolve(named.name(), block, view);
                if (module == null || module.program() == null) {
                    mayIncludeAny |= module == null && !isUndefined(named.name(), block, view);
                    mayIncludeForeign |= module != null;
                } else {
                    included.expand(block, module, new PagePlace(page, rank, named.place()),
                            isBuilt && block.isSure, view);
                }
            }
        }
    }

    /** The module that a page is in; null if that is not known. */
    @Nullable JuliaModule resolve(ModuleName currentModule, PackageView view) {
        return (currentModule.equals(ModuleName.UNSET) ? options.currentModule : currentModule)
                .resolve(main, view);
    }

    private @Nullable JuliaModule resolve(ModuleName name, AutoDocs block, PackageView view) {
        JuliaModule current = resolve(block.currentModule, view);
        JuliaModule module = current == null ? null : name.resolve(current, view);
        return module != null ? module : name.resolve(main, view);
    }

    /** Whether one of a block's {@code Modules} is neither in the page's module nor in Main. */
    boolean isUndefined(ModuleName name, AutoDocs block, PackageView view) {
        JuliaModule current = resolve(block.currentModule, view);
        return current != null && name.isUndefinedIn(current, view)
                && name.isUndefinedIn(main, view);
    }

    /** Whether a block that is not at hand may include a binding; null stands for any. */
    boolean hasUnseenBlocksFor(@Nullable Global global) {
        boolean isForeign = global == null || global.owner().program() == null;
        return mayIncludeAny || (mayIncludeForeign && isForeign);
    }

    /** False for a docstring outside the {@code modules} that no {@code @autodocs} block names. */
    boolean counts(Located<Declaration> docstring) {
        JuliaModule keeper = WrittenDocstrings.keeperOf(docstring);
        return modules.isEmpty() || modules.contains(keeper)
                || included.autoModules.contains(keeper);
    }

    /** A path from the source folder. */
    String nameOf(Path file) {
        return options.source.relativize(file).toString().replace('\\', '/');
    }

    String describe(PagePlace place) {
        return nameOf(place.page()) + ":" + place.place().line();
    }

    /** The defect, with a caveat if the build would only warn of it. */
    @Nullable Defect graded(@Nullable Defect defect, ErrorClass errors) {
        if (defect == null) {
            return null;
        } else if (!options.onlyWarnsOf(errors)) {
            if (!options.hasStrictDocumenter) {
                return defect.unless("The build fails unless it uses Documenter before 1.0");
            }
            return scripts.changesModules && restsOnNames(defect)
                    ? defect.unless("The build fails unless an `eval` in its scripts sees to that")
                    : defect;
        }
        return defect.unless(options.isBuilt ? "The build is set to pass with a warning"
                : "No call of `makedocs` is known to build this folder");
    }

    private static boolean restsOnNames(Defect defect) {
        return switch (defect.cause()) {
            case UNDEFINED, OUT_OF_SCOPE, UNDOCUMENTED, NOT_INCLUDED, NO_SUCH_SIGNATURE,
                    OUTSIDE_MODULES -> true;
            default -> false;
        };
    }
}
