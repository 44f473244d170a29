package dev.julienne.rules.rendering;

import dev.julienne.docs.Block;
import dev.julienne.docs.MarkdownText;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.Lines;
import dev.julienne.text.Edit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The whole lines of a docstring or page, whatever blocks they belong to, and edits to them. */
final class TextRows {
    private static final int TAB_WIDTH = 4;

    /** A longer line is looked up in a table, which keeps many searches in it linear. */
    private static final int LONGEST_SEARCHED = 200;

    private final MarkdownText subject;
    private final RuleContext context;
    private final String text;
    private int @Nullable [] starts;

    TextRows(MarkdownText subject, RuleContext context) {
        this.subject = subject;
        this.context = context;
        this.text = subject.text();
    }

    int start(int index) {
        for (int i = index; i > index - LONGEST_SEARCHED; i--) {
            if (i <= 0 || (i <= text.length() && text.charAt(i - 1) == '\n')) {
                return Math.max(0, i);
            }
        }
        return starts()[lineOf(index)];
    }

    int end(int index) {
        for (int i = Math.max(0, index); i < index + LONGEST_SEARCHED; i++) {
            if (i >= text.length() || text.charAt(i) == '\n') {
                return Math.min(i, text.length());
            }
        }
        return starts()[lineOf(index) + 1] - 1;
    }

    private int lineOf(int index) {
        int found = Arrays.binarySearch(starts(), index);
        return found >= 0 ? found : -found - 2;
    }

    /** Where each line starts, and where one more would. Most texts never need them. */
    private int[] starts() {
        if (starts == null) {
            int[] found = new int[text.length() / 32 + 2];
            int count = 1;
            for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) {
                found = count + 1 < found.length ? found : Arrays.copyOf(found, 2 * found.length);
                found[count++] = end + 1;
            }
            found[count++] = text.length() + 1;
            starts = Arrays.copyOf(found, count);
        }
        return starts;
    }

    /** Whether only blanks follow this index on its line. */
    boolean endsLine(int index) {
        int i = index;
        while (i < text.length() && Lines.isBlank(text.charAt(i))) {
            i++;
        }
        return i == end(index);
    }

    /** The text from an index to the end of its line. */
    String rest(int index) {
        return text.substring(index, end(index));
    }

    int column(int index) {
        int column = 0;
        for (int i = start(index); i < index; i++) {
            column += text.charAt(i) == '\t' ? TAB_WIDTH - column % TAB_WIDTH : 1;
        }
        return column;
    }

    /** Whether the second block starts on the line after the one where the first ends. */
    boolean touch(Block first, Block second) {
        return end(first.end()) + 1 == start(second.start());
    }

    /** The index of the first char of this line that is not blank, or of its end. */
    int firstMark(int index) {
        int i = start(index);
        while (i < text.length() && Lines.isBlank(text.charAt(i))) {
            i++;
        }
        return i;
    }

    /**
     * Moves the lines of a stretch sideways together, so that the first starts in this column.
     *
     * @param anchor an index in a line that stays, and so keeps Julia from stripping the new indent
     * @return no edits if the lines cannot be moved safely
     */
    List<Edit> shift(int anchor, int from, int to, int column) {
        int by = column - column(from);
        List<Edit> edits = new ArrayList<>();
        for (int line = start(from); line < to; line = end(line) + 1) {
            int mark = firstMark(line);
            // A line that starts further left would stay outside, and might take a closing fence.
            if (mark < end(line)
                    && (column(mark) < column(from) || !indent(mark, column(mark) + by, edits))) {
                return List.of();
            }
        }
        return from == firstMark(from) && endsLine(to) && isSourceLine(firstMark(anchor))
                ? edits : List.of();
    }

    /** As {@link #shift}, but all lines start in the column. */
    List<Edit> align(int anchor, int from, int to, int column) {
        List<Edit> edits = new ArrayList<>();
        for (int line = start(from); line < to; line = end(line) + 1) {
            if (!indent(firstMark(line), column, edits)) {
                return List.of();
            }
        }
        return from == firstMark(from) && isSourceLine(firstMark(anchor)) ? edits : List.of();
    }

    private boolean indent(int mark, int column, List<Edit> edits) {
        if (column < 0 || !isSourceLine(mark)) {
            return false;
        }
        int start = start(mark);
        String blanks = " ".repeat(column);
        if (start == mark && column > 0) {
            edits.add(Edit.insert(subject.sourceStart(mark), blanks));
        } else if (!text.substring(start, mark).equals(blanks)) {
            edits.add(subject.replace(start, mark, blanks));
        }
        return true;
    }

    /** Adds an empty line above the line that starts with this char; none if it cannot. */
    List<Edit> blankAbove(int mark) {
        if (mark != firstMark(mark) || !isSourceLine(mark)) {
            return List.of();
        }
        int offset = Lines.start(context.source(), subject.sourceStart(mark));
        return List.of(Edit.insert(offset, context.newline()));
    }

    /** What starts a new source line in the column of this char; empty unless it starts its own. */
    String lineBreakLike(int mark) {
        String indent = Lines.indentBefore(context.source(), subject.sourceStart(mark));
        return indent == null ? "" : context.newline() + indent;
    }

    /**
     * Whether the char is a line end that is spelled {@code \n}, and was probably meant as text.
     */
    boolean isEscapedBreak(int index) {
        return index >= 0 && index < text.length() && text.charAt(index) == '\n'
                && context.source().byteAt(subject.sourceStart(index)) == '\\';
    }

    /** False for a line that follows an opening quote or a {@code \n}. */
    private boolean isSourceLine(int mark) {
        return Lines.indentBefore(context.source(), subject.sourceStart(mark)) != null;
    }
}
