package dev.julienne.rules.doclayout;

import dev.julienne.docs.Docstring;
import dev.julienne.docs.Doctest;
import dev.julienne.docs.Fence;
import dev.julienne.rules.internal.english.Abbreviations;
import java.util.List;
import java.util.Locale;

/** Judgements on the words of a paragraph. Lines are given without blanks at their ends. */
final class Prose {
    /** Words that start a sentence when capitalised, even if the one before lacks its period. */
    private static final List<String> OPENERS = List.of(
            "The", "This", "These", "It", "If", "When", "Otherwise", "Note", "See", "For", "In",
            "By", "To", "We", "You", "Use", "Return", "Returns", "Default", "Defaults");

    private Prose() {}

    /** A quick test for {@link #startsBlock}. The one such word in letters is the prompt. */
    static boolean mayStartBlock(char first) {
        return first < 'a' || first > 'z' || first == 'j';
    }

    /** Whether a line that started with this word would be a new block, or look like one. */
    static boolean startsBlock(String word) {
        char first = word.charAt(0);
        if (first >= '0' && first <= '9') {
            int last = word.length() - 1;
            return ".)".indexOf(word.charAt(last)) >= 0
                    && consistsOf(word.substring(0, last), "0123456789");
        }
        return switch (first) {
            case '>', '|' -> true;
            case '#' -> consistsOf(word, "#");
            case '+' -> word.length() == 1;
            case '-', '*' -> consistsOf(word, "-*:|");
            case '=', ':', '_' -> word.length() >= 3 && consistsOf(word, "=-:|_");
            case '[' -> word.startsWith("[^") && word.contains("]:");
            case '`', '~', '!', '$', 'j' -> Fence.hasMarksAt(word, 0) || word.startsWith("!!!")
                    || word.startsWith("$$") || Doctest.startsWithJuliaPrompt(word);
            default -> false;
        };
    }

    static boolean startsLikeBlock(String line) {
        int blank = line.indexOf(' ');
        return !line.isEmpty() && startsBlock(blank < 0 ? line : line.substring(0, blank));
    }

    /** {@code [2] B. Author}, {@code (b) Stir} and {@code `name`: its meaning} head an entry. */
    static boolean startsEntry(String line) {
        return startsWithLabel(line) || startsWithName(line);
    }

    /** {@code [2]}, {@code [Knu84]}, {@code (b)}, {@code (iv)} or {@code b)}, and then words. */
    private static boolean startsWithLabel(String line) {
        int blank = line.indexOf(' ');
        if (blank < 0) {
            return false;
        }
        int end = ":.".indexOf(line.charAt(blank - 1)) < 0 ? blank - 1 : blank - 2;
        int start = "[(".indexOf(line.charAt(0)) < 0 ? 0 : 1;
        if (end <= start || line.charAt(end) != (line.charAt(0) == '[' ? ']' : ')')) {
            return false;
        }
        String label = line.substring(start, end);
        if (line.charAt(0) == '[') {
            return label.chars().allMatch(c -> Character.isLetterOrDigit(c) || c == '+');
        }
        // A longer number is a year, as in `(2000) 1-10`, and `(b).` ends a sentence.
        return line.charAt(blank - 1) != '.' && (consistsOf(label, "ivx")
                || (label.length() == 1 && Character.isLetter(label.charAt(0)))
                || (label.length() <= 2 && consistsOf(label, "0123456789")));
    }

    /** Names in backticks or in bold, or one bare name, and then a colon or a dash. */
    private static boolean startsWithName(String line) {
        int end = afterMarkedName(line, 0);
        while (end > 0 && line.startsWith(", `", end)) {
            end = afterMarkedName(line, end + 2);
        }
        if (end > 0) {
            String rest = line.substring(end).stripLeading();
            return line.startsWith(":**", end - 3) || rest.startsWith(": ")
                    || rest.startsWith("- ") || rest.startsWith("-- ") || rest.startsWith("– ");
        }
        int colon = line.indexOf(": ");
        int blank = line.indexOf(' ');
        // `follows: ...` goes on with a sentence; `Warning: ...` and `max_steps: ...` do not.
        return colon > 0 && blank > colon && (Character.isUpperCase(line.charAt(0))
                || line.lastIndexOf('_', colon) > 0);
    }

    /** The index after {@code `name`} or {@code **name**}, or -1. */
    private static int afterMarkedName(String line, int start) {
        for (String mark : List.of("``", "`", "**")) {
            if (line.startsWith(mark, start)) {
                int closing = line.indexOf(mark, start + mark.length());
                return closing < 0 ? -1 : closing + mark.length();
            }
        }
        return -1;
    }

    /** {@code f(x, y) -> z}: a signature that lacks its indent is not prose to be wrapped. */
    static boolean isSignature(String line) {
        int i = 0;
        while (i < line.length() && (Character.isLetterOrDigit(line.charAt(i))
                || "_!.@".indexOf(line.charAt(i)) >= 0)) {
            i++;
        }
        if (i == 0 || i == line.length() || "({".indexOf(line.charAt(i)) < 0) {
            return false;
        }
        int depth = 0;
        for (; i < line.length(); i++) {
            char c = line.charAt(i);
            if (c == '(' || c == '{') {
                depth++;
            } else if (c == ')' || c == '}') {
                depth--;
            } else if (depth == 0) {
                break;
            }
        }
        String rest = line.substring(i).strip();
        return rest.isEmpty() || rest.startsWith("where ") || rest.startsWith("->")
                || rest.startsWith("::") || rest.startsWith("<:") || rest.startsWith("=")
                || rest.startsWith("→");
    }

    /** Whether {@code next} goes on with the sentence that {@code line} leaves open. */
    static boolean continues(String line, String next) {
        if (line.isEmpty() || next.isEmpty()) {
            return false;
        }
        // An interpolation on its own line often stands for whole blocks: $(TYPEDFIELDS).
        if (startsLikeBlock(next) || startsEntry(next)
                || next.equals(String.valueOf(Docstring.INTERPOLATION))) {
            return false;
        }
        int blank = next.indexOf(' ');
        if (blank > 0 && OPENERS.contains(next.substring(0, blank))) {
            return false;
        }
        int end = line.length();
        while (end > 1 && ")]\"'*_’”".indexOf(line.charAt(end - 1)) >= 0) {
            end--;
        }
        boolean lowerCase = Character.isLowerCase(next.charAt(0));
        return switch (line.charAt(end - 1)) {
            case '.' -> isAbbreviation(line, end - 1, lowerCase);
            case '!', '?', ':' -> lowerCase;
            // Joined, `working-` and `set` would show the blank that the line end stands for.
            case '-' -> end < 2 || !Character.isLetter(line.charAt(end - 2));
            case '。', '！', '？' -> false;
            default -> true;
        };
    }

    private static boolean isAbbreviation(String line, int period, boolean beforeLowerCase) {
        int start = period;
        while (start > 0 && " ([~".indexOf(line.charAt(start - 1)) < 0) {
            start--;
        }
        String word = line.substring(start, period).toLowerCase(Locale.ROOT);
        return Abbreviations.surelyGoesOn(word, beforeLowerCase);
    }

    private static boolean consistsOf(String word, String chars) {
        for (int i = 0; i < word.length(); i++) {
            if (chars.indexOf(word.charAt(i)) < 0) {
                return false;
            }
        }
        return true;
    }
}
