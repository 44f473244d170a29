package dev.julienne.engine;

import dev.julienne.engine.internal.draft.Draft;
import dev.julienne.engine.internal.draft.Selection;
import dev.julienne.engine.internal.embedded.CodeBlocks;
import dev.julienne.engine.internal.embedded.MarkdownFile;
import dev.julienne.engine.internal.gate.Refusal;
import dev.julienne.engine.internal.lint.FixRound;
import dev.julienne.engine.internal.lint.Found;
import dev.julienne.engine.internal.lint.Linter;
import dev.julienne.engine.internal.lint.Neighbours;
import dev.julienne.engine.internal.lint.NodeDispatch;
import dev.julienne.rule.Finding;
import dev.julienne.rule.Fix;
import dev.julienne.rule.Severity;
import dev.julienne.syntax.Dialect;
import dev.julienne.syntax.SyntaxError;
import dev.julienne.text.SourceText;
import dev.julienne.text.internal.Damage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;

/** One task on one text, from the first parse to the result. */
final class Run {
    /** What is asked. */
    enum Goal { FORMAT, CHECK, LINT, FIX }

    private final Settings settings;
    private final Input input;
    private final Goal task;
    private final Dialect dialect;
    private final Neighbours neighbours;
    private final Linter linter;
    private final List<Failure> failures = new ArrayList<>();
    private int fixes;

    Run(RuleSet rules, Settings settings, Input input, Goal task, Supplier<NodeDispatch> active) {
        this.settings = settings;
        this.input = input;
        this.task = task;
        this.dialect = settings.dialect();
        this.neighbours = new Neighbours(input);
        this.linter = new Linter(rules, settings, active, neighbours);
    }

    Result finish() {
        boolean formatting = task == Goal.FORMAT || task == Goal.CHECK;
        Selection selection = Selection.of(input.text(), input.lines());
        try {
            if (input.isMarkdown() && (formatting || !input.isPage())) {
                return result(formatting ? MarkdownFile.format(input.text(), selection,
                        new CodeBlocks(settings, dialect)) : input.text(), List.of());
            }
            Draft draft = firstDraft(selection);
            if (!draft.isValid()) {
                return formatting ? unparsed(draft) : result(draft.text, withSyntaxErrors(draft));
            }
            if (task == Goal.LINT) {
                return result(draft.text, linter.walk(draft));
            }
            return task == Goal.CHECK && selection.isAll() ? check(draft) : rewrite(draft);
        } catch (Refusal refusal) {
            return refused(refusal, List.of());
        }
    }

    private Draft firstDraft(Selection selection) {
        if (input.isPage()) {
            return Draft.ofPage(input.text(), dialect, selection);
        }
        return task == Goal.LINT || task == Goal.FIX
                ? neighbours.firstDraft(input.text(), dialect, selection)
                : new Draft(input.text(), dialect, selection);
    }

    Result apply(String ruleId, Fix fix) {
        Draft draft = firstDraft(Selection.ALL);
        if (!draft.isValid()) {
            return unparsed(draft);
        }
        int start = Math.min(fix.edits().get(0).start(), draft.text.length());
        Finding finding = Finding.at(start, start, fix.title()).withFix(fix);
        try {
            FixRound round = new FixRound(draft,
                    List.of(new Found(ruleId, Severity.WARNING, finding, false, true)));
            SourceText text = round.apply().text;
            Damage conflict = Damage.alteredConflict(draft.text.bytes(), text.bytes());
            if (conflict != null) {
                throw new Refusal(Failure.Reason.REFUSED, draft.text, conflict.start(),
                        conflict.message(), null);
            }
            fixes = 1;
            return result(text, List.of());
        } catch (Refusal refusal) {
            return refused(refusal, List.of());
        }
    }

    /** If the first step of {@link #rewrite} changes nothing, no later one does. */
    private Result check(Draft draft) {
        boolean changes = new LayoutStep(settings, dialect).wouldChange(draft);
        List<Found> remaining = new ArrayList<>();
        for (Found each : linter.walk(draft)) {
            if (each.isMendable()) {
                changes = true;
            } else {
                remaining.add(each);
            }
        }
        return result(draft.text, changes, remaining);
    }

    private Result rewrite(Draft original) {
        LayoutStep layout = task == Goal.FIX ? null : new LayoutStep(settings, dialect);
        try {
            Draft draft = original;
            for (int rounds = 0; true; rounds++) {
                if (layout != null) {
                    draft = layout.apply(draft);
                }
                List<Found> found = linter.walk(draft);
                FixRound round = new FixRound(draft, found);
                if (round.isEmpty()) {
                    return task == Goal.CHECK
                            ? result(original.text, !draft.text.equals(original.text),
                                    unmendable(original))
                            : result(draft.text, found);
                }
                if (rounds == FixRound.MOST_ROUNDS) {
                    throw round.unsettled();
                }
                draft = round.apply();
                fixes += round.findings();
            }
        } catch (Refusal refusal) {
            return refused(refusal, layout == null ? linter.walk(original) : unmendable(original));
        }
    }

    private List<Found> unmendable(Draft draft) {
        List<Found> remaining = new ArrayList<>();
        for (Found each : linter.walk(draft)) {
            if (!each.isMendable()) {
                remaining.add(each);
            }
        }
        return remaining;
    }

    private List<Found> withSyntaxErrors(Draft draft) {
        List<Found> all = new ArrayList<>();
        for (SyntaxError error : draft.tree.errors()) {
            Finding finding = Finding.at(error.start(), error.end(), error.message());
            all.add(new Found(Diagnostic.SYNTAX_ERROR, Severity.ERROR, finding, false, false));
        }
        all.addAll(linter.walk(draft));
        Collections.sort(all);
        return all;
    }

    private Result unparsed(Draft draft) {
        for (SyntaxError error : draft.tree.errors()) {
            failures.add(
                    new Failure(Failure.Reason.SYNTAX, error.start(), error.message(), null, null));
        }
        return result(draft.text, List.of());
    }

    private Result refused(Refusal refusal, List<Found> diagnostics) {
        failures.add(refusal.asFailure(input.text()));
        fixes = 0;
        return result(input.text(), diagnostics);
    }

    private Result result(SourceText text, List<Found> diagnostics) {
        return result(text, !text.equals(input.text()), diagnostics);
    }

    private Result result(SourceText text, boolean changed, List<Found> found) {
        List<Diagnostic> diagnostics = new ArrayList<>(found.size());
        for (Found each : found) {
            diagnostics.add(new Diagnostic(
                    each.ruleId(), each.severity(), each.finding(), each.enforced()));
        }
        failures.addAll(linter.failures());
        boolean checking = task == Goal.CHECK;
        return new Result(checking ? input.text() : text, changed, checking ? 0 : fixes,
                diagnostics, failures, neighbours.wereUsed(), neighbours.basis());
    }
}
