package dev.julienne.project;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.julienne.project.internal.baseline.BaselineEntry;
import dev.julienne.project.internal.baseline.BaselineException;
import dev.julienne.project.internal.baseline.BaselineText;
import dev.julienne.project.internal.json.JsonException;
import dev.julienne.project.internal.json.JsonScanner;
import dev.julienne.project.internal.notebook.Cell;
import dev.julienne.project.internal.notebook.Notebook;
import dev.julienne.project.internal.notebook.NotebookScript;
import dev.julienne.syntax.Dialect;
import dev.julienne.text.SourceText;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** What must hold for any bytes in a notebook or a baseline. Jazzer calls it, and so do tests. */
public final class ReadersFuzzTarget {
    private ReadersFuzzTarget() {}

    public static void fuzzerTestOneInput(byte[] bytes) throws Exception {
        checkNotebook(bytes);
        checkBaseline(bytes);
    }

    /** Returns whether the bytes were accepted. */
    static boolean checkNotebook(byte[] bytes) throws JsonException {
        Notebook notebook;
        try {
            notebook = Notebook.read(bytes);
        } catch (JsonException refused) {
            assertTrue(refused.line >= 1 && refused.line <= SourceText.of(bytes).lineCount());
            return false;
        }
        assertTrue(JsonScanner.isDocument(bytes));
        assertArrayEquals(bytes, notebook.withTexts(notebook.texts()));
        List<String> changed = new ArrayList<>();
        for (Cell cell : notebook.cells()) {
            boolean mayChange = cell.isRewritable() && !cell.text.isEmpty();
            changed.add(mayChange ? "\"é😀\\\t\u0001\n" + cell.text : cell.text);
        }
        assertEquals(changed, Notebook.read(notebook.withTexts(changed)).texts());
        NotebookScript script =
                new NotebookScript(notebook.cells(), notebook.texts(), Dialect.STANDARD);
        for (NotebookScript.CellPart part : script.parts()) {
            assertEquals(notebook.cells().get(part.cell), script.cellAt(part.offset));
            assertTrue(script.fileLineAt(part.offset) <= SourceText.of(bytes).lineCount());
            int end = part.offset + part.snippet.end - part.snippet.start;
            assertEquals(script.text().slice(part.offset, end).stripTrailing(),
                    part.snippet.text.toString().stripTrailing());
        }
        return true;
    }

    /** Returns whether the bytes were accepted. */
    static boolean checkBaseline(byte[] bytes) throws BaselineException {
        BaselineText text;
        try {
            text = BaselineText.parse(bytes);
        } catch (BaselineException refused) {
            assertTrue(refused.line >= 1 && refused.line <= SourceText.of(bytes).lineCount());
            return false;
        }
        List<BaselineEntry> entries = entriesOf(text);
        byte[] rewritten = text.edited(Set.of(), List.of());
        assertArrayEquals(rewritten, BaselineText.parse(rewritten).edited(Set.of(), List.of()));
        for (byte[] same : List.of(rewritten, text.edited(Set.copyOf(entries), entries),
                BaselineText.empty().edited(Set.of(), entries))) {
            assertEquals(linesOf(entries), linesOf(entriesOf(BaselineText.parse(same))));
        }
        return true;
    }

    private static List<BaselineEntry> entriesOf(BaselineText text) {
        return text.paths().stream().flatMap(path -> text.entriesOf(path).stream()).toList();
    }

    private static List<String> linesOf(List<BaselineEntry> entries) {
        return entries.stream().map(BaselineEntry::toString).sorted().toList();
    }
}
