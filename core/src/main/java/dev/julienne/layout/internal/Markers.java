package dev.julienne.layout.internal;

import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.syntax.internal.Token;

/** Comments that other tools read: Pluto's, Literate.jl's and those of coverage tools. */
final class Markers {
    private static final String PLUTO_HEADER = "### A Pluto.jl notebook ###";
    private static final String PLUTO_CELL = "# ╔═╡ ";
    /** Pluto's own cells, which hold the package environment, and then the cell order. */
    private static final String[] PLUTO_FOOTERS = {
        PLUTO_CELL + "00000000-0000-0000-0000-00000000000", PLUTO_CELL + "Cell order:",
    };
    private static final String[] LINE_FILTERS = {
        "#src", "#hide", "# hide", "#md", "#nb", "#jl", "#!md", "#!nb", "#!jl",
    };
    private static final String[] LEADING_TOKENS = {
        "#src", "#hide", "#md", "#nb", "#jl", "#!md", "#!nb", "#!jl",
    };

    private Markers() {}

    /** Adds what Pluto writes itself: all before the first cell, each marker, and the footer. */
    static void findPlutoRegions(FlatTree tree, DisabledRegions regions) {
        if (tree.tokenCount() == 0 || !tree.is(0, PLUTO_HEADER)) {
            return;
        }
        boolean inHeader = true;
        for (int token : tree.comments()) {
            String text = tree.text(token);
            if (!text.startsWith(PLUTO_CELL)) {
                continue;
            }
            int first = token;
            while (first > 0 && (inHeader || tree.code(first - 1) == Token.NEWLINE)) {
                first--;
            }
            inHeader = false;
            if (text.startsWith(PLUTO_FOOTERS[0]) || text.startsWith(PLUTO_FOOTERS[1])) {
                regions.add(first, tree.tokenCount());
                return;
            }
            regions.add(first, token + 1);
        }
    }

    /** Whether a comment at the end of a line acts on exactly that line, as {@code #src} does. */
    static boolean appliesToItsLine(String comment) {
        String text = comment.stripTrailing();
        for (String filter : LINE_FILTERS) {
            if (text.endsWith(filter)) {
                return true;
            }
        }
        return text.contains("julienne: ignore") || text.contains("COV_EXCL_LINE");
    }

    /** Whether Literate.jl reads a comment as a filter, a cell's end or a block of prose. */
    static boolean needsFirstColumn(String comment) {
        for (String token : LEADING_TOKENS) {
            if (comment.startsWith(token) && (comment.length() == token.length()
                    || Character.isWhitespace(comment.charAt(token.length())))) {
                return true;
            }
        }
        int firstLineEnd = comment.indexOf('\n');
        if (firstLineEnd < 0) {
            return comment.stripTrailing().equals("#-") || comment.stripTrailing().equals("#+");
        }
        return comment.substring(0, firstLineEnd).replace("=", "").strip().equals("#");
    }
}
