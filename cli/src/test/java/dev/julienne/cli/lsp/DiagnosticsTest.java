package dev.julienne.cli.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DiagnosticsTest extends Session {
    private static final List<String> COMPARISON = List.of("nothing-comparison");

    @Test
    void aFindingHasItsRuleSeverityAndPlace() throws Exception {
        Diagnostic found = open("a = 1\nb = x == nothing\n").get(0);
        assertEquals(COMPARISON, rules(List.of(found)));
        assertEquals(DiagnosticSeverity.Warning, found.getSeverity());
        assertEquals("julienne", found.getSource());
        assertEquals(range(1, 6, 1, 8), found.getRange());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\uFEFF", "é = ", "名 = ", "𝒳 = ", "\uFEFF\"😀é\ud800\"; "})
    void columnsCountUtf16Units(String before) throws Exception {
        int start = (before + "𝒴 ").length();
        assertEquals(List.of(range(0, start, 0, start + 2), range(2, 7, 2, 9)),
                open(before + "𝒴 == nothing\r\n# 😀\r\n𝒵 = z == nothing\r\n").stream()
                        .map(Diagnostic::getRange).toList());
    }

    @Test
    void aSyntaxErrorDoesNotHideTheOtherFindings() throws Exception {
        List<Diagnostic> found = open("x == nothing\nf(x\n");
        assertEquals(List.of("nothing-comparison", "syntax-error"), rules(found));
        assertEquals(DiagnosticSeverity.Error, found.get(1).getSeverity());
    }

    @Test
    void changesApplyInOrderAndClosingClears() throws Exception {
        assertEquals(List.of(), open("# 😀\r\n𝒳 == 1\r\n"));
        List<Diagnostic> found = change(
                new TextDocumentContentChangeEvent(range(0, 4, 0, 4), "\r\n"),
                new TextDocumentContentChangeEvent(range(2, 6, 2, 99), "nothing"));
        assertEquals(range(2, 3, 2, 5), found.get(0).getRange());
        assertEquals(2, change(
                new TextDocumentContentChangeEvent(range(99, 0, 99, 0), "y == nothing")).size());
        assertEquals(COMPARISON, rules(change(new TextDocumentContentChangeEvent("z == nothing"))));
        service().didClose(new DidCloseTextDocumentParams(document));
        assertEquals(List.of(), nextDiagnostics());
        assertEquals(List.of(), format());
    }

    @Test
    void savingRenewsWhatRestsOnOtherFiles() throws Exception {
        assertEquals(List.of("missing-include"), rules(open("include(\"b.jl\")\n")));
        write("b.jl", "");
        service().didSave(new DidSaveTextDocumentParams(document));
        assertEquals(List.of(), nextDiagnostics());
    }

    @ParameterizedTest
    @ValueSource(strings = {"untitled:Untitled-1", "git:/a.jl?%7B%7D", "file://", "no uri"})
    void aDocumentThatIsNoFileGetsTheWorkspacesConfiguration(String uri) throws Exception {
        write("julienne.toml", "[lint.severity]\nnothing-comparison = 'error'\n");
        String text = "include(\"b.jl\")\nx==nothing\n";
        List<Diagnostic> found = open(uri, "julia", text);
        assertEquals(COMPARISON, rules(found));
        assertEquals(DiagnosticSeverity.Error, found.get(0).getSeverity());
        assertEquals(text.replace("==", " == "), apply(text, format()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a%20b+%C3%A9%5B1%5D", "a b+é[1]"})
    void aPathIsFoundHoweverItIsEscaped(String name) throws Exception {
        write("a b+é[1]/julienne.toml", "[lint]\nignore = ['nothing-comparison']\n");
        assertEquals(List.of(), open(folder.toUri() + name + "/a.jl", "julia", "x == nothing\n"));
    }

    @Test
    void nestingPastTheLimitIsASyntaxError() throws Exception {
        assertTrue(open("(".repeat(100_000)).stream()
                .anyMatch(found -> found.getMessage().getLeft().contains("the limit")));
    }
}
