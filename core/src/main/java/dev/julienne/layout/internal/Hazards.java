package dev.julienne.layout.internal;

import static dev.julienne.syntax.internal.FlatTree.NONE;

import dev.julienne.syntax.Kind;
import dev.julienne.syntax.internal.Flag;
import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.syntax.internal.Token;
import dev.julienne.syntax.internal.TokenSet;

/** The rare places where a line end or a bracket, harmless elsewhere, changes what Julia reads. */
final class Hazards {
    private Hazards() {}

    static boolean forbidLineEndBefore(FlatTree tree, int token) {
        return startsLooseBound(tree, token) || followsLoneOperator(tree, token)
                || opensRawString(tree, token);
    }

    /** A colon that is a value, as in {@code all = :}, must not end a line. */
    static boolean isBareColon(FlatTree tree, int token) {
        return token != NONE && tree.code(token) == Token.COLON
                && tree.kind(tree.parent(token)) != Kind.QUOTE;
    }

    /** At the end of a file, the minus of {@code @m a -} is a value; a line end makes it infix. */
    static boolean isTrailingOperand(FlatTree tree, int token) {
        return token != NONE && tree.kind(token) == Kind.OPERATOR
                && tree.kind(tree.parent(token)) == Kind.MACRO_CALL
                && tree.nextPart(tree.firstPart(tree.parent(token))) != token;
    }

    /** In {@code x in"text"}, the string is raw only because it touches a word. */
    private static boolean opensRawString(FlatTree tree, int token) {
        return tree.code(token) == Token.STRING_OPEN && tree.has(token, Flag.RAW);
    }

    /** Whether a blank before such a string would give its escapes or dollar signs a meaning. */
    static boolean touchesAsRaw(FlatTree tree, int token) {
        if (!opensRawString(tree, token)) {
            return false;
        }
        String text = tree.text(tree.parent(token));
        return text.indexOf('\\') >= 0 || text.indexOf('$') >= 0;
    }

    /** {@code <: A where B} applies {@code <:} last, but first if it starts a line. */
    static boolean startsLooseBound(FlatTree tree, int token) {
        if (tree.code(token) != Token.SUBTYPE || !tree.has(token, Flag.SYNTAX)
                || tree.kind(tree.parent(token)) != Kind.UNARY) {
            return false;
        }
        Kind operand = tree.kind(tree.nextSibling(token));
        return operand == Kind.WHERE || operand == Kind.JUXTAPOSITION
                || (operand == Kind.UNARY && startsLooseBound(tree, tree.codeAfter(token)));
    }

    /** In {@code [a; b +]} and {@code (@m a +)}, a blank after the sign would make it a sum. */
    static boolean followsLoneOperator(FlatTree tree, int token) {
        int sign = token - 1;
        if (sign < 1 || tree.kind(sign) != Kind.OPERATOR || tree.has(sign, Flag.SYNTAX)) {
            return false;
        }
        int parent = tree.parent(sign);
        Kind kind = tree.kind(parent);
        return tree.firstToken(parent) != sign && (kind == Kind.ROW || Matrices.isMatrix(kind)
                || (kind == Kind.MACRO_CALL && !tree.has(parent, Flag.PARENTHESIZED)));
    }

    /** Whether the node is a bound like that of {@code a + 1:b}, which is to be enclosed. */
    static boolean getsParentheses(FlatTree tree, int node) {
        return tree.kind(node) == Kind.BINARY && tree.kind(tree.parent(node)) == Kind.RANGE
                && !forbidParenthesesAround(tree, node);
    }

    /** In {@code @m-a+1:b} they would hold arguments, and before a name they would multiply. */
    private static boolean forbidParenthesesAround(FlatTree tree, int node) {
        for (int part = tree.firstPart(node); part != NONE; part = tree.nextPart(part)) {
            if (tree.code(tree.firstToken(part)) == Token.SUBTYPE) {
                // Line ends are blanks in parentheses, which changes how far <: reaches.
                return true;
            }
        }
        int before = tree.firstToken(node) - 1;
        int after = tree.code(tree.lastToken(node) + 1);
        return tree.kind(tree.lastPart(node)) == Kind.RETURN || after == Token.IDENTIFIER
                || TokenSet.OPENING_BRACKETS.contains(after)
                || (before >= 0 && !Token.isTrivia(tree.code(before))
                        && !tree.has(before, Flag.SYNTAX));
    }

    /** In {@code @m.5} and {@code @.5}, a leading zero would become part of the name. */
    static boolean touchesName(FlatTree tree, int number) {
        return number > 0 && (tree.code(number - 1) == Token.AT
                || (tree.code(number - 1) == Token.IDENTIFIER
                        && tree.source().byteAt(tree.tokenStart(number)) == '.'));
    }

    /** Such a call reads on into the next line, where {@code a -b} is two expressions. */
    static boolean isDocMacroCall(FlatTree tree, int node) {
        return tree.kind(node) == Kind.MACRO_CALL
                && tree.is(tree.lastToken(tree.firstChild(node)), "doc");
    }

    /** At the end of a line, {@code a +%} is valid Julia 1.12: it adds the function {@code %}. */
    static boolean isWrappingArithmetic(FlatTree tree, int operator) {
        int end = tree.tokenEnd(operator);
        return end - tree.tokenStart(operator) > 1 && tree.source().byteAt(end - 1) == '%';
    }

    /** In {@code :< : b}, {@code 1_0. ^ 2} and {@code using A :b}, the blank matters. */
    static boolean fusesWithNext(FlatTree tree, int token) {
        if (tree.code(token) == Token.FLOAT) {
            String number = tree.text(token);
            return number.endsWith(".") && !NumberSpelling.isPlainDecimal(number);
        }
        return (tree.kind(token) == Kind.OPERATOR && tree.code(token) != Token.PRIME)
                || tree.kind(tree.parent(token)) == Kind.IMPORT_PATH;
    }

    /** Within braces, a line end or a blank can part two elements, and a macro reads further. */
    static boolean forbidBracesAround(FlatTree tree, int node, boolean addsParentheses) {
        if (tree.isToken(node)) {
            return tree.code(node) == Token.COLON && tree.kind(tree.parent(node)) == Kind.WHERE;
        }
        Kind kind = tree.kind(node);
        if (kind == Kind.RETURN || kind == Kind.SPLAT || opensRawString(tree, tree.firstToken(node))
                || (kind == Kind.MACRO_CALL && !tree.has(node, Flag.PARENTHESIZED))) {
            return true;
        }
        if (tree.code(tree.lastToken(node)) == Token.END
                && tree.parent(tree.lastToken(node)) == node) {
            return false;
        }
        for (int child = tree.firstChild(node); child != NONE; child = tree.nextSibling(child)) {
            int code = tree.code(child);
            if (TokenSet.OPENING_BRACKETS.contains(code)) {
                return false;
            }
            if ((child != tree.firstChild(node) && mayStartElement(tree, child))
                    || (!(addsParentheses && getsParentheses(tree, child))
                            && forbidBracesAround(tree, child, addsParentheses))) {
                return true;
            }
        }
        return false;
    }

    /** A sign at the start of a line does, and so does the colon of {@code a :b}. */
    private static boolean mayStartElement(FlatTree tree, int child) {
        int first = tree.firstToken(child);
        int before = tree.codeBefore(first);
        if (tree.has(before, Flag.SYNTAX) && tree.kind(tree.parent(before)) == Kind.BINARY) {
            return false;
        }
        boolean colon = tree.code(child) == Token.COLON && before < first - 1;
        for (int token = before + 1; token < first; token++) {
            if (tree.code(token) == Token.NEWLINE || (colon && Token.isComment(tree.code(token)))) {
                return true;
            }
        }
        return colon && fusesWithNext(tree, before);
    }
}
