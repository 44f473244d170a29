package dev.julienne.project.internal.notebook;

import dev.julienne.engine.Diagnostic;
import dev.julienne.engine.Engine;
import dev.julienne.engine.Failure;
import dev.julienne.engine.Input;
import dev.julienne.engine.Result;
import dev.julienne.engine.RuleSet;
import dev.julienne.project.internal.notebook.NotebookScript.CellPart;
import dev.julienne.rule.Finding;
import dev.julienne.rule.Fix;
import dev.julienne.rule.RuleTrait;
import dev.julienne.rule.Severity;
import dev.julienne.store.FileStore;
import dev.julienne.syntax.SyntaxError;
import dev.julienne.text.Edit;
import dev.julienne.text.SourceText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Lints a notebook's cells as one script, less what only the joining of them would bring about. */
public final class NotebookLinter {
    /** What IJulia defines. */
    public static final List<String> DEFINED_NAMES = List.of("ans", "In", "Out", "IJulia");

    private final Engine engine;
    private final RuleSet rules;
    private final Path file;
    private final FileStore store;
    private final Map<CellPart, Result> ofSingleParts = new HashMap<>();

    /** The findings, in order. They and the failures point into the script. */
    public final List<Diagnostic> findings = new ArrayList<>();
    public final List<Failure> failures;

    public NotebookLinter(
            NotebookScript script, Engine engine, RuleSet rules, Path file, FileStore store) {
        this.rules = rules;
        this.engine = engine;
        this.file = file;
        this.store = store;
        Result result = lint(script.code());
        failures = result.failures();
        for (Diagnostic finding : result.diagnostics()) {
            CellPart part = script.partAt(finding.start());
            if (part != null && part.snippet.isValid() && holds(finding, part)) {
                findings.add(moved(finding, 0, part));
            }
        }
        for (CellPart part : script.parts()) {
            for (SyntaxError error : part.snippet.tree.errors()) {
                findings.add(moved(new Diagnostic(Diagnostic.SYNTAX_ERROR, Severity.ERROR,
                        Finding.at(error.start(), error.end(), error.message()), false),
                        part.offset, part));
            }
        }
        findings.sort(Comparator.comparingInt(Diagnostic::start));
    }

    private Result lint(SourceText text) {
        return engine.lint(Input.of(text).withPath(file).withStore(store).withInteractive(true));
    }

    private boolean holds(Diagnostic finding, CellPart part) {
        String rule = finding.ruleId();
        int offset = finding.start() - part.offset;
        Set<RuleTrait> traits = rules.traitsOf(rule);
        if (!traits.contains(RuleTrait.RELATES_STATEMENTS)) {
            boolean isShownValue =
                    traits.contains(RuleTrait.ABOUT_UNUSED_VALUE) && part.snippet.isShown(offset);
            return !isShownValue && !traits.contains(RuleTrait.ABOUT_INCLUSION);
        }
        // A later cell may define a thing anew, and runs whatever became of the one before it.
        return ofSingleParts.computeIfAbsent(part, alone -> lint(alone.snippet.text))
                .diagnostics().stream()
                .anyMatch(alone -> alone.start() == offset && alone.ruleId().equals(rule));
    }

    /** A finding moved by some bytes and cut to its part. It loses a fix that leaves that. */
    public static Diagnostic moved(Diagnostic found, int by, CellPart part) {
        int last = part.offset + part.snippet.end - part.snippet.start;
        Finding finding = Finding.at(Math.min(found.start() + by, last),
                Math.min(found.end() + by, last), found.message());
        String help = found.help();
        Fix fix = found.fix() == null ? null : moved(found.fix(), by);
        boolean staysInPart = fix != null && part.covers(
                fix.edits().get(0).start(), fix.edits().get(fix.edits().size() - 1).end());
        finding = help == null ? finding : finding.withHelp(help);
        return new Diagnostic(found.ruleId(), found.severity(),
                finding.withFix(staysInPart ? fix : null), found.enforced());
    }

    public static Fix moved(Fix fix, int by) {
        List<Edit> edits = new ArrayList<>();
        for (Edit edit : fix.edits()) {
            edits.add(new Edit(edit.start() + by, edit.end() + by, edit.replacement()));
        }
        return by == 0 ? fix : Fix.of(fix.grade(), fix.title(), edits);
    }
}
