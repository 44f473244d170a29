package dev.julienne.cli.internal.commands;

import dev.julienne.cli.internal.arguments.Arguments;
import dev.julienne.cli.internal.arguments.CliFlag;
import dev.julienne.cli.internal.arguments.Flags;
import dev.julienne.cli.internal.arguments.Inputs;
import dev.julienne.cli.internal.arguments.Source;
import dev.julienne.cli.internal.arguments.UsageException;
import dev.julienne.cli.internal.reports.Item;
import dev.julienne.cli.internal.reports.Patches;
import dev.julienne.cli.internal.reports.Printout;
import dev.julienne.cli.internal.reports.Replacement;
import dev.julienne.cli.internal.reports.Reporter;
import dev.julienne.cli.internal.reports.Tally;
import dev.julienne.cli.internal.terminal.Console;
import dev.julienne.cli.internal.terminal.Escaping;
import dev.julienne.cli.internal.terminal.ExitStatus;
import dev.julienne.cli.internal.terminal.Sink;
import dev.julienne.project.Problem;
import dev.julienne.project.Project;
import dev.julienne.project.Report;
import dev.julienne.project.Task;
import dev.julienne.text.ControlCharacters;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a run of {@code fmt} and a run of {@code lint} have in common. */
abstract class ReportingRun implements Runner.Work {
    private static final long BATCH_BYTES = 32L << 20;
    /** Small batches take lint from package to package, so that few trees are kept at once. */
    private static final long LINT_BATCH_BYTES = 1L << 20;
    private static final int PATHS_TO_REPEAT = 4;

    final Arguments arguments;
    final Console console;
    final Project project;
    final Inputs inputs;
    final String format;
    final Tally total = new Tally();
    final StringBuilder recap = new StringBuilder();
    private final List<Problem> errors = new ArrayList<>();
    private boolean hasResults;
    private @Nullable Patches patches;

    ReportingRun(Arguments arguments, Console console, Project project, Inputs inputs) {
        this.arguments = arguments;
        this.console = console;
        this.project = project;
        this.inputs = inputs;
        format = arguments.valueOr(Flags.OUTPUT_FORMAT, "text");
    }

    abstract Task task();

    abstract Reporter reporter();

    /** Whether standard output is taken by code or a patch, so that findings must step aside. */
    abstract boolean printsContent();

    /** Adds to the printout what this command makes of a file's report. */
    abstract void describe(Source source, Report report, Printout printout);

    /** Does what needs all the reports, and returns its errors. */
    List<Problem> afterLastFile() {
        return List.of();
    }

    /** Prints the closing remarks, and returns whether anything is left to do. */
    abstract boolean summarise();

    /** Whether findings are for people. Otherwise standard output holds the one document. */
    static boolean isForPeople(Arguments arguments) {
        String format = arguments.valueOr(Flags.OUTPUT_FORMAT, "text");
        return format.equals("text") || format.equals("concise");
    }

    static void requireTextWith(Arguments arguments, CliFlag flag) throws UsageException {
        if (arguments.has(flag) && !isForPeople(arguments)) {
            throw new UsageException(flag.spelling() + " cannot be used together with"
                    + " --output-format " + arguments.value(Flags.OUTPUT_FORMAT));
        }
    }

    final List<Item> itemsOf(Report report) {
        return reporter().showsReplacements()
                ? Replacement.vetted(report, project) : Item.allOf(report);
    }

    final synchronized Patches patches() {
        if (patches == null) {
            List<Path> files = new ArrayList<>();
            for (Source source : inputs.sources) {
                files.add(source.path);
            }
            patches = new Patches(console.workingFolder, files);
        }
        return patches;
    }

    final Sink resultSink() {
        return printsContent() ? console.err : console.out;
    }

    final int execute() throws UsageException {
        int jobs = Runner.jobs(arguments);
        for (Problem problem : inputs.problems) {
            console.report(problem);
            if (problem.isError()) {
                errors.add(problem);
            }
        }
        if (task().writes()) {
            console.print(inputs.excludedInput);
        }
        printResults(reporter().header());
        long batchBytes = task().lints() ? LINT_BATCH_BYTES : BATCH_BYTES;
        new Runner(console, inputs.sources, batchBytes, this).runAll(jobs);
        if (total.namedAndPassedOver == inputs.namedCount()) {
            Problem nothingToDo = Problem.error(null, "no Julia file was named");
            errors.add(nothingToDo);
            // Otherwise the notices have said so.
            if (console.isQuiet()) {
                console.report(nothingToDo);
            }
        }
        for (Problem problem : afterLastFile()) {
            console.report(problem);
            errors.add(problem);
        }
        printResults(reporter().footer(errors));
        project.saveCache();
        boolean hasWork = summarise();
        if (patches != null && total.changed > 0) {
            console.remark(patches.advice());
        }
        // A closed pipe ends the run quietly, but files left unwritten are no success.
        boolean cutShort =
                task().writes() && total.files + total.passedOver < inputs.sources.size();
        if (!errors.isEmpty() || cutShort) {
            return ExitStatus.ERROR;
        }
        return hasWork ? ExitStatus.FINDINGS : ExitStatus.CLEAN;
    }

    @Override
    public final Printout process(Source source) {
        Report report = source.process(project, task());
        if (report.isPassedOver()) {
            return passOver(source, report);
        }
        Printout printout = new Printout(console);
        for (Problem problem : report.problems()) {
            printout.report(problem);
        }
        printout.tally.changed = report.changed() ? 1 : 0;
        printout.tally.fixes = report.fixes();
        describe(source, report, printout);
        if (console.isVerbose()) {
            printout.messages.append(ControlCharacters.masked(source.path.toString())).append(": ")
                    .append(outcome(report)).append('\n');
        }
        return printout;
    }

    private Printout passOver(Source source, Report report) {
        Printout printout = new Printout(console);
        printout.tally.passedOver = 1;
        printout.tally.namedAndPassedOver = inputs.isNamed(source) ? 1 : 0;
        if (inputs.isNamed(source) || console.isVerbose()) {
            printout.report(report.problems().get(0));
        }
        // An editor may replace its text with whatever comes back.
        if (source.piped != null && task().writes()) {
            printout.content = source.piped;
        }
        return printout;
    }

    private String outcome(Report report) {
        String outcome = report.changed() ? (task().writes() ? "rewritten" : "would change")
                : report.hasErrors() ? "failed" : "unchanged";
        return report.cached() ? outcome + " (cached)" : outcome;
    }

    @Override
    public final void print(Printout printout) {
        console.printError(printout.messages.toString());
        if (printout.results.length() > 0) {
            printResults(hasResults ? reporter().separator() : "");
            printResults(printout.results.toString());
            hasResults = true;
        }
        console.print(printout.content);
        errors.addAll(printout.errors);
        recap.append(printout.recap);
        total.add(printout.tally);
        total.files += 1 - printout.tally.passedOver;
    }

    final void printResults(String text) {
        if (printsContent()) {
            console.printError(text);
        } else {
            console.print(text);
        }
    }

    /** Whether a run with nothing to report should say so. In a script it stays silent. */
    final boolean confirmsSuccess() {
        return errors.isEmpty() && total.files > 0 && !inputs.readsStandardInput
                && (console.err.isTerminal || console.isVerbose());
    }

    /** Another command on the same files, with those of the given options that this run has. */
    final String commandLine(String command, CliFlag... kept) {
        StringBuilder line = new StringBuilder("julienne ").append(command);
        List<CliFlag> flags = new ArrayList<>(List.of(kept));
        flags.addAll(List.of(Flags.LINE_LENGTH, Flags.LINES, Flags.CHANGED, Flags.EXTENSIONS,
                Flags.FORCE_EXCLUDE, Flags.CONFIG, Flags.ISOLATED, Flags.PLUGIN));
        for (CliFlag flag : flags) {
            if (flag.valueName() == null && arguments.has(flag)) {
                line.append(' ').append(flag.spelling());
            }
            for (String value : arguments.values(flag)) {
                line.append(' ').append(flag.spelling()).append('=').append(Escaping.shell(value));
            }
        }
        List<String> paths = arguments.operands();
        if (inputs.readsStandardInput) {
            paths = List.of(arguments.valueOr(Flags.STDIN_FILENAME, "-"));
        }
        if (paths.size() > PATHS_TO_REPEAT) {
            return "`" + ControlCharacters.masked(line.toString()) + "` on the same paths";
        }
        for (String path : paths) {
            boolean looksLikeOption = path.startsWith("-") && path.length() > 1;
            line.append(' ').append(Escaping.shell(looksLikeOption ? "./" + path : path));
        }
        return "`" + ControlCharacters.masked(line.toString()) + "`";
    }
}
