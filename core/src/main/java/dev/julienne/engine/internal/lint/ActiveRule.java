package dev.julienne.engine.internal.lint;

import dev.julienne.engine.RuleSet;
import dev.julienne.engine.Settings;
import dev.julienne.rule.Fix;
import dev.julienne.rule.Grade;
import dev.julienne.rule.Rule;
import dev.julienne.rule.Severity;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A rule with the part that it plays in one run. */
public final class ActiveRule {
    final Rule rule;
    final String id;
    final Severity severity;
    final boolean enforced;
    private final @Nullable Grade highestFix;

    public ActiveRule(Rule rule, Settings settings, @Nullable Grade highestFix, boolean enforced) {
        this.rule = rule;
        this.id = rule.id();
        this.highestFix = highestFix;
        this.enforced = enforced;
        Map<String, Severity> chosen = settings.severities();
        Severity general = chosen.getOrDefault(RuleSet.ALL, rule.severity());
        this.severity = chosen.getOrDefault(id, chosen.getOrDefault(rule.family(), general));
    }

    /** Whether this run applies such a fix. */
    boolean applies(Fix fix) {
        return highestFix != null && fix.grade().compareTo(highestFix) <= 0;
    }
}
