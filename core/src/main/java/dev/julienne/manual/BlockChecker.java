package dev.julienne.manual;

import dev.julienne.manual.Defect.Cause;
import dev.julienne.outline.Place;
import dev.julienne.pkg.PackageView;
import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Checks the {@code @docs}, {@code @autodocs} and {@code @meta} blocks of one page. */
final class BlockChecker {
    private final ManualSite site;
    private final PackageView view;
    private final BiConsumer<Place, Defect> receiver;
    private final NearestNames names;
    private final Repetitions repetitions;

    BlockChecker(ManualSite site, PackageView view, BiConsumer<Place, Defect> receiver) {
        this.site = site;
        this.view = view;
        this.receiver = receiver;
        names = new NearestNames(view, site);
        repetitions = new Repetitions(site, view);
    }

    void check(Path page, PageOutline outline) {
        for (AutoDocs.NamedModule current : outline.currentModules) {
            if (current.name().isUndefinedIn(site.main, view)) {
                report(current.place(), undefined(current.name()), ErrorClass.META_BLOCK);
            }
        }
        for (DocsBlock.WrittenEntry item : outline.items) {
            checkForm(item);
        }
        EntryChecker entries = new EntryChecker(site, view, names);
        for (DocsEntry entry : site.included.entriesOn(page)) {
            Defect defect = entry.isSure() ? entries.check(entry) : null;
            report(entry.item().place(), defect != null ? defect : repetitions.of(entry),
                    ErrorClass.DOCS_BLOCK);
        }
        for (AutoDocs block : outline.autoDocs) {
            if (block.isSure) {
                checkModules(block);
            }
        }
        checkAutoEntries(page);
    }

    private void checkForm(DocsBlock.WrittenEntry item) {
        DocTarget target = item.target();
        if (item.isSure() && target == null) {
            report(item.place(), site.graded(new Defect(Cause.MALFORMED, item.code(), null),
                    ErrorClass.PARSE_ERROR), ErrorClass.DOCS_BLOCK);
        } else if (item.isSure() && target != null && target.namesNoBinding()) {
            report(item.place(), new Defect(Cause.NO_BINDING, item.code(), null),
                    ErrorClass.DOCS_BLOCK);
        }
    }

    private void checkModules(AutoDocs block) {
        if (!block.hasModules) {
            report(block.fence, new Defect(Cause.NO_MODULES, "Modules", null),
                    ErrorClass.AUTODOCS_BLOCK);
        }
        for (AutoDocs.NamedModule named : block.modules) {
            if (site.isUndefined(named.name(), block, view)) {
                report(named.place(), undefined(named.name()), ErrorClass.AUTODOCS_BLOCK);
            }
        }
    }

    /** One finding stands for all that a block repeats of a module. */
    private void checkAutoEntries(Path page) {
        IdentityHashMap<PagePlace, Defect> byModule = new IdentityHashMap<>();
        for (IncludedDocstrings.AutoEntry entry : site.included.autoEntriesOn(page)) {
            Defect defect = Repetitions.surer(byModule.get(entry.place()), repetitions.of(entry));
            if (defect != null) {
                byModule.put(entry.place(), defect);
            }
        }
        for (IncludedDocstrings.AutoEntry entry : site.included.autoEntriesOn(page)) {
            report(entry.place().place(), byModule.remove(entry.place()),
                    ErrorClass.AUTODOCS_BLOCK);
        }
    }

    private Defect undefined(ModuleName module) {
        return names.undefined(site.main, module.path())
                .withDoubt(view.lookup(site.main, module.path()).reason());
    }

    private void report(Place place, @Nullable Defect defect, ErrorClass errors) {
        Defect graded = site.graded(defect, errors);
        if (graded != null) {
            receiver.accept(place, graded);
        }
    }
}
