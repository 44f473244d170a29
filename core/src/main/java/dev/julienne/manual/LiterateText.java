package dev.julienne.manual;

import dev.julienne.text.SourceText;

/** The Markdown in a Literate script. */
final class LiterateText {
    private static final String MARKDOWN_ONLY = "#md ";

    private LiterateText() {}

    /** Takes {@code # text}, {@code #md # text}, and what is within {@code #=} or {@code md}. */
    static SourceText of(SourceText script) {
        StringBuilder markdown = new StringBuilder();
        boolean isInBlock = false;
        for (int number = 1; number <= script.lineCount(); number++) {
            int start = script.lineStart(number);
            int first = start;
            while (script.byteAt(first) == ' ' || script.byteAt(first) == '\t') {
                first++;
            }
            if (isInBlock || script.byteAt(first) == '#' || script.byteAt(first) == 'm') {
                String whole = script.slice(start, script.lineEnd(number));
                String line = whole.strip();
                if (line.startsWith(MARKDOWN_ONLY)) {
                    line = line.substring(MARKDOWN_ONLY.length());
                }
                if (isInBlock ? closesBlock(line) : opensBlock(line)) {
                    isInBlock = !isInBlock;
                } else if (isInBlock || line.startsWith("# ")) {
                    markdown.append(isInBlock ? whole : line.substring(2));
                }
            }
            markdown.append('\n');
        }
        return SourceText.of(markdown.toString());
    }

    private static boolean opensBlock(String line) {
        return line.startsWith("#=") && line.endsWith("=") || line.equals("md\"\"\"");
    }

    private static boolean closesBlock(String line) {
        return line.startsWith("=") && line.endsWith("=#") || line.equals("\"\"\"");
    }
}
