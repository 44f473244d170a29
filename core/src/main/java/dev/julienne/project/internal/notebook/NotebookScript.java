package dev.julienne.project.internal.notebook;

import dev.julienne.syntax.Dialect;
import dev.julienne.text.SourceText;
import dev.julienne.text.internal.ByteBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A notebook's code cells as one script, and the way from its offsets back to the cells. */
public final class NotebookScript {
    /** What IJulia has done before the first cell runs. */
    private static final String PRELUDE = "using InteractiveUtils\n";
    /** Stands for the cells that do not parse, and so may define anything. */
    private static final String UNKNOWN_CODE = "include(readline())\n";

    private final List<Cell> cells;
    private final int[] starts;
    private final List<CellPart> parts = new ArrayList<>();
    private final SourceText text;
    private final SourceText code;

    /** A snippet, the index of its cell, and its offset in the script. */
    public static final class CellPart {
        public final Snippet snippet;
        public final int cell;
        public final int offset;

        private CellPart(Snippet snippet, int cell, int offset) {
            this.snippet = snippet;
            this.cell = cell;
            this.offset = offset;
        }

        /** Whether the script's bytes from {@code start} up to {@code end} lie in its text. */
        public boolean covers(int start, int end) {
            return offset <= start && end <= offset + snippet.text.length();
        }
    }

    /** Takes a text for each cell: its own, or a new version. */
    public NotebookScript(List<Cell> cells, List<String> texts, Dialect dialect) {
        this.cells = cells;
        List<List<Snippet>> snippets = new ArrayList<>();
        boolean isValid = true;
        for (String cellText : texts) {
            List<Snippet> ofCell = Snippet.allIn(SourceText.of(cellText), dialect);
            snippets.add(ofCell);
            for (Snippet snippet : ofCell) {
                isValid &= snippet.isValid();
            }
        }
        ByteBuilder joined = new ByteBuilder(1 << 12);
        joined.append(isValid ? PRELUDE : PRELUDE + UNKNOWN_CODE);
        int preludeEnd = joined.length();
        starts = new int[texts.size()];
        for (int i = 0; i < starts.length; i++) {
            starts[i] = joined.length();
            for (Snippet snippet : snippets.get(i)) {
                parts.add(new CellPart(snippet, i, starts[i] + snippet.start));
            }
            // The blank line keeps a cell's last string from documenting the next cell.
            joined.append(texts.get(i) + SourceText.of(texts.get(i)).lineEnding() + "\n");
        }
        text = SourceText.of(joined.toArray());
        code = blankedOutsideValidParts(preludeEnd);
    }

    private SourceText blankedOutsideValidParts(int preludeEnd) {
        byte[] bytes = text.bytes().clone();
        for (int i = preludeEnd; i < bytes.length; i++) {
            bytes[i] = bytes[i] == '\n' ? bytes[i] : (byte) ' ';
        }
        for (CellPart part : parts) {
            if (part.snippet.isValid()) {
                System.arraycopy(text.bytes(), part.offset, bytes, part.offset,
                        part.snippet.end - part.snippet.start);
            }
        }
        return SourceText.of(bytes);
    }

    /** The cells as they are written. */
    public SourceText text() {
        return text;
    }

    /** The same offsets, with blanks for commands and for what does not parse. */
    public SourceText code() {
        return code;
    }

    public List<CellPart> parts() {
        return Collections.unmodifiableList(parts);
    }

    /** The part that an offset lies in, or null. */
    public @Nullable CellPart partAt(int offset) {
        int low = 0;
        int high = parts.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (parts.get(middle).offset <= offset) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low > 0 && parts.get(low - 1).covers(offset, offset) ? parts.get(low - 1) : null;
    }

    public Cell cellAt(int offset) {
        return cells.get(indexAt(offset));
    }

    public int lineInCell(int offset) {
        return Math.max(1, text.lineOf(offset) - text.lineOf(starts[indexAt(offset)]) + 1);
    }

    public int fileLineAt(int offset) {
        return cellAt(offset).fileLineOf(lineInCell(offset));
    }

    private int indexAt(int offset) {
        int index = Arrays.binarySearch(starts, offset);
        return index >= 0 ? index : Math.max(0, -index - 2);
    }
}
