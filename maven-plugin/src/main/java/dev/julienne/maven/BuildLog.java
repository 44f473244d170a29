package dev.julienne.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.julienne.engine.Diagnostic;
import dev.julienne.project.Problem;
import dev.julienne.project.Report;
import dev.julienne.text.ControlCharacters;
import java.io.File;
import java.util.Locale;
import org.apache.maven.plugin.logging.Log;

/** Writes to Maven's log in the command line's words. What fails the build is an error. */
final class BuildLog {
    private final Log log;
    private final boolean errorsFail;
    private int errors;

    BuildLog(Log log, boolean errorsFail) {
        this.log = log;
        this.errorsFail = errorsFail;
    }

    static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** How many of the problems were errors. */
    int errors() {
        return errors;
    }

    void info(String text) {
        log.info(ControlCharacters.masked(text));
    }

    void complain(boolean fails, String text) {
        if (fails) {
            log.error(ControlCharacters.masked(text));
        } else {
            log.warn(ControlCharacters.masked(text));
        }
    }

    void problem(Problem problem) {
        errors += problem.isError() ? 1 : 0;
        Throwable cause = problem.cause();
        complain(problem.isError() && errorsFail,
                problem + (cause == null ? "" : "; run again with -X for the details"));
        if (cause != null) {
            log.debug(cause);
        }
    }

    void finding(boolean fails, Report report, Diagnostic finding) {
        write(fails, report, finding, finding.enforced()
                ? "error" : finding.severity().name().toLowerCase(Locale.ROOT));
    }

    /** A finding that formatting could not mend, and that fails nothing. */
    void warning(Report report, Diagnostic finding) {
        write(false, report, finding, "warning");
    }

    private void write(boolean fails, Report report, Diagnostic finding, String severity) {
        complain(fails, report.placeOf(finding.start()) + ": " + severity + ": " + finding.message()
                + " [" + finding.ruleId() + "]");
        if (finding.help() != null) {
            complain(fails, "    " + finding.help());
        }
    }

    void diff(boolean fails, Report report) {
        String name = report.path().toString().replace(File.separatorChar, '/');
        new String(report.diff(name), UTF_8).lines().forEach(line -> complain(fails, line));
    }
}
