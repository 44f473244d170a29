package dev.julienne.cli.lsp;

import dev.julienne.engine.Diagnostic;
import dev.julienne.engine.Failure;
import dev.julienne.engine.LineRange;
import dev.julienne.engine.Result;
import dev.julienne.project.ConfigurationException;
import dev.julienne.project.Problem;
import dev.julienne.project.Report;
import dev.julienne.project.Task;
import dev.julienne.rule.Fix;
import dev.julienne.store.Basis;
import dev.julienne.store.FileStore;
import dev.julienne.syntax.Dialect;
import dev.julienne.syntax.SyntaxTree;
import dev.julienne.text.SourceText;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.jspecify.annotations.Nullable;

/** What the engine makes of one version of a document under one configuration. */
final class Analysis {
    final Document document;
    private final LiveProject.@Nullable Setup setup;
    private @Nullable Problem obstacle;
    private Set<Diagnostic> baselined = Set.of();
    private final List<Diagnostic> findings;
    private final List<Failure> failures;
    private final @Nullable Basis basis;
    private @Nullable FileStore files;
    private @Nullable SyntaxTree tree;
    private @Nullable List<TextEdit> allFixes;

    private Analysis(Document document, LiveProject.@Nullable Setup setup,
            @Nullable Problem obstacle, @Nullable Result linted) {
        this.document = document;
        this.setup = setup;
        this.obstacle = obstacle;
        findings = linted == null ? List.of() : linted.diagnostics();
        failures = linted == null ? List.of() : linted.failures();
        basis = linted == null ? null : linted.basis();
    }

    static Analysis of(Document document, LiveProject.Setup setup, FileStore files) {
        Analysis analysis = new Analysis(document, setup, null, setup.isLeftAlone() ? null
                : setup.engine().lint(document.input().withStore(files)));
        analysis.moveTo(files);
        try {
            if (!setup.isLeftAlone()) {
                analysis.baselined = setup.project().withStore(files).baselined(
                        document.baselinePath(), document.text().source(), analysis.findings);
            }
        } catch (ConfigurationException damagedBaseline) {
            analysis.obstacle = damagedBaseline.problem();
        }
        return analysis;
    }

    /** What the findings rest on beside the document, or null if that is not known. */
    @Nullable Basis basis() {
        return basis;
    }

    /** Goes on among later files, in which the findings still hold. */
    void moveTo(FileStore later) {
        files = later;
    }

    /** For a document that cannot be linted or changed, as its configuration is broken, say. */
    static Analysis blocked(Document document, Problem obstacle) {
        return new Analysis(document, null, obstacle, null);
    }

    List<Diagnostic> findings() {
        return findings;
    }

    boolean hasSyntaxErrors() {
        return findings.stream().anyMatch(found -> found.ruleId().equals(Diagnostic.SYNTAX_ERROR));
    }

    /** The tree, which for Markdown is empty. */
    SyntaxTree tree() {
        if (tree == null) {
            tree = SyntaxTree.parse(
                    document.input().isMarkdown() ? SourceText.of("") : document.text().source(),
                    setup == null ? Dialect.STANDARD : setup.dialect());
        }
        return tree;
    }

    List<org.eclipse.lsp4j.Diagnostic> diagnostics() {
        List<org.eclipse.lsp4j.Diagnostic> diagnostics = new ArrayList<>();
        if (obstacle != null) {
            diagnostics.add(errorAt(0, obstacle.toString()));
        }
        failures.forEach(failure -> diagnostics.add(errorAt(failure.offset(), failure.message())));
        findings.forEach(finding -> diagnostics.add(describe(finding)));
        return diagnostics;
    }

    org.eclipse.lsp4j.Diagnostic describe(Diagnostic finding) {
        DiagnosticSeverity severity = switch (finding.severity()) {
            case INFO -> DiagnosticSeverity.Information;
            case WARNING -> DiagnosticSeverity.Warning;
            case ERROR -> DiagnosticSeverity.Error;
        };
        String help = finding.help();
        return new org.eclipse.lsp4j.Diagnostic(
                document.text().rangeOfOffsets(finding.start(), finding.end()),
                help == null ? finding.message() : finding.message() + "\n" + help,
                baselined.contains(finding) ? DiagnosticSeverity.Hint : severity,
                Server.NAME, finding.ruleId());
    }

    private org.eclipse.lsp4j.Diagnostic errorAt(int offset, String message) {
        return new org.eclipse.lsp4j.Diagnostic(document.text().rangeOfOffsets(offset, offset),
                message, DiagnosticSeverity.Error, Server.NAME);
    }

    /** The edits of {@code fmt}, on the lines of a selection or on all. */
    List<TextEdit> format(@Nullable Range selection) {
        // The errors are on show already, and a complaint at each save would only annoy.
        if (hasSyntaxErrors() || setup().isLeftAlone()) {
            return List.of();
        }
        return editsOf(Task.PREVIEW_FORMAT, selection == null ? null : List.of(linesOf(selection)));
    }

    private LineRange linesOf(Range selection) {
        int count = document.text().source().lineCount();
        int first = Math.max(0, Math.min(selection.getStart().getLine(), count));
        int last = Math.max(first, Math.min(EditorText.lastLineOf(selection), count));
        return new LineRange(first + 1, last + 1);
    }

    /** The edits of {@code lint --fix}. */
    List<TextEdit> fixAll() {
        if (allFixes == null) {
            allFixes = editsOf(Task.PREVIEW_FIX, null);
        }
        return allFixes;
    }

    /** The text with one fix, or null if the gate refuses that. */
    @Nullable SourceText withFix(String ruleId, Fix fix) {
        Result result = setup().engine().apply(document.input(), ruleId, fix);
        return result.changed() ? result.text() : null;
    }

    /** The findings that another text would have in the document's place. */
    List<Diagnostic> findingsIn(SourceText other) {
        return setup().engine().lint(document.inputWith(other).withStore(files)).diagnostics();
    }

    /** The edits that lead to a text which has passed the gate. */
    List<TextEdit> editsTo(SourceText changed) {
        if (document.doubt() != null) {
            throw new RequestFailure("nothing was changed: " + document.doubt());
        }
        List<TextEdit> edits = MinimalEdits.between(document.text(), changed.toString());
        BitSet garbled = document.text().garbledLines();
        for (TextEdit edit : edits) {
            int line = garbled.nextSetBit(edit.getRange().getStart().getLine());
            if (line >= 0 && line <= edit.getRange().getEnd().getLine()) {
                throw new RequestFailure("nothing was changed: line " + (line + 1) + " may hold"
                        + " bytes that are not UTF-8, which only `julienne fmt` can keep");
            }
        }
        return edits;
    }

    private List<TextEdit> editsOf(Task task, @Nullable List<LineRange> lines) {
        Report report = setup().project().withStore(files)
                .process(task, document.path(), document.text().source().bytes(), lines);
        if (report.changed()) {
            return editsTo(SourceText.of(report.output()));
        }
        for (Problem problem : report.problems()) {
            if (problem.isError()) {
                throw new RequestFailure(problem.toString());
            }
        }
        return List.of();
    }

    private LiveProject.Setup setup() {
        if (setup == null) {
            throw new RequestFailure(String.valueOf(obstacle));
        }
        return setup;
    }
}
