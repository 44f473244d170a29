package dev.julienne.layout.internal;

import static dev.julienne.syntax.internal.FlatTree.NONE;

import dev.julienne.syntax.Kind;
import dev.julienne.syntax.internal.Flag;
import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.syntax.internal.Precedence;
import dev.julienne.syntax.internal.Token;
import dev.julienne.syntax.internal.TokenSet;
import java.util.BitSet;

/** The blanks around infix operators, where the switches make them differ from the usual. */
final class OperatorSpacing {
    /** Where the walk is, as far as blanks depend on it. */
    enum Enclosure {
        PLAIN,
        /** In {@code a[...]} or among the bounds of a range. */
        INDEX,
        /** In <code>A{...}</code> or after {@code where}. */
        TYPE_PARAMETERS
    }

    private static final TokenSet SPACED_AS_ANYWHERE =
            TokenSet.of(Token.DOTS, Token.LAMBDA, Token.ELEMENT_OF);

    Enclosure place = Enclosure.PLAIN;

    private final FlatTree tree;
    private final Choices choices;
    private final Fusing fusing;
    private final boolean isUsual;
    /** The operators, lists and blocks that have been looked at, so that none is twice. */
    private final BitSet examined = new BitSet(0);
    /** Of those, the operators in a spaced run, and the lists and blocks with an aligned part. */
    private final BitSet found = new BitSet(0);

    OperatorSpacing(FlatTree tree, Choices choices) {
        this.tree = tree;
        this.choices = choices;
        this.fusing = new Fusing(tree, choices);
        this.isUsual = !choices.authorSpacesOperators && choices.spaceInKeywords
                && choices.spaceInIndices && choices.spaceInBounds;
    }

    /** Goes into the brackets of a list; returns the place to go back to. */
    Enclosure enter(Kind list) {
        Enclosure outer = place;
        place = switch (list) {
            case INDEX -> Enclosure.INDEX;
            case CURLY -> Enclosure.TYPE_PARAMETERS;
            case PARENS, CALL, DOT_CALL, BRACES -> outer;
            default -> Enclosure.PLAIN;
        };
        return outer;
    }

    /** The blanks after the commas of a list. */
    Spacing afterComma(int list) {
        boolean types = !choices.spaceInTypeParameters && (tree.kind(list) == Kind.CURLY
                || (tree.kind(list) == Kind.BRACES && tree.kind(tree.parent(list)) == Kind.WHERE));
        return types ? Spacing.AFTER_OPENER : Spacing.ITEM;
    }

    /** The blanks between a macro's arguments, or around the keywords of a generator. */
    Spacing betweenWords() {
        return choices.collapsesBlanks ? Spacing.SINGLE : Spacing.KEEP;
    }

    /** The blanks in a matrix that would be {@code tidy} if they were not the author's. */
    Spacing inMatrix(Spacing tidy) {
        return choices.collapsesBlanks && !choices.keepsAlignment ? tidy : Spacing.KEEP;
    }

    /** The blanks before an operator that has {@code after} after it. */
    Spacing before(int operator, Spacing after) {
        return isAligned(operator) ? Spacing.KEEP : after;
    }

    /** The blanks around an operator, which are {@code usual} in the default style. */
    Spacing around(int left, int operator, int right, Spacing usual) {
        if (isUsual || tree.has(operator, Flag.DOTTED) || tree.code(operator) == Token.IN
                || tree.code(operator) == Token.ISA || !standsBetween(left, operator, right)) {
            return usual;
        }
        if (isAligned(operator)) {
            return Spacing.OPERATOR;
        }
        if (isKeywordSign(operator)) {
            return choices.spaceInKeywords ? Spacing.OPERATOR : tight(left, operator, right);
        }
        if (place == Enclosure.TYPE_PARAMETERS && tree.code(operator) == Token.SUBTYPE) {
            return choices.spaceInBounds ? Spacing.OPERATOR : tight(left, operator, right);
        }
        if (place == Enclosure.INDEX && !SPACED_AS_ANYWHERE.contains(tree.code(operator))
                && !followsSemicolon(operator)) {
            if (!choices.spaceInIndices) {
                return tight(left, operator, right);
            }
            return choices.authorSpacesOperators ? Spacing.OPERATOR : usual;
        }
        if (!choices.authorSpacesOperators) {
            return usual;
        }
        return isRunSpaced(operator) ? Spacing.OPERATOR : Spacing.NONE;
    }

    /** In {@code x[i = 1:n; i + 1 < n]}, as macros write it, the condition is no index. */
    private boolean followsSemicolon(int operator) {
        int node = tree.parent(operator);
        while (tree.kind(node) != Kind.INDEX && tree.kind(node) != Kind.RANGE
                && tree.kind(node) != Kind.PARAMETERS) {
            node = tree.parent(node);
        }
        return tree.kind(node) == Kind.PARAMETERS;
    }

    /** The longest name of an aligned group has one blank, so its siblings speak for it. */
    private boolean isAligned(int operator) {
        if (!choices.keepsAlignment || blanksBefore(operator) == 0) {
            return false;
        }
        return blanksBefore(operator) > 1
                || ((tree.code(operator) == Token.DOUBLE_COLON || isKeywordSign(operator))
                        && hasAlignedPart(tree.parent(tree.parent(operator))));
    }

    private boolean hasAlignedPart(int group) {
        if (!examined.get(group)) {
            examined.set(group);
            for (int part = tree.firstPart(group); part != NONE; part = tree.nextPart(part)) {
                boolean infix = tree.kind(part) == Kind.TYPED || tree.kind(part) == Kind.ASSIGNMENT;
                int sign = infix ? tree.nextSibling(tree.firstChild(part)) : NONE;
                if (sign != NONE && tree.isToken(sign) && blanksBefore(sign) > 1) {
                    found.set(group);
                }
            }
        }
        return found.get(group);
    }

    /** How many blanks part a token from code on its line, if nothing else does. */
    private int blanksBefore(int token) {
        boolean parted = token > 1 && tree.code(token - 1) == Token.WHITESPACE
                && tree.codeBefore(token) == token - 2;
        if (!parted) {
            return 0;
        }
        // A tab becomes several.
        int start = tree.tokenStart(token - 1);
        return tree.tokenStart(token) - start + (tree.source().byteAt(start) == '\t' ? 1 : 0);
    }

    /** Whether the operator is on its left operand's line, with no comment on either side. */
    private boolean standsBetween(int left, int operator, int right) {
        int end = tree.firstToken(right);
        for (int token = tree.lastToken(left) + 1; token < end; token++) {
            if (Token.isComment(tree.code(token))
                    || (token < operator && tree.code(token) == Token.NEWLINE)) {
                return false;
            }
        }
        return true;
    }

    // f(a = 1), f(; a = 1) and (a = 1, b = 2)
    private boolean isKeywordSign(int operator) {
        if (tree.code(operator) != Token.EQUALS) {
            return false;
        }
        int list = tree.parent(tree.parent(operator));
        return switch (tree.kind(list)) {
            case CALL, DOT_CALL, PARAMETERS -> true;
            case TUPLE -> tree.has(list, Flag.PARENTHESIZED);
            default -> false;
        };
    }

    private Spacing tight(int left, int operator, int right) {
        return !hasBlank(operator) || fusing.mayTouch(left, operator, right)
                ? Spacing.NONE : Spacing.OPERATOR;
    }

    /** One blank spaces all of {@code a*b * c}, which is one call, and of {@code a<b <= c}. */
    private boolean isRunSpaced(int operator) {
        int code = tree.code(operator);
        boolean compares = Precedence.of(code) == Precedence.COMPARISON;
        if (!compares && code != Token.PLUS && code != Token.STAR) {
            return hasBlank(operator);
        }
        if (!examined.get(operator)) {
            boolean spaced = false;
            int end = operator;
            for (; end != NONE && (compares || isPlain(end, code)); end = nextSign(end)) {
                spaced |= isSpacedAnyway(end) || hasBlank(end);
            }
            for (int sign = operator; sign != end; sign = nextSign(sign)) {
                examined.set(sign);
                found.set(sign, spaced);
            }
        }
        return found.get(operator);
    }

    private boolean isPlain(int sign, int code) {
        return tree.code(sign) == code && !tree.has(sign, Flag.DOTTED);
    }

    private int nextSign(int sign) {
        return tree.nextSibling(tree.nextSibling(sign));
    }

    private boolean isSpacedAnyway(int sign) {
        return tree.has(sign, Flag.DOTTED) || tree.code(sign) == Token.IN
                || tree.code(sign) == Token.ISA;
    }

    private boolean hasBlank(int operator) {
        return tree.codeBefore(operator) < operator - 1
                || (tree.code(operator + 1) != Token.NEWLINE
                        && tree.codeAfter(operator) > operator + 1);
    }
}
