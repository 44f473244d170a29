package dev.julienne.pkg;

import dev.julienne.text.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * Tells a slip of the fingers from a related name. Related names differ at an end, as {@code erf}
 * and {@code erfc} do, or in a digit or a capital. A slip drops or swaps a letter within a name.
 */
public final class Slips {
    private static final int SHORTEST_MEANT = 4;
    private static final int SHORTEST_FOR_ANY_EDIT = 8;

    /** The prefixes of strings are short, so {@code bit"01"} is near {@code big"1"} by chance. */
    private static final int SHORTEST_STRING_MACRO = "@".length() + 5 + "_str".length();

    private Slips() {}

    /** The first of the names that {@code typed} is a slip for, or null. */
    public static @Nullable String meant(String typed, Iterable<String> names) {
        for (String name : names) {
            if (isSlip(typed, name)) {
                return name;
            }
        }
        return null;
    }

    /**
     * Whether two names that are one edit apart look like members of one family: they differ in a
     * digit, a capital or the first letter, or one has a letter or a {@code !} more at an end.
     */
    public static boolean areRelated(String one, String other) {
        if (one.length() != other.length()) {
            String shorter = one.length() < other.length() ? one : other;
            String longer = one.length() < other.length() ? other : one;
            if (longer.startsWith(shorter) || longer.endsWith(shorter)) {
                return true;
            }
        }
        int at = sharedStart(one, other);
        // The prefixes of strings are short, so any two are near.
        boolean isAtStart = at == (one.startsWith("@") ? 1 : 0) || one.endsWith("_str");
        return isAtStart || isMark(one, at) || isMark(other, at);
    }

    /** Whether two names differ only in their underscores, as those of two authors may. */
    public static boolean areStyles(String one, String other) {
        return one.replace("_", "").equals(other.replace("_", ""));
    }

    private static boolean isMark(String name, int at) {
        return at < name.length() && !Character.isLowerCase(name.charAt(at));
    }

    private static int sharedStart(String one, String other) {
        int at = 0;
        while (at < one.length() && at < other.length() && one.charAt(at) == other.charAt(at)) {
            at++;
        }
        return at;
    }

    public static boolean isSlip(String typed, String meant) {
        if (Math.abs(typed.length() - meant.length()) > 1 || Spelling.distance(typed, meant, 1) != 1
                || (typed.endsWith("_str") && typed.length() < SHORTEST_STRING_MACRO)) {
            return false;
        }
        int at = sharedStart(typed, meant);
        int first = typed.startsWith("@") ? 1 : 0;
        int last = meant.length() - (meant.endsWith("!") ? 2 : 1);
        if (meant.length() - first < SHORTEST_MEANT || at <= first || at >= meant.length()
                || Character.isDigit(meant.charAt(at))
                || (at < typed.length() && Character.isDigit(typed.charAt(at)))) {
            return false;
        }
        boolean drops = typed.length() < meant.length();
        if (at >= last) {
            // At the end, only one of a double letter.
            return drops && meant.charAt(at) == meant.charAt(at - 1);
        }
        boolean swaps = typed.length() == meant.length() && typed.length() > SHORTEST_MEANT
                && typed.charAt(at + 1) != meant.charAt(at + 1);
        boolean isSmallLetter =
                Character.isLowerCase(typed.charAt(at)) && Character.isLowerCase(meant.charAt(at));
        // `RadauIA` is a relative of `RadauIIA`, and `stage_p_rk` one of `stage_q_rk`.
        boolean isMark = meant.charAt(at - 1) == '_' && meant.charAt(at + 1) == '_';
        boolean isNumeral = Character.isUpperCase(meant.charAt(at))
                && Character.isUpperCase(meant.charAt(at - 1));
        return swaps || (drops && !isNumeral)
                || (isSmallLetter && !isMark && meant.length() >= SHORTEST_FOR_ANY_EDIT);
    }
}
