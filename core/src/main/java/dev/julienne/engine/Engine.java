package dev.julienne.engine;

import dev.julienne.engine.internal.lint.ActiveRule;
import dev.julienne.engine.internal.lint.NodeDispatch;
import dev.julienne.rule.Fix;
import dev.julienne.rule.Grade;
import dev.julienne.rule.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Formats, lints and fixes texts. It writes no file, is cheap to make, and may serve many threads
 * at once. Every text that it returns has passed the gate; if any change fails there, the result
 * holds the input's text and a {@link Failure}.
 *
 * <p>Deeply nested input needs a deep stack, so call it on a thread that was given one.
 */
public final class Engine {
    private final RuleSet rules;
    private final Settings settings;
    /** Threads may race to set it, and each then uses its own. */
    private volatile @Nullable LintingRules lastLintingRules;

    private record LintingRules(Grade highest, NodeDispatch rules) {}

    public Engine(RuleSet rules, Settings settings) {
        this.rules = rules;
        this.settings = settings;
    }

    /**
     * Lays out code and applies the layout fixes. The diagnostics are the findings of enforced
     * rules, and those of layout rules that could not be mended.
     */
    public Result format(Input input) {
        return run(input, Run.Goal.FORMAT, Grade.LAYOUT);
    }

    /** Says whether {@link #format} would change the text, at a fraction of the cost. */
    public Result check(Input input) {
        return run(input, Run.Goal.CHECK, Grade.LAYOUT);
    }

    /** Runs the enabled rules. Syntax errors are diagnostics too. */
    public Result lint(Input input) {
        return run(input, Run.Goal.LINT, Grade.LAYOUT);
    }

    /** Applies the enabled rules' fixes up to a grade, and reports what remains. */
    public Result fix(Input input, Grade highest) {
        return run(input, Run.Goal.FIX, highest);
    }

    /** Applies one fix that {@link #lint} offered for this very text. Gives no diagnostics. */
    public Result apply(Input input, String ruleId, Fix fix) {
        return new Run(rules, settings, input, Run.Goal.FIX, () -> new NodeDispatch(List.of()))
                .apply(ruleId, fix);
    }

    private Result run(Input input, Run.Goal task, Grade highest) {
        boolean formatting = task == Run.Goal.FORMAT || task == Run.Goal.CHECK;
        Supplier<NodeDispatch> active =
                () -> formatting ? new NodeDispatch(formattingRules()) : lintingRules(highest);
        return new Run(rules, settings, input, task, active).finish();
    }

    private List<ActiveRule> formattingRules() {
        List<String> enforcedNames = rules.enforced(settings);
        List<ActiveRule> active = new ArrayList<>();
        for (Rule rule : rules.forFormatting(enforcedNames)) {
            boolean enforced = RuleSet.isNamed(rule, enforcedNames);
            boolean mends = RuleSet.isAppliedByFormatting(rule, settings);
            if ((enforced || mends) && !RuleSet.isNamed(rule, settings.ignore())) {
                active.add(ActiveRule.formatting(
                        rule, settings, mends ? Grade.LAYOUT : null, enforced));
            }
        }
        return active;
    }

    private NodeDispatch lintingRules(Grade highest) {
        LintingRules known = lastLintingRules;
        if (known == null || known.highest() != highest) {
            List<ActiveRule> active = new ArrayList<>();
            for (Rule rule : rules.enabled(settings)) {
                active.add(ActiveRule.linting(rule, settings, highest));
            }
            known = new LintingRules(highest, new NodeDispatch(active));
            lastLintingRules = known;
        }
        return known.rules();
    }
}
