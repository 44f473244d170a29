package dev.julienne.manual;

import dev.julienne.outline.Declaration;
import dev.julienne.outline.Method;
import dev.julienne.pkg.Global;
import dev.julienne.pkg.JuliaModule;
import dev.julienne.pkg.Located;
import dev.julienne.pkg.PackageView;
import dev.julienne.pkg.Program;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tells which docstrings and bindings the blocks of a site include. */
final class Contents {
    private final Site site;
    private final PackageView view;

    Contents(Site site, PackageView view) {
        this.site = site;
        this.view = view;
    }

    /** Whether a block that is at hand includes a docstring of the binding; null stands for any. */
    Presence ofBinding(@Nullable Global global, String name) {
        Presence presence = Presence.ABSENT;
        for (Site.Listing listing : site.listingsNamed(name)) {
            presence = presence.or(Bindings.areSame(global, listing.global()));
        }
        for (Map.Entry<Program, List<Site.Sweep>> swept : site.sweeps.entrySet()) {
            for (Located<Declaration> located : swept.getKey().declarationsNamed(name)) {
                if (presence != Presence.PRESENT && located.entry().isDocumented()) {
                    Global subject = view.subjectOf(located);
                    for (Site.Sweep sweep : site.sweepsOver(located)) {
                        presence = presence.or(takes(sweep, located, subject)
                                .and(Bindings.areSame(global, subject)));
                    }
                }
            }
        }
        return presence;
    }

    /** Whether a block that is not at hand, or a docstring that is not, may include it. */
    boolean mayIncludeUnseen(@Nullable Global global, String name) {
        Program program = global == null ? null : global.owner().program();
        if (site.mayIncludeAny || site.mayIncludeForeign && program == null) {
            return true;
        }
        for (Map.Entry<Program, List<Site.Sweep>> swept : site.sweeps.entrySet()) {
            Program source = swept.getKey();
            boolean isGuessed = source.declarationsNamed(name).stream()
                    .anyMatch(it -> it.entry().origin() == Declaration.Origin.GUESSED);
            for (Site.Sweep sweep : swept.getValue()) {
                JuliaModule module = sweep.module();
                boolean isWritten = !source.declarationsNamed(name).isEmpty();
                if (isGuessed || Bindings.mayGenerate(source, name) || view.isPartlyUnread(module)
                        || !isWritten && Bindings.mayDefineUnseen(module, name)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The pages that may show one docstring, each with how sure that is. */
    Map<Path, Presence> pagesOf(Located<Declaration> docstring) {
        Global subject = view.subjectOf(docstring);
        Map<Path, Presence> pages = new LinkedHashMap<>();
        String name = subject == null ? docstring.entry().name() : subject.name();
        for (Site.Listing listing : site.listingsNamed(name)) {
            Presence presence = Bindings.areSame(subject, listing.global())
                    .and(listing.isSure() ? Presence.PRESENT : Presence.POSSIBLE);
            if (presence != Presence.ABSENT) {
                pages.merge(listing.page(),
                        presence.and(chooses(listing.target(), docstring, subject)), Presence::or);
            }
        }
        for (Site.Sweep sweep : site.sweepsOver(docstring)) {
            pages.merge(sweep.page(), takes(sweep, docstring, subject), Presence::or);
        }
        pages.values().removeIf(Presence.ABSENT::equals);
        return pages;
    }

    /** An entry for {@code const A = B} falls back to the docstring of {@code B}. */
    boolean isListedByAlias(String name) {
        for (List<Site.Listing> namesakes : site.listings.values()) {
            Global global = namesakes.get(0).global();
            if (global != null && global.owner().declarations(global.name()).stream()
                    .anyMatch(definition -> definition.entry().alias().contains(name))) {
                return true;
            }
        }
        return false;
    }

    private static Presence takes(
            Site.Sweep sweep, Located<Declaration> docstring, @Nullable Global subject) {
        JuliaModule module = sweep.module();
        // A module's docstring is kept in that module.
        boolean isItsOwn = docstring.entry().sort() == Declaration.Sort.MODULE;
        boolean isWrittenThere = isItsOwn ? docstring.module().equals(module.parent())
                && docstring.entry().name().equals(module.name())
                : docstring.module().equals(module);
        return isWrittenThere ? sweep.settings().takes(docstring, subject)
                .and(sweep.isSure() ? Presence.PRESENT : Presence.POSSIBLE) : Presence.ABSENT;
    }

    /** A signature chooses among a binding's docstrings. Only its length is compared. */
    private Presence chooses(
            Target target, Located<Declaration> docstring, @Nullable Global subject) {
        Method method = docstring.entry().method();
        if (target.arguments() == Target.BARE || subject != null && view.declarationsOf(subject)
                .stream().filter(it -> it.entry().isDocumented()).count() == 1) {
            return Presence.PRESENT;
        }
        return method == null || target.arguments() == Target.UNCOUNTED
                || method.takes(target.arguments()) ? Presence.POSSIBLE : Presence.ABSENT;
    }
}
