package dev.julienne.engine.internal.draft;

import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.syntax.internal.Token;
import dev.julienne.text.Edit;
import dev.julienne.text.SourceText;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/**
 * Takes the layout of a whole text apart into small edits, so that only those on selected lines
 * need be made. The two texts are matched token by token. Edits that are right only together, such
 * as a pair of added parentheses or the re-indented lines of a string, form a group.
 */
final class LayoutEdits {
    private static final int ALONE = -1;

    private final Draft draft;
    private final FlatTree before;
    private final FlatTree after;
    private final List<Edit> edits = new ArrayList<>();
    /** For each edit, its groups, named by ids of the old tree. */
    private final List<int[]> groups = new ArrayList<>();
    private final Deque<Integer> addedBrackets = new ArrayDeque<>();
    private int[] gapGroups = {};
    private int oldDone;
    private int newDone;

    private LayoutEdits(Draft draft, Draft laidOut) {
        this.draft = draft;
        this.before = draft.tree;
        this.after = laidOut.tree;
    }

    /** The edits towards {@code laidOut} that lie within the draft's selection, in order. */
    static List<Edit> selected(Draft draft, Draft laidOut) {
        LayoutEdits all = new LayoutEdits(draft, laidOut);
        all.align();
        return all.withinSelection();
    }

    private void align() {
        int was = skipBlanks(before, 0);
        int now = skipBlanks(after, 0);
        while (was < before.tokenCount() || now < after.tokenCount()) {
            boolean same = isSame(was, now);
            if (!same && isRemovable(before.code(was))) {
                noteMoved(before.code(was), was);
                was = skipBlanks(before, was + 1);
            } else if (!same && isAddable(after.code(now))) {
                noteMoved(after.code(now), was);
                now = skipBlanks(after, now + 1);
            } else if (was == before.tokenCount() || now == after.tokenCount()) {
                break;
            } else {
                addGap(before.tokenStart(was), after.tokenStart(now));
                gapGroups = new int[0];
                if (!same) {
                    boolean inString = before.code(was) == Token.STRING_TEXT;
                    add(before.tokenEnd(was), after.tokenEnd(now),
                            inString ? new int[] {before.parent(was)} : gapGroups);
                }
                oldDone = before.tokenEnd(was);
                newDone = after.tokenEnd(now);
                was = skipBlanks(before, was + 1);
                now = skipBlanks(after, now + 1);
            }
        }
        addGap(before.source().length(), after.source().length());
    }

    /** A comma may cross a comment, and a bracket has a partner. */
    private void noteMoved(int code, int nextOldToken) {
        int group = ALONE;
        if (code == Token.OPEN_PAREN || code == Token.OPEN_BRACE) {
            group = nextOldToken;
            addedBrackets.push(group);
        } else if (code == Token.CLOSE_PAREN || code == Token.CLOSE_BRACE) {
            group = addedBrackets.isEmpty() ? ALONE : addedBrackets.pop();
        } else if (code == Token.COMMA) {
            group = before.codeBefore(nextOldToken);
        }
        if (group != ALONE) {
            gapGroups = Arrays.copyOf(gapGroups, gapGroups.length + 1);
            gapGroups[gapGroups.length - 1] = group;
        }
    }

    /** Cuts what lies between two tokens into a line's end, whole lines, and a line's indent. */
    private void addGap(int oldEnd, int newEnd) {
        SourceText old = before.source();
        SourceText fresh = after.source();
        int oldBreak = lineEnd(old, oldDone, oldEnd);
        int newBreak = lineEnd(fresh, newDone, newEnd);
        while (oldBreak < oldEnd && newBreak < newEnd) {
            add(oldBreak, newBreak, gapGroups);
            oldDone = nextLine(old, oldBreak);
            newDone = nextLine(fresh, newBreak);
            oldBreak = lineEnd(old, oldDone, oldEnd);
            newBreak = lineEnd(fresh, newDone, newEnd);
            while (oldBreak < oldEnd && newBreak == newEnd) {
                add(nextLine(old, oldBreak), newDone, gapGroups);
                oldBreak = lineEnd(old, oldDone, oldEnd);
            }
        }
        add(oldEnd, newEnd, gapGroups);
    }

    private void add(int oldEnd, int newEnd, int[] ownGroups) {
        if (!Arrays.equals(before.source().bytes(), oldDone, oldEnd,
                after.source().bytes(), newDone, newEnd)) {
            edits.add(new Edit(oldDone, oldEnd, after.source().slice(newDone, newEnd)));
            groups.add(ownGroups);
        }
        oldDone = oldEnd;
        newDone = newEnd;
    }

    private List<Edit> withinSelection() {
        BitSet dropped = new BitSet();
        BitSet brokenGroups = new BitSet();
        // An edit may be in two groups, so that dropping it for one breaks the other.
        for (boolean again = true; again; ) {
            again = false;
            for (int i = dropped.nextClearBit(0); i < edits.size();
                    i = dropped.nextClearBit(i + 1)) {
                Edit edit = edits.get(i);
                boolean drop = !draft.selection.covers(draft.text, edit.start(), edit.end());
                for (int group : groups.get(i)) {
                    drop |= brokenGroups.get(group);
                }
                if (drop) {
                    dropped.set(i);
                    for (int group : groups.get(i)) {
                        brokenGroups.set(group);
                        again = true;
                    }
                }
            }
        }
        List<Edit> kept = new ArrayList<>();
        for (int i = dropped.nextClearBit(0); i < edits.size(); i = dropped.nextClearBit(i + 1)) {
            kept.add(edits.get(i));
        }
        return kept;
    }

    private boolean isSame(int was, int now) {
        return was < before.tokenCount() && now < after.tokenCount()
                && Arrays.equals(before.source().bytes(), before.tokenStart(was),
                        before.tokenEnd(was), after.source().bytes(), after.tokenStart(now),
                        after.tokenEnd(now));
    }

    private static boolean isRemovable(int code) {
        return code == Token.SEMICOLON || code == Token.COMMA;
    }

    private static boolean isAddable(int code) {
        return isRemovable(code) || code == Token.OPEN_PAREN || code == Token.CLOSE_PAREN
                || code == Token.OPEN_BRACE || code == Token.CLOSE_BRACE || code == Token.RETURN;
    }

    private static int skipBlanks(FlatTree tree, int token) {
        int id = token;
        while (tree.code(id) == Token.WHITESPACE || tree.code(id) == Token.NEWLINE) {
            id++;
        }
        return id;
    }

    private static int lineEnd(SourceText text, int from, int limit) {
        for (int i = from; i < limit; i++) {
            if (text.byteAt(i) == '\n') {
                return i > from && text.byteAt(i - 1) == '\r' ? i - 1 : i;
            }
        }
        return limit;
    }

    private static int nextLine(SourceText text, int lineEnd) {
        return lineEnd + (text.byteAt(lineEnd) == '\r' ? 2 : 1);
    }
}
