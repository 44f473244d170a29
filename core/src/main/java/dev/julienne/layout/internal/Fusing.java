package dev.julienne.layout.internal;

import dev.julienne.syntax.Kind;
import dev.julienne.syntax.internal.Flag;
import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.syntax.internal.Token;

/**
 * Tells whether the blanks around an infix operator can go without two tokens fusing, as they would
 * in {@code a - -b}, {@code f! = g} and {@code 2e - 1}. When in doubt, they cannot.
 */
final class Fusing {
    /** What may follow a keyword's {@code =}, or the arrow of a pair or a lambda, as a sign. */
    private static final String AFTER_EQUALS = "-+:!~<&";

    private final FlatTree tree;
    private final Choices choices;

    Fusing(FlatTree tree, Choices choices) {
        this.tree = tree;
        this.choices = choices;
    }

    boolean mayTouch(int left, int operator, int right) {
        return !tree.has(operator, Flag.SUFFIXED) && tree.code(operator) != Token.DOLLAR
                && !Hazards.isWrappingArithmetic(tree, operator)
                && mayPrecede(tree.lastToken(left), operator)
                && mayFollow(operator, tree.firstToken(right));
    }

    private boolean mayPrecede(int token, int operator) {
        int last = tree.source().byteAt(tree.tokenEnd(token) - 1);
        return switch (tree.code(token)) {
            case Token.IDENTIFIER -> last != '!' && !namesMacro(token)
                    && !(tree.code(operator) != Token.EQUALS && looksLikeExponent(token));
            case Token.FLOAT -> last != '.' || (choices.numbers != Choices.NumberForm.KEEP
                    && NumberSpelling.isPlainDecimal(tree.text(token)));
            case Token.INTEGER, Token.UNSIGNED, Token.BOOL, Token.CHAR, Token.QUOTE_CLOSE,
                    Token.CLOSE_PAREN, Token.CLOSE_BRACKET, Token.CLOSE_BRACE, Token.END,
                    Token.BEGIN, Token.PRIME -> true;
            default -> false;
        };
    }

    private boolean namesMacro(int token) {
        return tree.kind(tree.parent(token)) == Kind.MACRO_NAME;
    }

    // The e of 2e
    private boolean looksLikeExponent(int name) {
        return name > 0 && tree.tokenEnd(name) - tree.tokenStart(name) == 1
                && "eEfpP".indexOf(tree.source().byteAt(tree.tokenStart(name))) >= 0
                && (tree.kind(name - 1) == Kind.INTEGER || tree.kind(name - 1) == Kind.FLOAT);
    }

    private boolean mayFollow(int operator, int token) {
        int sign = tree.code(operator);
        if (tree.kind(token) == Kind.OPERATOR) {
            int first = tree.source().byteAt(tree.tokenStart(token));
            boolean endsClearly = sign == Token.EQUALS || sign == Token.PAIR
                    || sign == Token.LAMBDA;
            return tree.code(token) == Token.DOLLAR || gainsParenthesis(token)
                    || (endsClearly && AFTER_EQUALS.indexOf(first) >= 0);
        }
        // A letter such as the ᵀ of `a * ᵀ` would become the operator's suffix.
        int first = tree.code(token) == Token.IDENTIFIER ? tree.text(token).codePointAt(0) : 0;
        return sign == Token.EQUALS || first < 0x80
                || Character.getType(first) == Character.LOWERCASE_LETTER
                || Character.getType(first) == Character.UPPERCASE_LETTER;
    }

    /** Whether the token starts a bound that is to be enclosed: {@code a < -b + 1:c}. */
    private boolean gainsParenthesis(int token) {
        for (int node = tree.parent(token); choices.addsParentheses && node != tree.rootId()
                && tree.firstToken(node) == token; node = tree.parent(node)) {
            if (Hazards.getsParentheses(tree, node)) {
                return true;
            }
        }
        return false;
    }
}
