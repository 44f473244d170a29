package dev.julienne.rules.internal.english;

import java.util.Arrays;
import java.util.Locale;

/**
 * The words and punctuation marks of a sentence, read on demand: most summaries are judged by their
 * first word.
 */
final class Sentence {
    /** Stands for inline code, math, a link, a number or an identifier. */
    static final String CODE = "`";
    /** Stands for everything past the sentence's last word. */
    static final String END = "";

    /** A word in lower case, a punctuation mark, {@link #CODE} or {@link #END}, and its place. */
    record Word(String text, int start, int end) {}

    private final String sentence;
    // Arrays, as a run on one file is over before strings and lists have become quick.
    private final char[] chars;
    private Word[] read = new Word[16];
    private int count;
    private int position;

    Sentence(String sentence) {
        this.sentence = sentence;
        this.chars = sentence.toCharArray();
    }

    String text(int index) {
        return index < count ? read[index].text : get(index).text;
    }

    boolean has(int index) {
        return index < count || !text(index).isEmpty();
    }

    Word get(int index) {
        while (index >= count) {
            while (position < chars.length && chars[position] <= ' ') {
                position++;
            }
            if (position == chars.length) {
                return new Word(END, position, position);
            }
            if (count == read.length) {
                read = Arrays.copyOf(read, 2 * count);
            }
            read[count++] = next();
        }
        return read[index];
    }

    /** Returns the word as the author spelled it. */
    String spelling(int index) {
        Word word = get(index);
        return sentence.substring(word.start(), word.end());
    }

    boolean isQuestion() {
        return sentence.endsWith("?");
    }

    private Word next() {
        int start = position;
        char first = chars[position];
        if ((first >= 'a' && first <= 'z') || (first >= 'A' && first <= 'Z')) {
            return simpleWord();
        } else if (first == '`') {
            position = Sentences.afterCodeSpan(sentence, position);
        } else if (first == '[') {
            position = Sentences.afterLink(sentence, position);
        } else if (Character.isLetterOrDigit(first) || first == '_' || first == '@') {
            return word();
        } else {
            position++;
            return new Word(String.valueOf(first), start, position);
        }
        return new Word(CODE, start, position);
    }

    /** Most words are ASCII letters up to a blank, with no capital but perhaps the first. */
    private Word simpleWord() {
        int start = position;
        int end = start + 1;
        while (end < chars.length && chars[end] >= 'a' && chars[end] <= 'z') {
            end++;
        }
        if (end < chars.length && chars[end] > ' ') {
            return word();
        }
        position = end;
        chars[start] = (char) (chars[start] | ('a' - 'A'));
        return new Word(new String(chars, start, end - start), start, end);
    }

    private Word word() {
        int start = position;
        boolean plain = true;
        do {
            char letter = sentence.charAt(position);
            plain &= (letter >= 'a' && letter <= 'z') || letter == '-' || letter == '\''
                || (position == start && letter >= 'A' && letter <= 'Z')
                || (position > start && sentence.charAt(position - 1) == '-');
            position++;
        } while (position < sentence.length() && continuesWord(position));
        if (!plain || sentence.startsWith("(", position) || sentence.startsWith("!(", position)) {
            return new Word(CODE, start, position);
        }
        String text = sentence.substring(start, position).toLowerCase(Locale.ROOT);
        return new Word(text, start, position);
    }

    private boolean continuesWord(int index) {
        char letter = sentence.charAt(index);
        if (letter == '-' || letter == '\'' || letter == '.') {
            return index + 1 < sentence.length() && Character.isLetter(sentence.charAt(index + 1));
        }
        return Character.isLetterOrDigit(letter) || letter == '_';
    }
}
