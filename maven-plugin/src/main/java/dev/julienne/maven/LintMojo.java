package dev.julienne.maven;

import dev.julienne.engine.Diagnostic;
import dev.julienne.project.BaselineUpdate;
import dev.julienne.project.Project;
import dev.julienne.project.Report;
import dev.julienne.project.Task;
import dev.julienne.rule.Fix;
import dev.julienne.rule.Grade;
import dev.julienne.rule.Severity;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * Fails if the lint rules find anything in the module's Julia files, as julienne lint does. Rule
 * jars among the plugin's dependencies are loaded.
 */
@Mojo(name = "lint", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public final class LintMojo extends JudgingMojo {
    /** Run exactly these rules: ids, families or all. Overrides the configuration. */
    @Parameter(property = "julienne.select")
    List<String> select = new ArrayList<>();

    /** Run these rules too. */
    @Parameter(property = "julienne.extendSelect")
    List<String> extendSelect = new ArrayList<>();

    /** Do not run these rules. */
    @Parameter(property = "julienne.ignore")
    List<String> ignore = new ArrayList<>();

    /** Whether to apply the fixes that keep the code's meaning. */
    @Parameter(property = "julienne.fix", defaultValue = "false")
    boolean fix;

    /** Whether fixing also applies the fixes that change the code's meaning. */
    @Parameter(property = "julienne.unsafeFixes", defaultValue = "false")
    boolean unsafeFixes;

    /** Show only the findings of at least this severity: info, warning or error. */
    @Parameter(property = "julienne.severity")
    @Nullable String severity;

    /** Fail only on the findings of at least this severity. Overrides the configuration. */
    @Parameter(property = "julienne.failOn")
    @Nullable String failOn;

    private Severity leastShown = Severity.INFO;
    private @Nullable BaselineUpdate baselines;
    private int failing;
    private int belowSeverity;
    private int baselined;
    private int findings;
    private int fixable;
    private int fixed;

    @Override
    Task task() {
        return fix ? Task.FIX : Task.LINT;
    }

    @Override
    void configure(Project.Builder builder) throws MojoFailureException {
        leastShown = switch (severity == null ? "" : severity.strip()) {
            case "", "info" -> Severity.INFO;
            case "warning" -> Severity.WARNING;
            case "error" -> Severity.ERROR;
            default -> throw new MojoFailureException(
                    "The parameter severity must be one of `info`, `warning`, `error`.");
        };
        override(builder, "lint.fail-on", "failOn", failOn);
        override(builder, "lint.select", "select", joined(select));
        override(builder, "lint.extend-select", "extendSelect", joined(extendSelect));
        override(builder, "lint.ignore", "ignore", joined(ignore));
        builder.unsafeFixes(unsafeFixes);
    }

    /** Maven gives null for an empty element. */
    private static String joined(List<String> names) {
        return names.stream().filter(Objects::nonNull).collect(Collectors.joining(","));
    }

    @Override
    void start(Project project) {
        baselines = new BaselineUpdate(project, false);
    }

    @Override
    void describe(Report report, BuildLog log) {
        fixed += report.fixes();
        baselined += report.baselined().size();
        Objects.requireNonNull(baselines).add(report);
        for (Diagnostic finding : report.diagnostics()) {
            Fix offered = finding.fix();
            boolean fails = finding.severity().isAtLeast(report.failOn());
            findings++;
            failing += fails ? 1 : 0;
            fixable += offered != null && offered.grade() != Grade.UNSAFE ? 1 : 0;
            if (finding.severity().isAtLeast(leastShown)) {
                log.finding(fails && failOnViolation, report, finding);
            } else {
                belowSeverity++;
            }
        }
    }

    @Override
    void conclude(int files, BuildLog log) throws MojoFailureException {
        if (fixed > 0) {
            log.info("Fixed " + BuildLog.count(fixed, "finding") + ".");
        }
        int stale = Objects.requireNonNull(baselines).stale();
        if (baselined > 0 || stale > 0) {
            log.info("The baseline hides " + BuildLog.count(baselined, "finding") + "."
                    + (stale == 0 ? "" : " `julienne lint --prune-baseline` drops " + stale
                            + " that no longer occur."));
        }
        if (belowSeverity > 0) {
            log.info("The parameter severity hides " + BuildLog.count(belowSeverity, "finding")
                    + ".");
        }
        String verdict = BuildLog.count(findings, "finding") + "." + (fix || fixable == 0
                ? "" : " " + command("lint", "julienne.fix") + " mends " + fixable + ".");
        if (findings == 0) {
            log.info("No findings in " + BuildLog.count(files, "file") + ".");
        } else if (failing == 0) {
            log.info(verdict);
        } else {
            reject(verdict, log);
        }
    }
}
