package dev.julienne.text;

import java.util.Collection;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Guesses what a misspelt name was meant to be. */
public final class Spelling {
    private static final int SHORTEST_PREFIX = 2;

    private Spelling() {}

    /** The end of an error message that suggests the {@link #nearestOption}, or nothing. */
    public static String hint(String word, Collection<String> names) {
        String nearest = nearestOption(word, names);
        return nearest == null ? "" : "; did you mean `" + nearest + "`?";
    }

    /**
     * Of kebab-case names such as flags and keys, the one a few edits away, or else the first that
     * the word abbreviates.
     */
    public static @Nullable String nearestOption(String word, Collection<String> names) {
        String folded = word.strip().toLowerCase(Locale.ROOT).replace('_', '-');
        int letters = folded.length() - (folded.startsWith("--") ? 2 : 0);
        String best = nearest(folded, names, Math.max(1, letters / 3));
        for (String name : names) {
            if (best == null && letters >= SHORTEST_PREFIX && name.startsWith(folded)) {
                best = name;
            }
        }
        return best;
    }

    /** The first of the names that are the fewest edits away, or null if none is within reach. */
    public static @Nullable String nearest(String word, Iterable<String> names, int mostEdits) {
        String best = null;
        int reach = mostEdits;
        for (String name : names) {
            int distance = distance(word, name, reach);
            if (distance == 0) {
                return name;
            } else if (distance <= reach) {
                best = name;
                reach = distance - 1;
            }
        }
        return best;
    }

    /**
     * Counts the insertions, deletions, replacements and swaps of neighbours that turn one word
     * into the other, or returns {@code mostEdits + 1} if it takes more. A character is a code
     * point. For a bound of 1 or 2, it allocates nothing and takes linear time.
     */
    public static int distance(String a, String b, int mostEdits) {
        int bound = Math.min(mostEdits, Math.max(a.length(), b.length()));
        int lengthA = a.codePointCount(0, a.length());
        int lengthB = b.codePointCount(0, b.length());
        if (Math.abs(lengthA - lengthB) > bound) {
            return bound + 1;
        }
        return bound <= 2 && lengthA == a.length() && lengthB == b.length()
                ? byTrial(a, 0, b, 0, bound) : byTable(codePoints(a), codePoints(b), bound);
    }

    /** Tries each edit at the first difference. */
    private static int byTrial(String a, int fromA, String b, int fromB, int bound) {
        int i = fromA;
        int j = fromB;
        while (i < a.length() && j < b.length() && a.charAt(i) == b.charAt(j)) {
            i++;
            j++;
        }
        int leftA = a.length() - i;
        int leftB = b.length() - j;
        if (leftA == 0 || leftB == 0) {
            return Math.min(leftA + leftB, bound + 1);
        } else if (bound == 0 || Math.abs(leftA - leftB) > bound) {
            return bound + 1;
        }
        int rest = Math.min(byTrial(a, i + 1, b, j + 1, bound - 1),
                Math.min(byTrial(a, i + 1, b, j, bound - 1), byTrial(a, i, b, j + 1, bound - 1)));
        if (leftA > 1 && leftB > 1
                && a.charAt(i) == b.charAt(j + 1) && a.charAt(i + 1) == b.charAt(j)) {
            rest = Math.min(rest, byTrial(a, i + 2, b, j + 2, bound - 1));
        }
        return rest + 1;
    }

    private static int byTable(int[] a, int[] b, int bound) {
        int[][] rows = new int[3][b.length + 1];
        for (int i = 0; i <= a.length; i++) {
            int[] row = rows[i % 3];
            int[] above = rows[(i + 2) % 3];
            int least = i;
            row[0] = i;
            for (int j = 1; j <= b.length; j++) {
                row[j] = i == 0 ? j : Math.min(above[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1),
                        Math.min(above[j], row[j - 1]) + 1);
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
                    row[j] = Math.min(row[j], rows[(i + 1) % 3][j - 2] + 1);
                }
                least = Math.min(least, row[j]);
            }
            if (least > bound) {
                return bound + 1;
            }
        }
        return Math.min(rows[a.length % 3][b.length], bound + 1);
    }

    private static int[] codePoints(String word) {
        int[] points = new int[word.codePointCount(0, word.length())];
        int offset = 0;
        for (int i = 0; i < points.length; i++) {
            points[i] = word.codePointAt(offset);
            offset += Character.charCount(points[i]);
        }
        return points;
    }
}
