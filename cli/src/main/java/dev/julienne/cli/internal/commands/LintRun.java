package dev.julienne.cli.internal.commands;

import dev.julienne.cli.internal.arguments.Arguments;
import dev.julienne.cli.internal.arguments.Inputs;
import dev.julienne.cli.internal.arguments.Source;
import dev.julienne.cli.internal.reports.Item;
import dev.julienne.cli.internal.reports.Printout;
import dev.julienne.cli.internal.reports.Reporter;
import dev.julienne.cli.internal.reports.Tally;
import dev.julienne.cli.internal.terminal.Console;
import dev.julienne.cli.internal.terminal.Escaping;
import dev.julienne.cli.internal.terminal.Wording;
import dev.julienne.engine.Diagnostic;
import dev.julienne.project.Project;
import dev.julienne.project.Report;
import dev.julienne.project.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** One run of {@code lint}. */
final class LintRun extends ReportingRun {
    private static final int COUNT_WIDTH = 6;
    private static final int RULE_WIDTH = 28;

    private final Task task;
    private final boolean onlyCounts;
    private final Reporter reporter;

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
        List<Item> items = itemsOf(report);
        for (Item item : items) {
            printout.tally.count(item);
        }
        if (task == Task.PREVIEW_FIX) {
            printout.content = patches().of(report, console.out);
        } else if (!items.isEmpty() && !onlyCounts) {
            reporter.render(report.path(), report.source(), items, printout.results);
        }
        if (task == Task.FIX && source.piped != null && !report.hasErrors()
                && !printout.tally.byRule.containsKey(Diagnostic.SYNTAX_ERROR)) {
            printout.content = report.output();
        }
    }

    @Override
    boolean summarise() {
        Tally.Findings findings = total.allFindings();
        if (onlyCounts) {
            printResults(statistics());
        }
        String summary = summary(findings);
        if (format.equals("text") && !onlyCounts && findings.count > 0 && !console.isQuiet()) {
            printResults(summary);
        } else if (isForPeople(arguments)) {
            console.remark(summary);
        }
        return findings.count > 0;
    }

    private String summary(Tally.Findings findings) {
        StringBuilder text = new StringBuilder();
        if (total.changed > 0) {
            text.append(task.writes() ? "Fixed " : "Would fix ")
                    .append(Wording.count(total.fixes, "finding"))
                    .append(" in ").append(Wording.count(total.changed, "file")).append(".\n");
        }
        if (findings.count == 0) {
            return total.changed == 0 && confirmsSuccess()
                    ? "No findings in " + Wording.count(total.files, "file") + ".\n"
                    : text.toString();
        }
        text.append(Wording.count(findings.count, "finding"))
                .append(task.writes() && total.changed > 0 ? " left in " : " in ")
                .append(total.filesWithFindings).append(" of ")
                .append(Wording.count(total.files, "file")).append('.');
        boolean safe = task == Task.LINT && findings.safeFixes > 0;
        if (safe) {
            text.append(" --fix mends ").append(findings.safeFixes).append('.');
        }
        if (findings.unsafeFixes > 0
                && (task == Task.LINT || !arguments.has(LintCommand.UNSAFE_FIXES))) {
            text.append(" --fix --unsafe-fixes mends ").append(findings.unsafeFixes)
                    .append(safe ? " more." : ".");
        }
        return text.append('\n').toString();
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
