package dev.julienne.cli.internal.commands;

import dev.julienne.cli.internal.arguments.Arguments;
import dev.julienne.cli.internal.arguments.Flags;
import dev.julienne.cli.internal.arguments.Inputs;
import dev.julienne.cli.internal.arguments.Source;
import dev.julienne.cli.internal.reports.Item;
import dev.julienne.cli.internal.reports.LintSummary;
import dev.julienne.cli.internal.reports.Printout;
import dev.julienne.cli.internal.reports.Reporter;
import dev.julienne.cli.internal.reports.Tally;
import dev.julienne.cli.internal.reports.TextReporter;
import dev.julienne.cli.internal.terminal.Console;
import dev.julienne.cli.internal.terminal.Escaping;
import dev.julienne.cli.internal.terminal.Wording;
import dev.julienne.engine.Diagnostic;
import dev.julienne.engine.RuleSet;
import dev.julienne.engine.Settings;
import dev.julienne.project.BaselineUpdate;
import dev.julienne.project.ConfigurationException;
import dev.julienne.project.Problem;
import dev.julienne.project.Project;
import dev.julienne.project.Report;
import dev.julienne.project.Task;
import dev.julienne.rule.Grade;
import dev.julienne.rule.Rule;
import dev.julienne.rule.Severity;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** One run of {@code lint}. */
final class LintRun extends ReportingRun {
    private static final int COUNT_WIDTH = 6;
    private static final int RULE_WIDTH = 28;
    /** Each takes five lines. After more, the errors have scrolled away and are repeated. */
    private static final int MOST_FINDINGS_ON_A_SCREEN = 10;

    private final Task task;
    private final boolean onlyCounts;
    private final Reporter reporter;
    /** Whether findings are printed with their source lines. */
    private final boolean isFullText;
    private final boolean folds;
    private final Severity leastShown;
    private final boolean lintsWholeFiles;
    private final boolean recordsBaseline;
    private final BaselineUpdate baselines;
    private boolean hasWrittenBaseline;

    LintRun(Arguments arguments, Console console, Project project, Inputs inputs) {
        super(arguments, console, project, inputs);
        if (arguments.has(LintCommand.DIFF)) {
            task = Task.PREVIEW_FIX;
        } else {
            task = arguments.has(LintCommand.FIX) ? Task.FIX : Task.LINT;
        }
        onlyCounts = arguments.has(LintCommand.STATISTICS);
        reporter = Reporter.named(
                format, resultSink().palette, project.rules(), console.workingFolder);
        isFullText = format.equals("text") && !onlyCounts;
        folds = isFullText && task != Task.PREVIEW_FIX && resultSink().isTerminal;
        leastShown = switch (arguments.valueOr(Flags.SEVERITY, "info")) {
            case "error" -> Severity.ERROR;
            case "warning" -> Severity.WARNING;
            default -> Severity.INFO;
        };
        lintsWholeFiles = !arguments.has(Flags.LINES) && !arguments.has(Flags.CHANGED);
        recordsBaseline = arguments.has(LintCommand.WRITE_BASELINE);
        baselines = new BaselineUpdate(project, recordsBaseline);
    }

    @Override
    Task task() {
        return task;
    }

    @Override
    Reporter reporter() {
        return reporter;
    }

    @Override
    boolean printsContent() {
        return task == Task.PREVIEW_FIX || (task == Task.FIX && inputs.readsStandardInput);
    }

    @Override
    void describe(Source source, Report report, Printout printout) {
        Tally tally = printout.tally;
        if (lintsWholeFiles) {
            baselines.add(report);
        }
        tally.baselined = report.baselined().size();
        if (recordsBaseline) {
            tally.baselined += report.diagnostics().size();
            return;
        }
        List<Item> shown = new ArrayList<>();
        for (Item item : itemsOf(report)) {
            tally.failing += item.severity().isAtLeast(report.failOn()) ? 1 : 0;
            if (!item.severity().isAtLeast(leastShown)) {
                tally.belowSeverity++;
                continue;
            }
            tally.count(item);
            if (folds && isLeftToFormatting(item, report.path())) {
                tally.folded++;
            } else {
                shown.add(item);
            }
        }
        if (task == Task.PREVIEW_FIX) {
            printout.content = patches().of(report, console.out);
        } else if (!onlyCounts) {
            render(report, shown, printout);
        }
        if (task == Task.FIX && source.piped != null && !report.hasErrors()
                && !tally.byRule.containsKey(Diagnostic.SYNTAX_ERROR)) {
            printout.content = report.output();
        }
    }

    private void render(Report report, List<Item> shown, Printout printout) {
        if (reporter.showsBaselined()) {
            for (Item item : Item.baselinedOf(report)) {
                if (item.severity().isAtLeast(leastShown)) {
                    shown.add(item);
                }
            }
        }
        if (!shown.isEmpty()) {
            reporter.render(report.path(), report.source(), shown, printout.results);
        }
        if (isFullText && printout.tally.errors > 0) {
            List<Item> errors = new ArrayList<>();
            for (Item item : shown) {
                if (item.severity() == Severity.ERROR) {
                    errors.add(item);
                }
            }
            new TextReporter(resultSink().palette, false)
                    .render(report.path(), report.source(), errors, printout.recap);
        }
    }

    private boolean isLeftToFormatting(Item item, Path path) {
        Rule rule = item.fixGrade() == Grade.LAYOUT ? project.rules().rule(item.rule()) : null;
        try {
            Settings settings = project.configurationFor(path).settingsFor(path);
            return rule != null && RuleSet.isAppliedByFormatting(rule, settings)
                    && !RuleSet.isSelectedByName(rule, settings);
        } catch (ConfigurationException reportedWithItsFile) {
            return false;
        }
    }

    @Override
    List<Problem> afterLastFile() {
        boolean sawAllFiles = lintsWholeFiles && !arguments.has(Flags.STAGED)
                && total.files + total.passedOver == inputs.sources.size();
        try {
            baselines.finish(sawAllFiles ? inputs.paths : List.of());
        } catch (ConfigurationException e) {
            return List.of(e.problem());
        }
        if (!recordsBaseline && !arguments.has(LintCommand.PRUNE_BASELINE)) {
            return List.of();
        }
        List<Problem> problems = baselines.write();
        hasWrittenBaseline = problems.isEmpty();
        return problems;
    }

    @Override
    boolean summarise() {
        if (onlyCounts) {
            printResults(statistics());
        }
        int counted = total.allFindings().count;
        String summary = summary();
        if (isFullText && total.folded > 0) {
            printResults(Wording.count(total.folded, "finding") + " that " + commandLine("fmt")
                    + " would mend " + (total.folded == 1 ? "is" : "are") + " not shown.\n");
        }
        if (isFullText && counted > 0 && !console.isQuiet()) {
            boolean isLong = counted - total.folded > MOST_FINDINGS_ON_A_SCREEN;
            printResults(isLong && recap.length() > 0 ? "Errors:\n" + recap + "\n" : "");
            printResults(summary + remarksOnHidden());
        } else {
            console.remark((isForPeople(arguments) ? summary : "") + remarksOnHidden());
        }
        return total.failing > 0;
    }

    private String summary() {
        LintSummary summary = new LintSummary(total, task);
        if (total.allFindings().count > 0) {
            return summary.ofFixes() + summary.ofFindings(
                    format.equals("text"), arguments.has(LintCommand.UNSAFE_FIXES));
        } else if (total.changed > 0 || recordsBaseline || total.belowSeverity > 0
                || !confirmsSuccess()) {
            return summary.ofFixes();
        }
        return (total.baselined > 0 ? "No new findings in " : "No findings in ")
                + Wording.count(total.files, "file") + ".\n";
    }

    private String remarksOnHidden() {
        LintSummary summary = new LintSummary(total, task);
        if (recordsBaseline) {
            return hasWrittenBaseline ? summary.ofRecording(baselines.files()) : "";
        }
        return summary.ofSeverityFilter()
                + summary.ofBaseline(baselines.stale(), hasWrittenBaseline);
    }

    private String statistics() {
        List<Map.Entry<String, Tally.Findings>> rules = new ArrayList<>(total.byRule.entrySet());
        rules.sort((a, b) -> Integer.compare(b.getValue().count, a.getValue().count));
        StringBuilder text = new StringBuilder();
        for (Map.Entry<String, Tally.Findings> rule : rules) {
            Tally.Findings findings = rule.getValue();
            if (format.equals("json")) {
                text.append("{\"rule\":").append(Escaping.json(rule.getKey()))
                        .append(",\"count\":").append(findings.count)
                        .append(",\"fixes\":").append(findings.safeFixes)
                        .append(",\"unsafe_fixes\":").append(findings.unsafeFixes).append("}\n");
            } else {
                text.append(statisticsLine(rule.getKey(), findings)).append('\n');
            }
        }
        return text.toString();
    }

    private static String statisticsLine(String rule, Tally.Findings findings) {
        List<String> fixes = new ArrayList<>();
        if (findings.safeFixes > 0) {
            fixes.add(findings.safeFixes + " with a fix");
        }
        if (findings.unsafeFixes > 0) {
            fixes.add(findings.unsafeFixes + " with an unsafe fix");
        }
        String count = String.valueOf(findings.count);
        return (" ".repeat(Math.max(0, COUNT_WIDTH - count.length())) + count + "  "
                + Wording.padded(rule, RULE_WIDTH) + String.join(", ", fixes)).stripTrailing();
    }
}
