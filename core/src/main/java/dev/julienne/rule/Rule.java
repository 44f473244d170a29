package dev.julienne.rule;

import java.util.List;
import java.util.Set;

/**
 * A check on Julia source. Implement one or more of {@link NodeRule}, {@link DocstringRule}, {@link
 * CommentRule}, {@link FileRule} and {@link SuppressionRule}, and list the class in {@code
 * META-INF/services/dev.julienne.rule.Rule}.
 *
 * <p>One instance serves all files on all threads, so a rule keeps no state. Every rule is
 * constructed at start-up, so leave costly set-up until the first check.
 */
public interface Rule {
    /** The kebab-case name that users select and suppress it by. */
    String id();

    /** The kebab-case name of its group, which users may select as a whole. */
    String family();

    Documentation documentation();

    /** False for a rule that runs only when it is selected. */
    default boolean enabledByDefault() {
        return true;
    }

    /** True if its findings fail {@code fmt --check}, unless the style or the settings choose. */
    default boolean enforcedByDefault() {
        return false;
    }

    /** The severity of its findings, unless the settings give another. */
    default Severity severity() {
        return Severity.WARNING;
    }

    /**
     * True if {@code fmt} applies its {@link Grade#LAYOUT} fixes. A {@link DocstringRule} then
     * follows the switch for docstring layout, and any other rule the one for code layout.
     */
    default boolean formats() {
        return false;
    }

    /** How the baseline and notebooks treat its findings. */
    default Set<RuleTrait> traits() {
        return Set.of();
    }

    /** The keys that the configuration may set for it. See {@link RuleContext#option}. */
    default List<RuleOption> options() {
        return List.of();
    }
}
