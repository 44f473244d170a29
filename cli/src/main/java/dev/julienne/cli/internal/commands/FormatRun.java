package dev.julienne.cli.internal.commands;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.julienne.cli.internal.arguments.Arguments;
import dev.julienne.cli.internal.arguments.Flags;
import dev.julienne.cli.internal.arguments.Inputs;
import dev.julienne.cli.internal.arguments.Source;
import dev.julienne.cli.internal.arguments.UsageException;
import dev.julienne.cli.internal.reports.Item;
import dev.julienne.cli.internal.reports.Printout;
import dev.julienne.cli.internal.reports.Replacement;
import dev.julienne.cli.internal.reports.Reporter;
import dev.julienne.cli.internal.reports.Tally;
import dev.julienne.cli.internal.reports.TextReporter;
import dev.julienne.cli.internal.terminal.Console;
import dev.julienne.cli.internal.terminal.Wording;
import dev.julienne.project.Configuration;
import dev.julienne.project.ConfigurationException;
import dev.julienne.project.Problem;
import dev.julienne.project.Project;
import dev.julienne.project.Report;
import dev.julienne.project.Task;
import dev.julienne.rule.Severity;
import dev.julienne.store.FileContent;
import dev.julienne.store.SafeWriter;
import dev.julienne.text.ControlCharacters;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One run of {@code fmt}. */
final class FormatRun extends ReportingRun {
    private final boolean checks;
    private final boolean diffs;
    /** Whether the new text goes nowhere. */
    private final boolean isDry;
    private final boolean isForPeople;
    private final @Nullable Path output;
    private final boolean printsCode;
    private final Reporter reporter;
    private final Reporter warnings;

    FormatRun(Arguments arguments, Console console, Project project, Inputs inputs)
            throws UsageException {
        super(arguments, console, project, inputs);
        checks = arguments.has(FormatCommand.CHECK);
        diffs = arguments.has(FormatCommand.DIFF);
        output = arguments.path(FormatCommand.OUTPUT);
        isDry = checks || (diffs && output == null && !arguments.has(FormatCommand.INPLACE));
        isForPeople = isForPeople(arguments);
        printsCode = output == null
                ? inputs.readsStandardInput && !isDry : output.toString().equals("-");
        reporter = Reporter.named(
                format, resultSink().palette, project.rules(), console.workingFolder);
        warnings = new TextReporter(console.err.palette, false);
    }

    @Override
    Task task() {
        if (checks && !diffs && isForPeople) {
            return Task.CHECK;
        }
        return isDry || output != null ? Task.PREVIEW_FORMAT : Task.FORMAT;
    }

    @Override
    Reporter reporter() {
        return reporter;
    }

    @Override
    boolean printsContent() {
        return diffs || printsCode;
    }

    @Override
    void describe(Source source, Report report, Printout printout) {
        describeFindings(report, printout);
        if (diffs && printsCode) {
            byte[] patch = patches().of(report, console.err);
            printout.messages.append(new String(patch, UTF_8));
        } else if (diffs) {
            printout.content = patches().of(report, console.out);
        }
        if (isDry || report.hasErrors()) {
            return;
        }
        if (printsCode && (output != null || source.piped != null)) {
            printout.content = report.output();
        } else if (output != null) {
            try {
                SafeWriter.write(console.workingFolder.resolve(output), null, report.output());
            } catch (IOException e) {
                printout.report(
                        Problem.error(output, "cannot write it: " + FileContent.causeOf(e)));
            }
        }
    }

    private void describeFindings(Report report, Printout printout) {
        List<Item> results = new ArrayList<>();
        List<Item> notices = new ArrayList<>();
        if (checks && report.changed() && !isForPeople) {
            results.add(unformatted(report));
        } else if (checks && report.changed() && !diffs) {
            printout.results
                    .append(console.out.palette.bold(
                    ControlCharacters.masked(report.path().toString())))
                    .append(": would be reformatted\n");
        }
        for (Item item : itemsOf(report)) {
            if (checks && item.enforced()) {
                results.add(item.withSeverity(Severity.ERROR));
                printout.tally.count(item);
            } else if (!console.isQuiet()) {
                (isForPeople ? notices : results).add(item.withSeverity(Severity.WARNING));
            }
        }
        if (!notices.isEmpty()) {
            warnings.render(report.path(), report.source(), notices, printout.messages);
        }
        if (!results.isEmpty()) {
            reporter.render(report.path(), report.source(), results, printout.results);
        }
    }

    private Item unformatted(Report report) {
        return Item.unformatted(report, "Run " + mendingCommand(),
                reporter.showsReplacements() ? Replacement.ofFormatting(report) : List.of());
    }

    private String mendingCommand() {
        return commandLine("fmt", Flags.STYLE, Flags.DOCSTRINGS);
    }

    @Override
    boolean summarise() {
        String files = total.changed + " of " + Wording.count(total.files, "file");
        Tally.Findings findings = total.allFindings();
        if (total.changed > 0 && isDry) {
            console.remark(files + " would be reformatted. Run " + mendingCommand() + ".\n");
        } else if (total.changed > 0 && output == null && !printsCode) {
            console.remark("Reformatted " + files + ".\n");
        } else if (findings.count == 0 && output == null && confirmsSuccess()) {
            console.remark(Wording.count(total.files, "file") + " already formatted.\n");
        }
        if (findings.count > 0) {
            console.remark(Wording.count(findings.count, "enforced finding") + ". "
                    + adviceOn(findings) + "\n");
        }
        if (checks && (total.changed > 0 || confirmsSuccess())) {
            pointToInit();
        }
        return findings.count > 0 || (isDry && total.changed > 0);
    }

    /** A style never changes by itself, so a project that seems to have another is told. */
    private void pointToInit() {
        if (inputs.readsStandardInput || arguments.has(Flags.STYLE) || arguments.has(Flags.CONFIG)
                || arguments.has(Flags.ISOLATED)) {
            return;
        }
        boolean namesStyle = false;
        for (Source source : inputs.sources) {
            try {
                Configuration configuration = project.configurationFor(source.path);
                if (configuration.file() != null && !configuration.isJuliaFormatters()) {
                    return;
                }
                namesStyle |= configuration.juliaFormatterStyle() != null;
            } catch (ConfigurationException reportedWithItsFile) {
                return;
            }
        }
        // One file that was asked for by name says little about its project.
        boolean byName = total.files == 1
                && arguments.operands().contains(inputs.sources.get(0).path.toString());
        if (namesStyle || (2 * total.changed > total.files && !byName)) {
            console.remark((namesStyle
                    ? "The style that .JuliaFormatter.toml names is not in force. " : "")
                    + "`julienne init` finds the style that is closest to your code.\n");
        }
    }

    private String adviceOn(Tally.Findings findings) {
        String select = "--select " + String.join(",", total.byRule.keySet());
        if (findings.safeFixes == 0) {
            return "Mend by hand; " + commandLine("lint " + select) + " says how.";
        }
        int left = findings.count - findings.safeFixes;
        return "Run " + commandLine("lint --fix " + select)
                + (left == 0 ? "." : ", and mend the other " + left + " by hand.");
    }
}
