package dev.julienne.layout.internal;

import static dev.julienne.syntax.internal.FlatTree.NONE;

import dev.julienne.layout.internal.Breakpoints.BreakRole;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.syntax.internal.Token;
import dev.julienne.syntax.versions.internal.VersionedForm;

/** Lists without brackets of their own, whose later lines are continuations. */
final class SequenceLayout {
    private final Layout layout;
    private final FlatTree tree;
    private final Breakpoints breakpoints;

    SequenceLayout(Layout layout) {
        this.layout = layout;
        this.tree = layout.tree;
        this.breakpoints = layout.breakpoints;
    }

    // a, b = b, a
    void tuple(int id) {
        int outer = layout.continueWithin(id);
        int level = layout.indentation.continuation(id, layout.lineLevel());
        int first = tree.firstChild(id);
        layout.node(first);
        boolean assigned =
                tree.kind(tree.parent(id)) == Kind.ASSIGNMENT && tree.nextPart(id) != NONE;
        rest(first, Spacing.NONE, Spacing.ITEM, level,
                assigned ? BreakRole.BINDING : BreakRole.FILL);
        layout.continued = outer;
    }

    // export a, b and using A: b
    void names(int id) {
        int outer = layout.continueWithin(id);
        int keyword = tree.firstChild(id);
        int level = layout.indentation.deeper();
        layout.node(keyword);
        layout.child(tree.nextSibling(keyword), Spacing.WORD, level);
        rest(tree.nextSibling(keyword), Spacing.NONE,
                layout.choices.hangs ? Spacing.ITEM : Spacing.WORD, level, BreakRole.NAME);
        layout.continued = outer;
    }

    // global a, b and global a = 1
    void declaration(int id) {
        int first = tree.firstPart(id);
        if (tree.nextSibling(first) != NONE) {
            names(id);
        } else {
            layout.node(tree.firstChild(id));
            layout.child(first, Spacing.WORD, layout.indentation.deeper());
        }
    }

    /** What stands between {@code for}, {@code let} or {@code do} and the block; returns that. */
    int header(int owner, int first) {
        if (tree.kind(first) == Kind.BLOCK) {
            return first;
        }
        Kind kind = tree.kind(owner);
        boolean several = tree.code(tree.nextSibling(first)) == Token.COMMA;
        layout.writer.gap(tree.firstToken(first), Spacing.WORD, layout.lineLevel());
        int outer = kind == Kind.DO || (kind == Kind.FOR && several)
                ? layout.continueWithin(first)
                : layout.continued;
        int level = layout.level + layout.step;
        // Below `do (`, the arguments would look like the body.
        boolean staysWhole = kind == Kind.DO && !layout.lineEnds.within(
                tree.firstToken(first), tree.lastToken(lastBeforeBlock(first)));
        if (staysWhole) {
            layout.breakpoints.forbid();
        }
        layout.node(first);
        int block = kind == Kind.FOR
                ? iterations(first, level)
                : rest(first, Spacing.NONE, Spacing.ITEM, level,
                        kind == Kind.DO ? BreakRole.BINDING : BreakRole.FILL);
        if (staysWhole) {
            layout.breakpoints.allow();
        }
        layout.continued = outer;
        return block;
    }

    private int lastBeforeBlock(int first) {
        int last = first;
        while (tree.kind(tree.nextSibling(last)) != Kind.BLOCK) {
            last = tree.nextSibling(last);
        }
        return last;
    }

    // x for a in as, b in bs if p
    void generator(int id) {
        int outer = layout.continueWithin(id);
        int level = layout.indentation.continuation(id, layout.lineLevel());
        int part = tree.firstChild(id);
        layout.node(part);
        while ((part = tree.nextSibling(part)) != NONE) {
            int keyword = tree.firstChild(part);
            while (keyword != NONE) {
                mayBreakBefore(keyword, BreakRole.CLAUSE, level);
                layout.child(keyword, layout.spacing.betweenWords(), level);
                breakpoints.depth++;
                int first = tree.nextSibling(keyword);
                layout.child(first, layout.spacing.betweenWords(), level);
                keyword = iterations(first, level);
                breakpoints.depth--;
            }
        }
        layout.continued = outer;
    }

    // , b in bs, c in cs
    private int iterations(int first, int level) {
        return layout.choices.collapsesBlanks
                ? rest(first, Spacing.NONE, Spacing.ITEM, level, BreakRole.FILL)
                : rest(first, Spacing.KEEP, Spacing.KEEP, level, BreakRole.FILL);
    }

    /** The separators and items after {@code first}; returns the sibling after the last. */
    private int rest(
            int first, Spacing beforeComma, Spacing afterComma, int level, BreakRole role) {
        int next = tree.nextSibling(first);
        while (next != NONE && (tree.code(next) == Token.COMMA || tree.code(next) == Token.COLON)) {
            layout.child(next, beforeComma, level);
            int item = tree.nextSibling(next);
            if (item == NONE) {
                return NONE;
            }
            mayBreakBefore(tree.firstToken(item), role, level);
            layout.child(item, afterComma, level);
            next = tree.nextSibling(item);
        }
        return next;
    }

    private void mayBreakBefore(int token, BreakRole role, int level) {
        if (VersionedForm.ofLineEndBefore(tree, token) == null) {
            breakpoints.add(role, level);
        }
    }
}
