package dev.julienne.layout.internal;

import static dev.julienne.syntax.internal.FlatTree.NONE;

import dev.julienne.layout.FinalReturn;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.syntax.internal.Token;

/** The file, and constructs that run from a keyword to an {@code end}. */
final class BlockLayout {
    private final Layout layout;
    private final FlatTree tree;
    private final TokenWriter writer;
    private final Restraints restraints;
    private boolean stopsAtChange;
    private int modulesAround;
    private boolean seenModule;
    /** Where the last run of semicolons ended, so that it is scanned only once. */
    private int afterSemicolons;

    BlockLayout(Layout layout) {
        this.layout = layout;
        this.tree = layout.tree;
        this.writer = layout.writer;
        this.restraints = layout.restraints;
    }

    void file(boolean onlyUntilChange) {
        stopsAtChange = onlyUntilChange;
        writer.start();
        int first = tree.firstChild(tree.rootId());
        for (int statement = first; statement != NONE; statement = tree.nextSibling(statement)) {
            writer.gap(tree.firstToken(statement), Spacing.KEEP, 0);
            if (stopsAtChange && layout.out.hasDiverged()) {
                return;
            }
            layout.node(statement);
        }
        writer.finish();
    }

    void construct(int id) {
        int keyword = tree.firstChild(id);
        Kind kind = tree.kind(id);
        if (kind == Kind.DO) {
            int call = keyword;
            keyword = tree.nextSibling(call);
            layout.node(call);
            writer.gap(keyword, tree.kind(call) == Kind.CALL ? Spacing.WORD : Spacing.KEEP,
                    layout.lineLevel());
        }
        int step = kind != Kind.MODULE || indentsModule(id) ? layout.step : 0;
        int modules = modulesAround;
        modulesAround += kind == Kind.MODULE ? 1 : 0;
        int outer = layout.level;
        OperatorSpacing.Enclosure place = layout.spacing.place;
        layout.level = layout.indentation.base() + step;
        layout.spacing.place = OperatorSpacing.Enclosure.PLAIN;
        clause(id, keyword, step);
        layout.spacing.place = place;
        layout.level = outer;
        modulesAround = modules;
    }

    // abstract type A end
    void bodilessType(int id) {
        int child = tree.firstChild(id);
        writer.token(child);
        for (int i = 1; (child = tree.nextSibling(child)) != NONE; i++) {
            layout.child(child, i <= 2 ? Spacing.WORD : Spacing.KEEP, layout.lineLevel());
        }
    }

    /** By default, a module is indented unless it is all that a file holds. */
    private boolean indentsModule(int id) {
        if (modulesAround > 0 || layout.choices.modules != Choices.Modules.UNLESS_ALONE) {
            return modulesAround > 0 && layout.choices.modules != Choices.Modules.NEVER;
        }
        boolean documented = tree.kind(tree.parent(id)) == Kind.DOCUMENTED;
        int statement = documented ? tree.parent(id) : id;
        int list = tree.parent(statement);
        if (tree.kind(list) != Kind.SOURCE_FILE && tree.kind(list) != Kind.STATEMENTS) {
            return false;
        }
        // Runic overlooks a documented module that is not the file's first.
        boolean overlooked = documented && seenModule;
        seenModule = true;
        return !overlooked
                && (tree.firstChild(list) != statement || tree.nextSibling(statement) != NONE);
    }

    /** A keyword, its header, its block, and any further clauses and {@code end}. */
    private void clause(int id, int keyword, int step) {
        Kind kind = tree.kind(id);
        writer.token(keyword);
        int child = tree.nextSibling(keyword);
        if (tree.code(child) == Token.STRUCT) {
            layout.child(child, Spacing.WORD, layout.lineLevel());
            child = tree.nextSibling(child);
        }
        int outer = layout.indentation.enterHeader(
                step, kind == Kind.LET || isComma(tree.nextSibling(child)));
        if (kind == Kind.FOR || kind == Kind.LET || kind == Kind.DO) {
            child = layout.sequences.header(id, child);
        } else if (tree.kind(child) != Kind.BLOCK) {
            layout.child(child, kind == Kind.MACRO ? Spacing.KEEP : Spacing.WORD,
                    layout.lineLevel());
            child = tree.nextSibling(child);
        }
        boolean bodiless = tree.kind(child) != Kind.BLOCK;
        if (bodiless) {
            // function f end
            layout.child(child, Spacing.KEEP, layout.lineLevel());
        }
        layout.indentation.leaveHeader(step, outer);
        if (bodiless) {
            return;
        }
        int outdent = restraints.isUnindented(child) ? step : 0;
        layout.level -= outdent;
        block(id, child, step - outdent);
        layout.level += outdent;
        while ((child = tree.nextSibling(child)) != NONE) {
            if (tree.isToken(child)) {
                writer.token(child);
            } else {
                clause(child, tree.firstChild(child), step);
            }
        }
    }

    private boolean isComma(int id) {
        return id != NONE && tree.code(id) == Token.COMMA;
    }

    /** The statements of a block, and the gap up to the keyword after them. */
    private void block(int owner, int block, int step) {
        Kind kind = tree.kind(owner);
        int level = layout.lineLevel();
        int closer = tree.codeAfter(tree.lastToken(block));
        boolean bare = kind == Kind.BEGIN || kind == Kind.QUOTE_BLOCK;
        int closerLevel = (bare ? level : layout.level) - step;
        int child = tree.firstChild(block);
        if (LineEnds.isEmptyArgumentList(tree, child)) {
            layout.child(child, Spacing.KEEP, level);
            child = tree.nextSibling(child);
        }
        if (child == NONE) {
            boolean broken = layout.lineEnds.within(tree.lastToken(block) + 1, closer - 1);
            writer.gap(closer, Spacing.KEEP, level, closerLevel,
                    broken ? TokenWriter.STARTS_BLOCK | TokenWriter.ENDS_LINE : 0);
            return;
        }
        FinalReturn added =
                layout.options.explicitReturn() ? FinalReturn.of(tree.node(owner)) : null;
        int returned = added == null ? NONE : FlatTree.idOf(added.statement());
        if (returned != NONE && restraints.isDisabled(tree.firstToken(returned))) {
            returned = NONE;
        }
        boolean afterLoop = added != null && returned != NONE && added.followsLoop();
        int demands = TokenWriter.STARTS_BLOCK;
        int statement = NONE;
        int next = tree.firstPart(block);
        for (; child != NONE; child = tree.nextSibling(child)) {
            if (tree.code(child) == Token.SEMICOLON) {
                if (keepsSemicolon(owner, child, statement, next, afterLoop ? NONE : returned)) {
                    semicolon(owner, child, statement, next, level);
                }
                continue;
            }
            statement = child;
            next = tree.nextPart(child);
            boolean addsReturn = child == returned && !afterLoop;
            writer.gap(tree.firstToken(child), Spacing.KEEP, level, level,
                    addsReturn ? demands | TokenWriter.ENDS_LINE : demands);
            if (stopsAtChange && kind == Kind.MODULE && layout.out.hasDiverged()) {
                return;
            }
            if (addsReturn) {
                // With the layout off, the word could join the signature's last token.
                int before = tree.code(tree.firstToken(child) - 1);
                boolean isApart = writer.isAtLineStart() || before == Token.WHITESPACE
                        || before == Token.NEWLINE || before == Token.SEMICOLON;
                writer.insert(isApart ? "return " : " return ");
            }
            layout.node(child);
            demands = 0;
        }
        demands |= endsInColon(statement) ? 0 : TokenWriter.ENDS_LINE;
        if (afterLoop) {
            returnAfterLoop(closer, level, closerLevel);
        } else {
            writer.gap(closer, Spacing.KEEP, level, closerLevel, demands);
        }
    }

    /** Writes a semicolon. If its line is too long, the next statement takes one of its own. */
    private void semicolon(int owner, int semicolon, int previous, int next, int level) {
        boolean parts = previous != NONE && next != NONE
                && isOnlySemicolon(tree.lastToken(previous), semicolon, tree.firstToken(next))
                && restraints.mayBreakBefore(tree.firstToken(next));
        boolean stays = parts && (tree.kind(owner) == Kind.MODULE || endsInColon(previous)
                || wouldDocument(owner, previous));
        if (parts && !stays) {
            layout.breakpoints.add(Breakpoints.BreakRole.STATEMENT, level);
        }
        layout.child(semicolon, Spacing.KEEP, level);
        if (stays) {
            layout.breakpoints.add(Breakpoints.BreakRole.STATEMENT, level);
        }
    }

    private boolean isOnlySemicolon(int before, int semicolon, int after) {
        return (tree.code(before + 1) == Token.WHITESPACE ? before + 2 : before + 1) == semicolon
                && (tree.code(after - 1) == Token.WHITESPACE ? after - 2 : after - 1) == semicolon;
    }

    private void returnAfterLoop(int closer, int level, int closerLevel) {
        if (!restraints.mayBreakBefore(closer)) {
            writer.insert("; return");
            writer.gap(closer, Spacing.KEEP, level, closerLevel, 0);
            return;
        }
        writer.gap(closer, Spacing.KEEP, level, level, TokenWriter.ENDS_LINE);
        writer.insert("return");
        writer.newLine(closerLevel);
    }

    /** A semicolon goes if it ends its line, or will once the block has its line ends. */
    private boolean keepsSemicolon(int owner, int semicolon, int previous, int next, int returned) {
        Kind kind = tree.kind(owner);
        if (kind == Kind.MODULE || !restraints.mayBreakBefore(semicolon)
                || (layout.choices.keepsSemicolons && endsLine(semicolon))) {
            return true;
        }
        if (previous == NONE) {
            return endsInColon(tree.codeBefore(semicolon));
        }
        if (next == NONE) {
            return endsInColon(previous);
        }
        return (next != returned && !endsLine(semicolon)) || endsInColon(previous)
                || wouldDocument(owner, previous);
    }

    private boolean endsLine(int semicolon) {
        int token = Math.max(semicolon + 1, afterSemicolons);
        while (tree.code(token) == Token.WHITESPACE || tree.code(token) == Token.SEMICOLON) {
            token++;
        }
        afterSemicolons = token;
        int code = tree.code(token);
        if (code != Token.CONTINUATION && Token.isComment(code)) {
            token += tree.code(token + 1) == Token.WHITESPACE ? 2 : 1;
        }
        return tree.code(token) == Token.NEWLINE;
    }

    private boolean endsInColon(int statement) {
        return statement != NONE && Hazards.isBareColon(tree, tree.lastToken(statement));
    }

    /** Without its semicolon, {@code "text";} or {@code @doc "text";} takes the next line. */
    private boolean wouldDocument(int owner, int statement) {
        Kind kind = tree.kind(owner);
        if (tree.kind(tree.unwrap(statement)) == Kind.STRING) {
            return kind == Kind.BEGIN || kind == Kind.QUOTE_BLOCK || kind == Kind.STRUCT
                    || kind == Kind.TYPEGROUP;
        }
        int last = tree.lastToken(statement);
        for (int node = tree.parent(last); tree.lastToken(node) == last; node = tree.parent(node)) {
            if (Hazards.isDocMacroCall(tree, node)) {
                return true;
            }
        }
        return false;
    }
}
