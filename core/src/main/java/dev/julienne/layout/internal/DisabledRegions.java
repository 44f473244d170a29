package dev.julienne.layout.internal;

import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.syntax.internal.Token;
import dev.julienne.syntax.internal.TokenSet;
import dev.julienne.syntax.versions.internal.VersionedText;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;

/**
 * The tokens that comments like {@code # julienne: off} and {@code # julienne: on} fence off.
 * An {@code off} without an {@code on} lasts to the end of the block, list or file around it.
 * JuliaFormatter's lasts to the end of the file, as it does there.
 */
public final class DisabledRegions {
    private final FlatTree tree;
    private final boolean readsAsJuliaFormatter;
    private final BitSet tokens = new BitSet(0);

    private DisabledRegions(FlatTree tree, boolean readsAsJuliaFormatter) {
        this.tree = tree;
        this.readsAsJuliaFormatter = readsAsJuliaFormatter;
    }

    public static DisabledRegions of(FlatTree tree) {
        return fencedOff(new DisabledRegions(tree, true));
    }

    /** Runic knows JuliaFormatter's switches in just one spelling. */
    static DisabledRegions asInRunic(FlatTree tree) {
        return fencedOff(new DisabledRegions(tree, false));
    }

    /** The text in which a blank may matter to another Julia's parser, and no fix may edit. */
    public static DisabledRegions ofVersionedText(FlatTree tree) {
        DisabledRegions regions = new DisabledRegions(tree, false);
        regions.tokens.or(VersionedText.tokens(tree));
        return regions;
    }

    private static DisabledRegions fencedOff(DisabledRegions regions) {
        FlatTree tree = regions.tree;
        boolean onRemains = true;
        int token = regions.nextToggle(0, "off");
        while (token < tree.tokenCount()) {
            int end = onRemains ? regions.nextToggle(token + 1, "on") : tree.tokenCount();
            onRemains = end < tree.tokenCount();
            end = onRemains ? Switches.lineEndBefore(tree, end) : regions.endOfLoneOff(token);
            regions.add(token, end);
            token = regions.nextToggle(Math.max(end, token + 1), "off");
        }
        return regions;
    }

    public boolean isEmpty() {
        return tokens.isEmpty();
    }

    /** Whether any of the bytes from {@code start} up to {@code end}, or that place, is off. */
    public boolean overlaps(int start, int end) {
        int token = isEmpty() ? -1 : tokens.nextSetBit(tokenAt(start));
        return token >= 0 && tree.tokenStart(token) < Math.max(end, start + 1);
    }

    boolean contains(int token) {
        return tokens.get(token);
    }

    void add(int first, int end) {
        tokens.set(first, Math.max(first, end));
    }

    private int tokenAt(int offset) {
        int low = 0;
        int high = tree.tokenCount();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (tree.tokenEnd(middle) <= offset) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private int nextToggle(int from, String state) {
        int[] comments = tree.comments();
        int found = Arrays.binarySearch(comments, from);
        for (int i = found < 0 ? -found - 1 : found; i < comments.length; i++) {
            if (Switches.isExact(tree, comments[i], state)
                    || isJuliaFormatters(comments[i], state)) {
                return comments[i];
            }
        }
        return tree.tokenCount();
    }

    private boolean isJuliaFormatters(int comment, String state) {
        return readsAsJuliaFormatter && Switches.isJuliaFormatters(tree, comment, state);
    }

    /** The last line end before the token that closes what the comment stands in. */
    private int endOfLoneOff(int comment) {
        if (isJuliaFormatters(comment, "off")) {
            return tree.tokenCount();
        }
        int enclosure = FlatTree.idOf(Objects.requireNonNull(tree.node(comment).parent()));
        while (enclosure != tree.rootId() && !isClosedByToken(enclosure)) {
            enclosure = tree.parent(enclosure);
        }
        if (enclosure == tree.rootId()) {
            return tree.tokenCount();
        }
        int end = tree.lastToken(enclosure);
        while (tree.code(end) != Token.NEWLINE) {
            end--;
        }
        return end;
    }

    private boolean isClosedByToken(int node) {
        int last = tree.lastToken(node);
        int code = tree.code(last);
        return tree.parent(last) == node
                && (code == Token.END || TokenSet.CLOSING_BRACKETS.contains(code));
    }
}
