package dev.julienne.engine.internal.gate;

import dev.julienne.docs.Docstring;
import dev.julienne.docs.Markdown;
import dev.julienne.docs.internal.BlockComparison;
import dev.julienne.engine.Settings;
import dev.julienne.engine.internal.draft.Draft;
import dev.julienne.expr.internal.ExprComparison;
import dev.julienne.rule.Grade;
import dev.julienne.syntax.SyntaxError;
import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.syntax.internal.Token;
import dev.julienne.syntax.versions.internal.VersionComparison;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Holds a change to its grade, by comparing the new text, parsed afresh, with the old. */
public final class Gate {
    /** Why a change may not pass, and where in the old text. */
    public record Violation(int offset, String reason) {}

    private final Grade grade;
    private final boolean allowsAddedReturn;
    private final BlockComparison blocks;

    private Gate(Grade grade, boolean allowsAddedReturn, BlockComparison blocks) {
        this.grade = grade;
        this.allowsAddedReturn = allowsAddedReturn;
        this.blocks = blocks;
    }

    public static Gate of(Grade grade) {
        return new Gate(grade, false, new BlockComparison());
    }

    /** The gate for code layout, with the one declared exception if the settings ask for it. */
    public static Gate ofCodeLayout(Settings settings) {
        return new Gate(Grade.LAYOUT, settings.explicitReturn(), new BlockComparison());
    }

    /** The layout gate, with another way to compare the docstrings' blocks. */
    public static Gate ofLayout(BlockComparison blocks) {
        return new Gate(Grade.LAYOUT, false, blocks);
    }

    /** Returns null if the change from a valid draft may pass. */
    public @Nullable Violation check(Draft before, Draft after) {
        if (!after.isValid()) {
            SyntaxError error = after.tree.errors().get(0);
            int first = Arrays.mismatch(before.text.bytes(), after.text.bytes());
            int line = Math.min(after.text.lineOf(error.start()), before.text.lineCount());
            return new Violation(Math.max(first, before.text.lineStart(line)),
                    "the result would not parse (" + error.message() + ")");
        }
        if (grade == Grade.UNSAFE) {
            return violation(VersionComparison.firstAddition(before.tree, after.tree));
        }
        if (grade == Grade.ORDER) {
            Violation reordered = OrderGate.check(before.tree, after.tree);
            return reordered != null ? reordered
                    : violation(VersionComparison.firstAddition(before.tree, after.tree));
        }
        if (!differOnlyInDocstringText(before, after)) {
            int offset = exprDifference(before, after);
            if (offset >= 0) {
                return new Violation(offset, "it would change what the code means");
            }
            offset = grade == Grade.LAYOUT ? commentDifference(before.tree, after.tree) : -1;
            if (offset >= 0) {
                return new Violation(offset, "it would lose, add, move or change a comment");
            }
            Violation versioned =
                    violation(VersionComparison.firstDifference(before.tree, after.tree));
            if (versioned != null) {
                return versioned;
            }
        }
        return grade == Grade.LAYOUT ? docstringDifference(before, after) : null;
    }

    private static @Nullable Violation violation(VersionComparison.@Nullable Difference found) {
        return found == null ? null : new Violation(found.offset(), found.reason());
    }

    private int exprDifference(Draft before, Draft after) {
        return ExprComparison.firstDifference(
                before.tree, literals(before), after.tree, literals(after), allowsAddedReturn);
    }

    private static BitSet literals(Draft draft) {
        BitSet ids = new BitSet();
        for (Docstring docstring : draft.docstrings()) {
            ids.set(FlatTree.idOf(docstring.literal()));
        }
        return ids;
    }

    /** Then the two have the same tokens but for that text, so the trees need no comparing. */
    private static boolean differOnlyInDocstringText(Draft before, Draft after) {
        List<Docstring> olds = before.docstrings();
        List<Docstring> news = after.docstrings();
        if (olds.size() != news.size()) {
            return false;
        }
        int oldDone = 0;
        int newDone = 0;
        for (int i = 0; i < olds.size(); i++) {
            int was = FlatTree.idOf(olds.get(i).literal());
            int now = FlatTree.idOf(news.get(i).literal());
            if (!same(before.tree, oldDone, before.tree.start(was),
                            after.tree, newDone, after.tree.start(now))
                    || !sameInterpolations(before.tree, was, after.tree, now)) {
                return false;
            }
            oldDone = before.tree.end(was);
            newDone = after.tree.end(now);
        }
        return same(before.tree, oldDone, before.text.length(),
                after.tree, newDone, after.text.length());
    }

    private static boolean sameInterpolations(FlatTree a, int stringA, FlatTree b, int stringB) {
        int was = interpolationFrom(a, a.firstPart(stringA));
        int now = interpolationFrom(b, b.firstPart(stringB));
        while (was != FlatTree.NONE && now != FlatTree.NONE && same(a, was, b, now)) {
            was = interpolationFrom(a, a.nextPart(was));
            now = interpolationFrom(b, b.nextPart(now));
        }
        return was == FlatTree.NONE && now == FlatTree.NONE;
    }

    private static int interpolationFrom(FlatTree tree, int part) {
        int id = part;
        while (id != FlatTree.NONE && tree.code(id) == Token.STRING_TEXT) {
            id = tree.nextPart(id);
        }
        return id;
    }

    private @Nullable Violation docstringDifference(Draft before, Draft after) {
        List<Docstring> olds = before.docstrings();
        List<Docstring> news = after.docstrings();
        if (olds.size() != news.size()) {
            int first = Arrays.mismatch(before.text.bytes(), after.text.bytes());
            return new Violation(first, "it would attach or detach a docstring");
        }
        for (int i = 0; i < olds.size(); i++) {
            Docstring was = olds.get(i);
            Docstring now = news.get(i);
            int oldLiteral = FlatTree.idOf(was.literal());
            if (!same(before.tree, oldLiteral, after.tree, FlatTree.idOf(now.literal()))
                    && !rendersSame(was, now)) {
                return new Violation(was.start(), "it would change a docstring's blocks or words");
            }
        }
        return null;
    }

    private boolean rendersSame(Docstring was, Docstring now) {
        try {
            return was.text().equals(now.text())
                    || blocks.same(was.markdown().blocks(), now.markdown().blocks());
        } catch (Markdown.NestingException tooDeep) {
            return false;
        }
    }

    private static int commentDifference(FlatTree before, FlatTree after) {
        int[] olds = before.comments();
        int[] news = after.comments();
        for (int i = 0; i < olds.length; i++) {
            if (i == news.length || !(same(before, olds[i], after, news[i])
                    || trimmed(before.text(olds[i])).equals(trimmed(after.text(news[i]))))) {
                return before.tokenStart(olds[i]);
            }
        }
        return olds.length == news.length ? -1 : before.source().length();
    }

    /** A comment without the blanks at the ends of its lines. */
    private static String trimmed(String comment) {
        StringBuilder out = new StringBuilder(comment.length());
        int kept = 0;
        for (int i = 0; i < comment.length(); i++) {
            char c = comment.charAt(i);
            if (c == '\n') {
                out.setLength(kept);
            }
            out.append(c);
            if (c == '\n' || !(Character.isWhitespace(c) || Character.isSpaceChar(c))) {
                kept = out.length();
            }
        }
        return out.substring(0, kept);
    }

    private static boolean same(FlatTree a, int idA, FlatTree b, int idB) {
        return same(a, a.start(idA), a.end(idA), b, b.start(idB), b.end(idB));
    }

    static boolean same(FlatTree a, int fromA, int toA, FlatTree b, int fromB, int toB) {
        return Arrays.equals(a.source().bytes(), fromA, toA, b.source().bytes(), fromB, toB);
    }
}
