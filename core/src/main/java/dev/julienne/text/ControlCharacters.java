package dev.julienne.text;

/** Masks what could command a terminal, start a line of a log, or reorder the text on show. */
public final class ControlCharacters {
    private static final char REPLACEMENT = '\ufffd';

    private ControlCharacters() {}

    /** One line in which nothing can command a terminal. No character's place changes. */
    public static String masked(String text) {
        return visible(text, false);
    }

    /** The same for text of several lines. */
    public static String maskedLines(String text) {
        return visible(text.replace("\r\n", "\n"), true);
    }

    private static String visible(String text, boolean keepLayout) {
        char[] characters = text.toCharArray();
        boolean changed = false;
        for (int i = 0; i < characters.length; i++) {
            char c = characters[i];
            if ((c >= ' ' && c < 0x7f) || (keepLayout && (c == '\n' || c == '\t'))) {
                continue;
            }
            boolean reorders = (c >= 0x202a && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
            if (c < 0xa0 || reorders) {
                // Unicode has a picture for each ASCII control character.
                characters[i] = c == '\t' ? ' ' : c < ' ' ? (char) (0x2400 + c) : REPLACEMENT;
                changed = true;
            }
        }
        return changed ? new String(characters) : text;
    }
}
