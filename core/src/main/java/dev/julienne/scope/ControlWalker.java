package dev.julienne.scope;

import static dev.julienne.syntax.internal.FlatTree.NONE;

import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.view.Iteration;
import dev.julienne.view.Nodes;
import java.util.List;

/** Walks the constructs that branch, repeat or open a scope. */
final class ControlWalker {
    private final Walker walker;
    private final Recorder out;
    private final FlatTree tree;

    ControlWalker(Walker walker, Recorder out) {
        this.walker = walker;
        this.out = out;
        tree = out.tree;
    }

    void conditional(int node) {
        int branches = branch(node);
        for (int part = tree.part(node, 2); part != NONE; part = tree.nextPart(part)) {
            if (tree.kind(part) == Kind.ELSEIF) {
                branches += branch(part);
            } else {
                walker.walk(tree.kind(part) == Kind.ELSE ? tree.firstPart(part) : part);
            }
        }
        repeat(branches, FlowEvent.JOIN);
    }

    /** Returns how many forks it has left open. */
    private int branch(int clause) {
        int body = tree.part(clause, 1);
        if (body == NONE) {
            return 0;
        }
        condition(tree.firstPart(clause));
        walker.walk(body);
        out.flow(FlowEvent.OR);
        return 1;
    }

    /** Forks after the first operand of {@code a && (x = b)}: the body has seen them all. */
    private void condition(int condition) {
        if (!tree.isShortCircuit(condition) || !tree.is(tree.operator(condition), "&&")) {
            walker.walk(condition);
            out.flow(FlowEvent.FORK);
            return;
        }
        out.runs(condition);
        operands(condition);
        out.flow(FlowEvent.SHARE);
    }

    void shortCircuit(int node) {
        operands(node);
        out.flow(FlowEvent.JOIN_OPTIONAL);
    }

    private void operands(int shortCircuit) {
        walker.walk(tree.firstPart(shortCircuit));
        out.flow(FlowEvent.FORK);
        walker.parts(tree.part(shortCircuit, 1));
    }

    void forLoop(Node node) {
        List<Node> titles = walker.loopTitles;
        walker.loopTitles = List.of();
        List<Iteration> iterations = Iteration.allOf(node);
        walker.walk(iterations.isEmpty() ? null : iterations.get(0).collection());
        out.flow(FlowEvent.OPEN_LOOP);
        int outer = out.open(Scope.Sort.LOOP, node);
        out.flow(FlowEvent.FORK);
        for (int i = 0; i < iterations.size(); i++) {
            walker.walk(i == 0 ? null : iterations.get(i).collection());
            variable(iterations.get(i));
        }
        for (Node title : titles) {
            walker.option(FlatTree.idOf(title));
        }
        out.startBody();
        walker.walk(node.lastPart());
        out.flow(FlowEvent.JOIN_OPTIONAL);
        out.flow(FlowEvent.CLOSE);
        out.place = outer;
    }

    private void variable(Iteration iteration) {
        out.runs(FlatTree.idOf(iteration.node()));
        walker.targets.target(iteration.variable(), Role.ASSIGN,
                iteration.isOuter() ? null : Binding.Sort.LOOP_VARIABLE);
    }

    void whileLoop(int node) {
        int condition = tree.firstPart(node);
        out.flow(FlowEvent.OPEN_LOOP);
        walker.walk(condition);
        int outer = out.open(Scope.Sort.LOOP, node);
        out.flow(FlowEvent.FORK);
        walker.walk(tree.part(node, 1));
        out.flow(FlowEvent.JOIN_OPTIONAL);
        boolean isEndless = condition != NONE && tree.is(condition, "true");
        out.flow(isEndless ? FlowEvent.CLOSE_ENDLESS : FlowEvent.CLOSE);
        out.place = outer;
    }

    void let(int node) {
        int outer = out.place;
        int part = tree.firstPart(node);
        if (part != NONE && tree.isPlainAssignment(part)) {
            // The first value is still outside, so a name that it assigns outlives the `let`.
            walker.walk(tree.part(part, 1));
            out.open(Scope.Sort.LET, node);
            out.runs(part);
            walker.targets.target(tree.firstPart(part), Role.ASSIGN, Binding.Sort.LOCAL);
            out.startBody();
            part = tree.nextPart(part);
        } else {
            out.open(Scope.Sort.LET, node);
        }
        for (; part != NONE && tree.kind(part) != Kind.BLOCK; part = tree.nextPart(part)) {
            // In `let f() = x; x = 1 end`, the function shares the body's variables.
            boolean sharesBody = tree.kind(part) == Kind.SHORT_FUNCTION
                    && tree.is(tree.nextPart(part), Kind.BLOCK);
            int start = out.references.size;
            walker.targets.declared(part, Binding.Sort.LOCAL);
            out.scopes.bodyStarts.set(out.scope(), sharesBody ? start : out.references.size);
        }
        walker.walk(part);
        out.place = outer;
    }

    void tryBlock(int node) {
        int success = clause(node, Kind.ELSE);
        int handler = clause(node, Kind.CATCH);
        int cleanUp = clause(node, Kind.FINALLY);
        out.flow(FlowEvent.OPEN_TRY);
        out.flow(FlowEvent.FORK);
        scoped(node, tree.firstPart(node));
        if (success != NONE) {
            scoped(success, tree.firstPart(success));
        }
        if (handler != NONE) {
            out.flow(FlowEvent.OR);
            scoped(handler, tree.lastPart(handler));
        }
        if (cleanUp != NONE) {
            out.flow(FlowEvent.OR);
            scoped(cleanUp, tree.firstPart(cleanUp));
            out.flow(FlowEvent.SKIP);
        }
        out.flow(FlowEvent.JOIN);
        out.flow(FlowEvent.CLOSE);
    }

    private int clause(int node, Kind kind) {
        int part = tree.part(node, 1);
        while (part != NONE && tree.kind(part) != kind) {
            part = tree.nextPart(part);
        }
        return part;
    }

    private void scoped(int clause, int block) {
        int outer = out.open(Scope.Sort.TRY, clause);
        if (tree.kind(clause) == Kind.CATCH && tree.part(clause, 1) != NONE) {
            walker.targets.target(tree.firstPart(clause), Role.BIND, Binding.Sort.EXCEPTION);
        }
        walker.walk(block);
        out.place = outer;
    }

    /** The collections of one clause are all evaluated before any of its variables is bound. */
    void generator(Node node) {
        int outer = out.place;
        int clauses = 0;
        for (Node clause = node.part(1); clause != null; clause = clause.nextPart()) {
            List<Iteration> iterations = Iteration.allOf(clause);
            for (Iteration iteration : iterations) {
                walker.walk(iteration.collection());
            }
            out.open(Scope.Sort.CLOSURE, clauses++ == 0 ? node : clause);
            out.flow(FlowEvent.FORK);
            for (Iteration iteration : iterations) {
                variable(iteration);
            }
            Node last = clause.lastPart();
            walker.walk(Nodes.is(last, Kind.ITERATION) ? null : last);
        }
        walker.walk(node.part(0));
        repeat(clauses, FlowEvent.JOIN_OPTIONAL);
        out.place = outer;
    }

    void jump(int node) {
        Kind kind = tree.kind(node);
        // The first part of `break name value` is a label.
        walker.walk(tree.part(node, kind == Kind.RETURN ? 0 : 1));
        out.flow(kind == Kind.RETURN ? FlowEvent.EXIT
                : kind == Kind.BREAK ? FlowEvent.BREAK : FlowEvent.SKIP);
    }

    private void repeat(int times, FlowEvent event) {
        for (int i = 0; i < times; i++) {
            out.flow(event);
        }
    }
}
