package dev.julienne.rules.rendering;

import dev.julienne.docs.Block;
import dev.julienne.rules.internal.english.Sentences;
import dev.julienne.rules.internal.english.WordList;
import java.util.List;

/** Judges whether a line goes on with the text above it, though Markdown has ended that. */
final class SentenceFlow {
    /** From this width on, a line may have been broken only because it was full. */
    private static final int FULL_LINE = 60;

    /** Words that take up the sentence which a list has interrupted. */
    private static final WordList RESUMING = new WordList("""
        and as but depending for otherwise so that then to where whereas which while with
        """);

    private SentenceFlow() {}

    static boolean endsInParagraph(Block container) {
        return innermostLast(container).type() == Block.Type.PARAGRAPH;
    }

    static Block innermostLast(Block container) {
        Block last = container;
        for (List<Block> inner = last.children(); !inner.isEmpty(); inner = last.children()) {
            last = inner.get(inner.size() - 1);
        }
        return last;
    }

    /** Whether one sentence runs from the end of the first block into the second. */
    static boolean breaksSentence(Block above, Block below, Review review) {
        char last = review.at(above.end() - 1);
        char first = review.at(below.start());
        String opening = wordFrom(below.start(), review);
        if (Sentences.breaksOffAt(wordBefore(above.end(), review))) {
            return true;
        } else if (RESUMING.contains(opening)) {
            return isFull(above, review) && ".,`".indexOf(last) < 0 && !opening.equals("where");
        }
        boolean endsInCode = Character.isLowerCase(last) && (first == '[' || first == '`')
                && review.at(below.end() - 1) == '.';
        return endsInCode || Character.isLowerCase(first) || first == '(' || last == ','
                || (isFull(above, review) && ".:?".indexOf(last) < 0
                        && !Character.isUpperCase(first) && first != '*');
    }

    /** Whether the block's last line has little room for another word. */
    static boolean isFull(Block block, Review review) {
        return review.rows.column(block.end()) >= FULL_LINE;
    }

    private static String wordFrom(int start, Review review) {
        int end = start;
        while (Character.isLetter(review.at(end))) {
            end++;
        }
        return review.text.substring(start, end);
    }

    private static String wordBefore(int end, Review review) {
        int start = end;
        while (review.at(start - 1) > ' ') {
            start--;
        }
        return review.text.substring(start, end);
    }
}
