package dev.julienne.layout.internal;

import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.syntax.internal.Token;
import dev.julienne.syntax.versions.internal.VersionedForm;
import dev.julienne.syntax.versions.internal.VersionedText;
import java.util.BitSet;

/** What the layout must leave: for the user's sake, another tool's, or another Julia's. */
final class Restraints {
    private final FlatTree tree;
    private final LayoutOptions options;
    private final DisabledRegions disabled;
    private final BitSet versioned;
    private final BitSet afterNoindent;
    private final boolean any;

    /** The tokens, up to a line end, at which {@link #isPinned} has looked, and what it found. */
    private int pinnedFrom;
    private int pinnedUntil = -1;
    private boolean pinned;

    Restraints(FlatTree tree, LayoutOptions options) {
        this.tree = tree;
        this.options = options;
        this.versioned = VersionedText.tokens(tree);
        if (options.keepMarkers()) {
            disabled = DisabledRegions.of(tree);
            Markers.findPlutoRegions(tree, disabled);
            afterNoindent = Switches.codeAfterNoindent(tree);
        } else {
            disabled = DisabledRegions.asInRunic(tree);
            afterNoindent = new BitSet(0);
        }
        this.any = !options.layout() || !disabled.isEmpty() || !versioned.isEmpty();
    }

    /** False if no token is frozen, as in most files. */
    boolean freezesAny() {
        return any;
    }

    /** Whether not even a line end or a {@code return} may be added at the token. */
    boolean isDisabled(int token) {
        return any && token >= 0 && (disabled.contains(token) || versioned.get(token));
    }

    /** Whether the token and the blanks before it must stay as they are. */
    boolean isFrozen(int token) {
        return any && (!options.layout() || isDisabled(token));
    }

    /** Whether brackets may be added around these tokens. */
    boolean mayEnclose(int first, int last) {
        int kept = versioned.nextSetBit(first);
        return !isFrozen(first) && !isFrozen(last) && (kept < 0 || kept > last + 1);
    }

    /** Whether the end of the file, from this token on, must stay as it is. */
    boolean keepsEnd(int token) {
        int last = tree.tokenCount() - 1;
        return !options.layout() || versioned.get(tree.tokenCount())
                || Hazards.isBareColon(tree, tree.codeBefore(token))
                || Hazards.isTrailingOperand(tree, tree.codeBefore(token))
                || (!options.endsEveryFile() && (last < 0 || disabled.contains(last)));
    }

    /** Whether a line end may be added before the token. */
    boolean mayBreakBefore(int token) {
        return !isFrozen(token) && !isPinned(token) && !Hazards.forbidLineEndBefore(tree, token)
                && VersionedForm.ofLineEndBefore(tree, token) == null;
    }

    /** Whether the token's line ends in a comment like {@code #src}, which covers one line. */
    boolean isPinned(int token) {
        if (token > pinnedUntil || token < pinnedFrom) {
            pinnedFrom = token;
            pinnedUntil = token;
            while (pinnedUntil < tree.tokenCount() && tree.code(pinnedUntil) != Token.NEWLINE) {
                pinnedUntil++;
            }
            int last = pinnedUntil - 1;
            pinned = options.keepMarkers() && last >= 0 && tree.code(last) == Token.LINE_COMMENT
                    && Markers.appliesToItsLine(tree.text(last));
        }
        return pinned;
    }

    /** Whether a comment stands in the first column, and Literate.jl needs it there. */
    boolean staysAtMargin(int comment) {
        return options.keepMarkers() && comment > 0 && tree.code(comment - 1) == Token.NEWLINE
                && Markers.needsFirstColumn(tree.text(comment));
    }

    /** Whether {@code #! format: noindent} stands among the statements of a block. */
    boolean isUnindented(int block) {
        if (afterNoindent.isEmpty()) {
            return false;
        }
        for (int child = tree.firstChild(block); child != FlatTree.NONE;
                child = tree.nextSibling(child)) {
            if (afterNoindent.get(tree.firstToken(child))) {
                return true;
            }
        }
        return afterNoindent.get(tree.codeAfter(tree.lastToken(block)));
    }
}
