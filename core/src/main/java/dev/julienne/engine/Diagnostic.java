package dev.julienne.engine;

import dev.julienne.rule.Finding;
import dev.julienne.rule.Fix;
import dev.julienne.rule.Severity;
import org.jspecify.annotations.Nullable;

/** A finding as the user gets it. Its offsets are into {@link Result#text}. */
public final class Diagnostic {
    /** The id under which {@code lint} reports a syntax error. */
    public static final String SYNTAX_ERROR = "syntax-error";

    private final String ruleId;
    private final Severity severity;
    private final Finding finding;
    private final boolean enforced;

    public Diagnostic(String ruleId, Severity severity, Finding finding, boolean enforced) {
        this.ruleId = ruleId;
        this.severity = severity;
        this.finding = finding;
        this.enforced = enforced;
    }

    public String ruleId() {
        return ruleId;
    }

    public Severity severity() {
        return severity;
    }

    public int start() {
        return finding.start();
    }

    public int end() {
        return finding.end();
    }

    public String message() {
        return finding.message();
    }

    /** How to mend it. */
    public @Nullable String help() {
        return finding.help();
    }

    /** The fix on offer. It has not been through the gate: see {@link Engine#apply}. */
    public @Nullable Fix fix() {
        return finding.fix();
    }

    /** True if it comes from formatting and its rule is in {@link Settings#enforce}. */
    public boolean enforced() {
        return enforced;
    }
}
