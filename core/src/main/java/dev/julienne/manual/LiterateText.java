package dev.julienne.manual;

import dev.julienne.text.SourceText;
import java.util.List;

/** The Markdown in a Literate script. */
final class LiterateText {
    /** The marks at either end of a line that goes into the page. */
    private static final List<String> KEPT = List.of("#md", "#!nb", "#!jl");
    private static final List<String> DROPPED = List.of("#nb", "#jl", "#!md", "#src");

    private LiterateText() {}

    /** Takes {@code # text}, {@code #md # text}, and what is within {@code #=} or {@code md}. */
    static String of(SourceText script) {
        StringBuilder markdown = new StringBuilder();
        boolean isInBlock = false;
        for (int number = 1; number <= script.lineCount(); number++) {
            int start = script.lineStart(number);
            int first = start;
            while (script.byteAt(first) == ' ' || script.byteAt(first) == '\t') {
                first++;
            }
            if (isInBlock || script.byteAt(first) == '#' || script.byteAt(first) == 'm') {
                String whole = filtered(script.slice(start, script.lineEnd(number)));
                String line = whole.strip();
                if (isInBlock ? closesBlock(line) : opensBlock(line)) {
                    isInBlock = !isInBlock;
                } else if (isInBlock || line.startsWith("# ")) {
                    markdown.append(isInBlock ? whole : line.substring(2));
                }
            }
            markdown.append('\n');
        }
        return markdown.toString();
    }

    /** The line without its mark; empty if that keeps it out of the page. */
    private static String filtered(String whole) {
        String line = whole.strip();
        for (String mark : DROPPED) {
            if (!withoutMark(line, mark).equals(line)) {
                return "";
            }
        }
        for (String mark : KEPT) {
            String rest = withoutMark(line, mark);
            if (!rest.equals(line)) {
                return rest;
            }
        }
        return whole;
    }

    private static String withoutMark(String line, String mark) {
        if (line.startsWith(mark) && line.startsWith(" ", mark.length())) {
            return line.substring(mark.length() + 1);
        }
        return line.endsWith(mark) ? line.substring(0, line.length() - mark.length()) : line;
    }

    private static boolean opensBlock(String line) {
        return (line.startsWith("#=") && line.endsWith("=")) || line.equals("md\"\"\"");
    }

    private static boolean closesBlock(String line) {
        return (line.startsWith("=") && line.endsWith("=#")) || line.equals("\"\"\"");
    }
}
