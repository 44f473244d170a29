package dev.julienne.cli.internal.reports;

import dev.julienne.engine.Diagnostic;
import dev.julienne.engine.Input;
import dev.julienne.project.ConfigurationException;
import dev.julienne.project.Project;
import dev.julienne.project.Report;
import dev.julienne.rule.Fix;
import dev.julienne.text.Edit;
import dev.julienne.text.SourceText;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/** One edit of a fix that another tool may apply, as it has passed the gate. */
public record Replacement(Item.Position start, Item.Position end, String text) {
    /** To try a fix takes a parse of the file, so a large one gets only its first fixes. */
    private static final long MOST_BYTES_TO_PARSE = 32L << 20;

    /** The report's findings, each with the edits of its fix if the gate lets that through. */
    public static List<Item> vetted(Report report, Project project) {
        List<Item> items = Item.allOf(report);
        if (!isPlain(report)) {
            return items;
        }
        IdentityHashMap<Fix, List<Replacement>> tried = new IdentityHashMap<>();
        for (int i = 0; i < items.size(); i++) {
            Diagnostic finding = report.diagnostics().get(i);
            Fix fix = finding.fix();
            if (fix != null && !tried.containsKey(fix)
                    && (long) tried.size() * report.source().length() < MOST_BYTES_TO_PARSE) {
                tried.put(fix, passes(finding.ruleId(), fix, report, project)
                        ? of(report.source(), fix.edits()) : List.of());
            }
            items.set(i, items.get(i).withReplacements(tried.getOrDefault(fix, List.of())));
        }
        return items;
    }

    /** The edits from a file's text to its formatted one, line by line. */
    public static List<Replacement> ofFormatting(Report report) {
        SourceText original = report.original();
        return isPlain(report)
                ? of(original, Edit.between(original, report.changedText())) : List.of();
    }

    /** A file that is not UTF-8 has a warning, and no tool could place an edit in it. */
    private static boolean isPlain(Report report) {
        return report.problems().isEmpty() && !Project.isNotebook(report.path());
    }

    private static boolean passes(String ruleId, Fix fix, Report report, Project project) {
        try {
            return project.configurationFor(report.path()).engineFor(report.path())
                    .apply(Input.of(report.source()).withPath(report.path()), ruleId, fix)
                    .changed();
        } catch (ConfigurationException reportedAlready) {
            return false;
        }
    }

    private static List<Replacement> of(SourceText text, List<Edit> edits) {
        List<Replacement> replacements = new ArrayList<>();
        Item.Position place = Item.Position.FIRST;
        for (Edit edit : edits) {
            Item.Position start = place.movedTo(text, edit.start());
            place = start.movedTo(text, edit.end());
            replacements.add(new Replacement(start, place, edit.replacement()));
        }
        return replacements;
    }
}
