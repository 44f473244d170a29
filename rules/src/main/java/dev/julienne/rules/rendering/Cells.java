package dev.julienne.rules.rendering;

import dev.julienne.docs.Inline;
import dev.julienne.docs.Inlines;
import dev.julienne.docs.Line;
import java.util.ArrayList;
import java.util.List;

/** Cuts a table's row as Julia does: at each bar that has no backslash, even within code. */
final class Cells {
    private Cells() {}

    static List<Line> of(Line row) {
        String text = row.text().stripTrailing();
        List<Line> cells = new ArrayList<>();
        int start = text.startsWith("|") ? 1 : 0;
        while (start < text.length()) {
            int bar = nextBar(text, start);
            int end = bar < 0 ? text.length() : bar;
            cells.add(new Line(row.start() + start, text.substring(start, end)));
            start = end + 1;
        }
        return cells;
    }

    /** The index of the row's first bar that cuts code or a formula in two, or -1. */
    static int barInCode(Line row) {
        for (Inline inline : Inlines.of(row.text(), row.start())) {
            int bar = inline.type() == Inline.Type.TEXT ? -1 : nextBar(inline.text(), 0);
            if (bar >= 0) {
                return inline.start() + bar;
            }
        }
        return -1;
    }

    static int nextBar(String text, int from) {
        int bar = text.indexOf('|', from);
        while (bar > 0 && text.charAt(bar - 1) == '\\') {
            bar = text.indexOf('|', bar + 1);
        }
        return bar;
    }
}
