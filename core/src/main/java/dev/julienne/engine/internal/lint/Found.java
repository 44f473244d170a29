package dev.julienne.engine.internal.lint;

import dev.julienne.rule.Finding;
import dev.julienne.rule.Severity;

/**
 * A finding with what the run knows of its rule.
 *
 * @param enforced whether it fails {@code fmt --check}
 * @param isMendable whether the run that found it is one that applies its fix
 */
public record Found(
        String ruleId, Severity severity, Finding finding, boolean enforced, boolean isMendable)
        implements Comparable<Found> {

    /** Source order. */
    @Override
    public int compareTo(Found other) {
        int order = Integer.compare(finding.start(), other.finding.start());
        return order != 0 ? order : ruleId.compareTo(other.ruleId);
    }
}
