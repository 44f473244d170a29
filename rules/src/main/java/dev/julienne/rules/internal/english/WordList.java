package dev.julienne.rules.internal.english;

/**
 * A set of words, held as one sorted, blank-separated text and searched in place, so that a list
 * of any length costs little at start-up.
 */
public final class WordList {
    /** No string, as a short run searches it before {@code charAt} has been inlined. */
    private final char[] words;

    public WordList(String sortedWords) {
        // Tests run with assertions, so no list escapes this, and a user's run pays nothing.
        assert isSorted(sortedWords) : "the words are out of order: " + sortedWords;
        this.words = sortedWords.toCharArray();
    }

    private static boolean isSorted(String words) {
        String previous = "";
        for (String word : words.split("\\s")) {
            if (previous.compareTo(word) >= 0) {
                return false;
            }
            previous = word;
        }
        return true;
    }

    public boolean contains(String word) {
        int low = 0;
        int high = words.length;
        char[] sought = word.toCharArray();
        while (low < high) {
            int start = (low + high) >>> 1;
            while (start > low && words[start - 1] > ' ') {
                start--;
            }
            int end = start;
            while (end < high && words[end] > ' ') {
                end++;
            }
            int order = compare(sought, start, end);
            if (order == 0) {
                return true;
            } else if (order < 0) {
                high = start;
            } else {
                low = end + 1;
            }
        }
        return false;
    }

    private int compare(char[] word, int start, int end) {
        int shared = Math.min(word.length, end - start);
        for (int i = 0; i < shared; i++) {
            int difference = word[i] - words[start + i];
            if (difference != 0) {
                return difference;
            }
        }
        return word.length - (end - start);
    }

    @Override
    public String toString() {
        return new String(words);
    }
}
