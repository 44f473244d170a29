package dev.julienne.rule;

import dev.julienne.docs.Docstring;
import dev.julienne.docs.MarkdownText;
import dev.julienne.syntax.Node;
import org.jspecify.annotations.Nullable;

/** What a rule reports: a place, a message, and perhaps advice and a fix. Immutable. */
public final class Finding {
    private final int start;
    private final int end;
    private final String message;
    private final @Nullable String help;
    private final @Nullable Fix fix;

    private Finding(int start, int end, String message, @Nullable String help, @Nullable Fix fix) {
        if (start < 0 || end < start) {
            throw new IllegalArgumentException("not a range: " + start + " to " + end);
        }
        this.start = start;
        this.end = end;
        this.message = message;
        this.help = help;
        this.fix = fix;
    }

    /** A finding on the source bytes from {@code start} up to {@code end}. */
    public static Finding at(int start, int end, String message) {
        return new Finding(start, end, message, null, null);
    }

    public static Finding at(Node node, String message) {
        return at(node.start(), node.end(), message);
    }

    /** A finding on the characters of {@link Docstring#text} from {@code from} up to {@code to}. */
    public static Finding at(Docstring docstring, int from, int to, String message) {
        return at((MarkdownText) docstring, from, to, message);
    }

    /** A finding on the characters of a docstring or a page from {@code from} up to {@code to}. */
    public static Finding at(MarkdownText text, int from, int to, String message) {
        int start = text.sourceStart(from);
        return at(start, Math.max(start, text.sourceEnd(to)), message);
    }

    /** Adds advice on how to mend it by hand. */
    public Finding withHelp(String advice) {
        return new Finding(start, end, message, advice, fix);
    }

    /** Adds a fix, or with null takes it away. */
    public Finding withFix(@Nullable Fix offered) {
        return new Finding(start, end, message, help, offered);
    }

    public int start() {
        return start;
    }

    public int end() {
        return end;
    }

    public String message() {
        return message;
    }

    /** The advice, or else the title of the fix. */
    public @Nullable String help() {
        return help == null && fix != null ? fix.title() : help;
    }

    public @Nullable Fix fix() {
        return fix;
    }
}
