package dev.julienne.rules.names;

import dev.julienne.macro.Trait;
import dev.julienne.scope.Binding;
import dev.julienne.scope.Reference;
import dev.julienne.scope.Scopes;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.view.Nodes;
import java.util.Objects;
import java.util.Set;

/** Tells by the code around a name that it holds data, and is no function, type or constant. */
final class DataUses {
    /** Base's functions whose first argument is a collection. */
    private static final Set<String> TAKE_COLLECTION = Set.of("length", "size", "axes", "isempty",
            "eachindex", "enumerate", "keys", "values", "haskey", "push!", "append!", "pop!",
            "first", "last", "copy", "similar", "eltype");

    private DataUses() {}

    static boolean isData(Node name, Scopes scopes) {
        Node user = name.parent();
        if (user == null) {
            return false;
        }
        boolean isFirst = name.equals(user.part(0));
        return switch (user.kind()) {
            case FIELD, INDEX, IF, ELSEIF, WHILE, TERNARY -> isFirst;
            case SPLAT, RANGE, PARAMETERS, ITERATION -> true;
            // In a quote, `$f` is how a macro refers to a function.
            case INTERPOLATION -> Nodes.is(user.parent(), Kind.STRING);
            case BLOCK -> scopes.isDiscarded(name);
            case CALL -> name.equals(user.part(1)) && takesCollection(user, scopes);
            case MACRO_CALL -> scopes.macros().isCall(user, Trait.LOGS);
            default -> false;
        };
    }

    private static boolean takesCollection(Node call, Scopes scopes) {
        Node callee = Objects.requireNonNull(call.part(0));
        return scopes.isForeignGlobal(callee) && TAKE_COLLECTION.contains(callee.text());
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
