package dev.julienne.layout;

import static dev.julienne.syntax.internal.FlatTree.NONE;

import dev.julienne.macro.Macros;
import dev.julienne.macro.Trait;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.syntax.internal.Flag;
import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.syntax.internal.Precedence;
import dev.julienne.syntax.internal.Token;
import dev.julienne.view.MacroCall;
import dev.julienne.view.Nodes;
import org.jspecify.annotations.Nullable;

/**
 * Where a function or macro gets an explicit {@code return}, from the style or from the rule.
 *
 * @param statement the last of the body
 */
public record FinalReturn(Node statement) {
    /** Null if the node is no {@code function} or {@code macro}, or is to stay as it is. */
    public static @Nullable FinalReturn of(Node function) {
        boolean isLong = function.kind() == Kind.FUNCTION || function.kind() == Kind.MACRO;
        Node body = isLong ? function.part(1) : null;
        Node last = body == null ? null : body.lastPart();
        FlatTree tree = (FlatTree) function.tree();
        if (body == null || last == null || returns(tree, FlatTree.idOf(body))) {
            return null;
        }
        FinalReturn added = new FinalReturn(last);
        return (added.followsLoop() || isValue(tree, FlatTree.idOf(last)))
                && macrosKeepBody(function) ? added : null;
    }

    /** Whether it is a bare {@code return} after the statement, and not one before it. */
    public boolean followsLoop() {
        return statement.kind() == Kind.FOR || statement.kind() == Kind.WHILE;
    }

    private static boolean macrosKeepBody(Node function) {
        for (Node outer = function.parent(); outer != null; outer = outer.parent()) {
            MacroCall call = MacroCall.of(outer);
            if (call != null && !(Macros.STANDARD.has(call, Trait.KEEPS_BODY) && isBases(call))) {
                return false;
            }
        }
        return true;
    }

    /** Runic goes by the spelling, so not {@code @Base.inline}. */
    private static boolean isBases(MacroCall call) {
        Node callee = call.callee();
        return callee.is(call.name()) || callee.is("Base." + call.name()) || callee.is("Core.@doc");
    }

    private static boolean isValue(FlatTree tree, int id) {
        int first = tree.firstChild(id);
        return switch (tree.kind(id)) {
            case IF, LET, TRY, BEGIN, MACRO_CALL -> !returns(tree, id);
            case DO -> isValue(tree, first);
            case CALL, ADJOINT -> !namesFailure(tree.text(first));
            case BINARY, RANGE -> isValueOfOperator(tree, id);
            case UNARY -> tree.code(first) != Token.AMPERSAND;
            case MATRIX, TYPED_MATRIX -> !Nodes.isMultidimensional(tree.node(id));
            case CHAR, VAR_NAME, BRACES, BRACES_MATRIX, SPLAT, INTERPOLATION, PAREN_BLOCK, CONST,
                    STRUCT, ABSTRACT_TYPE, PRIMITIVE_TYPE, TYPEGROUP, MODULE, IMPORT, USING,
                    EXPORT, BREAK, CONTINUE -> false;
            default -> true;
        };
    }

    /** Runic takes the left operand of an operator for the name of the function. */
    private static boolean isValueOfOperator(FlatTree tree, int id) {
        int first = tree.firstChild(id);
        int operator = tree.nextSibling(first);
        int code = tree.code(operator);
        boolean chained = tree.nextSibling(tree.nextSibling(operator)) != NONE;
        if (code == Token.AND || code == Token.OR || code == Token.SUBTYPE
                || tree.has(operator, Flag.DOTTED)
                || (chained && Precedence.of(code) == Precedence.COMPARISON)) {
            return true;
        }
        return !tree.is(operator, "-->") && !namesFailure(tree.text(first));
    }

    /** {@code return throw(e)} would mislead. */
    private static boolean namesFailure(String callee) {
        return callee.contains("throw") || callee.contains("error");
    }

    /** Whether a block, or any branch of a construct, has a {@code return} as a statement. */
    private static boolean returns(FlatTree tree, int id) {
        Kind outer = tree.kind(id);
        boolean holdsStatements =
                outer == Kind.BLOCK || outer == Kind.PAREN_BLOCK || outer == Kind.MACRO_CALL;
        for (int part = tree.firstPart(id); part != NONE; part = tree.nextPart(part)) {
            boolean found = switch (tree.kind(part)) {
                case RETURN -> holdsStatements;
                case BLOCK, ELSEIF, ELSE, CATCH, FINALLY -> returns(tree, part);
                case IF, LET, TRY, BEGIN, PAREN_BLOCK, MACRO_CALL ->
                        outer == Kind.MACRO_CALL && returns(tree, part);
                default -> false;
            };
            if (found) {
                return true;
            }
        }
        return false;
    }
}
