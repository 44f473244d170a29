package dev.julienne.rules.internal.english;

/**
 * A set of words, held as one sorted, blank-separated string and searched in place, so that a list
 * of any length costs nothing at start-up.
 */
public final class WordList {
    private final String words;

    public WordList(String sortedWords) {
        // Tests run with assertions, so no list escapes this, and a user's run pays nothing.
        assert isSorted(sortedWords) : "the words are out of order: " + sortedWords;
        this.words = sortedWords;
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
        int high = words.length();
        while (low < high) {
            int start = (low + high) >>> 1;
            while (start > low && words.charAt(start - 1) > ' ') {
                start--;
            }
            int end = start;
            while (end < high && words.charAt(end) > ' ') {
                end++;
            }
            int order = compare(word, start, end);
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

    private int compare(String word, int start, int end) {
        int shared = Math.min(word.length(), end - start);
        for (int i = 0; i < shared; i++) {
            int difference = word.charAt(i) - words.charAt(start + i);
            if (difference != 0) {
                return difference;
            }
        }
        return word.length() - (end - start);
    }

    @Override
    public String toString() {
        return words;
    }
}
