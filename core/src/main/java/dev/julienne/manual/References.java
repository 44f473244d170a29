package dev.julienne.manual;

import dev.julienne.manual.Defect.Cause;
import dev.julienne.pkg.Global;
import dev.julienne.pkg.JuliaModule;
import dev.julienne.pkg.Meaning;
import dev.julienne.pkg.PackageView;
import dev.julienne.pkg.Program;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Follows {@code @ref} links. Only what fails in both Documenter 1.17 and later is a defect. */
final class References {
    private final @Nullable Site site;
    private final PackageView view;
    private final Suggestions suggestions;

    References(@Nullable Site site, PackageView view) {
        this.site = site;
        this.view = view;
        suggestions = new Suggestions(view, site);
    }

    /**
     * @param module null if it is not known
     * @param shown whether the text that has the link is in the manual
     */
    @Nullable Defect check(Link link, @Nullable JuliaModule module, Presence shown) {
        boolean isBuilt = shown == Presence.PRESENT;
        String slug = link.form() == Link.Form.NAME ? link.name() : Slugs.of(link.name());
        List<Site.Spot> spots =
                site == null ? List.of() : site.anchors.getOrDefault(slug, List.of());
        List<Site.Spot> sure = spots.stream().filter(Site.Spot::isSure).toList();
        if (!spots.isEmpty() && (sure.size() < 2 || !isBuilt)) {
            return null;
        } else if (site != null && !spots.isEmpty() && link.form() != Link.Form.CODE) {
            return new Defect(Cause.AMBIGUOUS_HEADER, link.name(), String.join(", ",
                    sure.stream().map(it -> site.nameOf(it.page())).distinct().toList()));
        }
        Target target = isDashed(link) ? null : Target.of(link.name());
        if (target == null) {
            return noHeader(link, slug);
        } else if (target.path().isEmpty() || module == null) {
            return null;
        }
        Defect defect = site == null || shown == Presence.ABSENT
                ? anywhere(target, module) : inManual(target, module, site);
        // Whatever text the link is in, it cannot lead to a docstring that does not exist.
        if (shown == Presence.POSSIBLE && defect != null && defect.cause() != Cause.UNDOCUMENTED) {
            defect = anywhere(target, module);
        }
        if (defect == null || link.form() == Link.Form.CODE) {
            boolean isSupplied = site != null && site.hasUnseenPages
                    && defect != null && site.sources.scripts.words.stream()
                            .anyMatch(word -> word.contains("# `" + link.name() + "`"));
            return isSupplied ? null : defect;
        }
        Defect header = noHeader(link, slug);
        boolean looksLikeCode = target.path().size() > 1 || target.arguments() != Target.BARE;
        return looksLikeCode || header != null && header.detail() == null
                && (defect.cause() != Cause.UNDEFINED || defect.detail() != null) ? defect : header;
    }

    /** {@code getting-started} would parse as a difference. */
    private static boolean isDashed(Link link) {
        String name = link.name();
        return link.form() != Link.Form.CODE && Character.isLetterOrDigit(name.charAt(0))
                && name.indexOf('(') < 0 && !name.contains(".:")
                && (name.indexOf('-') > 0 || name.indexOf(' ') > 0);
    }

    private @Nullable Defect noHeader(Link link, String slug) {
        if (site == null || site.sources.scripts.resolvesLinks) {
            return null;
        }
        String id = site.renamed.get(slug);
        if (id != null && !site.sources.scripts.copiesPages) {
            return new Defect(Cause.RENAMED_HEADER, link.name(), id);
        } else if (site.hasUnseenPages) {
            return null;
        }
        String nearest = site.anchors.keySet().stream()
                .filter(Slugs.of(link.name())::equalsIgnoreCase).findFirst()
                .orElseGet(() -> Suggestions.nearest(slug, site.anchors.keySet()));
        String title = nearest == null || link.form() == Link.Form.NAME ? null
                : Objects.requireNonNull(site.anchors.get(nearest)).get(0).anchor().title();
        return new Defect(Cause.NO_HEADER, link.name(), title == null ? nearest : title);
    }

    /** Outside the manual a link need only name something, in this module or another. */
    private @Nullable Defect anywhere(Target target, JuliaModule module) {
        List<String> path = target.path();
        Meaning meaning = Bindings.lookup(module, path, view);
        if (meaning.isAccountedFor() || site != null && !site.listingsNamed(target.name()).isEmpty()
                || path.size() > 1 && !view.lookup(module, path.get(0)).isDefined()) {
            return null;
        }
        for (Program program : view.ownPrograms()) {
            if (!program.declarationsNamed(target.name()).isEmpty()) {
                return null;
            }
        }
        boolean isSure = meaning.isUndefined()
                && (site == null || !site.sources.scripts.resolvesLinks);
        return isSure || suggestions.isSlip(module, path, meaning)
                ? undefined(target, module) : null;
    }

    private @Nullable Defect inManual(Target target, JuliaModule module, Site manual) {
        List<String> path = target.path();
        Meaning meaning = Bindings.lookup(module, path, view);
        Contents contents = new Contents(manual, view);
        if (leadsSomewhere(target, meaning, contents)) {
            return null;
        }
        // Main is tried too, for a name that starts with that of its module.
        Meaning inMain = view.lookup(manual.main, path);
        boolean isFull = path.size() > 1 || view.moduleOf(inMain) != null;
        if (isFull && leadsSomewhere(target, inMain, contents)) {
            return null;
        } else if (isFull && !meaning.isDefined() && !inMain.isUndefined()) {
            meaning = inMain;
        }
        Global global = meaning.global();
        String spelled = String.join(".", path);
        if (manual.sources.scripts.resolvesLinks || !meaning.isUndefined()
                && contents.mayIncludeUnseen(global, target.name())) {
            if (meaning.isDefined() && global != null) {
                return Bindings.surelyLacksDocstring(global, view)
                        ? new Defect(Cause.UNDOCUMENTED, spelled, null) : null;
            }
            boolean isSlip = manual.mayIncludeAny || manual.mayIncludeForeign
                    ? suggestions.isSlip(module, path, meaning)
                    : suggestions.isSlipOfOwn(target.name(), meaning);
            return isSlip ? undefined(target, module) : null;
        }
        Global namesake = Bindings.documentedNamesake(target.name(), view);
        if (namesake != null && !meaning.isDefined() && !meaning.isAccountedFor()
                && contents.ofBinding(namesake, target.name()) != Presence.ABSENT) {
            return new Defect(Cause.OUT_OF_SCOPE, spelled, Bindings.keyOf(namesake));
        } else if (global == null) {
            return namesake == null
                    && (meaning.isUndefined() || suggestions.isSlip(module, path, meaning))
                    ? undefined(target, module) : new Defect(Cause.NOT_INCLUDED, spelled, null);
        }
        return Bindings.surelyLacksDocstring(global, view)
                ? new Defect(Cause.UNDOCUMENTED, spelled, null)
                : new Defect(Cause.NOT_INCLUDED, spelled,
                        global.owner().isStandard() ? global.owner().fullName() : null);
    }

    private static boolean leadsSomewhere(Target target, Meaning meaning, Contents contents) {
        Global global = meaning.global();
        String name = global == null ? target.name() : global.name();
        return !meaning.isUndefined()
                && contents.ofBinding(meaning.isDefined() ? global : null, name) != Presence.ABSENT;
    }

    private Defect undefined(Target target, JuliaModule module) {
        return new Defect(Cause.UNDEFINED, String.join(".", target.path()),
                suggestions.forPath(module, target.path()));
    }
}
