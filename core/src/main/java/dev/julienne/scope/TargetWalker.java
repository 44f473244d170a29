package dev.julienne.scope;

import static dev.julienne.syntax.internal.FlatTree.NONE;

import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.view.Assignment;
import dev.julienne.view.TypeParameter;
import dev.julienne.view.internal.Patterns;
import org.jspecify.annotations.Nullable;

/** Walks assignments, declarations and the patterns on their left. */
final class TargetWalker {
    private final Walker walker;
    private final Recorder out;
    private final FlatTree tree;

    TargetWalker(Walker walker, Recorder out) {
        this.walker = walker;
        this.out = out;
        tree = out.tree;
    }

    void assignment(int node, Binding.@Nullable Sort declares) {
        int target = tree.firstPart(node);
        if (!tree.isPlainAssignment(node)) {
            update(tree.node(node), declares);
        } else if (tree.kind(target) == Kind.CURLY) {
            alias(tree.node(node), tree.node(target), declares);
        } else {
            walker.walk(tree.nextPart(target));
            target(target, Role.ASSIGN, declares);
        }
    }

    /** {@code a += b}, {@code a .= b}, or an assignment with a hole. */
    private void update(Node node, Binding.@Nullable Sort declares) {
        Assignment assignment = Assignment.of(node);
        if (assignment == null) {
            walker.parts(Recorder.idOf(node.part(0)));
            return;
        }
        walker.walk(assignment.value());
        String function = assignment.updatingFunction();
        if (function != null && !function.equals("$")) {
            out.add(function, assignment.operator(), Role.READ);
        }
        if (assignment.isBroadcast()) {
            walker.walk(assignment.target());
        } else {
            target(assignment.target(), function == null ? Role.ASSIGN : Role.UPDATE, declares);
        }
    }

    /** {@code const}, {@code local} or {@code global}, perhaps within another of them. */
    void declaration(int node, Binding.@Nullable Sort outer) {
        Binding.Sort declares = tree.kind(node) == Kind.CONST ? outer
                : tree.kind(node) == Kind.LOCAL ? Binding.Sort.LOCAL : Binding.Sort.GLOBAL;
        for (int part = tree.firstPart(node); part != NONE; part = tree.nextPart(part)) {
            declared(part, declares);
        }
    }

    /** What may follow {@code local}: a name, an assignment or a function. */
    void declared(int part, Binding.@Nullable Sort declares) {
        out.runs(part);
        switch (tree.kind(part)) {
            case ASSIGNMENT -> assignment(part, declares);
            case CONST, LOCAL, GLOBAL -> declaration(part, declares);
            case FUNCTION, SHORT_FUNCTION -> walker.definitions.function(part, declares);
            default -> target(part, Role.DECLARE, declares);
        }
    }

    void target(@Nullable Node pattern, Role role, Binding.@Nullable Sort declares) {
        target(Recorder.idOf(pattern), role, declares);
    }

    void target(int pattern, Role role, Binding.@Nullable Sort declares) {
        if (pattern != NONE && tree.isName(pattern)) {
            out.add(pattern, role, declares);
            return;
        }
        Patterns.visit(tree, pattern, new Patterns.Visitor() {
            @Override
            public void target(int id) {
                if (tree.isName(id)) {
                    out.add(id, role, declares);
                } else {
                    walker.walk(id);
                }
            }

            @Override
            public void annotation(int id) {
                walker.walk(id);
            }
        });
    }

    /** {@code A{T} = Vector{T}}, which is short for a {@code where}. */
    private void alias(Node assignment, Node target, Binding.@Nullable Sort declares) {
        int outer = out.open(Scope.Sort.TYPE, assignment);
        for (Node part = target.part(1); part != null; part = part.nextPart()) {
            walker.definitions.typeParameter(TypeParameter.of(part));
        }
        walker.walk(target.nextPart());
        out.place = outer;
        target(target.part(0), Role.ASSIGN, declares);
    }
}
