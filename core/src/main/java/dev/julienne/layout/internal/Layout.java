package dev.julienne.layout.internal;

import static dev.julienne.syntax.internal.FlatTree.NONE;

import dev.julienne.syntax.internal.Flag;
import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.syntax.internal.Token;

/**
 * The walk. Each node writes the gaps between its own children, by three principles:
 *
 * <ul>
 *   <li>Keywords with an {@code end} and brackets raise the {@link #level} of all within them.
 *   <li>A line that continues an expression is one step deeper; such steps do not add up.
 *   <li>Brackets with a line end anywhere within them get one after the opener and one before
 *       the closer, and so does every block with code in it.
 * </ul>
 *
 * <p>A level counts columns. {@link Indentation} and {@link OperatorSpacing} know where the
 * {@link Choices} depart from these principles.
 */
final class Layout {
    final FlatTree tree;
    final LayoutOptions options;
    final Choices choices;
    /** The columns that one step of indentation takes. */
    final int step;
    final Output out;
    final Breakpoints breakpoints;
    final Restraints restraints;
    final TokenWriter writer;
    final LineEnds lineEnds;
    final Indentation indentation;
    final OperatorSpacing spacing;
    final BlockLayout blocks;
    final ListLayout lists;
    final OperatorLayout operators;
    final AssignmentLayout assignments;
    final SequenceLayout sequences;
    final StringLayout strings;

    /** The indentation level that blocks and brackets have led to. */
    int level;
    /** 1 within an expression all of whose later lines continue it, like a ternary; else 0. */
    int continued;
    /** The first token of the outermost such expression. */
    int continuedFrom;
    /** The level of the later lines of the innermost chain of operators. */
    int chainLevel;
    /** The steps that come from brackets which, so far, are on one line. */
    int flatLevels;

    Layout(FlatTree tree, LayoutOptions options) {
        this.tree = tree;
        this.options = options;
        choices = options.choices();
        step = options.indentWidth();
        out = new Output(tree.source().bytes());
        breakpoints = new Breakpoints(out, options.wrap());
        restraints = new Restraints(tree, options);
        writer = new TokenWriter(tree, out, options, restraints, breakpoints);
        lineEnds = new LineEnds(tree, options.layout());
        indentation = new Indentation(this);
        spacing = new OperatorSpacing(tree, choices);
        blocks = new BlockLayout(this);
        lists = new ListLayout(this);
        operators = new OperatorLayout(this);
        assignments = new AssignmentLayout(this);
        sequences = new SequenceLayout(this);
        strings = new StringLayout(this);
    }

    /** The level of a line that starts here. */
    int lineLevel() {
        return level + continued * step;
    }

    /** Writes the gap before a child, and the child. */
    void child(int id, Spacing blanks, int lineLevel) {
        writer.gap(tree.firstToken(id), blanks, lineLevel);
        node(id);
    }

    /** Writes a token or a node, from its first token to its last. */
    void node(int id) {
        if (!tree.isToken(id)) {
            breakpoints.depth++;
            inner(id);
            breakpoints.depth--;
        } else if (tree.code(id) == Token.FLOAT || tree.code(id) == Token.UNSIGNED) {
            number(id);
        } else {
            writer.token(id);
        }
    }

    private void inner(int id) {
        switch (tree.kind(id)) {
            case CALL, DOT_CALL, CURLY, INDEX, TYPED_MATRIX, TYPED_COMPREHENSION -> lists.call(id);
            case PARENS, PAREN_BLOCK, VECTOR, BRACES, MATRIX, BRACES_MATRIX, COMPREHENSION ->
                    lists.brackets(id, tree.firstChild(id));
            case TUPLE -> {
                if (tree.has(id, Flag.PARENTHESIZED)) {
                    lists.brackets(id, tree.firstChild(id));
                } else {
                    sequences.tuple(id);
                }
            }
            case MACRO_CALL -> macroCall(id);
            case ROW -> {
                breakpoints.forbid();
                spaceChildren(id, spacing.inMatrix(Spacing.SINGLE));
                breakpoints.allow();
            }

            case ASSIGNMENT, SHORT_FUNCTION -> assignments.assignment(id);
            case BINARY -> operators.binary(id, false);
            case RANGE -> operators.range(id);
            case TERNARY -> operators.ternary(id);
            case TYPED -> operators.tight(id);
            case UNARY -> operators.unary(id);
            case WHERE -> operators.where(id);
            case ITERATION -> operators.iteration(id);
            case LAMBDA -> assignments.lambda(id);
            case SIGNED_NUMBER -> signedNumber(id);

            case RETURN, CONST, IMPORT_ALIAS -> spaceChildren(id, Spacing.WORD);
            case GLOBAL, LOCAL -> sequences.declaration(id);
            case IMPORT, USING, EXPORT, PUBLIC -> sequences.names(id);
            case GENERATOR -> sequences.generator(id);
            case STRING, COMMAND -> strings.string(id);

            case BEGIN, QUOTE_BLOCK, IF, WHILE, FOR, LET, TRY, FUNCTION, MACRO, STRUCT, TYPEGROUP,
                    MODULE, DO -> blocks.construct(id);
            case ABSTRACT_TYPE, PRIMITIVE_TYPE -> blocks.bodilessType(id);
            default -> keepGaps(id);
        }
    }

    void keepGaps(int id) {
        spaceChildren(id, Spacing.KEEP);
    }

    void spaceChildren(int id, Spacing blanks) {
        int child = tree.firstChild(id);
        node(child);
        while ((child = tree.nextSibling(child)) != NONE) {
            child(child, blanks, lineLevel());
        }
    }

    /** Makes every line that starts within the node a continuation; returns the old state. */
    int continueWithin(int id) {
        int before = continued;
        if (before == 0) {
            continuedFrom = tree.firstToken(id);
        }
        continued = choices.hangs ? 0 : 1;
        return before;
    }

    private void macroCall(int id) {
        if (tree.has(id, Flag.PARENTHESIZED)) {
            lists.call(id);
        } else {
            macroArguments(tree.firstChild(id));
        }
    }

    /** A break within an argument would leave those after it at the end of some later line. */
    private void macroArguments(int name) {
        int mark = breakpoints.mark();
        Spacing between = spacing.betweenWords();
        node(name);
        for (int child = tree.nextSibling(name); child != NONE; child = tree.nextSibling(child)) {
            breakpoints.dropSince(mark);
            child(child, between, lineLevel());
        }
    }

    private void signedNumber(int id) {
        int sign = tree.firstToken(id);
        int number = tree.lastToken(id);
        if (tree.code(number) == Token.FLOAT && tree.is(sign, "−") && !restraints.isFrozen(sign)
                && choices.numbers == Choices.NumberForm.CANONICAL
                && NumberSpelling.isPlainDecimal(tree.text(number))) {
            writer.respell(sign, "-");
        } else {
            writer.token(sign);
        }
        node(number);
    }

    private void number(int token) {
        byte[] source = tree.source().bytes();
        if (restraints.isFrozen(token)
                || (Hazards.touchesName(tree, token) && !writer.isAtLineStart())
                || choices.numbers == Choices.NumberForm.KEEP
                || NumberSpelling.isCanonical(source, tree.start(token), tree.end(token))) {
            writer.token(token);
        } else {
            String literal = tree.text(token);
            writer.respell(token, choices.numbers == Choices.NumberForm.ZEROS
                    ? NumberSpelling.withZeros(literal) : NumberSpelling.canonical(literal));
        }
    }
}
