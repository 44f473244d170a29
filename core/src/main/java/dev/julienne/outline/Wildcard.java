package dev.julienne.outline;

/**
 * A name or path of which parts may be computed.
 *
 * @param text with {@link #HOLE} for each part that is not known
 */
public record Wildcard(String text) {
    /** No name or path holds this character. */
    public static final char HOLE = '\0';

    public static final Wildcard ANYTHING = new Wildcard(String.valueOf(HOLE));

    public boolean isKnown() {
        return text.indexOf(HOLE) < 0;
    }

    /** Whether no part at all is known. */
    public boolean isBlank() {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) != HOLE) {
                return false;
            }
        }
        return true;
    }

    public boolean matches(String candidate) {
        int hole = text.indexOf(HOLE);
        if (hole < 0 || !candidate.regionMatches(0, text, 0, hole)) {
            return text.equals(candidate);
        }
        int done = hole;
        for (int next = text.indexOf(HOLE, hole + 1); next >= 0;
                next = text.indexOf(HOLE, hole + 1)) {
            int found = candidate.indexOf(text.substring(hole + 1, next), done);
            if (found < 0) {
                return false;
            }
            done = found + next - hole - 1;
            hole = next;
        }
        String end = text.substring(hole + 1);
        return candidate.length() - end.length() >= done && candidate.endsWith(end);
    }

    @Override
    public String toString() {
        return text.replace(HOLE, '*');
    }
}
