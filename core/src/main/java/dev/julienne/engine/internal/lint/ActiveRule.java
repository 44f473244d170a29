package dev.julienne.engine.internal.lint;

import dev.julienne.engine.RuleSet;
import dev.julienne.engine.Settings;
import dev.julienne.rule.CommentRule;
import dev.julienne.rule.DocstringRule;
import dev.julienne.rule.FileRule;
import dev.julienne.rule.Finding;
import dev.julienne.rule.Fix;
import dev.julienne.rule.Grade;
import dev.julienne.rule.NodeRule;
import dev.julienne.rule.Rule;
import dev.julienne.rule.Severity;
import dev.julienne.rule.SuppressionRule;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A rule with the part that it plays in one run. */
public final class ActiveRule {
    final Rule rule;
    final String id;
    final boolean enforced;
    final boolean formatting;

    // Which interfaces it has is asked once, as a test that fails is slow.
    final @Nullable NodeRule nodeRule;
    final boolean checksComments;
    final boolean checksDocstrings;
    final boolean checksFiles;
    final boolean checksSuppressions;
    private final @Nullable Grade highestFix;
    private final Severity usual;
    private final @Nullable Severity configured;

    /** A rule that {@code lint} runs. */
    public static ActiveRule linting(Rule rule, Settings settings, Grade highestFix) {
        return new ActiveRule(rule, settings, highestFix, false, false);
    }

    /** A rule that {@code fmt} runs: for its layout fixes, to enforce it, or both. */
    public static ActiveRule formatting(
            Rule rule, Settings settings, @Nullable Grade highestFix, boolean enforced) {
        return new ActiveRule(rule, settings, highestFix, enforced, true);
    }

    private ActiveRule(Rule rule, Settings settings, @Nullable Grade highestFix, boolean enforced,
            boolean formatting) {
        this.formatting = formatting;
        this.rule = rule;
        this.id = rule.id();
        nodeRule = rule instanceof NodeRule ofNodes ? ofNodes : null;
        checksComments = rule instanceof CommentRule;
        checksDocstrings = rule instanceof DocstringRule;
        checksFiles = rule instanceof FileRule;
        checksSuppressions = rule instanceof SuppressionRule;
        this.highestFix = highestFix;
        this.enforced = enforced;
        Map<String, Severity> chosen = settings.severities();
        usual = rule.severity();
        configured = chosen.getOrDefault(id,
                chosen.getOrDefault(rule.family(), chosen.get(RuleSet.ALL)));
    }

    Severity severityOf(Finding finding) {
        return configured != null ? configured : finding.severity(usual);
    }

    /** Whether this run applies such a fix. */
    boolean applies(Fix fix) {
        return highestFix != null && highestFix.allows(fix.grade());
    }
}
