package dev.julienne.manual;

import dev.julienne.manual.Defect.Cause;
import dev.julienne.pkg.JuliaModule;
import dev.julienne.pkg.PackageView;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Follows {@code @ref} links. Only what fails in both Documenter 1.17 and later is a defect. */
final class ReferenceChecker {
    private final @Nullable ManualSite site;
    private final BindingLinks bindings;

    ReferenceChecker(@Nullable ManualSite site, PackageView view) {
        this.site = site;
        bindings = new BindingLinks(site, view);
    }

    /**
     * @param module null if it is not known
     * @param shown whether the text that has the link is in the manual
     */
    @Nullable Defect check(Link link, @Nullable JuliaModule module, Presence shown) {
        String slug = link.form() == Link.Form.NAME ? link.name() : Slugs.of(link.name());
        if (site != null && !site.anchors.named(slug).isEmpty()) {
            Defect ambiguity = shown == Presence.PRESENT ? ambiguity(link, slug, site) : null;
            if (ambiguity == null || link.form() != Link.Form.CODE) {
                return ambiguity;
            }
        }
        DocTarget target = isDashed(link) ? null : DocTarget.of(link.name());
        if (target == null) {
            return noHeader(link, slug);
        } else if (target.path().isEmpty() || module == null) {
            return null;
        }
        Defect defect = bindings.check(link.name(), target, module, shown);
        if (defect == null || link.form() == Link.Form.CODE) {
            return defect == null || isHeaderWrittenByScripts(link) ? null : defect;
        }
        // The link may be to a header or to a binding, so the message is about the likelier.
        Defect header = noHeader(link, slug);
        boolean looksLikeCode = target.path().size() > 1 || !target.isBare();
        boolean resemblesBinding = defect.cause() != Cause.UNDEFINED || defect.detail() != null;
        if (header == null) {
            return looksLikeCode ? defect : null;
        }
        return looksLikeCode || (resemblesBinding && header.detail() == null)
                ? defect : header.unless(defect.caveat());
    }

    private static @Nullable Defect ambiguity(Link link, String slug, ManualSite site) {
        List<AnchorIndex.PageAnchor> anchors = site.anchors.named(slug);
        if (anchors.size() == 1) {
            return null;
        }
        Set<String> pages = new LinkedHashSet<>();
        int count = 0;
        for (AnchorIndex.PageAnchor anchor : anchors) {
            if (anchor.isSure()) {
                pages.add(site.nameOf(anchor.page()));
                count++;
            }
        }
        return count < 2 ? null
                : new Defect(Cause.AMBIGUOUS_HEADER, link.name(), String.join(", ", pages));
    }

    /** {@code getting-started} would parse as a difference. */
    private static boolean isDashed(Link link) {
        String name = link.name();
        boolean isCode = link.form() == Link.Form.CODE || name.indexOf('(') >= 0
                || name.indexOf('{') >= 0 || name.contains(".:");
        return !isCode && Character.isLetterOrDigit(name.charAt(0))
                && (name.indexOf('-') > 0 || name.indexOf(' ') > 0);
    }

    private boolean isHeaderWrittenByScripts(Link link) {
        if (site != null && site.hasUnseenPages) {
            String header = "# `" + link.name() + "`";
            for (String word : site.scripts.words) {
                if (word.contains(header)) {
                    return true;
                }
            }
        }
        return false;
    }

    private @Nullable Defect noHeader(Link link, String slug) {
        if (site == null || site.scripts.resolvesLinks) {
            return null;
        }
        String id = site.anchors.idInsteadOf(slug);
        if (id != null && !site.scripts.copiesPages) {
            return new Defect(Cause.RENAMED_HEADER, link.name(), id).unless(site.hasUnseenPages
                    ? "The build fails unless it writes a page with such a header" : null);
        } else if (site.hasUnseenPages) {
            return null;
        }
        PageOutline.Anchor nearest = site.anchors.nearest(link.name());
        String title = nearest == null || link.form() == Link.Form.NAME ? null : nearest.title();
        return new Defect(Cause.NO_HEADER, link.name(),
                nearest == null || title != null ? title : nearest.slug());
    }
}
