package dev.julienne.cli.internal.reports;

import dev.julienne.cli.internal.terminal.Palette;
import dev.julienne.rule.Grade;
import dev.julienne.text.ControlCharacters;
import dev.julienne.text.DisplayWidth;
import dev.julienne.text.SourceText;
import java.nio.file.Path;
import java.util.List;

/** Findings for people: one line each, or with the source line, carets and advice. */
public final class TextReporter implements Reporter {
    /** A line of more bytes than this is shown only within reach of the finding's start. */
    private static final int LONG_LINE = 200;
    private static final int REACH = 60;
    private static final String CUT = "...";

    private final Palette palette;
    private final boolean showsSource;

    public TextReporter(Palette palette, boolean showsSource) {
        this.palette = palette;
        this.showsSource = showsSource;
    }

    @Override
    public void render(Path path, SourceText text, List<Item> items, StringBuilder out) {
        String name = ControlCharacters.masked(path.toString());
        for (Item item : items) {
            out.append(palette.bold(name + item.placeInFile()))
                    .append(": ").append(palette.severity(item.severity()))
                    .append(": ").append(ControlCharacters.masked(item.message()))
                    .append(' ').append(palette.cyan("[" + item.rule() + "]")).append('\n');
            if (showsSource) {
                renderSource(text, item, out);
            }
        }
    }

    private void renderSource(SourceText text, Item item, StringBuilder out) {
        int lineStart = text.lineStart(item.start().line());
        int lineEnd = text.lineEnd(item.start().line());
        int start = Math.min(item.start().offset(), lineEnd);
        int reach = lineEnd - lineStart > LONG_LINE ? REACH : LONG_LINE;
        int from = characterStart(text, Math.max(lineStart, start - reach));
        int to = characterStart(text, Math.min(lineEnd, start + reach));
        int end = Math.max(start, Math.min(item.end().offset(), to));
        String before = (from > lineStart ? CUT : "") + shown(text, from, start);
        String marked = shown(text, start, end);
        String number = " " + item.line();
        String margin = " ".repeat(number.length());
        out.append(palette.cyan(number + " | ")).append(before).append(marked)
                .append(shown(text, end, to)).append(to < lineEnd ? CUT : "").append('\n');
        String carets = "^".repeat(Math.max(1, DisplayWidth.of(marked)));
        out.append(palette.cyan(margin + " | ")).append(" ".repeat(DisplayWidth.of(before)))
                .append(palette.inColourOf(item.severity(), carets)).append('\n');
        if (item.help() != null) {
            out.append(palette.cyan(margin + " = ")).append(palette.bold("help")).append(": ")
                    .append(ControlCharacters.masked(item.help()));
            if (item.fixGrade() != null) {
                out.append(item.fixGrade() == Grade.UNSAFE
                        ? " (lint --fix --unsafe-fixes)" : " (lint --fix)");
            }
            out.append('\n');
        }
        out.append('\n');
    }

    private static String shown(SourceText text, int start, int end) {
        return ControlCharacters.masked(text.slice(start, end).replace("\t", "    "));
    }

    private static int characterStart(SourceText text, int offset) {
        int start = offset;
        while (start < text.length() && (text.byteAt(start) & 0xc0) == 0x80) {
            start--;
        }
        return start;
    }
}
