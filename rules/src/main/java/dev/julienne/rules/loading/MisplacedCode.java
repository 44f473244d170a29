package dev.julienne.rules.loading;

import dev.julienne.scope.Reference;
import dev.julienne.scope.Scope;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.view.Assignment;
import dev.julienne.view.Iteration;
import dev.julienne.view.Nodes;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Constructs that are right in one place and refused in another. */
final class MisplacedCode {
    static final Set<Kind> KINDS = EnumSet.of(Kind.BREAK, Kind.CONTINUE, Kind.STRUCT,
            Kind.ABSTRACT_TYPE, Kind.PRIMITIVE_TYPE, Kind.MODULE, Kind.MACRO, Kind.USING,
            Kind.IMPORT, Kind.EXPORT, Kind.CONST, Kind.INTERPOLATION, Kind.SPLAT,
            Kind.ITERATION, Kind.MACRO_CALL);

    private MisplacedCode() {}

    static void check(Node node, Scope scope, Faults faults) {
        switch (node.kind()) {
            case BREAK, CONTINUE -> {
                if (node.part(0) == null && !isInLoop(node, scope)) {
                    faults.add(node, "`" + node.text() + "` is not in a loop"
                            + (scope.function() == null ? "" : " of this function"));
                }
            }
            case STRUCT, ABSTRACT_TYPE, PRIMITIVE_TYPE, USING, IMPORT, EXPORT -> {
                if (scope.function() != null) {
                    faults.add(node, subject(node) + " cannot stand inside a function");
                }
            }
            case MODULE, MACRO -> {
                if (!scope.isGlobal()) {
                    faults.add(node, subject(node) + " can stand only at the top level");
                }
            }
            case CONST -> constant(node, scope, faults);
            case INTERPOLATION -> {
                if (!Faults.isUnderMacro(node, null)) {
                    faults.add(node, "`$` interpolates only in a string or in quoted code");
                }
            }
            case SPLAT -> splat(node, faults);
            case IDENTIFIER -> {
                // `f(::Array{_, N}) where {_, N}` loads.
                if (Nodes.isPlaceholder(node) && !Nodes.is(node.parent(), Kind.CURLY)
                        && !Faults.isUnderMacro(node, null)) {
                    faults.add(node, "`" + node.text() + "` can be assigned, but never read");
                }
            }
            case ITERATION -> outer(node, scope, faults);
            case MACRO_CALL -> Jumps.check(node, scope, faults);
            default -> { }
        }
    }

    private static String subject(Node node) {
        return switch (node.kind()) {
            case USING, IMPORT, EXPORT -> "`" + node.children().get(0).text() + "`";
            case MODULE -> "a module";
            case MACRO -> "a macro's definition";
            default -> "a type's definition";
        };
    }

    /** The condition of a {@code while} is in that loop too. */
    private static boolean isInLoop(Node jump, Scope scope) {
        Scope frame = scope.function();
        for (Node outer = jump.parent(); outer != null; outer = outer.parent()) {
            if (outer.kind() == Kind.FOR || outer.kind() == Kind.WHILE) {
                return true;
            } else if (frame != null && outer.equals(frame.node())) {
                return false;
            }
        }
        return false;
    }

    private static void constant(Node node, Scope scope, Faults faults) {
        boolean isParenthesized = scope.function() == null && Nodes.is(node.parent(), Kind.PARENS);
        if (scope.isGlobal() || isParenthesized) {
            return;
        }
        boolean isGlobal =
                Nodes.is(node.parent(), Kind.GLOBAL) || Nodes.is(node.part(0), Kind.GLOBAL);
        Assignment assignment = Assignment.of(node.part(0));
        for (Node name : assignment == null ? List.<Node>of() : assignment.names()) {
            Reference reference = faults.scopes().referenceAt(name);
            isGlobal |= reference != null && reference.binding().isGlobal();
        }
        if (!isGlobal) {
            faults.add(node, "a local variable cannot be `const`");
        } else if (scope.function() != null) {
            faults.add(node, "a constant cannot be defined inside a function");
        }
    }

    private static void splat(Node node, Faults faults) {
        Node outer = node.parent();
        while (outer != null && outer.kind() == Kind.PARENS) {
            outer = outer.parent();
        }
        boolean standsAlone = outer != null && switch (outer.kind()) {
            case ASSIGNMENT, SHORT_FUNCTION, LAMBDA, BLOCK, SOURCE_FILE, RETURN, TERNARY -> true;
            default -> false;
        };
        if (outer != null && standsAlone && faults.scopes().isCode(outer)
                && !Faults.isUnderMacro(node, null)) {
            faults.add(node, "`...` spreads only into a call, a tuple or an array");
        }
    }

    private static void outer(Node node, Scope scope, Faults faults) {
        Iteration iteration = Iteration.of(node);
        if (iteration == null || !iteration.isOuter()) {
            return;
        }
        for (Node name : Assignment.namesIn(iteration.variable())) {
            Reference reference = faults.scopes().referenceAt(name);
            if (reference != null && (reference.binding().isGlobal()
                    || reference.binding().scope().equals(scope))) {
                faults.add(name, "there is no local `" + reference.name()
                        + "` outside the loop for `outer` to use");
            }
        }
    }
}
