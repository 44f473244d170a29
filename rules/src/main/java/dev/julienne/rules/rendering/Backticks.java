package dev.julienne.rules.rendering;

import dev.julienne.docs.Fence;
import dev.julienne.docs.Inline;
import dev.julienne.rule.Fix;
import dev.julienne.rules.internal.Text;
import dev.julienne.text.Edit;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Pairs the backticks of a passage as its author did, to find where Markdown parts ways. */
final class Backticks {
    record Mispair(int start, int end, String message, @Nullable Fix fix) {}

    /** Adjacent backticks. */
    private record Ticks(int start, int end) {
        int length() {
            return end - start;
        }
    }

    private final Review review;
    private final Passage passage;
    private final List<Ticks> runs = new ArrayList<>();

    Backticks(Passage passage, Review review) {
        this.review = review;
        this.passage = passage;
        for (int i = passage.start(); i < passage.end(); i++) {
            int start = i;
            while (i < passage.end() && review.at(i) == '`') {
                i++;
            }
            // Within a span, a backslash escapes nothing: `\`.
            if (i > start && (runs.size() % 2 == 1 || !Passage.isEscaped(review.text, start))) {
                runs.add(new Ticks(start, i));
            }
        }
    }

    /** A quick test of what Markdown has made of them. */
    static boolean pairUp(Passage passage, Review review) {
        for (Inline inline : passage.inlines()) {
            boolean stray = switch (inline.type()) {
                case TEXT -> Passage.nextMark(inline, '`', 0) >= 0;
                case CODE, MATH -> isInsideOut(inline, review);
                case LINK -> hasOddLabel(inline);
                default -> false;
            };
            if (stray) {
                return false;
            }
        }
        return true;
    }

    /** In {@code `a and `b`}, the first span ends where the next was meant to start. */
    private static boolean isInsideOut(Inline span, Review review) {
        String content = span.content();
        return span.text().startsWith("`") && !content.isBlank() && content.charAt(0) > ' '
                && content.charAt(content.length() - 1) <= ' '
                && Character.isLetterOrDigit(review.at(span.end()))
                && content.strip().indexOf(' ') > 0;
    }

    private static boolean hasOddLabel(Inline link) {
        String label = link.content();
        int first = label.indexOf('`');
        return first >= 0 && first == label.lastIndexOf('`') && !Passage.isEscaped(label, first);
    }

    /** Null where a fence is at fault, which other rules report. */
    @Nullable Mispair firstFault() {
        for (Ticks run : runs) {
            if (run.length() > 2 && review.rows.firstMark(run.start()) == run.start()
                    && Fence.opening(review.rows.rest(run.start())) != null) {
                return null;
            }
        }
        for (int i = 0; i < runs.size(); i += 2) {
            Ticks opener = runs.get(i);
            Ticks closer = i + 1 < runs.size() ? runs.get(i + 1) : null;
            if (closer != null && opensNext(opener, closer, i + 2)) {
                runs.set(i + 1, new Ticks(closer.start() + opener.length(), closer.end()));
                i--;
            } else if (closer == null && isApostrophe(opener)) {
                return null;
            } else if (looksClosing(opener) && (closer == null || !looksClosing(closer))) {
                return stray(opener, closer, openName(opener));
            } else if (closer == null || (looksOpening(closer) && !looksClosing(opener)
                    && review.at(opener.end()) > ' ')) {
                return stray(opener, closer, closeName(opener, closer));
            } else if (opener.length() != closer.length()) {
                return new Mispair(opener.start(), closer.end(), "this span opens with "
                        + count(opener) + " and closes with " + count(closer)
                        + ", so backticks are shown as text", even(opener, closer));
            }
        }
        return null;
    }

    /** In {@code `M```= S^n``}, one run closes the code and opens the formula. */
    private boolean opensNext(Ticks opener, Ticks closer, int next) {
        return next < runs.size() && !looksOpening(runs.get(next))
                && runs.get(next).length() == closer.length() - opener.length()
                && (closer.length() > 2 || review.at(closer.end()) > ' ');
    }

    private boolean isApostrophe(Ticks run) {
        return run.length() == 1 && Character.isLetter(review.at(run.start() - 1))
                && Character.isLetter(review.at(run.end()));
    }

    private static String count(Ticks run) {
        return run.length() == 1 ? "1 backtick" : run.length() + " backticks";
    }

    private boolean looksOpening(Ticks run) {
        char before = review.at(run.start() - 1);
        char after = review.at(run.end());
        return (before <= ' ' || before == '(' || before == '[')
                && (Text.isNameChar(after) || "@\\:\"[".indexOf(after) >= 0);
    }

    private boolean looksClosing(Ticks run) {
        char before = review.at(run.start() - 1);
        char after = review.at(run.end());
        return (Text.isNameChar(before) || ")]}\"".indexOf(before) >= 0)
                && (after <= ' ' || ".,;:)]".indexOf(after) >= 0);
    }

    private Mispair stray(Ticks run, @Nullable Ticks next, @Nullable Fix fix) {
        return new Mispair(run.start(), run.end(), "this backtick has no partner, so "
                + (next == null || next.length() != run.length() ? "it is shown as text"
                        : review.quoted(run.end(), next.start()) + " is shown as code"), fix);
    }

    /** {@code `heat to 200}: a name that a plain word or the end of the sentence follows. */
    private @Nullable Fix closeName(Ticks opener, @Nullable Ticks next) {
        int end = Text.qualifiedNameEnd(review.text, opener.end());
        if (opener.length() > 1 || end == opener.end() || !looksOpening(opener)) {
            return null;
        } else if (review.at(end) == '\'' && !Text.isNameChar(review.at(end + 1))) {
            return review.replacing("Close it with a backtick", end, end + 1, "`");
        }
        // A line that starts with `>` or `-` may have ended the paragraph within the span.
        if (end == passage.end() && end < review.text.length() && review.at(end) == '\n'
                && review.rows.rest(end + 1).chars().filter(c -> c == '`').count() % 2 == 1) {
            return null;
        }
        int limit = next == null ? passage.end() : next.start();
        String rest = review.text.substring(end, Math.max(end, limit));
        return rest.matches("[.,;:]?(?:\\s++[\\p{L}\\d.,;:\\s]*+)?")
                && (next == null ? rest.length() < 2 : rest.length() > 3) && !isKeyword(opener, end)
                ? insert(review.after(end, "`")) : null;
    }

    /** {@code `using Oven} and {@code `for x in y} go on past their first word. */
    private boolean isKeyword(Ticks opener, int end) {
        String word = review.text.substring(opener.end(), end);
        return word.startsWith("@")
                || word.matches("using|import|for|if|while|function|struct|const|let|return|.");
    }

    /** {@code max_heat` is}: a word that can only be a name. */
    private @Nullable Fix openName(Ticks closer) {
        int start = closer.start();
        while (start > passage.start() && Text.isNameChar(review.at(start - 1))) {
            start--;
        }
        boolean alone = start == passage.start() || review.at(start - 1) == '[';
        String name = review.text.substring(start, closer.start());
        return closer.length() == 1 && name.length() > 2 && !name.endsWith("_")
                && (alone || (review.at(start - 1) <= ' '
                && name.indexOf('_') > 0 && Character.isLetter(review.at(start - 2))))
                ? insert(review.before(start, "`")) : null;
    }

    private static @Nullable Fix insert(Edit edit) {
        return Review.fix("Add the missing backtick", List.of(edit));
    }

    /** LaTeX makes it a formula, and a name of some length makes it code. */
    private @Nullable Fix even(Ticks opener, Ticks closer) {
        String content = review.text.substring(opener.end(), closer.start());
        boolean formula = content.matches("(?s).*\\\\[a-zA-Z]{2}.*") || content.contains("^{");
        boolean code = content.length() > 3 && Text.nameEnd(content, 0) == content.length();
        if (opener.length() + closer.length() != 3 || formula == code) {
            return null;
        }
        String marks = formula ? "``" : "`";
        Ticks wrong = opener.length() == marks.length() ? closer : opener;
        return review.replacing("Even out the backticks", wrong.start(), wrong.end(), marks);
    }
}
