package dev.julienne.rules.names;

import dev.julienne.macro.Trait;
import dev.julienne.rules.internal.Trees;
import dev.julienne.scope.Binding;
import dev.julienne.scope.Reference;
import dev.julienne.scope.Scopes;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.view.Assignment;
import dev.julienne.view.Nodes;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells by the code around a name that it holds data, and is no function, type or constant. */
final class DataUses {
    /** Base's functions whose first argument is a collection or a number. */
    private static final Set<String> TAKE_DATA = Set.of("length", "size", "axes", "isempty",
            "eachindex", "enumerate", "keys", "values", "haskey", "push!", "append!", "pop!",
            "first", "last", "copy", "similar", "eltype", "min", "max", "abs", "sqrt", "print",
            "println", "isnothing");
    /** These may also start with a function or a type. */
    private static final Set<String> TAKE_DATA_ALONE =
            Set.of("sum", "maximum", "minimum", "round", "floor", "ceil", "collect");
    /** Not those that combine a package's units, as in {@code kJ / km^2}. */
    private static final Set<String> SIGNS =
            Set.of("+", "-", "÷", "%", "<", "<=", ">", ">=", "≤", "≥", "&&", "||", "!");

    private DataUses() {}

    static boolean isData(Node name, Scopes scopes) {
        Node user = name.parent();
        if (user == null) {
            return false;
        }
        boolean isFirst = name.equals(user.part(0));
        return switch (user.kind()) {
            case FIELD, IF, ELSEIF, WHILE, TERNARY -> isFirst;
            case INDEX, SPLAT, RANGE, PARAMETERS, ITERATION, RETURN -> true;
            // In a quote, `$f` is how a macro refers to a function.
            case INTERPOLATION -> Nodes.is(user.parent(), Kind.STRING);
            case PARENS -> isData(user, scopes);
            case BLOCK -> scopes.isDiscarded(name);
            case CALL -> name.equals(user.part(1)) && takesData(user, scopes);
            // A package for drawing may export `w` and `h`.
            case BINARY, UNARY -> name.end() - name.start() > 1 && isOperand(user);
            case ASSIGNMENT -> !isFirst && isPassedOnOrAdded(name, Assignment.of(user));
            case MACRO_CALL -> scopes.macros().isCall(user, Trait.LOGS);
            default -> false;
        };
    }

    /** The {@code a} of {@code a.f(x)} or {@code a.b.f(x)}. */
    static boolean ownsCallee(Node name) {
        Node path = Trees.pathAround(name);
        return !path.equals(name) && Trees.callOf(path) != null;
    }

    static boolean isSubscript(Node name) {
        Node user = name.parent();
        return user != null && user.kind() == Kind.INDEX && !name.equals(user.part(0));
    }

    private static boolean takesData(Node call, Scopes scopes) {
        Node callee = Objects.requireNonNull(call.part(0));
        return scopes.isForeignGlobal(callee) && (TAKE_DATA.contains(callee.text())
                || (call.part(2) == null && TAKE_DATA_ALONE.contains(callee.text())));
    }

    /** A member of a package's enum is compared with a variable, and hardly with a literal. */
    private static boolean isOperand(Node operation) {
        Node sign = operation.operator();
        Node last = operation.lastPart();
        boolean endsInLiteral = Nodes.is(last, Kind.INTEGER) || Nodes.is(last, Kind.QUOTE)
                || Nodes.is(last, Kind.STRING);
        return sign != null && (SIGNS.contains(sign.text())
                || (endsInLiteral && (sign.is("==") || sign.is("!=") || sign.is("*"))));
    }

    /** {@code solve(x; verbose = verbose)}, or {@code total += step}. */
    private static boolean isPassedOnOrAdded(Node value, @Nullable Assignment assignment) {
        return assignment != null
                && (assignment.target().is(value.text()) || assignment.updatingFunction() != null);
    }

    /** Where a type stands, or a {@code $f} in a quote. */
    static boolean isTypeOrQuoted(Node name) {
        Node user = name.parent();
        if (user != null && user.kind() == Kind.INTERPOLATION) {
            return !Nodes.is(user.parent(), Kind.STRING);
        }
        return Nodes.is(user, Kind.TYPED) || Nodes.is(user, Kind.CURLY);
    }

    /** Only a unit is ever written as {@code 1w} or {@code 0w}. */
    static boolean isUnit(Binding global) {
        for (Reference reference : global.references()) {
            Node user = reference.node().parent();
            Node factor = user != null && user.kind() == Kind.JUXTAPOSITION ? user.part(0) : null;
            if (factor != null && (factor.is("0") || factor.is("1"))) {
                return true;
            }
        }
        return false;
    }
}
