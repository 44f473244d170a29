package dev.julienne.layout.internal;

import static dev.julienne.syntax.internal.FlatTree.NONE;

import dev.julienne.layout.internal.Breakpoints.BreakRole;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.internal.Flag;
import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.syntax.internal.Token;
import dev.julienne.syntax.versions.internal.VersionedForm;

/** Everything in brackets. */
final class ListLayout {
    private final Layout layout;
    private final FlatTree tree;
    private final TokenWriter writer;
    private final Restraints restraints;
    private final Breakpoints breakpoints;

    ListLayout(Layout layout) {
        this.layout = layout;
        this.tree = layout.tree;
        this.writer = layout.writer;
        this.restraints = layout.restraints;
        this.breakpoints = layout.breakpoints;
    }

    /** Something with brackets after it. */
    void call(int id) {
        int callee = tree.firstChild(id);
        if (tree.code(callee) == Token.SUBTYPE && !tree.has(callee, Flag.DOTTED)) {
            // <:(A, B) is no call, and Runic leaves it be.
            layout.keepGaps(id);
            return;
        }
        layout.node(callee);
        int opener = tree.nextSibling(callee);
        if (tree.code(opener) == Token.DOT) {
            layout.child(opener, Spacing.KEEP, layout.lineLevel());
            opener = tree.nextSibling(opener);
        }
        brackets(id, opener);
    }

    /** The children of {@code list} from its opening bracket on. */
    void brackets(int list, int opener) {
        int closer = tree.lastToken(list);
        writer.gap(opener, Spacing.KEEP, layout.lineLevel());
        writer.token(opener);
        OperatorSpacing.Enclosure outer = layout.spacing.enter(tree.kind(list));
        if (closer == opener + 1) {
            writer.token(closer);
        } else if (Matrices.keepsBrackets(tree, list)) {
            breakpoints.forbid();
            for (int child = tree.nextSibling(opener); child != NONE;
                    child = tree.nextSibling(child)) {
                layout.child(child, Spacing.KEEP, layout.lineLevel());
            }
            breakpoints.allow();
        } else if (VersionedForm.isCallee(tree, list)) {
            callee(list, opener, closer);
            writer.token(closer);
        } else {
            contents(list, opener, closer);
            writer.token(closer);
        }
        layout.spacing.place = outer;
    }

    /** No line end may come before its closer, so the brackets stay where they are. */
    private void callee(int list, int opener, int closer) {
        int first = tree.nextSibling(opener);
        if (VersionedForm.at(tree, closer) != null) {
            // It is there already, and the code means another thing without it.
            contents(list, opener, closer);
            return;
        }
        int step = layout.lineEnds.within(opener, tree.firstToken(first)) ? layout.step : 0;
        breakpoints.forbid();
        layout.level += step;
        items(list, first, Spacing.AFTER_OPENER, false);
        writer.gap(closer, Spacing.NONE, layout.lineLevel());
        layout.level -= step;
        breakpoints.allow();
    }

    private void contents(int list, int opener, int closer) {
        Kind kind = tree.kind(list);
        boolean spaced = kind != Kind.MATRIX && kind != Kind.TYPED_MATRIX
                && kind != Kind.COMPREHENSION && kind != Kind.TYPED_COMPREHENSION;
        Spacing opening = spaced ? Spacing.AFTER_OPENER : Spacing.KEEP;
        int first = tree.nextSibling(opener);
        boolean spansLines = layout.lineEnds.within(opener, closer);
        boolean hugs = spansLines && layout.choices.hugsBrackets
                && !layout.lineEnds.directlyWithin(opener + 1, closer - 1);
        boolean broken = spansLines && !hugs;
        int outer = layout.level;
        layout.level = layout.indentation.base() + (hugs ? 0 : layout.step);
        int level = layout.lineLevel();
        // A named tuple opens with (; and only then breaks.
        if (tree.kind(first) == Kind.PARAMETERS && (tree.firstToken(first) == opener + 1
                || (!broken && !hasComment(opener, tree.firstToken(first))))) {
            layout.child(tree.firstChild(first), opening, level);
            first = after(tree.firstChild(first));
            opening = Spacing.ITEM;
        }
        if (hugs) {
            items(list, first, opening, false);
            writer.gap(closer, spaced ? Spacing.NONE : Spacing.KEEP, level);
        } else if (broken) {
            // The items start on the next line.
            int firstLine = writer.lines() + 1;
            int last = items(list, first, opening, true);
            if (spaced && last != NONE && !endsInComma(list, true)
                    && restraints.mayBreakBefore(closer)
                    && !restraints.isFrozen(tree.lastToken(last))) {
                if (TrailingComma.isAdded(
                        tree, list, last, layout.choices.commas, writer.lines() > firstLine)) {
                    writer.insert(",");
                } else {
                    breakpoints.endsItems(list, last);
                }
            }
            writer.gap(closer, Spacing.NONE, level, level - layout.step,
                    TokenWriter.ENDS_LINE | (first == closer ? TokenWriter.STARTS_LIST : 0));
        } else {
            oneLine(list, first, opening);
            writer.gap(closer, spaced ? Spacing.NONE : Spacing.KEEP, level - layout.step);
        }
        layout.level = outer;
    }

    private void oneLine(int list, int first, Spacing opening) {
        int closer = tree.lastToken(list);
        // A comma could not follow the last item if a comment stands before the closer.
        boolean opens = first != closer && !hasComment(endOfItems(closer), closer)
                && tree.kind(list) != Kind.BRACES_MATRIX
                && !Hazards.followsLoneOperator(tree, closer)
                && VersionedForm.at(tree, closer) != VersionedForm.BARE_LONE_ARGUMENT;
        if (opens) {
            breakpoints.open(
                    isMinor(list) ? BreakRole.OPEN_MINOR : openingRole(), layout.lineLevel());
        } else {
            breakpoints.forbid();
        }
        layout.flatLevels++;
        int last = items(list, first, opening, false);
        layout.flatLevels--;
        boolean hasComma = endsInComma(list, false);
        if (!hasComma && last != NONE && !restraints.isFrozen(closer)
                && layout.choices.commas == Choices.Commas.COLLECTIONS
                && TrailingComma.marksLoneArgument(tree, list, last)) {
            writer.insert(",");
            hasComma = true;
        }
        if (opens) {
            int beforeComma = hasComma || opening == Spacing.KEEP ? NONE : last;
            breakpoints.close(layout.lineLevel() - layout.step, list, beforeComma);
        } else {
            breakpoints.allow();
        }
    }

    private BreakRole openingRole() {
        return layout.continued > 0 ? BreakRole.OPEN_CONTINUED : BreakRole.OPEN;
    }

    // xs[i], T{A}, and the variables in (a, b) -> c, for (a, b) in c and (a, b) = c
    private boolean isMinor(int list) {
        Kind kind = tree.kind(list);
        if (kind != Kind.TUPLE) {
            return kind == Kind.CURLY || kind == Kind.BRACES || kind == Kind.INDEX;
        }
        Kind owner = tree.kind(tree.parent(list));
        return tree.nextSibling(list) != NONE
                && (owner == Kind.LAMBDA || owner == Kind.ITERATION || owner == Kind.ASSIGNMENT);
    }

    private int endOfItems(int closer) {
        int token = tree.codeBefore(closer);
        while (tree.code(token) == Token.COMMA || tree.code(token) == Token.SEMICOLON) {
            token = tree.codeBefore(token);
        }
        return token;
    }

    private boolean endsInComma(int list, boolean broken) {
        int last = tree.codeBefore(tree.lastToken(list));
        return tree.code(last) == Token.COMMA && !dropsComma(list, last, broken);
    }

    /** Writes from {@code first} up to the closer; returns the list's last part, if any. */
    private int items(int list, int first, Spacing opening, boolean broken) {
        Kind kind = tree.kind(list);
        int closer = tree.lastToken(list);
        int level = layout.lineLevel();
        boolean matrix = kind == Kind.MATRIX || kind == Kind.TYPED_MATRIX;
        boolean breaksBetween =
                kind != Kind.BRACES_MATRIX && !(matrix && Matrices.isMultidimensional(tree, list));
        int lastPart = kind == Kind.PAREN_BLOCK ? tree.lastPart(list) : NONE;
        int droppedFrom = lastPart == NONE ? closer : tree.lastToken(lastPart);
        Spacing spacing = opening;
        int last = NONE;
        int child = first;
        while (child != closer) {
            boolean isFirst = child == first;
            if (tree.kind(child) == Kind.PARAMETERS) {
                child = tree.firstChild(child);
            }
            int code = tree.code(child);
            boolean separator = code == Token.COMMA || code == Token.SEMICOLON;
            if (isFirst && broken) {
                writer.gap(tree.firstToken(child), spacing, level, level, TokenWriter.STARTS_LIST);
                layout.node(child);
            } else if (!separator) {
                if (!isFirst && breaksBetween) {
                    breakpoints.separator(level, list);
                }
                layout.child(child, spacing, level);
            } else if (code == Token.COMMA ? !dropsComma(list, child, broken)
                    : child < droppedFrom || !dropsSemicolon(list, child)) {
                boolean tight = spacing == Spacing.NONE
                        || tree.code(tree.codeBefore(child)) == Token.SEMICOLON;
                layout.child(child, matrix ? beforeMatrixSemicolon(child)
                        : tight ? Spacing.NONE : spacing, level);
            }
            spacing = matrix ? layout.spacing.inMatrix(separator ? Spacing.ITEM : Spacing.SINGLE)
                    : code == Token.COMMA ? layout.spacing.afterComma(list)
                    : separator || kind == Kind.BRACES_MATRIX ? Spacing.ITEM : Spacing.NONE;
            spacing = kind == Kind.BRACES_MATRIX && tree.code(after(child)) == Token.SEMICOLON
                    ? Spacing.NONE : spacing;
            int parent = tree.parent(child);
            last = parent != list ? parent : separator ? last : child;
            child = after(child);
        }
        return last;
    }

    private Spacing beforeMatrixSemicolon(int semicolon) {
        // The blank of [a; ;b] keeps its semicolons apart.
        boolean follows = tree.code(tree.codeBefore(semicolon)) == Token.SEMICOLON;
        return follows ? Spacing.KEEP : layout.spacing.inMatrix(Spacing.NONE);
    }

    /** The next child, stepping out of parameters at their end. */
    private int after(int child) {
        int next = tree.nextSibling(child);
        return next != NONE ? next : tree.nextSibling(tree.parent(child));
    }

    private boolean dropsComma(int list, int comma, boolean broken) {
        if (broken || tree.codeAfter(comma) != tree.lastToken(list) || restraints.isFrozen(comma)
                || TrailingComma.isTheAuthors(tree, list, layout.choices.commas)) {
            return false;
        }
        return TrailingComma.isRedundant(tree, list, tree.lastPart(list));
    }

    // (a; b;) loses its last semicolon. In (a;), that one makes the block.
    private boolean dropsSemicolon(int list, int semicolon) {
        return !restraints.isFrozen(semicolon)
                && (tree.code(tree.codeBefore(semicolon)) == Token.SEMICOLON
                        || tree.nextPart(tree.firstPart(list)) != NONE);
    }

    private boolean hasComment(int after, int before) {
        for (int token = after + 1; token < before; token++) {
            if (Token.isComment(tree.code(token))) {
                return true;
            }
        }
        return false;
    }

    /** Puts brackets around a node that has none: {@code (a + b):c}, {@code where {T}}. */
    void enclose(int id, boolean braces) {
        int first = tree.firstToken(id);
        int last = tree.lastToken(id);
        if (!restraints.mayEnclose(first, last)) {
            layout.node(id);
            return;
        }
        boolean broken = layout.lineEnds.within(first, last);
        breakpoints.depth++;
        int outer = layout.level;
        int base = layout.indentation.base();
        layout.level = base + layout.step;
        // The bracket is now what a continued expression starts with.
        layout.continuedFrom -= layout.continuedFrom == first ? 1 : 0;
        writer.insert(braces ? "{" : "(");
        if (!broken) {
            breakpoints.open(braces ? BreakRole.OPEN_MINOR : openingRole(), layout.lineLevel());
        } else if (restraints.mayBreakBefore(first)) {
            writer.newLine(layout.lineLevel());
        }
        layout.flatLevels += broken ? 0 : 1;
        layout.node(id);
        layout.flatLevels -= broken ? 0 : 1;
        layout.level = base;
        if (!broken) {
            breakpoints.close(layout.lineLevel(), NONE, braces ? id : NONE);
        } else if (restraints.mayBreakBefore(last)) {
            if (braces && TrailingComma.isAdded(tree, NONE, id, layout.choices.commas, true)) {
                writer.insert(",");
            }
            writer.newLine(layout.lineLevel());
        }
        writer.insert(braces ? "}" : ")");
        layout.level = outer;
        breakpoints.depth--;
    }
}
