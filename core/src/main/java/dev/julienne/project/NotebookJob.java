package dev.julienne.project;

import dev.julienne.engine.Diagnostic;
import dev.julienne.engine.Engine;
import dev.julienne.engine.Failure;
import dev.julienne.engine.Input;
import dev.julienne.engine.LineEnding;
import dev.julienne.engine.LineRange;
import dev.julienne.engine.Result;
import dev.julienne.engine.Settings;
import dev.julienne.project.internal.json.JsonException;
import dev.julienne.project.internal.notebook.Cell;
import dev.julienne.project.internal.notebook.Notebook;
import dev.julienne.project.internal.notebook.NotebookLinter;
import dev.julienne.project.internal.notebook.NotebookScript;
import dev.julienne.project.internal.notebook.NotebookScript.CellPart;
import dev.julienne.rule.Fix;
import dev.julienne.rule.Grade;
import dev.julienne.rule.Severity;
import dev.julienne.syntax.Dialect;
import dev.julienne.text.Edit;
import dev.julienne.text.SourceText;
import dev.julienne.text.internal.Damage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One task on one notebook. Each change to a cell passes the gate as a file's would. */
final class NotebookJob {
    private static final int MOST_FIX_ROUNDS = 25;

    private final Project project;
    private final Task task;
    private final Path path;
    private final byte[] content;
    private final Dialect dialect;
    private final Engine engine;
    private final Report report;
    /** The indices of the cells that may change. */
    private final BitSet selected = new BitSet();

    NotebookJob(Project project, Task task, Path path, byte[] content, Settings settings) {
        this.project = project;
        this.task = task;
        this.path = path;
        this.content = content;
        dialect = settings.dialect();
        List<String> defined = new ArrayList<>(settings.definedNames());
        defined.addAll(NotebookLinter.DEFINED_NAMES);
        // The setting for line endings is about files, and a cell is none.
        engine = new Engine(project.rules(),
                settings.toBuilder().definedNames(defined).lineEnding(LineEnding.AUTO).build());
        report = new Report(path, content);
    }

    /** Takes lines of the file, each of which stands for its whole cell; null for all. */
    Report run(@Nullable List<LineRange> lines) {
        try {
            Notebook notebook = Notebook.read(content);
            String reason = notebook.reasonToPassOver();
            if (reason != null) {
                return Report.passedOver(path, content, Problem.passedOver(path, reason));
            }
            for (int i = 0; i < notebook.cells().size(); i++) {
                selected.set(i, lines == null || overlaps(notebook.cells().get(i), lines));
            }
            process(notebook);
            return report;
        } catch (JsonException e) {
            return Report.failed(path, content, new Problem(Severity.ERROR, path, e.line, e.column,
                    "not a valid notebook: " + e.getMessage(), null));
        }
    }

    private static boolean overlaps(Cell cell, List<LineRange> lines) {
        return lines.stream().anyMatch(range -> range.last() >= cell.fileLineOf(1)
                && range.first() <= cell.fileLineOf(Integer.MAX_VALUE));
    }

    private void process(Notebook notebook) throws JsonException {
        List<String> texts = notebook.texts();
        NotebookScript script = new NotebookScript(notebook.cells(), texts, dialect);
        show(script);
        report.original = script.text();
        if (!task.lints()) {
            format(script, texts);
        } else if (task != Task.LINT) {
            fix(notebook.cells(), texts);
        }
        report.changed = !texts.equals(notebook.texts());
        report.changedText = script.text();
        if (report.changed && task != Task.CHECK) {
            report.output = notebook.withTexts(texts);
            Notebook written = Notebook.read(report.output);
            if (!written.texts().equals(texts)) {
                throw new IllegalStateException("the notebook would not read back as written");
            }
            NotebookScript changed = new NotebookScript(written.cells(), texts, dialect);
            report.changedText = changed.text();
            script = task.writes() ? changed : script;
            show(script);
        }
        report.diagnostics = task.lints() ? lint(script) : check(script);
    }

    private void show(NotebookScript script) {
        report.cells = script;
        report.source = script.text();
    }

    private void format(NotebookScript script, List<String> texts) {
        Map<CellPart, SourceText> changes = new LinkedHashMap<>();
        for (CellPart part : script.parts()) {
            if (selected.get(part.cell)) {
                Result result = engine.format(Input.of(part.snippet.text));
                note(result.failures(), part);
                if (result.changed()) {
                    changes.put(part, result.text());
                }
            }
        }
        replace(script, changes, texts);
    }

    /** Puts new versions of parts into the cells' texts, and returns those that it could. */
    private static List<CellPart> replace(
            NotebookScript script, Map<CellPart, SourceText> changes, List<String> texts) {
        List<CellPart> replaced = new ArrayList<>();
        for (int i = script.parts().size() - 1; i >= 0; i--) {
            CellPart part = script.parts().get(i);
            SourceText changed = changes.get(part);
            String replacement = changed == null ? null : part.snippet.replacementBy(changed);
            if (replacement == null || !script.cellAt(part.offset).isRewritable()) {
                continue;
            }
            SourceText cell = SourceText.of(texts.get(part.cell));
            Edit edit = new Edit(part.snippet.start, part.snippet.end, replacement);
            SourceText edited = Edit.apply(cell, List.of(edit));
            if (Damage.alteredConflict(cell.bytes(), edited.bytes()) == null) {
                texts.set(part.cell, edited.toString());
                replaced.add(part);
            }
        }
        return replaced;
    }

    private void fix(List<Cell> cells, List<String> texts) {
        for (int round = 0; round < MOST_FIX_ROUNDS; round++) {
            NotebookScript script = new NotebookScript(cells, texts, dialect);
            Map<CellPart, SourceText> changes = new HashMap<>();
            Map<CellPart, Integer> counts = new HashMap<>();
            List<Diagnostic> findings = linterOf(script).findings;
            // From the end backwards, so that the offsets of the fixes still to come stay good.
            int limit = Integer.MAX_VALUE;
            for (int i = findings.size() - 1; i >= 0; i--) {
                Fix fix = findings.get(i).fix();
                CellPart part = script.partAt(findings.get(i).start());
                if (fix == null || part == null || !selected.get(part.cell) || !isAllowed(fix)
                        || fix.edits().get(fix.edits().size() - 1).end() >= limit) {
                    continue;
                }
                Result result = engine.apply(
                        Input.of(changes.getOrDefault(part, part.snippet.text)),
                        findings.get(i).ruleId(), NotebookLinter.moved(fix, -part.offset));
                if (result.changed()) {
                    changes.put(part, result.text());
                    counts.merge(part, 1, Integer::sum);
                    limit = fix.edits().get(0).start();
                }
            }
            List<CellPart> replaced = replace(script, changes, texts);
            if (replaced.isEmpty()) {
                return;
            }
            replaced.forEach(part -> report.fixes += counts.getOrDefault(part, 0));
        }
    }

    private boolean isAllowed(Fix fix) {
        return fix.grade() != Grade.UNSAFE || project.highestGrade() == Grade.UNSAFE;
    }

    private NotebookLinter linterOf(NotebookScript script) {
        return new NotebookLinter(script, engine, project.rules(),
                project.workingFolder().resolve(path), project.store());
    }

    private List<Diagnostic> lint(NotebookScript script) {
        if (script.parts().isEmpty()) {
            return List.of();
        }
        NotebookLinter linter = linterOf(script);
        for (Failure failure : linter.failures) {
            report.problems.add(report.problemAt(
                    Severity.ERROR, failure.offset(), failure.message(), failure.cause()));
        }
        return linter.findings.stream().filter(finding -> {
            CellPart part = script.partAt(finding.start());
            return part != null && selected.get(part.cell);
        }).toList();
    }

    /** What formatting cannot mend. */
    private List<Diagnostic> check(NotebookScript script) {
        List<Diagnostic> findings = new ArrayList<>();
        for (CellPart part : script.parts()) {
            if (selected.get(part.cell)) {
                for (Diagnostic found : engine.check(Input.of(part.snippet.text)).diagnostics()) {
                    findings.add(NotebookLinter.moved(found, part.offset, part));
                }
            }
        }
        return List.copyOf(findings);
    }

    private void note(List<Failure> failures, CellPart part) {
        for (Failure failure : failures) {
            int offset = Math.min(failure.offset(), part.snippet.end - part.snippet.start);
            report.problems.add(report.problemAt(
                    Severity.ERROR, part.offset + offset, failure.message(), failure.cause()));
        }
    }
}
