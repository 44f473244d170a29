package dev.julienne.cli.internal.reports;

import dev.julienne.rule.Grade;
import dev.julienne.rule.Severity;
import java.util.Map;
import java.util.TreeMap;

/** Counts of what happened to one file, or to all. */
public final class Tally {
    /** Counts of one rule's findings, or of all. */
    public static final class Findings {
        public int count;
        public int safeFixes;
        public int unsafeFixes;

        void add(Findings other) {
            count += other.count;
            safeFixes += other.safeFixes;
            unsafeFixes += other.unsafeFixes;
        }
    }

    public int files;
    /** The files of other languages, which do not count among {@link #files}. */
    public int passedOver;
    public int namedAndPassedOver;
    public int changed;
    public int fixes;
    public int filesWithFindings;
    public int errors;
    public int warnings;
    /** The findings that make the exit status 1, shown or not. */
    public int failing;
    /** The findings that were counted, but are left to one line about {@code fmt}. */
    public int folded;
    /** The findings that were not counted, as the baseline or {@code --severity} hides them. */
    public int baselined;
    public int belowSeverity;
    public final Map<String, Findings> byRule = new TreeMap<>();

    public void count(Item item) {
        Findings findings = findingsOf(item.rule());
        findings.count++;
        errors += item.severity() == Severity.ERROR ? 1 : 0;
        warnings += item.severity() == Severity.WARNING ? 1 : 0;
        if (item.fixGrade() == Grade.UNSAFE) {
            findings.unsafeFixes++;
        } else if (item.fixGrade() != null) {
            findings.safeFixes++;
        }
        filesWithFindings = 1;
    }

    public void add(Tally other) {
        files += other.files;
        passedOver += other.passedOver;
        namedAndPassedOver += other.namedAndPassedOver;
        changed += other.changed;
        fixes += other.fixes;
        errors += other.errors;
        warnings += other.warnings;
        failing += other.failing;
        folded += other.folded;
        baselined += other.baselined;
        belowSeverity += other.belowSeverity;
        filesWithFindings += other.filesWithFindings;
        for (Map.Entry<String, Findings> rule : other.byRule.entrySet()) {
            findingsOf(rule.getKey()).add(rule.getValue());
        }
    }

    public Findings allFindings() {
        Findings all = new Findings();
        for (Findings findings : byRule.values()) {
            all.add(findings);
        }
        return all;
    }

    private Findings findingsOf(String rule) {
        Findings findings = byRule.get(rule);
        if (findings == null) {
            findings = new Findings();
            byRule.put(rule, findings);
        }
        return findings;
    }
}
