package dev.julienne.macro;

import java.util.List;

/** Matches names against patterns, in which {@code *} is any text and {@code #} any number. */
final class NamePatterns {
    static final String ANY = "*";
    /** Stands for the name of the definition under the macro, and for any text without one. */
    static final char SUBJECT = '%';

    private NamePatterns() {}

    static boolean anyMatches(List<String> patterns, String name) {
        for (int i = 0; i < patterns.size(); i++) {
            if (matches(patterns.get(i), 0, name, 0)) {
                return true;
            }
        }
        return false;
    }

    private static boolean matches(String pattern, int from, String name, int at) {
        int next = at;
        for (int i = from; i < pattern.length(); i++) {
            char wanted = pattern.charAt(i);
            if (wanted == '*' || wanted == SUBJECT) {
                for (int end = name.length(); end >= next; end--) {
                    if (matches(pattern, i + 1, name, end)) {
                        return true;
                    }
                }
                return false;
            }
            int end = wanted == '#' ? endOfNumber(name, next)
                    : next < name.length() && name.charAt(next) == wanted ? next + 1 : next;
            if (end == next) {
                return false;
            }
            next = end;
        }
        return next == name.length();
    }

    private static int endOfNumber(String name, int start) {
        int end = start;
        while (end < name.length() && name.charAt(end) >= '0' && name.charAt(end) <= '9') {
            end++;
        }
        return end;
    }
}
