package dev.julienne.engine.internal.draft;

import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.syntax.internal.Token;
import dev.julienne.syntax.internal.TokenSet;
import dev.julienne.text.Edit;
import dev.julienne.text.SourceText;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/**
 * Takes the layout of a whole text apart into small edits, so that only those on selected lines
 * need be made. The two texts are matched token by token. Edits that are right only together, such
 * as a pair of added parentheses or the lines of a string or a list, form a group.
 */
final class LayoutEdits {
    private static final int ALONE = -1;

    private final FlatTree before;
    private final FlatTree after;
    private final EditGroups edits = new EditGroups();
    private final Deque<Integer> addedBrackets = new ArrayDeque<>();
    private int[] gapGroups = {};
    private int oldDone;
    private int newDone;

    private LayoutEdits(Draft draft, Draft laidOut) {
        this.before = draft.tree;
        this.after = laidOut.tree;
    }

    /** The edits towards {@code laidOut} that lie within the draft's selection, in order. */
    static List<Edit> selected(Draft draft, Draft laidOut) {
        LayoutEdits all = new LayoutEdits(draft, laidOut);
        all.align();
        return all.edits.within(
                edit -> draft.selection.covers(draft.text, edit.start(), edit.end()));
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
                if (TokenSet.OPENING_BRACKETS.contains(before.code(was))) {
                    edits.enter(before.parent(was));
                } else if (TokenSet.CLOSING_BRACKETS.contains(before.code(was))) {
                    edits.leave();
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

    private void add(int oldEnd, int newEnd, int[] groups) {
        SourceText old = before.source();
        SourceText fresh = after.source();
        if (!Arrays.equals(old.bytes(), oldDone, oldEnd, fresh.bytes(), newDone, newEnd)) {
            Edit edit = new Edit(oldDone, oldEnd, fresh.slice(newDone, newEnd));
            boolean startsLine = oldDone == 0 || old.byteAt(oldDone - 1) == '\n';
            boolean endedLine = lineEnd(old, oldDone, oldEnd) < oldEnd;
            boolean endsLine = lineEnd(fresh, newDone, newEnd) < newEnd;
            if (endedLine && !endsLine && !startsLine) {
                edits.addJoin(edit, groups);
            } else {
                edits.add(edit, groups, startsLine || endedLine || endsLine);
            }
        }
        oldDone = oldEnd;
        newDone = newEnd;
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
