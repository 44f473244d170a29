package dev.julienne.rules.doclayout;

import dev.julienne.docs.Docstring;
import dev.julienne.rule.Fix;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.Lines;
import dev.julienne.text.DisplayWidth;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A source line of a docstring that is past the limit, up to the closing quotes at most. */
final class WideLine {
    final int start;
    final int end;
    final int width;
    /** False for code, a table row or one unbreakable word. */
    boolean reportable;
    /** {@code See also [link](...)}, where the link would not fit on a line of its own either. */
    boolean endsInLongLink;
    @Nullable Fix fix;

    private WideLine(int start, int end, int width) {
        this.start = start;
        this.end = end;
        this.width = width;
    }

    /** Looks only at the source, so that a docstring that fits is never decoded. */
    static List<WideLine> findAll(Docstring docstring, RuleContext context) {
        byte[] bytes = context.source().bytes();
        int limit = context.lineLength();
        int last = docstring.end();
        List<WideLine> found = new ArrayList<>();
        int start = Quotes.measuredFrom(bytes, docstring);
        while (true) {
            start = afterShortLines(bytes, start, last, limit);
            if (last - start <= limit) {
                return found;
            }
            int end = Lines.end(bytes, start, last);
            int width = end - start > limit ? DisplayWidth.of(bytes, start, end) : 0;
            if (width > limit) {
                found.add(new WideLine(start, end, width));
            }
            if (end == last) {
                return found;
            }
            start = Lines.next(bytes, end);
        }
    }

    /** A line is no wider than its bytes are many, so most are passed over with a look back. */
    private static int afterShortLines(byte[] bytes, int from, int last, int limit) {
        int start = from;
        while (last - start > limit) {
            int lineEnd = start + limit;
            while (lineEnd >= start && bytes[lineEnd] != '\n') {
                lineEnd--;
            }
            if (lineEnd < start) {
                break;
            }
            start = lineEnd + 1;
        }
        return start;
    }

    /** Whether only trailing blanks make it too long. */
    boolean textFits(RuleContext context) {
        int blanks = end - Lines.trimBlanks(context.source().bytes(), start, end);
        return width - blanks <= context.lineLength();
    }
}
