package dev.julienne.layout.internal;

import static dev.julienne.syntax.internal.FlatTree.NONE;

import dev.julienne.layout.internal.Breakpoints.BreakRole;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.internal.Flag;
import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.syntax.internal.Precedence;
import dev.julienne.syntax.internal.Token;

/** Operators: the blanks around them, and the lines that continue after them. */
final class OperatorLayout {
    private final Layout layout;
    private final FlatTree tree;
    private final TokenWriter writer;
    private final Restraints restraints;
    private final Breakpoints breakpoints;

    OperatorLayout(Layout layout) {
        this.layout = layout;
        this.tree = layout.tree;
        this.writer = layout.writer;
        this.restraints = layout.restraints;
        this.breakpoints = layout.breakpoints;
    }

    /** Writes an operator, and the gap before it. */
    void sign(int operator, Spacing spacing, int level) {
        layout.child(operator, layout.spacing.before(operator, spacing), level);
    }

    /** A chain; if it is {@code assigned}, even its first operand continues a line. */
    void binary(int id, boolean assigned) {
        int operand = tree.firstChild(id);
        int first = tree.nextSibling(operand);
        int code = tree.code(first);
        int precedence = Precedence.of(code);
        boolean comparisons = precedence == Precedence.COMPARISON
                && tree.nextSibling(tree.nextSibling(first)) != NONE;
        int outer = comparisons ? layout.continueWithin(id) : layout.continued;
        boolean continues = isCall(id) || code == Token.AND || code == Token.OR;
        int level = layout.indentation.continuation(
                id, continues ? layout.level + layout.step : layout.lineLevel());
        int outerChain = layout.chainLevel;
        layout.chainLevel = level;
        int outerFloor = layout.indentation.raiseFloor(comparisons ? level : 0);
        operand(operand, assigned && continues);
        for (int operator = first; operator != NONE; operator = tree.nextSibling(operand)) {
            int left = operand;
            operand = tree.nextSibling(operator);
            Spacing spacing = spacing(left, operator, operand);
            sign(operator, spacing, level);
            if (mayBreakAfter(operator, spacing)) {
                breakpoints.add(BreakRole.of(precedence, code), level);
                writer.gapAfterOperator(tree.firstToken(operand), spacing, level);
            } else {
                writer.gap(tree.firstToken(operand), spacing, level);
            }
            operand(operand, continues);
        }
        layout.indentation.restoreFloor(outerFloor);
        layout.chainLevel = outerChain;
        layout.continued = outer;
    }

    private boolean mayBreakAfter(int operator, Spacing spacing) {
        int code = tree.code(operator);
        if (code == Token.SUBTYPE) {
            // Below `struct A{T} <:`, the supertype would look like a field.
            return spacing != Spacing.NONE && !tree.is(tree.codeBefore(operator), "}");
        }
        int precedence = Precedence.of(code);
        return precedence != Precedence.POWER && precedence != Precedence.RANGE
                && precedence != Precedence.RATIONAL
                && !Hazards.isWrappingArithmetic(tree, operator);
    }

    private void operand(int id, boolean continuesLine) {
        if (continuesLine && !tree.isToken(id)) {
            layout.strings.markContinued(id);
        }
        layout.node(id);
    }

    private Spacing spacing(int left, int operator, int right) {
        if (Hazards.isDocMacroCall(tree, left)) {
            return Spacing.KEEP;
        }
        Spacing usual = switch (tree.code(operator)) {
            case Token.AND, Token.OR -> Spacing.KEEP;
            case Token.ARROW -> tree.is(operator, "-->") ? Spacing.KEEP : Spacing.OPERATOR;
            case Token.POWER ->
                    tree.is(operator, "^") ? tightSpacing(left, operator, right) : Spacing.OPERATOR;
            default -> Spacing.OPERATOR;
        };
        return layout.spacing.around(left, operator, right, usual);
    }

    /** Whether the chain calls a function, unlike {@code a && b} and {@code a < b < c}. */
    private boolean isCall(int binary) {
        int operator = tree.nextSibling(tree.firstChild(binary));
        int code = tree.code(operator);
        if (Precedence.of(code) == Precedence.COMPARISON) {
            return tree.nextSibling(tree.nextSibling(operator)) == NONE
                    && (code != Token.SUBTYPE || tree.has(operator, Flag.DOTTED));
        }
        return code != Token.AND && code != Token.OR
                && !(code == Token.ARROW && tree.is(operator, "-->"));
    }

    // a + 1:b becomes (a + 1):b.
    void range(int id) {
        int operand = tree.firstChild(id);
        int level = layout.indentation.continuation(id, layout.level + layout.step);
        OperatorSpacing.Enclosure outer = layout.spacing.enter(Kind.INDEX);
        bound(operand);
        for (int colon = tree.nextSibling(operand); colon != NONE;
                colon = tree.nextSibling(operand)) {
            int left = operand;
            operand = tree.nextSibling(colon);
            Spacing spacing = Hazards.isDocMacroCall(tree, left)
                    ? Spacing.KEEP : tightSpacing(left, colon, operand);
            layout.child(colon, spacing, level);
            writer.gap(tree.firstToken(operand), spacing, level);
            bound(operand);
        }
        layout.spacing.place = outer;
    }

    /** A long line reads better than {@code 1:(} with the bound on a line of its own. */
    private void bound(int id) {
        boolean isEnclosed = getsParentheses(id);
        boolean staysWhole = (isEnclosed || tree.kind(id) == Kind.PARENS)
                && !layout.lineEnds.within(tree.firstToken(id), tree.lastToken(id));
        if (staysWhole) {
            breakpoints.forbid();
        }
        if (isEnclosed) {
            layout.lists.enclose(id, false);
        } else {
            layout.node(id);
        }
        if (staysWhole) {
            breakpoints.allow();
        }
    }

    private boolean getsParentheses(int id) {
        return layout.choices.addsParentheses && Hazards.getsParentheses(tree, id);
    }

    // x::T and ::T
    void tight(int id) {
        int first = tree.firstChild(id);
        int operator = tree.code(first) == Token.DOUBLE_COLON && tree.has(first, Flag.SYNTAX)
                ? first : tree.nextSibling(first);
        int right = tree.nextSibling(operator);
        layout.spaceChildren(id, operator == first ? tightSpacing(NONE, operator, right)
                : layout.spacing.before(operator, tightSpacing(first, operator, right)));
    }

    void unary(int id) {
        int operator = tree.firstChild(id);
        if (Hazards.startsLooseBound(tree, operator)) {
            breakpoints.spoil();
        }
        layout.spaceChildren(id, tree.code(operator) == Token.SUBTYPE
                ? tightSpacing(NONE, operator, tree.nextSibling(operator))
                : Spacing.KEEP);
    }

    /** No blanks, unless a comment or line end is there, or signs would fuse: {@code a : :b}. */
    private Spacing tightSpacing(int left, int operator, int right) {
        int before = left == NONE ? operator - 1 : tree.lastToken(left);
        int after = tree.firstToken(right);
        if (before + 1 == operator && after == operator + 1) {
            return Spacing.NONE;
        }
        for (int token = before + 1; token < after; token++) {
            if (token != operator && tree.code(token) != Token.WHITESPACE) {
                return Spacing.KEEP;
            }
        }
        String fusing = tree.code(operator) == Token.COLON ? ":=<>" : "=";
        boolean fusesRight = fusing.indexOf(tree.source().byteAt(tree.tokenStart(after))) >= 0
                || (tree.kind(after) == Kind.OPERATOR && tree.code(after + 1) == Token.CHAR);
        boolean fusesLeft = left != NONE
                && (Hazards.fusesWithNext(tree, before) || keepsFinalPoint(before))
                && !getsParentheses(left);
        return fusesLeft || (fusesRight && !getsParentheses(right))
                ? Spacing.KEEP : Spacing.NONE;
    }

    private boolean keepsFinalPoint(int token) {
        return layout.choices.numbers == Choices.NumberForm.KEEP && tree.code(token) == Token.FLOAT
                && tree.source().byteAt(tree.tokenEnd(token) - 1) == '.';
    }

    // a ? b : c ? d : e is one chain.
    void ternary(int id) {
        int outer = layout.continueWithin(id);
        int level = layout.indentation.continuation(id, layout.lineLevel());
        int node = id;
        while (tree.kind(node) == Kind.TERNARY) {
            int condition = tree.firstChild(node);
            int question = tree.nextSibling(condition);
            int value = tree.nextSibling(question);
            int colon = tree.nextSibling(value);
            node = tree.nextSibling(colon);
            breakpoints.depth++;
            layout.node(condition);
            sign(question, Spacing.OPERATOR, level);
            breakpoints.add(BreakRole.THEN, level);
            layout.child(value, Spacing.OPERATOR, level);
            sign(colon, Spacing.OPERATOR, level);
            breakpoints.depth--;
            breakpoints.add(BreakRole.ELSE, level);
            writer.gap(tree.firstToken(node), Spacing.OPERATOR, level);
        }
        layout.node(node);
        layout.continued = outer;
    }

    void where(int id) {
        int left = tree.firstChild(id);
        int keyword = tree.nextSibling(left);
        int variables = tree.nextSibling(keyword);
        layout.node(left);
        layout.child(keyword, Spacing.WORD, layout.lineLevel());
        writer.gap(tree.firstToken(variables), Spacing.WORD, layout.lineLevel());
        OperatorSpacing.Enclosure outer = layout.spacing.enter(Kind.CURLY);
        if (!layout.choices.addsBraces || tree.kind(tree.unwrap(variables)) == Kind.BRACES
                || Hazards.forbidBracesAround(tree, variables, layout.choices.addsParentheses)) {
            layout.node(variables);
        } else {
            layout.lists.enclose(variables, true);
        }
        layout.spacing.place = outer;
    }

    // By default, for i = xs and for i ∈ xs become for i in xs.
    void iteration(int id) {
        int variable = tree.firstChild(id);
        int sign = tree.nextSibling(variable);
        int collection = tree.nextSibling(sign);
        int level = layout.indentation.collection(id);
        layout.node(variable);
        writer.gap(sign, Spacing.OPERATOR, layout.lineLevel());
        int wanted = restraints.isFrozen(sign) ? tree.code(sign) : switch (layout.choices.forSign) {
            case IN -> Token.IN;
            case EQUALS_FOR_RANGES -> tree.code(sign) == Token.ELEMENT_OF || isFiltered(id)
                    ? tree.code(sign)
                    : tree.kind(collection) == Kind.RANGE ? Token.EQUALS : Token.IN;
            case KEEP -> tree.code(sign);
        };
        if (wanted == tree.code(sign)) {
            writer.token(sign);
        } else {
            writer.respell(sign, wanted == Token.IN ? "in" : "=");
        }
        layout.child(collection, Spacing.OPERATOR, level);
    }

    /** JuliaFormatter leaves the signs of a generator with an {@code if} to its author. */
    private boolean isFiltered(int iteration) {
        int clause = tree.parent(iteration);
        return tree.kind(clause) == Kind.FOR_CLAUSE && tree.childWithCode(clause, Token.IF) != NONE;
    }
}
