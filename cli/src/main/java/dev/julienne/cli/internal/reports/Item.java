package dev.julienne.cli.internal.reports;

import dev.julienne.engine.Diagnostic;
import dev.julienne.project.Report;
import dev.julienne.rule.Fix;
import dev.julienne.rule.Grade;
import dev.julienne.rule.Severity;
import dev.julienne.text.SourceText;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A finding as it is reported. Columns count characters from 1, and the end is exclusive. */
public record Item(String rule, Severity severity, String message, @Nullable String help,
        @Nullable Grade fixGrade, boolean enforced, Place start, Place end,
        List<Replacement> replacements) {

    /** The id under which the formats for programs report a file that would change. */
    public static final String UNFORMATTED = "unformatted";

    /** A byte offset with its line and column. */
    public record Place(int offset, int line, int column) {
        static final Place FIRST = new Place(0, 1, 1);

        /** Counts on from this place where it can, as a long line may have many findings. */
        Place movedTo(SourceText text, int target) {
            int targetLine = text.lineOf(target);
            boolean onward = targetLine == line && target >= offset;
            int targetColumn = onward ? column : 1;
            for (int i = onward ? offset : text.lineStart(targetLine); i < target; i++) {
                if ((text.byteAt(i) & 0xc0) != 0x80) {
                    targetColumn++;
                }
            }
            return new Place(target, targetLine, targetColumn);
        }
    }

    public static List<Item> allOf(Report report) {
        List<Item> items = new ArrayList<>();
        Place start = Place.FIRST;
        for (Diagnostic diagnostic : report.diagnostics()) {
            start = start.movedTo(report.source(), diagnostic.start());
            Fix fix = diagnostic.fix();
            items.add(new Item(diagnostic.ruleId(), diagnostic.severity(), diagnostic.message(),
                    diagnostic.help(), fix == null ? null : fix.grade(), diagnostic.enforced(),
                    start, start.movedTo(report.source(), diagnostic.end()), List.of()));
        }
        return items;
    }

    public Item withSeverity(Severity other) {
        return new Item(rule, other, message, help, fixGrade, enforced, start, end, replacements);
    }

    Item withReplacements(List<Replacement> edits) {
        return new Item(rule, severity, message, help, fixGrade, enforced, start, end, edits);
    }

    /** The message and the advice, for a form that has room for only one text. */
    String fullMessage() {
        return help == null ? message : message + "\n" + help;
    }
}
