package dev.julienne.cli.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Documents that are not open, or are not Julia. */
class ForeignDocumentsTest extends Session {
    @Test
    void aFileThatIsNotOpenIsReadFromTheDisk() throws Exception {
        document = new TextDocumentIdentifier(write("a.jl", "f(x)=x\n").toUri().toString());
        assertEquals("f(x) = x\n", apply("f(x)=x\n", format()));
        assertEquals(1, await(service().documentSymbol(new DocumentSymbolParams(document))).size());
    }

    @Test
    void aDocumentThatIsNowhereHasNothingToShow() throws Exception {
        assertEquals(List.of(), format());
        assertEquals(List.of(),
                await(service().foldingRange(new FoldingRangeRequestParams(document))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.py", "a.ipynb"})
    void anotherLanguageGetsOneNoticeAndNothingElse(String name) throws Exception {
        String uri = folder.resolve(name).toUri().toString();
        assertEquals(List.of(), open(uri, "julia", "x==nothing\n"));
        assertEquals(List.of(), open(uri, "julia", "y==nothing\n"));
        assertEquals(List.of(), format());
        assertEquals(1, shownMessages.size());
        assertTrue(shownMessages.get(0).contains("passed over"));
    }

    @Test
    void aCellOfANotebookIsJulia() throws Exception {
        open("vscode-notebook-cell:" + folder.toUri().getPath() + "a.ipynb#W1", "julia", "x=1\n");
        assertEquals("x = 1\n", apply("x=1\n", format()));
    }
}
