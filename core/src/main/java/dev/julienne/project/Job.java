package dev.julienne.project;

import dev.julienne.engine.Diagnostic;
import dev.julienne.engine.Engine;
import dev.julienne.engine.Failure;
import dev.julienne.engine.Input;
import dev.julienne.engine.LineRange;
import dev.julienne.engine.Result;
import dev.julienne.engine.Settings;
import dev.julienne.pkg.Reading;
import dev.julienne.rule.Severity;
import dev.julienne.store.Archive;
import dev.julienne.store.Basis;
import dev.julienne.store.FileStore;
import dev.julienne.text.SourceText;
import dev.julienne.text.internal.Checksum;
import dev.julienne.text.internal.Damage;
import dev.julienne.text.internal.DecodedText;
import dev.julienne.text.internal.UndecodableException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One task on one file's content: the cache, decoding, the engine, and encoding again. */
final class Job implements Runnable {
    private final Project project;
    private final Task task;
    private final Path path;
    private final Path file;
    private final FileStore store;
    private final byte[] content;
    private final @Nullable List<LineRange> lines;
    private Report report;

    Job(Project project, Task task, Path path, byte[] content, @Nullable List<LineRange> lines) {
        this.project = project;
        this.task = task;
        this.path = path;
        file = project.workingFolder().resolve(path);
        store = project.storeOf(file);
        this.content = content;
        this.lines = lines;
        report = new Report(path, content);
    }

    Report report() {
        return report;
    }

    @Override
    public void run() {
        try {
            Problem notice = project.noticeOfOtherLanguage(path, content);
            if (notice != null) {
                report = Report.passedOver(path, content, notice);
                return;
            }
            Configuration configuration = project.configurationFor(path);
            Configuration.Variant variant = configuration.variantFor(path);
            if (Project.isNotebook(path)) {
                report = new NotebookJob(project, task, path, content, variant.settings).run(lines);
            } else {
                runUnlessCached(variant);
            }
            report.settings = variant.settings;
            report.failOn = configuration.failOn();
            applyBaseline(variant);
        } catch (ConfigurationException e) {
            report = Report.failed(path, content, e.problem());
        } catch (UndecodableException e) {
            report = Report.failed(
                    path, content, Problem.error(path, String.valueOf(e.getMessage())));
        } catch (RuntimeException | Error e) {
            report = Report.failed(path, content, Problem.unexpected(path, e));
        }
    }

    /** Comes after the cache, which therefore holds all findings and rests on no baseline. */
    private void applyBaseline(Configuration.Variant variant) throws ConfigurationException {
        Baseline baseline = task.lints() ? project.baselineFor(path) : baselineForFormatting();
        if (baseline != null) {
            boolean isWhole = lines == null || report.diagnostics.isEmpty();
            baseline.applyTo(report, FileFinder.absolute(project.workingFolder(), path),
                    variant.settings.dialect(), isWhole ? report.diagnostics : allFindings(variant),
                    store);
        }
    }

    /** Formatting goes on without a damaged baseline, and reads none if it has no findings. */
    private @Nullable Baseline baselineForFormatting() {
        try {
            return report.diagnostics.isEmpty() ? null : project.baselineFor(path);
        } catch (ConfigurationException e) {
            Problem damage = e.problem();
            report.problems.add(new Problem(Severity.WARNING, damage.path(), damage.line(),
                    damage.column(), damage.message(), null));
            return null;
        }
    }

    /** Old findings outside the selected lines keep their entries from a new one within. */
    private List<Diagnostic> allFindings(Configuration.Variant variant) {
        if (report.cells != null) {
            return new NotebookJob(project, task.lints() ? Task.LINT : Task.CHECK, path,
                    task.writes() ? report.output : content, variant.settings)
                    .run(null).diagnostics;
        }
        Input whole = inputOf(report.source).withLines(null);
        Engine engine = variant.engine();
        return (task.lints() ? engine.lint(whole) : engine.check(whole)).diagnostics();
    }

    private void runUnlessCached(Configuration.Variant variant) throws UndecodableException {
        Cache cache = project.cache();
        if (cache == null) {
            process(variant.engine());
            return;
        }
        if (task.lints()) {
            Settings settings = variant.settings;
            new Reading(settings.dialect(), settings.macros()).introduceTo(store);
        }
        Archive reports = cache.reportsOf(task);
        // Whether Markdown is a page at all depends on `make.jl`, and no basis says so.
        boolean isPage = task.lints() && inputOf(report.source).isPage();
        long key = variant.checksum + Checksum.of(file.toString()) + (isPage ? 1 : 0);
        byte[] kept = reports.get(key, store);
        Report known = kept == null ? null : CachedReport.decode(kept, path, content);
        if (known != null && equalsWholeCheck(known)) {
            report = known;
            return;
        }
        Result result = process(variant.engine());
        Basis basis = result.basis();
        if (basis != null && lines == null && isRepeatable(result) && equalsWholeCheck(report)) {
            reports.put(key, CachedReport.encode(report, content), basis);
        }
    }

    /**
     * Whether this task gives the very report that {@link Task#CHECK} or {@link Task#LINT} gives
     * for the whole file, which is what the cache holds. The others do if they have nothing to do.
     */
    private boolean equalsWholeCheck(Report outcome) {
        if (lines == null && (task == Task.CHECK || task == Task.LINT)) {
            return true;
        }
        for (Diagnostic diagnostic : outcome.diagnostics) {
            if (lines != null || (task.lints() && diagnostic.fix() != null)) {
                return false;
            }
        }
        return !outcome.changed && !outcome.hasErrors();
    }

    /** A rule that threw may have run out of stack, and its cause cannot be kept. */
    private static boolean isRepeatable(Result result) {
        for (Failure failure : result.failures()) {
            if (failure.reason() == Failure.Reason.RULE_THREW) {
                return false;
            }
        }
        return true;
    }

    private Input inputOf(SourceText text) {
        return Input.of(text).withPath(file).withLines(lines).withStore(store);
    }

    /** Fills in the report. */
    private Result process(Engine engine) throws UndecodableException {
        DecodedText decoded = DecodedText.of(content);
        Input input = inputOf(SourceText.of(decoded.text()));
        noteEncoding(decoded, input);
        Result result = switch (task) {
            case CHECK -> engine.check(input);
            case PREVIEW_FORMAT, FORMAT -> engine.format(input);
            case LINT -> engine.lint(input);
            case PREVIEW_FIX, FIX -> engine.fix(input, project.highestGrade());
        };
        noteFailures(result, input.text());
        report.source = result.text();
        report.original = input.text();
        report.changedText = result.text();
        report.diagnostics = result.diagnostics();
        report.changed = result.changed();
        report.fixes = result.fixes();
        if (result.changed() && task != Task.CHECK) {
            keepChange(engine, decoded, input, result);
        }
        return result;
    }

    private void keepChange(Engine engine, DecodedText decoded, Input input, Result result) {
        // A conflict inside a docstring parses, but wrapping it would scramble the two sides.
        Damage conflict = Damage.alteredConflict(decoded.text(), result.text().bytes());
        if (conflict != null) {
            report = Report.failed(path, content, Problem.at(
                    Severity.ERROR, path, input.text(), conflict.start(), conflict.message()));
            return;
        }
        report.output = decoded.encode(result.text().bytes());
        if (!task.writes() && (task.lints() || !result.diagnostics().isEmpty())) {
            // The user still has the old text, so the findings must point into that.
            Result old = task.lints() ? engine.lint(input) : engine.check(input);
            report.source = old.text();
            report.diagnostics = old.diagnostics();
        }
    }

    private void noteEncoding(DecodedText decoded, Input input) {
        String encoding = decoded.wideEncoding();
        if (encoding != null) {
            note(Severity.WARNING, input.text(), 0, "the file is " + encoding
                    + ", which Julia cannot load; it stays so until you save it as UTF-8");
        } else if (decoded.firstStrayByte() >= 0) {
            note(Severity.WARNING, input.text(), decoded.firstStrayByte(),
                    "this line has bytes that are not UTF-8, perhaps Latin-1 or Windows-1252;"
                            + " all such bytes are kept as they are");
        }
    }

    private void noteFailures(Result result, SourceText original) {
        int syntaxError = -1;
        for (Failure failure : result.failures()) {
            if (syntaxError < 0 && failure.reason() == Failure.Reason.SYNTAX) {
                syntaxError = failure.offset();
            }
        }
        boolean refused = syntaxError >= 0;
        for (Diagnostic diagnostic : result.diagnostics()) {
            if (syntaxError < 0 && diagnostic.ruleId().equals(Diagnostic.SYNTAX_ERROR)) {
                syntaxError = diagnostic.start();
            }
        }
        Damage damage = syntaxError >= 0
                ? Damage.explaining(original.bytes(), syntaxError)
                : Damage.carriageReturnEndings(original.bytes());
        if (damage != null) {
            note(refused ? Severity.ERROR : Severity.WARNING,
                    original, damage.start(), damage.message());
        }
        SourceText text = result.text();
        for (Failure failure : result.failures()) {
            if (syntaxError >= 0 && failure.reason() == Failure.Reason.RULE_THREW) {
                // A plug-in need not cope with the holes in such a tree.
                note(Severity.WARNING, text, failure.offset(), failure.message());
            } else if (damage == null || failure.reason() != Failure.Reason.SYNTAX) {
                report.problems.add(new Problem(Severity.ERROR, path,
                        text.lineOf(failure.offset()), text.columnOf(failure.offset()),
                        failure.message(), failure.cause()));
            }
        }
    }

    private void note(Severity severity, SourceText text, int offset, String message) {
        report.problems.add(Problem.at(severity, path, text, offset, message));
    }
}
