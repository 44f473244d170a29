package dev.julienne.rules.code;

import dev.julienne.pkg.Global;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.Resolved;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.view.Nodes;
import dev.julienne.view.Parameter;
import dev.julienne.view.Signature;
import java.util.List;
import java.util.Objects;

/** The part of {@link EndlessRecursion} for {@code a == b}, {@code x[i]} and {@code x.f}. */
final class SyntaxCalls {
    private SyntaxCalls() {}

    /** Whether the code calls the method's function, which has this name, so that it comes back. */
    static boolean isSelfCall(Node code, String name, Node method, RuleContext context) {
        if (!spells(code, name)) {
            return false;
        }
        Signature signature =
                Objects.requireNonNull(context.scopes().functionAt(method)).signature();
        List<Parameter> parameters = signature.positional();
        List<Node> operands = code.parts();
        if (operands.size() != parameters.size() || !signature.keywords().isEmpty()) {
            return false;
        }
        for (int i = 0; i < operands.size(); i++) {
            Parameter parameter = parameters.get(i);
            // Any name of a field leads to the same method.
            boolean isSame = (code.kind() == Kind.FIELD && i == 1)
                    ? "Symbol".equals(Nodes.lastName(parameter.type()))
                    : EndlessRecursion.isUnchanged(
                            operands.get(i), parameter.nameNode(), context.scopes());
            if (!isSame || parameter.isVariadic() || parameter.defaultValue() != null) {
                return false;
            }
        }
        return isCalledBy(code, Objects.requireNonNull(signature.callee()), name, context);
    }

    private static boolean spells(Node code, String function) {
        Node parent = code.parent();
        Node sign = code.operator();
        return switch (code.kind()) {
            case BINARY, UNARY -> sign != null && sign.is(function);
            case INDEX, FIELD ->
                    function.equals(code.kind() == Kind.INDEX ? "getindex" : "getproperty")
                            && !Nodes.is(parent, Kind.TUPLE)
                            && !(Nodes.is(parent, Kind.ASSIGNMENT) && code.nextPart() != null);
            default -> false;
        };
    }

    /** Brackets and dots always call Base's function, and an operator the visible one. */
    private static boolean isCalledBy(Node code, Node callee, String name, RuleContext context) {
        Global own = Resolved.globalAt(callee, context);
        if (own == null || code.kind() == Kind.INDEX || code.kind() == Kind.FIELD) {
            return own != null && own.owner().isStandard();
        }
        return own.equals(context.pkg().lookupAt(code.start(), name).global())
                && Resolved.isWhollyRead(context.pkg().moduleAt(code.start()), context.pkg())
                && context.scopes().referencesTo(name).stream()
                        .allMatch(reference -> reference.binding().isGlobal());
    }
}
