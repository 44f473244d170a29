package dev.julienne.syntax.versions.internal;

import dev.julienne.syntax.Kind;
import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.syntax.internal.Token;
import java.util.BitSet;

/** The text around a {@link VersionedForm} in which any blank may matter to some parser. */
public final class VersionedText {
    private VersionedText() {}

    /** The tokens that must stay as they are, with the blanks before them. */
    public static BitSet tokens(FlatTree tree) {
        BitSet kept = new BitSet(0);
        for (int token = 0, count = tree.tokenCount(); token < count; token++) {
            int code = tree.code(token);
            if (code == Token.PRIME || code == Token.WHERE) {
                token = keepAround(tree, token, kept);
            }
        }
        for (int comment : tree.comments()) {
            if (comment > 0 && !kept.get(comment)) {
                keepAround(tree, comment - 1, kept);
            }
        }
        return kept;
    }

    /** Returns the last token that needs no further look. */
    private static int keepAround(FlatTree tree, int token, BitSet kept) {
        VersionedForm form = VersionedForm.at(tree, token);
        if (form == VersionedForm.PRIME_AFTER_QUOTES) {
            int end = endOfStatement(tree, token);
            kept.set(token, end + 1);
            return end;
        }
        if (form == VersionedForm.TOUCHING_WHERE || form == VersionedForm.SIGN_TOUCHING_COMMENT) {
            kept.set(tree.codeBefore(token) + 1, tree.codeAfter(token) + 1);
        }
        return token;
    }

    /** The line end, or the end of the file, after the statement that holds the token. */
    static int endOfStatement(FlatTree tree, int token) {
        int statement = token;
        while (tree.parent(statement) != tree.rootId()
                && tree.kind(tree.parent(statement)) != Kind.BLOCK) {
            statement = tree.parent(statement);
        }
        int end = tree.lastToken(statement);
        while (end < tree.tokenCount() && tree.code(end) != Token.NEWLINE) {
            end++;
        }
        return end;
    }
}
