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
    private final @Nullable Severity severity;
    private final boolean isGuess;

    private Finding(int start, int end, String message, @Nullable String help, @Nullable Fix fix,
            @Nullable Severity severity, boolean isGuess) {
        if (start < 0 || end < start) {
            throw new IllegalArgumentException("not a range: " + start + " to " + end);
        }
        this.start = start;
        this.end = end;
        this.message = message;
        this.help = help;
        this.fix = isGuess ? null : fix;
        this.severity = severity;
        this.isGuess = isGuess;
    }

    /** A finding on the source bytes from {@code start} up to {@code end}. */
    public static Finding at(int start, int end, String message) {
        return new Finding(start, end, message, null, null, null, false);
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
        return new Finding(start, end, message, advice, fix, severity, isGuess);
    }

    /** Adds a fix, or with null takes it away. */
    public Finding withFix(@Nullable Fix offered) {
        return new Finding(start, end, message, help, offered, severity, isGuess);
    }

    /**
     * Gives it the severity that its evidence has, in place of its rule's: an error for a proof, a
     * warning for less. A severity that the user has configured for the rule still wins.
     */
    public Finding withSeverity(Severity ofEvidence) {
        return new Finding(start, end, message, help, fix, ofEvidence, isGuess);
    }

    /** Marks it as a guess, which is at most a warning and has no fix, now or later. */
    public Finding asGuess() {
        return new Finding(start, end, message, help(), null, severity, true);
    }

    /** Its severity, if that of its rule is {@code usual} and the user has configured none. */
    public Severity severity(Severity usual) {
        Severity own = severity == null ? usual : severity;
        return isGuess && own == Severity.ERROR ? Severity.WARNING : own;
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
