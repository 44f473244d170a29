package dev.julienne.rules.names;

import dev.julienne.scope.Reference;
import dev.julienne.scope.Scope;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.view.FunctionDefinition;
import dev.julienne.view.MacroCall;
import dev.julienne.view.Parameter;

/** What code under {@code @eval} keeps from view. */
final class Templates {
    private Templates() {}

    /** Whether the name may be bound out of sight: in another module, or by a spliced statement. */
    static boolean mayHide(Reference reference) {
        Scope outermostLocal = null;
        for (Scope scope = reference.scope(); scope != null; scope = scope.parent()) {
            MacroCall call = scope.sort() == Scope.Sort.TOP_LEVEL
                    ? MacroCall.of(scope.node()) : null;
            if (call != null && (call.name().equals("@eval") && call.arguments().size() > 1
                    || outermostLocal != null && splicesBinding(outermostLocal.node()))) {
                return true;
            }
            outermostLocal = scope.isGlobal() ? null : scope;
        }
        return false;
    }

    private static boolean splicesBinding(Node node) {
        FunctionDefinition function = FunctionDefinition.of(node);
        if (function != null
                && function.signature().parameters().stream().anyMatch(Parameter::isOpaque)) {
            return true;
        }
        for (Node part = node.part(0); part != null; part = part.nextPart()) {
            boolean binds = part.kind() == Kind.INTERPOLATION && switch (node.kind()) {
                case BLOCK, WHERE, BRACES, LET, LOCAL -> true;
                case ASSIGNMENT, ITERATION -> part.equals(node.part(0));
                default -> false;
            };
            if (binds || splicesBinding(part)) {
                return true;
            }
        }
        return false;
    }
}
