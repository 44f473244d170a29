package dev.julienne.rules.types.internal;

import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.Tests;
import dev.julienne.rules.internal.Trees;
import dev.julienne.scope.Reference;
import dev.julienne.scope.Role;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.types.JuliaType;
import dev.julienne.types.MethodTable;
import dev.julienne.view.Call;
import dev.julienne.view.Conditional;
import dev.julienne.view.FunctionDefinition;
import dev.julienne.view.Nodes;
import dev.julienne.view.Operation;
import dev.julienne.view.Parameter;
import dev.julienne.view.TypeParameter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells when a call can match a signature and yet give a type parameter no value. */
public final class UnboundParameters {
    private UnboundParameters() {}

    /** Whether every value of an argument's type gives the parameter a value. */
    public static boolean isBoundBy(@Nullable Node annotation, String name) {
        if (annotation == null) {
            return false;
        }
        Node type = Nodes.unwrap(annotation);
        Node first = type.kind() == Kind.CURLY ? type.part(1) : null;
        Node second = first == null ? null : first.nextPart();
        return switch (first == null ? "" : String.valueOf(Nodes.lastName(type))) {
            case "Union" -> count(first, name) == type.parts().size() - 1;
            case "Tuple" -> count(first, name) > 0;
            case "Vararg" -> isBoundByRepeated(first, second, name);
            case "NTuple" -> isBoundByRepeated(second, first, name);
            default -> Trees.mentions(type, name);
        };
    }

    private static int count(@Nullable Node first, String name) {
        int count = 0;
        for (Node member = first; member != null; member = member.nextPart()) {
            count += isBoundBy(member, name) ? 1 : 0;
        }
        return count;
    }

    /** An empty tuple has a length, but no element. */
    private static boolean isBoundByRepeated(
            @Nullable Node element, @Nullable Node length, String name) {
        boolean isNeverEmpty = length != null && length.kind() == Kind.INTEGER && !length.is("0");
        return isBoundBy(length, name) || (isNeverEmpty && isBoundBy(element, name));
    }

    /** Few functions of a tuple are ever given an empty one. */
    public static boolean isTuple(Parameter loose) {
        String type = Nodes.lastName(loose.type());
        return !loose.isVariadic() && ("NTuple".equals(type) || "Tuple".equals(type));
    }

    /** Whether the body relies on a parameter that only one {@code loose} argument may bind. */
    public static boolean isReadWithoutValue(FunctionDefinition method, TypeParameter parameter,
            Parameter loose, RuleContext context) {
        Reference declared = context.scopes().referenceAt(parameter.name());
        if (declared == null) {
            return false;
        }
        boolean isRead = false;
        for (Reference reference : declared.binding().references()) {
            if (reference.role() == Role.PROBE) {
                return false;
            }
            isRead = isRead || (Nodes.contains(method.body(), reference.node())
                    && isAlwaysReached(reference.node(), method)
                    && !throwsBefore(method.body(), reference.node(), context));
        }
        // The functions of a script or a test get only the calls that it makes.
        return isRead && Tests.isLibrary(context) && !takesElement(loose, context)
                && !hasMethodForRest(method, loose, context);
    }

    /** A condition or an earlier {@code return} may keep the other calls away. */
    private static boolean isAlwaysReached(Node read, FunctionDefinition method) {
        for (Node outer = read; outer != null && !outer.equals(method.node());
                outer = outer.parent()) {
            if (Conditional.of(outer) != null || outer.kind() == Kind.TERNARY
                    || Operation.isShortCircuit(outer)) {
                return false;
            }
        }
        for (Node jump : read.tree().nodesOf(Kind.RETURN)) {
            if (jump.end() <= read.start() && Nodes.contains(method.node(), jump)) {
                return false;
            }
        }
        return true;
    }

    /** The method may refuse the other calls itself. */
    private static boolean throwsBefore(@Nullable Node code, Node read, RuleContext context) {
        for (Node part = code == null ? null : code.part(0);
                part != null && part.end() <= read.start(); part = part.nextPart()) {
            if (context.scopes().isThrow(part) || throwsBefore(part, read, context)) {
                return true;
            }
        }
        return false;
    }

    /** With {@code xs[1]} or {@code first(xs)}, a call without values fails in any case. */
    private static boolean takesElement(Parameter loose, RuleContext context) {
        Node name = loose.pattern();
        Reference declared = name == null ? null : context.scopes().referenceAt(name);
        for (Reference use : declared == null
                ? List.<Reference>of() : declared.binding().references()) {
            Node around = use.node().parent();
            Call call = Call.of(around);
            boolean isAtNumber = Nodes.is(use.node().nextPart(), Kind.INTEGER);
            if (call == null ? isAtNumber && Nodes.is(around, Kind.INDEX)
                    : call.calls("first") || call.calls("last")
                            || (isAtNumber && call.calls("getfield"))) {
                return true;
            }
        }
        return false;
    }

    /** {@code f() = 0} beside {@code f(xs::T...)}, or {@code f(::Nothing)} beside a union. */
    private static boolean hasMethodForRest(
            FunctionDefinition method, Parameter loose, RuleContext context) {
        Node callee = method.signature().callee();
        if (loose.isVariadic() && method.signature().positional().size() == 1
                && Nodes.is(callee, Kind.FIELD)) {
            // `Base.vcat()` is for the owner of the function to define.
            return true;
        }
        MethodTable table = callee == null ? null : context.types().methodsOf(callee);
        int index = method.signature().positional().size() - 1;
        while (index >= 0
                && !method.signature().positional().get(index).node().equals(loose.node())) {
            index--;
        }
        if (table == null || index < 0) {
            return false;
        }
        for (MethodTable.Candidate other : table.candidates()) {
            JuliaType type = other.argumentType(index);
            boolean takesRest = loose.isVariadic()
                    ? other.method().takes(index) && other.method().most() != Integer.MAX_VALUE
                    : type.isA("Nothing") || type.isA("Missing") || isEmptyTuple(other, index);
            if (takesRest) {
                return true;
            }
        }
        return false;
    }

    private static boolean isEmptyTuple(MethodTable.Candidate method, int index) {
        return method.method().argumentType(index).toString().equals("Tuple{}");
    }

    public static String advice(Parameter loose) {
        return loose.isVariadic()
                ? "With no values for the splat it has none. Require a first: `x::T, xs::T...`"
                : "Some values of `" + (loose.type() == null ? "" : loose.type().text())
                        + "` do not show it. Give those a method of their own";
    }
}
