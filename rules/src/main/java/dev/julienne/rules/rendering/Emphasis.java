package dev.julienne.rules.rendering;

import dev.julienne.docs.Docstring;
import dev.julienne.docs.Inline;
import dev.julienne.rules.internal.english.WordList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * A stretch that Julia shows in italics or bold. One or two marks that no blank follows open it,
 * even within a word. The next as many that follow no blank close it, even within code or a link.
 *
 * @param width the number of marks at each end
 * @param closesInMarkup whether it ends within code, a formula or a link, and so breaks that
 */
record Emphasis(int start, int end, int width, boolean closesInMarkup) {
    /** Names that Julia itself spells between double underscores. */
    private static final WordList DUNDERS =
            new WordList("DIR FILE LINE MODULE dot init module precompile source");

    /** The emphases of a passage in order, each before those within it. */
    static List<Emphasis> in(Passage passage, String text) {
        BitSet plain = new BitSet();
        for (Inline inline : passage.inlines()) {
            if (inline.type() == Inline.Type.TEXT) {
                plain.set(inline.start() - passage.start(), inline.end() - passage.start());
            }
        }
        for (Inline inline : passage.inlines()) {
            if (inline.type() == Inline.Type.TEXT
                    && LooseBrackets.mayHoldSpacedLink(inline.text())) {
                int base = inline.start() - passage.start();
                LooseBrackets.spacedLinks(inline.text())
                        .forEach(link -> plain.clear(base + link.start(), base + link.end()));
            }
        }
        Pairing reader = new Pairing(text, passage.start(), plain, new ArrayList<>());
        reader.read(passage.start(), passage.end());
        return reader.found();
    }

    int contentStart() {
        return start + width;
    }

    int contentEnd() {
        return end - width;
    }

    boolean isAccidental(Review review) {
        char before = review.at(start - 1);
        char after = review.at(end);
        String content = review.text.substring(contentStart(), contentEnd());
        boolean opensInWord = isOperand(before) || ")]}/".indexOf(before) >= 0;
        boolean closesInWord = isOperand(after);
        if (closesInMarkup) {
            return true;
        } else if (review.at(start) == '_') {
            // 2_n_ + 1 has its variable in italics.
            boolean factor = Character.isDigit(before) && content.length() == 1;
            return (opensInWord && !factor) || closesInWord || after == '{'
                    || (width == 2 && (DUNDERS.contains(content) || before == '@'));
        }
        // **S**tatic and un*believ*able are meant, but not a*b*c, 2*a + 3*b or *.jl/*.md.
        boolean partOfWord = content.chars().allMatch(Character::isLetter);
        if (width == 2) {
            return opensInWord && closesInWord && !partOfWord;
        }
        return (opensInWord && before != '/' && (!partOfWord || content.length() < 3
                        || Character.isDigit(before) || !Character.isLetter(review.at(start - 2))))
                || (closesInWord && !partOfWord)
                || (content.startsWith(".") && !content.startsWith("..")) || content.endsWith("/");
    }

    /** Scripts that put no blanks between words have their emphasis in the midst of letters. */
    private static boolean isOperand(char letter) {
        return (Character.isLetterOrDigit(letter) && letter < '\u2E80')
                || letter == Docstring.INTERPOLATION;
    }

    private record Pairing(String text, int base, BitSet plain, List<Emphasis> found) {
        void read(int from, int to) {
            // A kind of mark that nothing closed once need not be searched for again.
            BitSet unclosed = new BitSet();
            int i = from;
            while (i < to) {
                char mark = text.charAt(i);
                if ((mark != '_' && mark != '*') || !plain.get(i - base)
                        || Passage.isEscaped(text, i)) {
                    i++;
                    continue;
                }
                int content = endOfRun(i, to);
                int width = content - i;
                int kind = 2 * width + (mark == '_' ? 1 : 0);
                if (width > 2 || content == to || text.charAt(content) <= ' '
                        || unclosed.get(kind)) {
                    i = content;
                    continue;
                }
                int closer = closer(mark, width, content, to);
                if (closer < 0) {
                    unclosed.set(kind);
                    i = content;
                    continue;
                }
                found.add(new Emphasis(i, closer + width, width, !plain.get(closer - base)));
                read(content, closer);
                i = closer + width;
            }
        }

        private int closer(char mark, int width, int from, int to) {
            for (int i = from + 1; i < to; i++) {
                if (text.charAt(i) == mark && text.charAt(i - 1) > ' '
                        && text.charAt(i - 1) != mark && endOfRun(i, to) - i == width) {
                    return i;
                }
            }
            return -1;
        }

        private int endOfRun(int start, int to) {
            int end = start;
            while (end < to && text.charAt(end) == text.charAt(start)) {
                end++;
            }
            return end;
        }
    }
}
