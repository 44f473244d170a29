package dev.julienne.macro.internal;

import java.util.List;

/** Matches names against patterns, in which {@code *} is any text and {@code #} any number. */
public final class NamePatterns {
    public static final String ANY = "*";
    /** Stands for the name of the definition under the macro, and for any text without one. */
    public static final String SUBJECT = "%";

    private NamePatterns() {}

    public static boolean isSpecial(char character) {
        return isAnyText(character) || character == '#';
    }

    private static boolean isAnyText(char character) {
        return character == '*' || character == '%';
    }

    public static boolean isLiteral(String pattern) {
        for (int i = 0; i < pattern.length(); i++) {
            if (isSpecial(pattern.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    public static boolean anyMatches(List<String> patterns, String name) {
        for (int i = 0; i < patterns.size(); i++) {
            if (matches(patterns.get(i), name)) {
                return true;
            }
        }
        return false;
    }

    /** On a mismatch only the last star takes more, so no pattern makes this slow. */
    public static boolean matches(String pattern, String name) {
        int at = 0;
        int next = 0;
        int afterStar = -1;
        int starEnd = 0;
        while (at < pattern.length() || next < name.length()) {
            if (at < pattern.length() && isAnyText(pattern.charAt(at))) {
                afterStar = ++at;
                starEnd = next;
                continue;
            }
            int end = at < pattern.length() ? endOf(pattern.charAt(at), name, next) : next;
            if (end > next) {
                at++;
                next = end;
            } else if (afterStar >= 0 && starEnd < name.length()) {
                at = afterStar;
                next = ++starEnd;
            } else {
                return false;
            }
        }
        return true;
    }

    /** Where the part of a name ends that one character of a pattern takes. */
    private static int endOf(char wanted, String name, int start) {
        if (wanted != '#') {
            return start < name.length() && name.charAt(start) == wanted ? start + 1 : start;
        }
        int end = start;
        while (end < name.length() && name.charAt(end) >= '0' && name.charAt(end) <= '9') {
            end++;
        }
        return end;
    }
}
