package dev.julienne.text.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.julienne.text.internal.LineDiff.Change;
import java.io.ByteArrayOutputStream;
import java.util.List;

/** Prints the difference between two texts as a patch that {@code git apply} accepts. */
public final class UnifiedDiff {
    private static final int CONTEXT = 3;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final LineIndex before;
    private final LineIndex after;

    private UnifiedDiff(byte[] before, byte[] after) {
        this.before = new LineIndex(before);
        this.after = new LineIndex(after);
    }

    /** The patch, empty if the texts are equal. The path is relative, with forward slashes. */
    public static byte[] of(String path, byte[] before, byte[] after) {
        return new UnifiedDiff(before, after).print(path);
    }

    private byte[] print(String path) {
        List<Change> changes = LineDiff.between(before, after);
        if (!changes.isEmpty()) {
            write("--- " + fileName("a/" + path) + "\n+++ " + fileName("b/" + path) + "\n");
        }
        int first = 0;
        for (int next = 1; next <= changes.size(); next++) {
            if (next == changes.size()
                    || changes.get(next).oldLine() - changes.get(next - 1).oldEndLine()
                            > 2 * CONTEXT) {
                printHunk(changes.subList(first, next));
                first = next;
            }
        }
        return out.toByteArray();
    }

    private void printHunk(List<Change> changes) {
        Change first = changes.get(0);
        Change last = changes.get(changes.size() - 1);
        int leading = Math.min(CONTEXT, first.oldLine());
        int trailing = Math.min(CONTEXT, before.count() - last.oldEndLine());
        int line = first.oldLine() - leading;
        write("@@ -" + range(line, last.oldEndLine() + trailing)
                + " +" + range(first.newLine() - leading, last.newEndLine() + trailing) + " @@\n");
        for (Change change : changes) {
            printLines(' ', before, line, change.oldLine());
            printLines('-', before, change.oldLine(), change.oldEndLine());
            printLines('+', after, change.newLine(), change.newEndLine());
            line = change.oldEndLine();
        }
        printLines(' ', before, line, line + trailing);
    }

    private void printLines(char mark, LineIndex text, int from, int to) {
        for (int line = from; line < to; line++) {
            int end = text.start(line + 1);
            out.write(mark);
            out.write(text.bytes, text.start(line), end - text.start(line));
            if (text.bytes[end - 1] != '\n') {
                write("\n\\ No newline at end of file\n");
            }
        }
    }

    /** An empty range is named by the line before it. */
    private static String range(int from, int to) {
        return (from == to ? from : from + 1) + (to - from == 1 ? "" : "," + (to - from));
    }

    /** Quotes a name as git does, and ends one that has a blank with a tab, as patch wants. */
    private static String fileName(String name) {
        StringBuilder quoted = new StringBuilder();
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (c == '"' || c == '\\') {
                quoted.append('\\').append(c);
            } else if (c < ' ' || c == 0x7f) {
                quoted.append('\\').append(c >> 6).append((c >> 3) & 7).append(c & 7);
            } else {
                quoted.append(c);
            }
        }
        if (quoted.length() > name.length()) {
            return "\"" + quoted + "\"";
        }
        return name.indexOf(' ') < 0 ? name : name + "\t";
    }

    private void write(String text) {
        out.writeBytes(text.getBytes(UTF_8));
    }
}
