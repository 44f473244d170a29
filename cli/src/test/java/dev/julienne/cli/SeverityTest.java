package dev.julienne.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class SeverityTest extends Cli {
    private static final String WARNING = "x == nothing\n";
    private static final String ERROR = "f(a, a) = a\n";

    @Test
    void aLongRunRepeatsItsErrorsBeforeTheSummary() throws IOException {
        write("a.jl", ERROR + WARNING);
        assertFalse(run("lint").shows(": 1 error, 1 warning.").out().contains("Errors:"));
        write("b.jl", WARNING.repeat(10));
        List<String> lines = run("lint").exits(1).lines();
        int recap = lines.indexOf("Errors:");
        assertEquals(List.of("Errors:", lines.get(0), ""), lines.subList(recap, lines.size() - 1));
        assertTrue(lines.get(lines.size() - 1).contains("2 files: 1 error, 11 warnings."));
        Outcome concise = run("lint", "--output-format", "concise").says("in 2 of 2 files. --fix");
        assertEquals(12, concise.lines().size());
    }

    @Test
    void aTerminalGetsOneLineForWhatFmtWouldMend() throws IOException {
        write("a.jl", MESSY + WARNING);
        run("lint").shows("[doc-quotes]");
        terminals = "out,err";
        Outcome folded = run("lint", "--color", "never").exits(1).shows("[nothing-comparison]")
                .shows("1 finding that `julienne fmt` would mend is not shown.\n2 findings");
        assertFalse(folded.out().contains("doc-quotes"));
        run("lint", "--extend-select", "doc-quotes").shows("[doc-quotes]");
        run("lint", "--output-format", "concise").shows("[doc-quotes]");
    }

    @Test
    void severityChoosesWhatIsShownAndFailOnWhatFails() throws IOException {
        write("a.jl", WARNING);
        run("lint", "--severity", "warning").exits(1).shows("[nothing-comparison]");
        run("lint", "--severity", "error").exits(1).prints("").says("--severity hides 1 finding");
        run("lint", "--fail-on", "error").exits(0).shows("[nothing-comparison]");
        write("julienne.toml", "[lint]\nfail-on = 'error'\n");
        run("lint").exits(0);
        run("lint", "--fail-on", "warning").exits(1);
        write("b.jl", ERROR);
        assertEquals(1, run("lint", "--severity", "error", "--output-format", "json").exits(1)
                .lines().size());
        run("lint", "--fail-on", "eror").exits(2).says("did you mean `error`?");
    }

    @Test
    void theHookTakesBoth() {
        run("install-hook", "--print", "--severity", "warning", "--fail-on", "error")
                .shows("lint=true").shows("--quiet --severity=warning --fail-on=error ||");
    }
}
