package dev.julienne.cli.internal.reports;

import dev.julienne.engine.Diagnostic;
import dev.julienne.project.Project;
import dev.julienne.project.Report;
import dev.julienne.rule.Fix;
import dev.julienne.rule.Grade;
import dev.julienne.rule.Severity;
import dev.julienne.text.SourceText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A finding as it is reported. Columns count characters from 1, and the end is exclusive.
 *
 * @param start in the report's source, which for a notebook is not the file
 * @param cell null outside a notebook
 */
public record Item(String rule, Severity severity, String message, @Nullable String help,
        @Nullable Grade fixGrade, boolean enforced, Position start, Position end,
        List<Replacement> replacements, @Nullable InCell cell, BaselineState baselineState) {

    /** The id under which the formats for programs report a file that would change. */
    public static final String UNFORMATTED = "unformatted";

    /** What the baseline says of a finding. */
    public enum BaselineState { NO_BASELINE, NEW, RECORDED }

    /** Where a finding starts in a notebook: the line within a cell, and that of the JSON. */
    public record InCell(int number, int line, int fileLine) {
        static @Nullable InCell at(Report report, int offset) {
            int number = report.cellOf(offset);
            return number == 0
                    ? null : new InCell(number, report.lineOf(offset), report.fileLineOf(offset));
        }
    }

    /** A byte offset with its line and column. */
    public record Position(int offset, int line, int column) {
        static final Position FIRST = new Position(0, 1, 1);

        /** Counts on from here where it can, as a long line may have many findings. */
        Position movedTo(SourceText text, int target) {
            int targetLine = text.lineOf(target);
            boolean onward = targetLine == line && target >= offset;
            int targetColumn = onward ? column : 1;
            for (int i = onward ? offset : text.lineStart(targetLine); i < target; i++) {
                if ((text.byteAt(i) & 0xc0) != 0x80) {
                    targetColumn++;
                }
            }
            return new Position(target, targetLine, targetColumn);
        }
    }

    /** The findings that no baseline hides. */
    public static List<Item> allOf(Report report) {
        return of(report, report.diagnostics(),
                report.hasBaseline() ? BaselineState.NEW : BaselineState.NO_BASELINE);
    }

    public static List<Item> baselinedOf(Report report) {
        return of(report, report.baselined(), BaselineState.RECORDED);
    }

    private static List<Item> of(Report report, List<Diagnostic> findings, BaselineState state) {
        List<Item> items = new ArrayList<>();
        Position start = Position.FIRST;
        for (Diagnostic diagnostic : findings) {
            start = start.movedTo(report.source(), diagnostic.start());
            Fix fix = diagnostic.fix();
            items.add(new Item(diagnostic.ruleId(), diagnostic.severity(), diagnostic.message(),
                    diagnostic.help(), fix == null ? null : fix.grade(), diagnostic.enforced(),
                    start, start.movedTo(report.source(), diagnostic.end()), List.of(),
                    InCell.at(report, diagnostic.start()), state));
        }
        return items;
    }

    /** A finding on the first line that formatting would change. */
    public static Item unformatted(Report report, String help, List<Replacement> replacements) {
        InCell cell = null;
        if (Project.isNotebook(report.path())) {
            int offset = Arrays.mismatch(report.original().bytes(), report.changedText().bytes());
            cell = InCell.at(report, Math.max(0, offset));
        }
        Position start = new Position(0, cell == null ? report.firstChangedLine() : cell.line(), 1);
        return new Item(UNFORMATTED, Severity.ERROR, "the file would be reformatted from here on",
                help, Grade.LAYOUT, true, start, start, replacements, cell,
                BaselineState.NO_BASELINE);
    }

    public Item withSeverity(Severity other) {
        return new Item(rule, other, message, help, fixGrade, enforced, start, end, replacements,
                cell, baselineState);
    }

    Item withReplacements(List<Replacement> edits) {
        return new Item(rule, severity, message, help, fixGrade, enforced, start, end, edits, cell,
                baselineState);
    }

    /** The first line as users count it: in a notebook, within the cell. */
    int line() {
        return cell == null ? start.line() : cell.line();
    }

    int endLine() {
        return line() + end.line() - start.line();
    }

    /** What follows the path: {@code :line:column}, or {@code :cell 3:line:column}. */
    String placeInFile() {
        return (cell == null ? "" : ":cell " + cell.number()) + ":" + line() + ":" + start.column();
    }

    /** The message for a form whose places cannot name a cell. */
    String messageWithCell() {
        return cell == null ? message : cellPrefix(cell.number(), cell.line()) + message;
    }

    static String cellPrefix(int cell, int line) {
        return "cell " + cell + ", line " + line + ": ";
    }

    /** The message and the advice, for a form that has room for only one text. */
    String fullMessage() {
        return help == null ? messageWithCell() : messageWithCell() + "\n" + help;
    }
}
