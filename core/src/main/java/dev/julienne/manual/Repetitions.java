package dev.julienne.manual;

import dev.julienne.manual.Defect.Cause;
import dev.julienne.outline.Declaration;
import dev.julienne.pkg.Located;
import dev.julienne.pkg.PackageView;
import org.jspecify.annotations.Nullable;

/** Finds what a manual includes a second time. */
final class Repetitions {
    private static final String BY_OTHER_SIGNATURE =
            "Documenter refuses it only if it takes both for one signature";

    private final ManualSite site;
    private final PackageView view;

    Repetitions(ManualSite site, PackageView view) {
        this.site = site;
        this.view = view;
    }

    @Nullable Defect of(DocsEntry entry) {
        if (!entry.isCanonical()) {
            return null;
        }
        String name = entry.target().spelling();
        for (DocsEntry earlier : site.included.entriesNamed(entry.name())) {
            if (earlier.place().isBefore(entry.place()) && earlier.isCanonical()
                    && repeats(entry, earlier)) {
                return repeated(name, earlier.place());
            }
        }
        Defect defect = null;
        for (IncludedDocstrings.AutoEntry earlier : site.included.autoEntriesNamed(entry.name())) {
            if (earlier.place().isBefore(entry.place())) {
                defect = surer(defect, overlap(entry, earlier, name, earlier.place()));
            }
        }
        return defect;
    }

    @Nullable Defect of(IncludedDocstrings.AutoEntry entry) {
        if (!entry.isCanonical()) {
            return null;
        }
        for (IncludedDocstrings.AutoEntry earlier : site.included.autoEntriesNamed(entry.name())) {
            if (earlier.place().isBefore(entry.place()) && earlier.isCanonical()
                    && earlier.shows(entry.docstring()) && isSurelyWritten(entry)) {
                return repeated(entry.name(), earlier.place());
            }
        }
        Defect defect = null;
        for (DocsEntry earlier : site.included.entriesNamed(entry.name())) {
            if (earlier.place().isBefore(entry.place())) {
                defect = surer(defect, overlap(earlier, entry, entry.name(), earlier.place()));
            }
        }
        return defect;
    }

    /** The first, unless only the second surely fails the build. */
    static @Nullable Defect surer(@Nullable Defect first, @Nullable Defect second) {
        boolean isSecondSurer = first == null
                || (second != null && first.caveat() != null && second.caveat() == null);
        return isSecondSurer ? second : first;
    }

    /** {@code @autodocs} files a docstring by its signature, and {@code @docs} by the entry's. */
    private @Nullable Defect overlap(
            DocsEntry entry, IncludedDocstrings.AutoEntry auto, String name, PagePlace first) {
        boolean showsTwice = entry.isCanonical() && auto.isCanonical() && isSurelyWritten(auto)
                && IncludedDocstrings.shows(entry, auto.docstring(), auto.subject(), view)
                        == Presence.PRESENT;
        if (!showsTwice) {
            return null;
        }
        boolean areBothBare = entry.target().isBare() && auto.docstring().entry().method() == null;
        return repeated(name, first).unless(areBothBare ? null : BY_OTHER_SIGNATURE);
    }

    private static boolean isSurelyWritten(IncludedDocstrings.AutoEntry entry) {
        Located<Declaration> docstring = entry.docstring();
        return docstring.entry().origin() != Declaration.Origin.GUESSED
                && docstring.entry().guard().and(docstring.reach()).alwaysRuns();
    }

    private Defect repeated(String name, PagePlace first) {
        return new Defect(Cause.REPEATED, name, site.describe(first));
    }

    private static boolean repeats(DocsEntry one, DocsEntry other) {
        boolean isSameModule = one.module() != null && one.module().equals(other.module());
        boolean isSameBinding =
                GlobalNames.areSame(one.global(), other.global()) == Presence.PRESENT
                || (isSameModule && one.target().path().equals(other.target().path()));
        // The same text may name other types in another module.
        return isSameBinding && signatureOf(one).equals(signatureOf(other))
                && (isSameModule || signatureOf(one).isEmpty());
    }

    private static String signatureOf(DocsEntry entry) {
        String code = entry.item().code();
        return entry.target().isBare() && !code.contains("{") ? ""
                : code.substring(Math.max(0, code.indexOf(entry.target().name()))).replace(" ", "");
    }
}
