package dev.julienne.macro;

import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.view.Call;
import dev.julienne.view.FunctionDefinition;
import dev.julienne.view.MacroCall;
import dev.julienne.view.Nodes;
import dev.julienne.view.Operation;
import dev.julienne.view.Parameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Tells what a macro's body does with one argument. It is dropped if the body never names it, and
 * it is code if the result surely holds it once, escaped and unchanged.
 */
final class ArgumentUses {
    /** They show an expression, as for a message, and never run it. */
    private static final Set<String> SHOWING =
            Set.of("string", "repr", "sprint", "QuoteNode", "quot");

    private final FunctionDefinition macro;
    private final String name;
    private final List<Node> uses = new ArrayList<>();
    private int returns;

    private ArgumentUses(FunctionDefinition macro, String name) {
        this.macro = macro;
        this.name = name;
    }

    static Treatment treatment(FunctionDefinition macro, Parameter parameter) {
        String name = parameter.name();
        if (onlyThrows(macro)) {
            // It is a marker, which another macro takes out of its argument.
            return Treatment.UNKNOWN;
        } else if (name == null) {
            return parameter.pattern() == null ? Treatment.DROP : Treatment.UNKNOWN;
        }
        ArgumentUses found = new ArgumentUses(macro, name);
        found.collect(macro.node(), false);
        found.uses.remove(parameter.nameNode());
        if (found.uses.isEmpty()) {
            return Treatment.DROP;
        }
        found.uses.removeIf(ArgumentUses::isOnlyShown);
        return found.uses.size() == 1 && !parameter.isVariadic()
                ? found.treatmentAt(found.uses.get(0)) : Treatment.UNKNOWN;
    }

    private static boolean onlyThrows(FunctionDefinition macro) {
        List<Node> statements = macro.statements();
        Call last = statements.isEmpty() ? null : Call.of(statements.get(statements.size() - 1));
        return last != null && (last.calls("throw") || last.calls("error"));
    }

    private void collect(Node node, boolean isQuoted) {
        Kind kind = node.kind();
        boolean mayInterpolate = kind == Kind.STRING_MACRO || kind == Kind.COMMAND;
        if (mayInterpolate ? node.text().contains(name) : !isQuoted && name.equals(node.name())) {
            uses.add(node);
        }
        returns += kind == Kind.RETURN && !isQuoted ? 1 : 0;
        boolean isQuotedWithin = !isSplice(node) && (isQuoted || isQuote(node));
        for (Node part = node.part(0); part != null; part = part.nextPart()) {
            collect(part, isQuotedWithin);
        }
    }

    static boolean isQuote(Node node) {
        return node.kind() == Kind.QUOTE || node.kind() == Kind.QUOTE_BLOCK;
    }

    /** In {@code :("$x")} the {@code $} belongs to the string, and not to the quote. */
    static boolean isSplice(@Nullable Node node) {
        return node != null && node.kind() == Kind.INTERPOLATION
                && !Nodes.is(node.parent(), Kind.STRING);
    }

    private static boolean isOnlyShown(Node use) {
        Node outer = around(use);
        Call call = Call.of(outer);
        String callee = call == null ? null : call.name();
        return callee != null ? SHOWING.contains(callee)
                : Nodes.is(outer, Kind.INTERPOLATION) && !isSplice(outer);
    }

    /** The parent, beyond any parentheses. */
    private static @Nullable Node around(Node node) {
        Node outer = node.parent();
        while (outer != null && outer.kind() == Kind.PARENS) {
            outer = outer.parent();
        }
        return outer;
    }

    /** The call of {@code esc} on the node; null if there is none. */
    private static @Nullable Node escapeOf(Node node) {
        Node outer = around(node);
        Call call = Nodes.is(outer, Kind.CALL) ? Call.of(outer) : null;
        return call != null && "esc".equals(call.name()) ? outer : null;
    }

    /** It follows {@code esc(x)}, {@code :(... $(esc(x)) ...)} and {@code esc(:(... $x ...))}. */
    private Treatment treatmentAt(Node use) {
        Node escape = escapeOf(use);
        Node inner = escape == null ? around(use) : around(escape);
        if (inner == null || !isSplice(inner)) {
            return escape != null && isResult(escape) ? Treatment.EVALUATE : Treatment.UNKNOWN;
        }
        Treatment treatment = Treatment.EVALUATE;
        for (Node outer = inner.parent(); outer != null; outer = outer.parent()) {
            if (isQuote(outer)) {
                Node result = escape == null ? escapeOf(outer) : outer;
                return result != null && isResult(result) ? treatment : Treatment.UNKNOWN;
            }
            Treatment step = treatmentIn(outer, inner);
            if (step == Treatment.UNKNOWN) {
                break;
            }
            boolean keeps = step == Treatment.EVALUATE || treatment == Treatment.CLOSURE;
            treatment = keeps ? treatment : step;
            inner = outer;
        }
        return Treatment.UNKNOWN;
    }

    private boolean isResult(Node expression) {
        Node outer = around(expression);
        boolean isReturned = outer != null && outer.kind() == Kind.RETURN;
        List<Node> statements = macro.statements();
        Node last = statements.isEmpty() ? null : statements.get(statements.size() - 1);
        return last != null && returns == (isReturned ? 1 : 0)
                && Nodes.unwrap(last).equals(isReturned ? outer : expression);
    }

    /** Code under a condition, in a loop or before a {@code catch} has no sure effect. */
    private static Treatment treatmentIn(Node outer, Node inner) {
        boolean isFirst = inner.equals(outer.part(0));
        boolean isLast = inner.nextPart() == null;
        return switch (outer.kind()) {
            case BLOCK, BEGIN, PARENS, PAREN_BLOCK, RETURN, UNARY, TUPLE, VECTOR, INDEX ->
                    Treatment.EVALUATE;
            case CALL -> when(!isFirst, Treatment.EVALUATE);
            case BINARY -> when(isFirst || !Operation.isShortCircuit(outer), Treatment.EVALUATE);
            case IF, TERNARY -> when(isFirst, Treatment.EVALUATE);
            case ASSIGNMENT -> when(!isFirst, Treatment.EVALUATE);
            case LOCAL -> when(inner.kind() == Kind.ASSIGNMENT, Treatment.EVALUATE);
            case LET -> when(isLast, Treatment.SCOPE);
            case TRY -> when(isFirst && Nodes.is(inner.nextPart(), Kind.FINALLY), Treatment.SCOPE);
            case LAMBDA, DO -> when(isLast, Treatment.CLOSURE);
            case MACRO_CALL -> when(
                    Macros.STANDARD.isCall(outer, Trait.PASSES_VALUE) && isLast
                            && !Macros.STANDARD.isCall(outer, Trait.DROPS_BRANCHES),
                    treatmentBy(MacroCall.of(outer), inner));
            default -> Treatment.UNKNOWN;
        };
    }

    private static Treatment treatmentBy(@Nullable MacroCall call, Node argument) {
        return call == null ? Treatment.UNKNOWN : Macros.STANDARD.treatment(call, argument);
    }

    private static Treatment when(boolean holds, Treatment treatment) {
        return holds ? treatment : Treatment.UNKNOWN;
    }
}
