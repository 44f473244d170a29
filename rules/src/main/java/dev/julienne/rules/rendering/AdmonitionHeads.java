package dev.julienne.rules.rendering;

import dev.julienne.docs.Block;
import dev.julienne.docs.Line;
import dev.julienne.rule.Fix;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds lines that were meant to open an admonition, and do not. */
final class AdmonitionHeads {
    private static final Pattern HEAD = Pattern.compile(
            "(?<indent>[ \t]*+)(?<marks>!{2,4}+)(?<gap> *+)(?<kind>[A-Za-z][\\w-]*+)?"
                    + "(?<colon>:?)\\s*+(?<title>.*)");
    private static final Pattern KIND = Pattern.compile(
            "(?i)note|info|tip|warning|warn|danger|compat|details|todo|important|caution");

    private AdmonitionHeads() {}

    static void check(Line line, Block block, Review review) {
        Matcher head = HEAD.matcher(line.text().stripTrailing());
        if (head.matches() && isMeant(head, block)) {
            report(head, line, block, review);
        }
    }

    /** {@code !!x} is code, and {@code !!! Do not touch !!!} an exclamation. */
    private static boolean isMeant(Matcher head, Block block) {
        return hasKnownKind(head) || (head.group("marks").length() == 3
                && block.type() == Block.Type.PARAGRAPH && !head.group("title").endsWith("!!"));
    }

    private static boolean hasKnownKind(Matcher head) {
        return head.group("kind") != null && KIND.matcher(head.group("kind")).matches();
    }

    private static void report(Matcher head, Line line, Block block, Review review) {
        String kind = head.group("kind");
        String title = head.group("title");
        boolean code = block.type() == Block.Type.INDENTED_CODE;
        boolean indented = code || !head.group("indent").isEmpty();
        if (isSentence(head, line, review)) {
            review.report(line.start() + head.start("marks"), line.end(),
                    "this admonition is shown as text, as a sentence stands in place of its kind",
                    "Write `!!! note`, and the sentence on the next line, indented by four spaces",
                    null);
            return;
        }
        String cause;
        if (kind == null) {
            cause = "it names no kind, such as `note`";
        } else if (head.group("marks").length() != 3 || head.group("gap").isEmpty()) {
            cause = "it does not start with `!!!` and a space";
        } else if (!kind.matches("[a-z]+") || !head.group("colon").isEmpty()) {
            cause = "its kind is not a word in lower case";
        } else if (!title.isEmpty() && !isQuoted(title)) {
            cause = "its title is not in double quotes";
        } else if (indented) {
            cause = "it is indented";
        } else if (!title.isEmpty() && head.start("title") != head.end("kind") + 1) {
            cause = "more than one space precedes its title";
        } else {
            cause = "the line above it ends in a backslash";
        }
        review.report(line.start() + head.start("marks"), line.end(),
                "this admonition is shown as " + (code ? "code" : "text") + ", as " + cause,
                "Write `!!! note` or `!!! note \"Title\"`, and indent only the body",
                indented || kind == null ? null : mend(head, line, review));
    }

    /** {@code !!! Mind the oven}, but not {@code !!! recipe Rye bread} above an indented body. */
    private static boolean isSentence(Matcher head, Line line, Review review) {
        String kind = head.group("kind");
        String title = head.group("title");
        if (kind == null || title.isEmpty() || isQuoted(title) || hasKnownKind(head)) {
            return false;
        }
        return Character.isUpperCase(kind.charAt(0)) || bodyBelow(line, review) < 0;
    }

    /** The index where the next line's text starts, if that is indented as a body; else -1. */
    private static int bodyBelow(Line line, Review review) {
        int body = review.rows.firstMark(Math.min(review.text.length(), line.end() + 1));
        return review.rows.column(body) < review.rows.column(line.start()) + 4 ? -1 : body;
    }

    private static boolean isQuoted(String title) {
        return title.length() > 1 && title.startsWith("\"") && title.endsWith("\"");
    }

    /** Words after the kind are a title only if an indented body follows. */
    private static @Nullable Fix mend(Matcher head, Line line, Review review) {
        String title = head.group("title");
        int start = line.start() + head.start("title");
        int end = line.start() + head.end("title");
        String spelling = review.spelling(start, end);
        if (!hasKnownKind(head) && !(title.isEmpty() && head.group("kind").matches("[A-Za-z]+"))) {
            return null;
        } else if (!title.isEmpty() && !isQuoted(title)) {
            char opening = review.at(bodyBelow(line, review));
            boolean bodyIsSentence = Character.isUpperCase(opening) || opening == '`';
            boolean canBeQuoted =
                    review.takesQuotes() && !title.contains("\"") && !title.endsWith("\\");
            if (!bodyIsSentence || !canBeQuoted) {
                return null;
            }
            spelling = '"' + (title.matches("'.*'")
                    ? review.spelling(start + 1, end - 1) : spelling) + '"';
        }
        return review.replacing("Mend the admonition's first line", line.start(), end,
                "!!! " + head.group("kind").toLowerCase(Locale.ROOT)
                        + (title.isEmpty() ? "" : " " + spelling));
    }
}
