package dev.julienne.scope;

import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.view.Assignment;
import dev.julienne.view.TypeParameter;
import org.jspecify.annotations.Nullable;

/** Walks assignments, declarations and the patterns on their left. */
final class Targets {
    private final Walker walker;
    private final Recorder out;

    Targets(Walker walker, Recorder out) {
        this.walker = walker;
        this.out = out;
    }

    void assignment(Node node, Binding.@Nullable Sort declares) {
        Assignment assignment = Assignment.of(node);
        if (assignment == null) {
            walker.parts(node.part(0));
            return;
        }
        if (assignment.target().kind() == Kind.CURLY) {
            alias(assignment, declares);
            return;
        }
        walker.walk(assignment.value());
        String function = assignment.isPlain() ? null : assignment.updatingFunction();
        if (function != null && !function.equals("$")) {
            out.add(out.symbols.named(function), assignment.operator(), Role.READ, null);
        }
        if (assignment.isBroadcast()) {
            walker.walk(assignment.target());
        } else {
            target(assignment.target(), function == null ? Role.ASSIGN : Role.UPDATE, declares);
        }
    }

    /** {@code const}, {@code local} or {@code global}, perhaps within another of them. */
    void declaration(Node node, Binding.@Nullable Sort outer) {
        Binding.Sort declares = node.kind() == Kind.CONST ? outer
                : node.kind() == Kind.LOCAL ? Binding.Sort.LOCAL : Binding.Sort.GLOBAL;
        for (Node part = node.part(0); part != null; part = part.nextPart()) {
            declared(part, declares);
        }
    }

    /** What may follow {@code local}: a name, an assignment or a function. */
    void declared(Node part, Binding.@Nullable Sort declares) {
        out.runs(part);
        switch (part.kind()) {
            case ASSIGNMENT -> assignment(part, declares);
            case CONST, LOCAL, GLOBAL -> declaration(part, declares);
            case FUNCTION, SHORT_FUNCTION -> walker.definitions.function(part, declares);
            default -> target(part, Role.DECLARE, declares);
        }
    }

    void target(@Nullable Node pattern, Role role, Binding.@Nullable Sort declares) {
        if (pattern == null) {
            return;
        }
        switch (pattern.kind()) {
            case IDENTIFIER, VAR_NAME, OPERATOR -> out.add(pattern, role, declares);
            case PARENS, SPLAT -> target(pattern.part(0), role, declares);
            case TUPLE, PARAMETERS -> {
                for (Node part = pattern.part(0); part != null; part = part.nextPart()) {
                    target(part, role, declares);
                }
            }
            case TYPED -> {
                walker.walk(pattern.lastPart());
                target(pattern.part(1) == null ? null : pattern.part(0), role, declares);
            }
            default -> walker.walk(pattern);
        }
    }

    /** {@code A{T} = Vector{T}}, which is short for a {@code where}. */
    private void alias(Assignment assignment, Binding.@Nullable Sort declares) {
        Node name = assignment.target().part(0);
        Place outer = out.open(Scope.Sort.TYPE, assignment.node());
        for (Node part = assignment.target().part(1); part != null; part = part.nextPart()) {
            walker.definitions.typeParameter(TypeParameter.of(part));
        }
        walker.walk(assignment.value());
        out.place = outer;
        target(name, Role.ASSIGN, declares);
    }
}
