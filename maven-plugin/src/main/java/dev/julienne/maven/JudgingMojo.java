package dev.julienne.maven;

import dev.julienne.text.ControlCharacters;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;

/** A goal that passes or fails the module's files. */
abstract class JudgingMojo extends JulienneMojo {
    /** Whether findings and unformatted files fail the build. If not, they are warnings. */
    @Parameter(property = "julienne.failOnViolation", defaultValue = "true")
    boolean failOnViolation = true;

    final void reject(String verdict, BuildLog log) throws MojoFailureException {
        if (failOnViolation) {
            throw new MojoFailureException(ControlCharacters.masked(verdict));
        }
        log.complain(false, verdict);
    }
}
