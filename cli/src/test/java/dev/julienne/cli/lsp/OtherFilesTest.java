package dev.julienne.cli.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a document's findings and edits owe to the files around it. */
class OtherFilesTest extends Session {
    private static final List<String> MISSING = List.of("missing-include");

    @Test
    void anUnsavedBufferCountsForAsLongAsItIsOpen() throws Exception {
        assertEquals(MISSING, rules(open("include(\"new.jl\")\n")));
        String uri = folder.resolve("new.jl").toUri().toString();
        service().didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri, "julia", 1, "")));
        assertEquals(List.of(), rules(nextDiagnostics()));
        service().didClose(new DidCloseTextDocumentParams(new TextDocumentIdentifier(uri)));
        assertEquals(MISSING, rules(nextDiagnostics()));
    }

    @Test
    void aChangeOnDiskIsNoticedWithNoWordFromTheEditor() throws Exception {
        Path included = write("b.jl", "");
        assertEquals(List.of(), rules(open("include(\"b.jl\")\n")));
        Files.delete(included);
        assertEquals(MISSING, rules(nextDiagnostics()));
    }

    @ParameterizedTest
    @CsvSource({"git:, a.jl?%7B%22ref%22%3A%22~%22%7D", "vscode-notebook-cell:, a.ipynb#W1sZmlsZQ",
        "vscode-notebook-cell://wsl%2Bdebian, a.qmd#W1", "untitled:, new.jl"})
    void aDocumentThatStandsForAFileGetsItsFoldersConfiguration(String scheme, String name)
            throws Exception {
        Path settings = write("a b/julienne.toml", "[format]\nindent-width = 2\n");
        String text = "if true\ninclude(\"x.jl\")\nend\n";
        assertEquals(List.of(),
                open(scheme + settings.getParent().toUri().getRawPath() + name, "julia", text));
        assertEquals(text.replace("include", "  include"), apply(text, format()));
    }
}
