package dev.julienne.cli.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceEditCapabilities;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.junit.jupiter.api.Test;

class CodeActionsTest extends Session {
    private static final String WORDY = "\"\"\"\n    f(x)\n\nReturns `𝒳`.\n\"\"\"\nf(x) = x\n";

    @Test
    void aQuickFixMendsOneFinding() throws Exception {
        String text = WORDY + "\n" + WORDY;
        List<Diagnostic> found = open(text);
        CodeAction fix = actions(3, "quickfix").get(0);
        assertEquals(WORDY.replace("Returns", "Return") + "\n" + WORDY, applied(text, fix));
        assertEquals(found.subList(0, 1), fix.getDiagnostics());
        assertTrue(fix.getIsPreferred());
        assertEquals(List.of(), actions(6, "quickfix"));
    }

    @Test
    void anUnsafeFixSaysSoAndIsNoPartOfFixAll() throws Exception {
        String text = "x==nothing\n" + WORDY + WORDY;
        open(text);
        CodeAction unsafe = actions(0, "quickfix").get(0);
        assertTrue(unsafe.getTitle().endsWith("(may change the meaning)"), unsafe.getTitle());
        assertFalse(unsafe.getIsPreferred());
        assertEquals(text.replace("==", "==="), applied(text, unsafe));
        List<CodeAction> all = actions(0, "source");
        assertEquals(List.of("source.fixAll"), all.stream().map(CodeAction::getKind).toList());
        assertEquals(text.replace("Returns", "Return"), applied(text, all.get(0)));
        assertEquals(List.of("quickfix", "quickfix", "source.fixAll"),
                actions(0).stream().map(CodeAction::getKind).toList());
        assertEquals(List.of(), actions(0, "refactor"));
    }

    @Test
    void nothingIsOfferedThatTheGateCannotCheck() throws Exception {
        assertTrue(rules(open("x == nothing\nf(\n")).contains("nothing-comparison"));
        assertEquals(List.of(), actions(0));
    }

    @Test
    void editsCarryTheVersionForAnEditorThatChecksIt() throws Exception {
        WorkspaceEditCapabilities edits = new WorkspaceEditCapabilities();
        edits.setDocumentChanges(true);
        capabilities.setWorkspace(new WorkspaceClientCapabilities());
        capabilities.getWorkspace().setWorkspaceEdit(edits);
        open("");
        change(new TextDocumentContentChangeEvent(WORDY));
        TextDocumentEdit edit = actions(3).get(0).getEdit().getDocumentChanges().get(0).getLeft();
        assertEquals(2, edit.getTextDocument().getVersion());
        assertEquals(new TextEdit(range(3, 6, 3, 7), ""), edit.getEdits().get(0).getLeft());
    }

    @Test
    void aSuppressionGoesAboveTheLine() throws Exception {
        assertSuppression("if a\r\n\tx == nothing\r\nend\r\n", 1,
                "if a\r\n\t# julienne: ignore[nothing-comparison]\r\n\tx == nothing\r\nend\r\n");
    }

    @Test
    void aSuppressionGoesAboveADocstring() throws Exception {
        assertSuppression("\uFEFF" + WORDY, 3,
                "\uFEFF# julienne: ignore[doc-imperative]\n" + WORDY);
    }

    @Test
    void aSuppressionNeverPartsADocstringFromItsFunction() throws Exception {
        String text = WORDY.replace("Returns", "Return").replace("= x\n", "= x == nothing");
        assertSuppression(text + "\n", 5, text + " # julienne: ignore[nothing-comparison]\n");
    }

    @Test
    void aSuppressionNeverEntersAStringOrDisplacesAShebang() throws Exception {
        String code = "s = \"\"\"\n$(ARGS == nothing)\n\"\"\"\n";
        assertSuppression("#!/bin/julia\n" + code, 2,
                "#!/bin/julia\n# julienne: ignore-file[nothing-comparison]\n" + code);
    }

    private void assertSuppression(String text, int line, String expected) throws Exception {
        assertEquals(1, open(text).size());
        List<String> results = actions(line).stream()
                .filter(action -> action.getTitle().startsWith("Suppress "))
                .map(action -> applied(text, action)).toList();
        assertEquals(List.of(expected), results);
        assertEquals(List.of(), change(new TextDocumentContentChangeEvent(expected)));
    }

    private List<CodeAction> actions(int line, String... kinds) throws Exception {
        CodeActionContext context = new CodeActionContext(List.of());
        if (kinds.length > 0) {
            context.setOnly(List.of(kinds));
        }
        return await(service().codeAction(
                new CodeActionParams(document, range(line, 0, line, 0), context)))
                .stream().map(Either::getRight).toList();
    }

    private String applied(String text, CodeAction action) {
        return apply(
                text, action.getEdit().getChanges().getOrDefault(document.getUri(), List.of()));
    }
}
