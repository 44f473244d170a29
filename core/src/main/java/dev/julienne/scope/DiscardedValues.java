package dev.julienne.scope;

import dev.julienne.macro.Macros;
import dev.julienne.macro.Trait;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.view.MacroCall;
import dev.julienne.view.Operation;
import java.util.Objects;

/** Follows an expression's value outwards. */
final class DiscardedValues {
    private DiscardedValues() {}

    static boolean isDiscarded(Node expression, Macros macros) {
        Node inner = expression;
        for (Node outer = inner.parent(); outer != null; outer = outer.parent()) {
            boolean isLast = inner.nextPart() == null;
            switch (outer.kind()) {
                case BLOCK, STATEMENTS, SOURCE_FILE, PAREN_BLOCK -> {
                    if (!isLast) {
                        return true;
                    }
                }
                case BEGIN, PARENS, ELSE, CATCH -> { }
                case IF, ELSEIF, TERNARY -> {
                    if (inner.equals(outer.part(0))) {
                        return false;
                    }
                }
                case FOR, WHILE, MODULE, FINALLY -> {
                    return inner.kind() == Kind.BLOCK;
                }
                case TRY -> {
                    if (inner.kind() == Kind.BLOCK && hasElse(outer)) {
                        return true;
                    }
                }
                case LET, DOCUMENTED, BINARY -> {
                    boolean isOperand =
                            outer.kind() == Kind.BINARY && !Operation.isShortCircuit(outer);
                    if (!isLast || isOperand) {
                        return false;
                    }
                }
                case MACRO_CALL -> {
                    MacroCall call = Objects.requireNonNull(MacroCall.of(outer));
                    if (!isLast || !macros.has(call, Trait.PASSES_VALUE)) {
                        return isLast && macros.has(call, Trait.DROPS_VALUE);
                    }
                }
                default -> {
                    return false;
                }
            }
            inner = outer;
        }
        return false;
    }

    private static boolean hasElse(Node tryBlock) {
        for (Node part = tryBlock.part(1); part != null; part = part.nextPart()) {
            if (part.kind() == Kind.ELSE) {
                return true;
            }
        }
        return false;
    }
}
