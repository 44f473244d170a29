package dev.julienne.cli.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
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

    @Test
    void anUnsavedEditRenewsTheFindingsOfThePackagesOtherFiles() throws Exception {
        write("Project.toml", "name = \"P\"\nuuid = \"00000000-0000-0000-0000-000000000001\"\n");
        write("src/P.jl", "module P\ninclude(\"a.jl\")\ninclude(\"b.jl\")\nend\n");
        String user = write("src/a.jl", "f() = helper()\n").toUri().toString();
        String helper = write("src/b.jl", "helper() = 1\n").toUri().toString();
        assertEquals(List.of(), open(user, "julia", "f() = helper()\n"));
        service().didOpen(new DidOpenTextDocumentParams(
                new TextDocumentItem(helper, "julia", 1, "aide() = 1\n")));
        assertEquals(List.of("undefined-name"), rules(nextDiagnostics()));
        service().didChange(new DidChangeTextDocumentParams(
                new VersionedTextDocumentIdentifier(helper, 2),
                List.of(new TextDocumentContentChangeEvent("helper(x) = x\n"))));
        assertEquals(List.of("wrong-arguments"), rules(nextDiagnostics()));
    }

    @Test
    void aNotebooksCellRunsAsAtTheRepl() throws Exception {
        String text = "total = 0\nfor x in 1:3\n    total += x\nend\n";
        assertEquals(List.of("soft-scope"), rules(open(text)));
        assertEquals(List.of(), open("vscode-notebook-cell:/a.ipynb#W1", "julia", text));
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
