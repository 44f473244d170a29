package dev.julienne.cli.internal.reports;

import dev.julienne.cli.internal.terminal.Wording;
import dev.julienne.project.Task;
import dev.julienne.text.ControlCharacters;
import java.nio.file.Path;
import java.util.List;

/** The sentences that close a run of {@code lint}. Each is a line, or empty if it is not due. */
public final class LintSummary {
    private final Tally total;
    private final Task task;

    public LintSummary(Tally total, Task task) {
        this.total = total;
        this.task = task;
    }

    public String ofFixes() {
        return total.changed == 0 ? "" : (task.writes() ? "Fixed " : "Would fix ")
                + Wording.count(total.fixes, "finding") + " in "
                + Wording.count(total.changed, "file") + ".\n";
    }

    public String ofFindings(boolean bySeverity, boolean allowsUnsafeFixes) {
        Tally.Findings findings = total.allFindings();
        StringBuilder text = new StringBuilder(Wording.count(findings.count, "finding"))
                .append(task.writes() && total.changed > 0 ? " left in " : " in ")
                .append(total.filesWithFindings).append(" of ")
                .append(Wording.count(total.files, "file"))
                .append(bySeverity ? ": " + severities(findings.count) : "").append('.');
        boolean safe = task == Task.LINT && findings.safeFixes > 0;
        if (safe) {
            text.append(" --fix mends ").append(findings.safeFixes).append('.');
        }
        if (findings.unsafeFixes > 0 && (task == Task.LINT || !allowsUnsafeFixes)) {
            text.append(" --fix --unsafe-fixes mends ").append(findings.unsafeFixes)
                    .append(safe ? " more." : ".");
        }
        return text.append('\n').toString();
    }

    private String severities(int count) {
        int infos = count - total.errors - total.warnings;
        return Wording.count(total.errors, "error") + ", "
                + Wording.count(total.warnings, "warning")
                + (infos == 0 ? "" : ", " + infos + " info");
    }

    /** It also explains a run that fails and shows nothing. */
    public String ofSeverityFilter() {
        boolean failsUnseen = total.failing > 0 && total.allFindings().count == 0;
        return total.belowSeverity == 0 ? "" : "--severity hides "
                + Wording.count(total.belowSeverity, "finding")
                + (failsUnseen ? "; --fail-on decides the exit status.\n" : ".\n");
    }

    public String ofBaseline(int stale, boolean isPruned) {
        if (total.baselined == 0 && stale == 0) {
            return "";
        }
        String hidden = "The baseline hides " + Wording.count(total.baselined, "finding") + ".";
        if (stale == 0) {
            return hidden + "\n";
        }
        String entries = stale + (stale == 1 ? " stale entry" : " stale entries");
        return hidden + (isPruned ? " Dropped " + entries + ".\n"
                : " It has " + entries + ", which --prune-baseline drops.\n");
    }

    public String ofRecording(List<Path> files) {
        return files.isEmpty() ? "" : "Recorded " + Wording.count(total.baselined, "finding")
                + " in " + ControlCharacters.masked(
                        String.join(", ", files.stream().map(Path::toString).toList())) + ".\n";
    }
}
