package dev.julienne.cli.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.junit.jupiter.api.Test;

class BaselineHintsTest extends Session {
    private static final String BASELINE =
            "julienne-baseline 1\na.jl\tnothing-comparison\tf\tx\t00000000\nend\n";

    @Test
    void recordedFindingsAreHintsUntilTheBaselineGoesBad() throws Exception {
        write("julienne-baseline.txt", BASELINE);
        assertEquals(List.of(DiagnosticSeverity.Hint, DiagnosticSeverity.Warning),
                open("f(x) = x == nothing\ng(x) = x == nothing\n").stream()
                        .map(Diagnostic::getSeverity).toList());
        write("julienne-baseline.txt", BASELINE.replace("\tf", ""));
        List<Diagnostic> found = nextDiagnostics();
        assertTrue(found.get(0).getMessage().getLeft().contains("julienne-baseline.txt:2:1"));
        assertEquals(DiagnosticSeverity.Warning, found.get(1).getSeverity());
    }
}
