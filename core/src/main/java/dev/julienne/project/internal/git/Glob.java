package dev.julienne.project.internal.git;

import java.util.ArrayList;
import java.util.List;

/** One pattern in the syntax of {@code .gitignore}. Matching takes at most quadratic time. */
final class Glob {
    private static final String ANY_FOLDERS = "**";

    final boolean negated;
    private final boolean foldersOnly;
    private final List<String> segments = new ArrayList<>();

    Glob(String pattern) {
        negated = pattern.startsWith("!");
        foldersOnly = pattern.endsWith("/");
        String body = pattern.substring(negated ? 1 : 0, pattern.length() - (foldersOnly ? 1 : 0));
        if (body.indexOf('/') < 0) {
            segments.add(ANY_FOLDERS);
        }
        for (String segment : body.split("/")) {
            if (!segment.isEmpty()) {
                segments.add(segment);
            }
        }
        // `a/**` matches what is in `a`, and not `a` itself.
        if (body.endsWith("/" + ANY_FOLDERS) || body.isEmpty()) {
            segments.add(body.isEmpty() ? "" : "*");
        }
    }

    /** Whether the pattern matches a path, given by its names below the pattern's folder. */
    boolean matches(List<String> names, boolean isFolder) {
        if (foldersOnly && !isFolder) {
            return false;
        }
        int segment = 0;
        int name = 0;
        int retrySegment = -1;
        int retryName = 0;
        while (name < names.size()) {
            if (segment < segments.size() && segments.get(segment).equals(ANY_FOLDERS)) {
                retrySegment = ++segment;
                retryName = name;
            } else if (segment < segments.size()
                    && matchesName(segments.get(segment), names.get(name))) {
                segment++;
                name++;
            } else if (retrySegment >= 0) {
                segment = retrySegment;
                name = ++retryName;
            } else {
                return false;
            }
        }
        return segment == segments.size();
    }

    private static boolean matchesName(String pattern, String name) {
        int p = 0;
        int n = 0;
        int retryP = -1;
        int retryN = 0;
        while (n < name.length()) {
            if (p < pattern.length() && pattern.charAt(p) == '*') {
                retryP = ++p;
                retryN = n;
                continue;
            }
            int next = p < pattern.length() ? matchOne(pattern, p, name.charAt(n)) : -1;
            if (next >= 0) {
                p = next;
                n++;
            } else if (retryP >= 0) {
                p = retryP;
                n = ++retryN;
            } else {
                return false;
            }
        }
        while (p < pattern.length() && pattern.charAt(p) == '*') {
            p++;
        }
        return p == pattern.length();
    }

    /** The index after the element at {@code p} if that matches {@code c}, else -1. */
    private static int matchOne(String pattern, int p, char c) {
        return switch (pattern.charAt(p)) {
            case '?' -> p + 1;
            case '[' -> matchClass(pattern, p + 1, c);
            case '\\' -> p + 1 < pattern.length() && pattern.charAt(p + 1) == c ? p + 2 : -1;
            default -> pattern.charAt(p) == c ? p + 1 : -1;
        };
    }

    private static int matchClass(String pattern, int start, char c) {
        boolean inverted = pattern.startsWith("!", start) || pattern.startsWith("^", start);
        int first = inverted ? start + 1 : start;
        boolean found = false;
        int p = first;
        while (p < pattern.length()) {
            if (pattern.charAt(p) == ']' && p > first) {
                return found != inverted ? p + 1 : -1;
            }
            int namedEnd = pattern.startsWith("[:", p) ? pattern.indexOf(":]", p + 2) : -1;
            if (namedEnd >= 0) {
                found |= isInNamedClass(pattern.substring(p + 2, namedEnd), c);
                p = namedEnd + 2;
                continue;
            }
            if (pattern.charAt(p) == '\\' && p + 1 < pattern.length()) {
                p++;
            }
            boolean isRange = pattern.startsWith("-", p + 1) && p + 2 < pattern.length()
                    && pattern.charAt(p + 2) != ']';
            int last = isRange ? p + 2 : p;
            found |= c >= pattern.charAt(p) && c <= pattern.charAt(last);
            p = last + 1;
        }
        return -1;
    }

    private static boolean isInNamedClass(String name, char c) {
        return c < 0x7f && switch (name) {
            case "alnum" -> Character.isLetterOrDigit(c);
            case "alpha" -> Character.isLetter(c);
            case "digit" -> Character.isDigit(c);
            case "xdigit" -> Character.digit(c, 16) >= 0;
            case "lower" -> Character.isLowerCase(c);
            case "upper" -> Character.isUpperCase(c);
            case "blank", "space" -> Character.isWhitespace(c);
            case "punct" -> c > ' ' && !Character.isLetterOrDigit(c);
            case "graph" -> c > ' ';
            case "print" -> c >= ' ';
            case "cntrl" -> c < ' ';
            default -> false;
        };
    }
}
