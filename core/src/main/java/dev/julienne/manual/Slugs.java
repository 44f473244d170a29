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

    private Slugs() {}

    /** {@code Salt & `pepper`} becomes {@code Salt-and-pepper}. */
    static String of(String title) {
        String text = title.replace("&", "-and-");
        StringBuilder slug = new StringBuilder(text.length());
        boolean isDashDue = false;
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            int c = text.codePointAt(i);
            if (c == '-' || Character.isWhitespace(c) || Character.isSpaceChar(c)) {
                isDashDue = !slug.isEmpty();
            } else if (Character.isLetterOrDigit(c)
                    || (PUNCTUATION >> Character.getType(c) & 1) != 0) {
                slug.append(isDashDue ? "-" : "").appendCodePoint(c);
                isDashDue = false;
            }
        }
        return slug.toString();
    }

    /** The words of a title or a label, without its markup. */
    static String plain(List<Inline> inlines) {
        StringBuilder text = new StringBuilder();
        for (Inline inline : inlines) {
            switch (inline.type()) {
                case TEXT -> appendUnemphasised(inline.text(), text);
                // Links do not nest, so one level is enough.
                case LINK -> Inlines.of(inline.content(), 0).forEach(
                        inner -> appendUnemphasised(inner.content(), text));
                default -> text.append(inline.content());
            }
        }
        return text.toString().replace('\n', ' ').strip();
    }

    private static void appendUnemphasised(String text, StringBuilder out) {
        boolean hasStars = text.indexOf('*') != text.lastIndexOf('*');
        boolean isUnderlined = text.startsWith("_") && text.endsWith("_") || text.contains(" _");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\\' && i + 1 < text.length()) {
                out.append(text.charAt(++i));
            } else if (!(c == '*' && hasStars || c == '_' && isUnderlined)) {
                out.append(c);
            }
        }
    }
}
