package dev.julienne.rules.testing;

import dev.julienne.text.SourceText;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Julia source without its {@code #^} lines, and the findings that those asked for. */
record Sample(String source, List<Expectation> expectations) {
    private static final Pattern MARK =
            Pattern.compile("#\\^(:\\d+(?:-\\d+)?(?!\\S)|)(.*)", Pattern.DOTALL);

    /**
     * A finding on a line of {@link #source}, with a message that holds the fragment.
     *
     * @param span such as {@code :9-24} or {@code :9}; empty if any columns will do
     */
    record Expectation(int line, String span, String fragment) {
        boolean isMetBy(int foundLine, String foundSpan, String message) {
            boolean isInPlace =
                    span.isEmpty() || foundSpan.equals(span) || foundSpan.startsWith(span + "-");
            return foundLine == line && isInPlace && message.contains(fragment);
        }
    }

    static Sample parse(String marked) {
        List<String> lines = new ArrayList<>();
        List<Expectation> expectations = new ArrayList<>();
        for (String line : marked.replace("\r\n", "\n").split("\n", -1)) {
            Matcher mark = MARK.matcher(line.strip());
            if (mark.matches()) {
                expectations.add(
                        new Expectation(lines.size(), mark.group(1), mark.group(2).strip()));
            } else {
                lines.add(line);
            }
        }
        return new Sample(String.join("\n", lines), expectations);
    }

    /** The columns of a range as a mark gives them; only the first, if it is not within a line. */
    static String spanOf(SourceText text, int start, int end) {
        int line = text.lineOf(start);
        String first = ":" + (charactersBefore(text, line, start) + 1);
        return end == start || end > text.lineEnd(line)
                ? first : first + "-" + charactersBefore(text, line, end);
    }

    private static int charactersBefore(SourceText text, int line, int offset) {
        String before = text.slice(text.lineStart(line), offset);
        return before.codePointCount(0, before.length());
    }
}
