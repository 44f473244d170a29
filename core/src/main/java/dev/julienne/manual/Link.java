package dev.julienne.manual;

import dev.julienne.docs.Block;
import dev.julienne.docs.Docstring;
import dev.julienne.docs.Inline;
import dev.julienne.docs.Inlines;
import dev.julienne.docs.MarkdownText;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A link that stays within the manual.
 *
 * @param name what it names: Julia code, a header's title, an {@code @id} or a file
 * @param start the index at which the name is spelled in its docstring or page
 */
public record Link(Form form, String name, int start, int end) {
    private static final String REF = "@ref";

    /** How the target is given. */
    public enum Form {
        /** {@code [`f`](@ref)}. */
        CODE,
        /** {@code [Some title](@ref)} or {@code [text](@ref "Some title")}. */
        TITLE,
        /** {@code [text](@ref name)}. */
        NAME,
        /** {@code [text](other.md)}, or an image. */
        FILE
    }

    /** Those of a docstring or a page, but for any that is interpolated or leads to an issue. */
    public static List<Link> allIn(MarkdownText text) {
        String all = text.text();
        List<Link> links = new ArrayList<>();
        int next = nextLocal(all, 0);
        for (Block block : next < 0 ? List.<Block>of() : text.markdown().allBlocks()) {
            next = next >= 0 && next < block.start() ? nextLocal(all, block.start()) : next;
            for (Inline inline : next >= 0 && next < block.end()
                    ? block.inlines() : List.<Inline>of()) {
                Link link = inline.type() == Inline.Type.LINK && inline.text().endsWith(")")
                        ? of(inline) : null;
                if (link != null && !link.name.isEmpty() && link.name.charAt(0) != '#'
                        && link.name.indexOf(Docstring.INTERPOLATION) < 0) {
                    links.add(link);
                }
            }
        }
        return links;
    }

    private static int nextLocal(String text, int from) {
        int index = text.indexOf("](", from);
        while (index >= 0 && text.startsWith("](http", index)) {
            index = text.indexOf("](", index + 1);
        }
        return index;
    }

    private static @Nullable Link of(Inline link) {
        String target = link.target();
        int end = link.end() - 1;
        if (!target.startsWith(REF)) {
            String path = target.strip();
            return path.startsWith("@") || hasScheme(path)
                    ? null : new Link(Form.FILE, path, end - target.length(), end);
        }
        String rest = target.substring(REF.length()).strip();
        if (rest.isEmpty()) {
            return ofLabel(link);
        } else if (!Character.isWhitespace(target.charAt(REF.length()))) {
            return null;
        }
        int start = end - target.length() + target.indexOf(rest, REF.length());
        char mark = rest.charAt(0);
        if (rest.length() > 2 && (mark == '"' || mark == '`') && rest.endsWith("" + mark)) {
            return new Link(mark == '"' ? Form.TITLE : Form.CODE,
                    rest.substring(1, rest.length() - 1), start + 1, start + rest.length() - 1);
        }
        return new Link(Form.NAME, rest, start, start + rest.length());
    }

    /** As {@code https://} and {@code mailto:} have, but not {@code 1:3}. */
    private static boolean hasScheme(String target) {
        return target.indexOf(':') > 0 && Character.isLetter(target.charAt(0));
    }

    /** Whether its bracket touches a name, as in {@code fs[k](x)}, in the text that it is from. */
    boolean followsName(String text) {
        int bracket = text.lastIndexOf('[', start);
        return bracket > 0 && Character.isLetterOrDigit(text.charAt(bracket - 1));
    }

    private static Link ofLabel(Inline link) {
        int start = link.start() + link.text().indexOf('[') + 1;
        List<Inline> label = Inlines.of(link.content(), start);
        if (label.size() == 1 && label.get(0).type() == Inline.Type.CODE) {
            Inline code = label.get(0);
            int marks = (code.text().length() - code.content().length()) / 2;
            return new Link(Form.CODE, code.content().strip(), start + marks, code.end() - marks);
        }
        return new Link(Form.TITLE, Slugs.titleOf(label), start, start + link.content().length());
    }
}
