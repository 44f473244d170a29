package dev.julienne.rules.rendering;

import dev.julienne.docs.Line;
import dev.julienne.rule.Fix;
import dev.julienne.text.Edit;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Keeps Markdown from reading the marks in a name, a product or an address. */
final class LiteralMarks {
    static final String ADVICE = "Put code in backticks, and an address in angle brackets";

    private static final int LONGEST_WORD = 400;
    private static final String NAME = "[@:]?[\\p{L}\\p{N}_]++!?(?:\\.[\\p{L}\\p{N}_]++!?)*+";
    /** A word between blanks: what is to be protected, and the punctuation around it. */
    private static final Pattern WORD = Pattern.compile("[(\"']*+(?:"
            + "(?<address>https?://[^\\s<>()\\[\\]`\"']*[\\w/])"
            + "|(?<code>" + NAME + "(?:[*^]" + NAME + ")*+(?:\\([\\w,]*+\\))?))[)\"'.,;:?]*+");

    private LiteralMarks() {}

    /** Wraps the words at both ends of each emphasis; null if one of them is in doubt. */
    static @Nullable Fix protect(List<Emphasis> accidents, Passage passage, Review review) {
        // A line of code belongs in a code block, and backticks within it would spoil it for that.
        int first = review.rows.firstMark(accidents.get(0).start());
        if (IndentedCode.isCode(List.of(new Line(first, review.rows.rest(first))), review)) {
            return null;
        }
        Set<Edit> edits = new TreeSet<>();
        for (Emphasis emphasis : accidents) {
            int firstEnd = wrap(emphasis.start(), passage, review, edits);
            if (firstEnd < 0 || (firstEnd < emphasis.end() && !emphasis.closesInMarkup()
                    && endsWithinWord(emphasis, review)
                    && wrap(emphasis.contentEnd(), passage, review, edits) < 0)) {
                return null;
            }
        }
        return Review.fix(ADVICE, List.copyOf(edits));
    }

    /** Else the closing mark may have been meant to end an emphasis that opens in between. */
    private static boolean endsWithinWord(Emphasis emphasis, Review review) {
        return Character.isLetterOrDigit(review.at(emphasis.end()))
                || review.at(emphasis.end()) == '(';
    }

    /** Returns the index after the word that holds the mark, or -1. */
    private static int wrap(int mark, Passage passage, Review review, Set<Edit> edits) {
        int start = mark;
        int end = mark;
        while (start > Math.max(passage.start(), mark - LONGEST_WORD)
                && review.at(start - 1) > ' ') {
            start--;
        }
        while (end < Math.min(passage.end(), mark + LONGEST_WORD) && review.at(end) > ' ') {
            end++;
        }
        Matcher word = WORD.matcher(review.text).region(start, end);
        if (end - start >= LONGEST_WORD || !word.matches()) {
            return -1;
        }
        boolean address = word.start("address") >= 0;
        String group = address ? "address" : "code";
        // A word alone on its line may be a signature that lacks its indent.
        if (!address && start == review.rows.firstMark(start) && review.at(end - 1) == ')'
                && review.at(end) == '\n') {
            return -1;
        }
        // In a link's label, an address in angle brackets would be a link within a link.
        if (address ? review.at(passage.start() - 1) == '['
                : isHalfMarked(word.group(group))
                        || (review.at(word.end(group)) == '\''
                                && word.group(group).contains("*"))) {
            return -1;
        }
        edits.add(review.before(word.start(group), address ? "<" : "`"));
        edits.add(review.after(word.end(group), address ? ">" : "`"));
        return end;
    }

    /** {@code _when}, {@code _n_th} and {@code _max_heat_} may have been meant as emphasis. */
    private static boolean isHalfMarked(String code) {
        return code.startsWith("_") && !code.startsWith("__")
                && (code.lastIndexOf('_') == 0 || code.endsWith("_") || code.endsWith("_th")
                        || code.endsWith("_s"));
    }
}
