package dev.julienne.outline.internal;

import dev.julienne.scope.Reference;
import dev.julienne.scope.Role;
import dev.julienne.scope.Scopes;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.view.Assignment;
import dev.julienne.view.FunctionDefinition;
import dev.julienne.view.Nodes;
import org.jspecify.annotations.Nullable;

/** Tells whether a constructor returns its own type. Julia lets it return anything. */
final class ConstructorBody {
    private final String name;
    private final Scopes scopes;

    private ConstructorBody(String name, Scopes scopes) {
        this.name = name;
        this.scopes = scopes;
    }

    /** Whether each value that it returns comes from {@code new}, or from its own name. */
    static boolean constructs(FunctionDefinition function, Scopes scopes) {
        String name = function.name();
        Node body = function.body();
        if (name == null || body == null) {
            return false;
        }
        ConstructorBody check = new ConstructorBody(name, scopes);
        return check.isConstructed(body) && check.returnsOnlyConstructed(body);
    }

    private boolean isConstructed(@Nullable Node value) {
        if (value == null) {
            return false;
        }
        return switch (value.kind()) {
            case BLOCK, PAREN_BLOCK -> isConstructed(value.lastPart());
            case BEGIN, PARENS, RETURN, ELSE -> isConstructed(value.part(0));
            case ELSEIF -> isConstructed(value.part(1));
            case IF, TERNARY -> areBranchesConstructed(value);
            case CALL -> isConstruction(value) || scopes.isThrow(value);
            case IDENTIFIER -> holdsConstruction(value);
            default -> false;
        };
    }

    private boolean areBranchesConstructed(Node conditional) {
        if (conditional.kind() == Kind.IF && !Nodes.is(conditional.lastPart(), Kind.ELSE)) {
            return false;
        }
        for (Node branch = conditional.part(1); branch != null; branch = branch.nextPart()) {
            if (!isConstructed(branch)) {
                return false;
            }
        }
        return true;
    }

    private boolean isConstruction(Node value) {
        Node callee = value.kind() == Kind.CALL ? value.part(0) : null;
        Node head = callee != null && callee.kind() == Kind.CURLY ? callee.part(0) : callee;
        return head != null && (head.is("new") || head.is(name));
    }

    private boolean holdsConstruction(Node variable) {
        Reference read = scopes.referenceAt(variable);
        if (read == null || read.binding().isGlobal() || read.binding().isInDoubt()) {
            return false;
        }
        // The first write clears nearly all, and is at hand without a search.
        if (!isConstructing(read.binding().origin())) {
            return false;
        }
        for (Reference reference : read.binding().writes()) {
            if (!isConstructing(reference)) {
                return false;
            }
        }
        return true;
    }

    private boolean isConstructing(Reference reference) {
        Assignment assignment =
                reference.role() == Role.ASSIGN ? Assignment.of(reference.node().parent()) : null;
        return !reference.role().writes()
                || (assignment != null && isConstruction(assignment.value()));
    }

    private boolean returnsOnlyConstructed(Node node) {
        if (node.kind() == Kind.RETURN && !isConstructed(node)) {
            return false;
        }
        for (Node part = node.part(0); part != null; part = part.nextPart()) {
            boolean isClosure = part.kind() == Kind.LAMBDA || part.kind() == Kind.DO
                    || part.kind() == Kind.FUNCTION || part.kind() == Kind.SHORT_FUNCTION;
            if (!isClosure && !returnsOnlyConstructed(part)) {
                return false;
            }
        }
        return true;
    }
}
