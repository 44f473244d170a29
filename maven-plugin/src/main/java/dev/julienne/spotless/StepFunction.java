package dev.julienne.spotless;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.diffplug.spotless.FormatterFunc;
import com.diffplug.spotless.Lint;
import dev.julienne.engine.Diagnostic;
import dev.julienne.project.ConfigurationException;
import dev.julienne.project.Problem;
import dev.julienne.project.Project;
import dev.julienne.project.Report;
import dev.julienne.project.Task;
import dev.julienne.text.ControlCharacters;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Formats and lints for Spotless, which decodes the file and restores its line endings. */
final class StepFunction implements FormatterFunc.NeedsFile {
    private static final String ERROR = "error";

    private final StepOptions options;
    private final Set<Path> passedOver = ConcurrentHashMap.newKeySet();
    private @Nullable Project project;

    StepFunction(StepState state) {
        options = state.options;
    }

    @Override
    public String applyWithFile(String text, File file) {
        Report report = process(Task.PREVIEW_FORMAT, text, file);
        return report == null || !report.changed()
                ? text : new String(report.output(), UTF_8).replace("\r\n", "\n");
    }

    @Override
    public List<Lint> lint(String text, File file) {
        Report report = options.lint() ? process(Task.LINT, text, file) : null;
        if (report == null) {
            return List.of();
        }
        List<Lint> lints = new ArrayList<>();
        for (Diagnostic finding : report.diagnostics()) {
            // Every lint fails the build.
            if (finding.severity().isAtLeast(report.failOn())) {
                int start = finding.start();
                lints.add(Lint.atLine(report.fileLineOf(start), finding.ruleId(),
                        inCell(report.cellOf(start), report.lineOf(start))
                                + ControlCharacters.masked(finding.message())));
            }
        }
        return lints;
    }

    /** Null for an excluded file. Errors are thrown as lints, which Spotless shows by file. */
    private @Nullable Report process(Task task, String text, File file) {
        Path path = file.toPath().toAbsolutePath();
        Report report;
        try {
            if (project().isExcluded(path)) {
                return null;
            }
            report = project().process(task, path, text.getBytes(UTF_8), null);
        } catch (ConfigurationException e) {
            throw lintOf(e.problem(), path).shortcut();
        }
        // A lint would fail the build.
        if (report.isPassedOver() && passedOver.add(path)) {
            System.getLogger("julienne").log(System.Logger.Level.WARNING,
                    ControlCharacters.masked(report.problems().get(0).toString()));
        }
        if (report.hasErrors()) {
            throw Lint.shortcut(report.problems().stream()
                    .filter(Problem::isError).map(problem -> lintOf(problem, path)).toList());
        }
        return report;
    }

    private synchronized Project project() throws ConfigurationException {
        if (project == null) {
            project = options.project();
        }
        return project;
    }

    private static String inCell(int cell, int line) {
        return cell == 0 ? "" : "cell " + cell + ", line " + line + ": ";
    }

    private static Lint lintOf(Problem problem, Path file) {
        String message = ControlCharacters.masked(problem.message());
        if (!file.equals(problem.path())) {
            return Lint.atUndefinedLine(ERROR, ControlCharacters.masked(problem.place()) + ": "
                    + message);
        }
        return problem.line() == 0 || problem.cell() > 0
                ? Lint.atUndefinedLine(ERROR, inCell(problem.cell(), problem.line()) + message)
                : Lint.atLine(problem.line(), ERROR, message);
    }
}
