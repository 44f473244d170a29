package dev.julienne.rules.internal.english;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A set of words, held as one sorted, blank-separated text and searched in place, so that a list
 * of any length costs little at start-up. One that is searched often is then hashed.
 */
public final class WordList {
    /** What can be hashed in about the time of one search. */
    private static final int CHARS_HASHED_PER_SEARCH = 8;

    /** No string, as a short run searches it before {@code charAt} has been inlined. */
    private final char[] words;

    /** Threads may race for these: at worst, the set is made later, or twice. */
    private int searches;
    private volatile @Nullable Set<String> hashed;

    public WordList(String sortedWords) {
        // Tests run with assertions, so no list escapes this, and a user's run pays nothing.
        assert isSorted(sortedWords) : "the words are out of order: " + sortedWords;
        this.words = sortedWords.toCharArray();
    }

    private static boolean isSorted(String words) {
        String previous = "";
        for (String word : words.strip().split("\\s", -1)) {
            if (previous.compareTo(word) >= 0) {
                return false;
            }
            previous = word;
        }
        return true;
    }

    public boolean contains(String word) {
        Set<String> set = hashed;
        if (set != null) {
            return set.contains(word);
        } else if (searches++ > words.length / CHARS_HASHED_PER_SEARCH) {
            hashed = toSet();
        }
        return search(word);
    }

    private Set<String> toSet() {
        Set<String> set = new HashSet<>();
        int start = 0;
        for (int end = 0; end <= words.length; end++) {
            if (end == words.length || words[end] <= ' ') {
                if (end > start) {
                    set.add(new String(words, start, end - start));
                }
                start = end + 1;
            }
        }
        return set;
    }

    private boolean search(String word) {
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
