package dev.julienne.engine.internal.lint;

import dev.julienne.docs.Docstring;
import dev.julienne.engine.Settings;
import dev.julienne.engine.internal.draft.Draft;
import dev.julienne.rule.Finding;
import dev.julienne.rule.Fix;
import dev.julienne.rule.Grade;
import dev.julienne.rule.RuleTrait;
import dev.julienne.rule.Severity;
import dev.julienne.text.Edit;
import java.util.ArrayList;
import java.util.List;

/** Decides which of one rule's findings the user sees, and in what form. */
final class FindingFilter {
    private static final int MANY_ERRORS = 10;
    private static final String ONE_CAUSE =
            "This file has so many such findings that it may be dead, or be misread";

    private final ActiveRule active;
    private final Draft draft;
    private final Settings settings;
    private final Suppressions suppressions;

    FindingFilter(ActiveRule active, Draft draft, Settings settings, Suppressions suppressions) {
        this.active = active;
        this.draft = draft;
        this.settings = settings;
        this.suppressions = suppressions;
    }

    /** Each has its fix only if that may be used. It may change the list that it is given. */
    List<Found> shownOf(List<Finding> findings) {
        List<Found> out = new ArrayList<>();
        if (findings.size() >= MANY_ERRORS
                && active.rule.traits().contains(RuleTrait.RESTS_ON_OTHER_CODE)) {
            doubtMany(findings);
        }
        Fix judged = null;
        Fix usable = null;
        for (Finding finding : findings) {
            int start = finding.start();
            if (suppressions.hide(active.rule, start) || !draft.selection.contains(start)
                    || draft.isFencedOff(start, start)) {
                continue;
            }
            Fix fix = finding.fix();
            if (fix != null && !fix.equals(judged)) {
                judged = fix;
                usable = draft.isValid() && isUsable(fix) ? regraded(fix) : null;
            }
            boolean mendable = fix != null && usable != null && active.applies(usable);
            Finding shown = fix == null ? finding
                    : usable == null ? withoutFix(finding, fix) : finding.withFix(usable);
            out.add(new Found(active.id, active.severityOf(finding), shown, active.enforced,
                    mendable));
        }
        return out;
    }

    private void doubtMany(List<Finding> findings) {
        int errors = 0;
        for (Finding finding : findings) {
            errors += isError(finding) ? 1 : 0;
        }
        if (errors >= MANY_ERRORS) {
            findings.replaceAll(it -> !isError(it) ? it : it.asGuess().withHelp(
                    it.help() == null ? ONE_CAUSE : ONE_CAUSE + ". " + it.help()));
        }
    }

    private boolean isError(Finding finding) {
        return finding.severity(active.rule.severity()) == Severity.ERROR;
    }

    private static Finding withoutFix(Finding finding, Fix fix) {
        String help = finding.help();
        return finding.withHelp(help == null ? fix.title() : help).withFix(null);
    }

    /** A test may compare a docstring's text, so no change to one under its macro is safe. */
    private Fix regraded(Fix fix) {
        if (active.formatting || fix.grade() == Grade.UNSAFE) {
            return fix;
        }
        for (Edit edit : fix.edits()) {
            Docstring touched = draft.docstringFrom(edit.start(), settings.macros());
            if (touched != null && !touched.isLaidOut() && touched.start() < edit.end()) {
                return Fix.of(Grade.UNSAFE, fix.title(), fix.edits());
            }
        }
        return fix;
    }

    /** A fix that changes nothing would never settle. */
    private boolean isUsable(Fix fix) {
        boolean changes = false;
        for (Edit edit : fix.edits()) {
            if (!draft.mayEdit(edit.start(), edit.end())) {
                return false;
            }
            changes = changes
                    || !draft.text.slice(edit.start(), edit.end()).equals(edit.replacement());
        }
        return changes;
    }
}
