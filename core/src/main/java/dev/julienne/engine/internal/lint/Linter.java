package dev.julienne.engine.internal.lint;

import dev.julienne.docs.Docstring;
import dev.julienne.docs.Page;
import dev.julienne.engine.Failure;
import dev.julienne.engine.RuleSet;
import dev.julienne.engine.Settings;
import dev.julienne.engine.internal.draft.Draft;
import dev.julienne.rule.MarkdownRule;
import dev.julienne.rule.Suppression;
import dev.julienne.rule.SuppressionRule;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.internal.FlatTree;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs the rules of one run over each of its drafts, with one walk for all of them. */
public final class Linter {
    private final RuleSet rules;
    private final Settings settings;
    private final Supplier<NodeDispatch> dispatcher;
    private @Nullable NodeDispatch dispatch;
    private final Neighbours neighbours;
    private final Map<String, Failure> failures = new TreeMap<>();

    /** It asks for its rules only at the first walk, as another thread may still load them. */
    public Linter(RuleSet rules, Settings settings, Supplier<NodeDispatch> dispatcher,
            Neighbours neighbours) {
        this.rules = rules;
        this.settings = settings;
        this.dispatcher = dispatcher;
        this.neighbours = neighbours;
    }

    /** One for each rule that threw. Those from earlier drafts have lost their place. */
    public Collection<Failure> failures() {
        return failures.values();
    }

    /** The findings that are neither suppressed nor fenced off, in source order. */
    public List<Found> walk(Draft draft) {
        if (dispatch == null) {
            dispatch = dispatcher.get();
        }
        List<RuleRun> runs = new ArrayList<>(dispatch.rules.size());
        for (ActiveRule rule : dispatch.rules) {
            if (draft.page == null || rule.rule instanceof MarkdownRule
                    || rule.rule instanceof SuppressionRule) {
                runs.add(new RuleRun(rule, draft, settings, neighbours));
            }
        }
        if (draft.page == null) {
            visitCode(draft, dispatch, runs);
        } else {
            visitPage(draft.page, runs);
        }
        List<Found> found = collect(draft, runs);
        for (Map.Entry<String, Failure> entry : failures.entrySet()) {
            Failure old = entry.getValue();
            entry.setValue(new Failure(old.reason(), 0, old.message(), old.ruleId(), old.cause()));
        }
        for (RuleRun run : runs) {
            Failure failure = run.failure();
            if (failure != null) {
                failures.put(failure.ruleId() == null ? "" : failure.ruleId(), failure);
            }
        }
        return found;
    }

    private static void visitCode(Draft draft, NodeDispatch dispatch, List<RuleRun> runs) {
        dispatch.visit(draft.tree, runs.toArray(new RuleRun[0]));
        visitComments(draft.tree, runs);
        visitDocstrings(runs);
        for (RuleRun run : runs) {
            if (run.active.checksFiles) {
                run.check(RuleRun.Callback.FILE, draft, 0);
            }
        }
    }

    private static void visitPage(Page page, List<RuleRun> runs) {
        for (RuleRun run : runs) {
            if (run.rule() instanceof MarkdownRule) {
                run.check(RuleRun.Callback.PAGE, page, 0);
            }
        }
    }

    private static void visitComments(FlatTree tree, List<RuleRun> runs) {
        for (RuleRun run : runs) {
            if (run.active.checksComments) {
                for (int id : tree.comments()) {
                    if (tree.kind(id) != Kind.CONTINUATION) {
                        run.check(RuleRun.Callback.COMMENT, tree.node(id), tree.start(id));
                    }
                }
            }
        }
    }

    private static void visitDocstrings(List<RuleRun> runs) {
        for (RuleRun run : runs) {
            if (run.active.checksDocstrings) {
                for (Docstring docstring : run.docstrings()) {
                    run.check(RuleRun.Callback.DOCSTRING, docstring, docstring.start());
                }
            }
        }
    }

    private List<Found> collect(Draft draft, List<RuleRun> runs) {
        boolean needed = false;
        for (RuleRun run : runs) {
            needed |= run.hasFindings() || run.active.checksSuppressions;
        }
        List<Found> found = new ArrayList<>();
        if (!needed) {
            return found;
        }
        Suppressions suppressions = new Suppressions(draft, settings.macros());
        for (RuleRun run : runs) {
            run.drainTo(found, suppressions);
        }
        for (RuleRun run : runs) {
            if (run.active.checksSuppressions) {
                for (Suppression suppression : suppressions.outcomes(rules, runs)) {
                    run.check(RuleRun.Callback.SUPPRESSION, suppression, suppression.start());
                }
                run.drainTo(found, suppressions);
            }
        }
        Collections.sort(found);
        return found;
    }
}
