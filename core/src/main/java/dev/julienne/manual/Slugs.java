package dev.julienne.manual;

import dev.julienne.docs.Inline;
import dev.julienne.docs.Inlines;
import java.util.List;

/** The names by which Documenter knows headers. */
final class Slugs {
    private static final int PUNCTUATION = 1 << Character.CONNECTOR_PUNCTUATION
            | 1 << Character.DASH_PUNCTUATION | 1 << Character.START_PUNCTUATION
            | 1 << Character.END_PUNCTUATION | 1 << Character.INITIAL_QUOTE_PUNCTUATION
            | 1 << Character.FINAL_QUOTE_PUNCTUATION | 1 << Character.OTHER_PUNCTUATION;
    private static final String ESCAPABLE = "\\`*_#+-.!{}[]()$";

    private Slugs() {}

    /** {@code Salt & `pepper`} becomes {@code Salt-and-pepper}. */
    static String of(String title) {
        String text = title.replace("&", "-and-");
        StringBuilder slug = new StringBuilder(text.length());
        boolean isDashDue = false;
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            int c = text.codePointAt(i);
            if (c == '-' || Character.isWhitespace(c) || Character.isSpaceChar(c)) {
                isDashDue = slug.length() > 0;
            } else if (Character.isLetterOrDigit(c)
                    || (PUNCTUATION >> Character.getType(c) & 1) != 0) {
                slug.append(isDashDue ? "-" : "").appendCodePoint(c);
                isDashDue = false;
            }
        }
        return slug.toString();
    }

    /**
     * What slugs are compared by. Emphasis is printed with stars, and Julia's versions differ on
     * which underscores make it, so the two count as one.
     */
    static String keyOf(String slug) {
        return slug.replace('_', '*');
    }

    /** A header or a link's label as Julia prints it, but for the marks that no slug keeps. */
    static String titleOf(List<Inline> inlines) {
        StringBuilder title = new StringBuilder();
        for (Inline inline : inlines) {
            switch (inline.type()) {
                case TEXT -> appendText(inline.text(), title);
                case LINK -> {
                    // Links do not nest, so one level is enough.
                    for (Inline inner : Inlines.of(inline.content(), 0)) {
                        appendText(inner.content(), title);
                    }
                }
                default -> title.append(inline.content());
            }
        }
        return title.toString().replace('\n', ' ').strip();
    }

    private static void appendText(String text, StringBuilder title) {
        int at = 0;
        while (at < text.length()) {
            char c = text.charAt(at);
            if (c == '\\' && at + 1 < text.length()
                    && ESCAPABLE.indexOf(text.charAt(at + 1)) >= 0) {
                title.append(text.charAt(at + 1));
                at += 2;
            } else if (text.startsWith("---", at)) {
                title.append('—');
                at += 3;
            } else if (text.startsWith("--", at)) {
                title.append('–');
                at += 2;
            } else {
                title.append(c);
                at++;
            }
        }
    }
}
