package dev.julienne.syntax.versions.internal;

import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.syntax.internal.Token;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Compares the {@link VersionedForm}s of a text before and after a rewrite. */
public final class VersionComparison {
    /** What the rewrite would do, and where in the old text. */
    public record Difference(int offset, String reason) {}

    /**
     * A form in a tree. Its place is the number of names before it, which no layout changes, and
     * its text is what some parser takes literally.
     */
    private record Occurrence(VersionedForm form, int token, int names, String text) {
        boolean matches(Occurrence other) {
            return form == other.form && names == other.names && text.equals(other.text);
        }
    }

    private VersionComparison() {}

    /** For two texts with the same {@code Expr}: the first form that is added, lost or changed. */
    public static @Nullable Difference firstDifference(FlatTree before, FlatTree after) {
        List<Occurrence> olds = occurrences(before);
        List<Occurrence> news = occurrences(after);
        int i = 0;
        while (i < olds.size() && i < news.size() && olds.get(i).matches(news.get(i))) {
            i++;
        }
        if (i < olds.size() && (i == news.size() || olds.get(i).names <= news.get(i).names)) {
            Occurrence lost = olds.get(i);
            return new Difference(before.tokenStart(lost.token),
                    "it would remove or change " + lost.form.description());
        }
        return i < news.size() ? added(before, news.get(i)) : null;
    }

    /** For any two texts: a form of which the second has more. */
    public static @Nullable Difference firstAddition(FlatTree before, FlatTree after) {
        List<Occurrence> news = occurrences(after);
        int[] allowed = new int[VersionedForm.values().length];
        for (Occurrence old : news.isEmpty() ? news : occurrences(before)) {
            allowed[old.form.ordinal()]++;
        }
        for (Occurrence now : news) {
            if (--allowed[now.form.ordinal()] < 0) {
                return added(before, now);
            }
        }
        return null;
    }

    private static Difference added(FlatTree before, Occurrence occurrence) {
        int token = 0;
        for (int names = 0; token < before.tokenCount(); token++) {
            if (isName(before, token) && ++names >= occurrence.names) {
                break;
            }
        }
        return new Difference(before.tokenStart(token),
                "it would add " + occurrence.form.description());
    }

    private static List<Occurrence> occurrences(FlatTree tree) {
        List<Occurrence> found = new ArrayList<>();
        int names = 0;
        for (int token = 0; token < tree.tokenCount(); token++) {
            if (isName(tree, token)) {
                names++;
                continue;
            } else if (!VersionedForm.ANCHORS.contains(tree.code(token))) {
                continue;
            }
            VersionedForm form = VersionedForm.at(tree, token);
            if (form == VersionedForm.PRIME_AFTER_QUOTES) {
                int end = VersionedText.endOfStatement(tree, token);
                String rest = tree.source().slice(tree.tokenStart(token), tree.tokenStart(end));
                found.add(new Occurrence(form, token, names, rest.replace("\r\n", "\n")));
                token = end;
            } else if (form != null) {
                found.add(new Occurrence(form, token, names, touching(tree, token, form)));
            }
        }
        return found;
    }

    /** The token with the blanks beside it, for the forms in which those matter. */
    private static String touching(FlatTree tree, int token, VersionedForm form) {
        if (form != VersionedForm.TOUCHING_WHERE && form != VersionedForm.SIGN_TOUCHING_COMMENT) {
            return "";
        }
        return (tree.code(token - 1) == Token.WHITESPACE ? " " : "") + tree.text(token)
                + (tree.code(token + 1) == Token.WHITESPACE ? " " : "");
    }

    private static boolean isName(FlatTree tree, int token) {
        return tree.code(token) == Token.IDENTIFIER || tree.code(token) == Token.VAR;
    }
}
