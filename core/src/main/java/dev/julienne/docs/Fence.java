package dev.julienne.docs;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A line that would open a fenced code block: three or more backticks or tildes, and after them
 * no other such mark.
 *
 * @param start the index of its first mark within the line
 * @param marks the backticks or tildes
 * @param info what follows them, trimmed
 */
public record Fence(int start, String marks, String info) {
    private static final int FEWEST_MARKS = 3;
    private static final List<String> JULIA = List.of("julia", "julia-repl", "jldoctest");
    private static final List<String> DOCUMENTER = List.of("@example", "@repl", "@setup");

    /** The fence that this line would open, at any indent, or null. */
    public static @Nullable Fence opening(String line) {
        int start = 0;
        while (start < line.length() && (line.charAt(start) == ' ' || line.charAt(start) == '\t')) {
            start++;
        }
        return at(line, start);
    }

    /** The fence whose marks start at this index of a line, or null. */
    public static @Nullable Fence at(String line, int start) {
        if (!hasMarksAt(line, start)) {
            return null;
        }
        int end = marksEnd(line.toCharArray(), start, line.length());
        return end < 0 ? null
                : new Fence(start, line.substring(start, end), line.substring(end).strip());
    }

    /** The index after the marks of a fence that starts at {@code start} of a line, or -1. */
    static int marksEnd(char[] text, int start, int lineEnd) {
        if (start == lineEnd || (text[start] != '`' && text[start] != '~')) {
            return -1;
        }
        int end = start;
        while (end < lineEnd && text[end] == text[start]) {
            end++;
        }
        if (end - start < FEWEST_MARKS) {
            return -1;
        }
        for (int i = end; i < lineEnd; i++) {
            if (text[i] == text[start]) {
                return -1;
            }
        }
        return end;
    }

    /** Whether enough marks for a fence stand at this index, whatever follows them. */
    public static boolean hasMarksAt(String text, int index) {
        return text.startsWith("```", index) || text.startsWith("~~~", index);
    }

    /** A quick test that is false only for a text with no fence. */
    public static boolean mayBeIn(String text) {
        return text.contains("```") || text.contains("~~~");
    }

    /** A paragraph's first line that was meant as a fence, though Markdown found no partner. */
    public static @Nullable Line strayIn(Block paragraph) {
        if (!paragraph.hasLineStartingWith("`~ \t")) {
            return null;
        }
        for (Line line : paragraph.lines()) {
            if (opening(line.text()) != null) {
                return line;
            }
        }
        return null;
    }

    /** The language in a fence's info: {@code julia} for {@code {julia}} or {@code julia; a=1}. */
    public static String language(String info) {
        int start = info.startsWith("{") ? 1 : 0;
        int end = start;
        while (end < info.length() && " \t;,}".indexOf(info.charAt(end)) < 0) {
            end++;
        }
        return info.substring(start, end);
    }

    /** Whether a fence with this info holds Julia, to be shown or to be run by Documenter. */
    public static boolean holdsJulia(String info) {
        return JULIA.contains(language(info)) || isRunByDocumenter(info);
    }

    /** Whether the info names an {@code @example}, {@code @repl} or {@code @setup} block. */
    public static boolean isRunByDocumenter(String info) {
        return DOCUMENTER.contains(language(info));
    }

    /** The index after the last mark within the line. */
    public int end() {
        return start + marks.length();
    }
}
