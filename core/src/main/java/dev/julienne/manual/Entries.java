package dev.julienne.manual;

import dev.julienne.manual.Defect.Cause;
import dev.julienne.outline.Place;
import dev.julienne.pkg.Global;
import dev.julienne.pkg.JuliaModule;
import dev.julienne.pkg.Meaning;
import dev.julienne.pkg.PackageView;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Checks the entries of {@code @docs} blocks. */
final class Entries {
    private final Site site;
    private final PackageView view;
    private final Suggestions suggestions;

    Entries(Site site, PackageView view) {
        this.site = site;
        this.view = view;
        suggestions = new Suggestions(view, site);
    }

    void check(Path page, PageOutline outline, BiConsumer<Place, Defect> report) {
        for (PageOutline.Item item : outline.items) {
            if (item.target() == null && item.isSure()) {
                report.accept(item.place(), new Defect(Cause.MALFORMED, item.code(), null));
            }
        }
        for (Site.Listing listing : site.listingsByPage.getOrDefault(page, List.of())) {
            Defect defect = listing.isSure() ? defectOf(listing) : null;
            defect = defect == null && listing.isSure() ? repetition(listing) : defect;
            if (defect != null) {
                report.accept(listing.item().place(), defect);
            }
        }
    }

    private @Nullable Defect defectOf(Site.Listing listing) {
        JuliaModule module = listing.module();
        List<String> path = listing.target().path();
        // Asked anew, as the asker's settings may declare further names.
        Meaning meaning = module == null ? null : Bindings.lookup(module, path, view);
        if (module == null || meaning == null) {
            return null;
        }
        String spelled = String.join(".", path);
        Global global = meaning.global();
        if (meaning.isDefined() && global != null) {
            return Bindings.surelyLacksDocstring(global, view)
                    ? new Defect(Cause.UNDOCUMENTED, spelled, null) : null;
        } else if (!meaning.isUndefined() && !isSlip(listing, module, meaning)
                && !(isBeyondModules(listing.name()) && !meaning.isAccountedFor())) {
            return null;
        }
        Global namesake = Bindings.documentedNamesake(listing.name(), view);
        return namesake != null ? new Defect(Cause.OUT_OF_SCOPE, spelled, Bindings.keyOf(namesake))
                : new Defect(Cause.UNDEFINED, spelled, suggestions.forPath(module, path));
    }

    /** A dependency's name may resemble another entry, but hardly a docstring that is left out. */
    private boolean isSlip(Site.Listing listing, JuliaModule module, Meaning meaning) {
        List<String> path = listing.target().path();
        if (meaning.global() != null || !suggestions.isSlipOfOwn(listing.name(), meaning)
                || !suggestions.isSlip(module, path, meaning)) {
            return false;
        }
        String meant = String.valueOf(suggestions.forPath(module, path));
        return site.listingsNamed(meant.substring(meant.lastIndexOf('.') + 1)).isEmpty();
    }

    /** Only docstrings from the {@code modules} of {@code makedocs} count, whoever has the name. */
    private boolean isBeyondModules(String name) {
        return !site.modules.isEmpty() && site.modules.stream().map(JuliaModule::program).noneMatch(
                program -> program == null || !program.declarationsNamed(name).isEmpty()
                        || Bindings.mayGenerate(program, name) || program.modules().stream()
                                .anyMatch(inner -> view.isPartlyUnread(inner)
                                        || Bindings.mayDefineUnseen(inner, name)));
    }

    private @Nullable Defect repetition(Site.Listing listing) {
        for (Site.Listing earlier : site.listingsNamed(listing.name())) {
            if (earlier.page().equals(listing.page())
                    && earlier.item().place().start() == listing.item().place().start()) {
                break;
            } else if (earlier.isSure() && repeats(listing, earlier)) {
                return new Defect(Cause.REPEATED, String.join(".", listing.target().path()),
                        site.nameOf(earlier.page()) + ":" + earlier.item().place().line());
            }
        }
        return null;
    }

    private static boolean repeats(Site.Listing one, Site.Listing other) {
        boolean isSameModule = one.module() != null && one.module().equals(other.module());
        boolean isSameBinding = Bindings.areSame(one.global(), other.global()) == Presence.PRESENT
                || isSameModule && one.target().path().equals(other.target().path());
        return isSameBinding && one.item().isCanonical() && other.item().isCanonical()
                && signatureOf(one).equals(signatureOf(other))
                && (isSameModule || signatureOf(one).isEmpty());
    }

    private static String signatureOf(Site.Listing listing) {
        String code = listing.item().code().split("#", -1)[0];
        return listing.target().arguments() == Target.BARE && !code.contains("{") ? ""
                : code.substring(Math.max(0, code.indexOf(listing.target().name())))
                        .replace(" ", "");
    }
}
