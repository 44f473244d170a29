package dev.julienne.scope;

import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.view.Assignment;
import dev.julienne.view.Conditional;
import dev.julienne.view.Iteration;
import dev.julienne.view.Nodes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Walks the constructs that branch, repeat or open a scope. */
final class Blocks {
    private final Walker walker;
    private final Recorder out;

    Blocks(Walker walker, Recorder out) {
        this.walker = walker;
        this.out = out;
    }

    void conditional(Node node) {
        Conditional conditional = Conditional.of(node);
        if (conditional == null) {
            return;
        }
        for (Conditional.Branch branch : conditional.branches()) {
            condition(branch.condition());
            walker.walk(branch.body());
            out.step(Step.OR);
        }
        walker.walk(conditional.otherwise());
        repeat(conditional.branches().size(), Step.JOIN);
    }

    /** Forks after the first operand of {@code a && (x = b)}: the body has seen them all. */
    private void condition(Node condition) {
        Node sign = condition.kind() == Kind.BINARY ? condition.operator() : null;
        if (sign == null || !sign.is("&&")) {
            walker.walk(condition);
            out.step(Step.FORK);
            return;
        }
        out.runs(condition);
        walker.walk(condition.part(0));
        out.step(Step.FORK);
        walker.parts(condition.part(1));
        out.step(Step.SHARE);
    }

    void shortCircuit(Node node) {
        walker.walk(node.part(0));
        out.step(Step.FORK);
        walker.parts(node.part(1));
        out.step(Step.JOIN_OPTIONAL);
    }

    void forLoop(Node node) {
        List<Node> titles = walker.roundTitles;
        walker.roundTitles = List.of();
        List<Iteration> iterations = Iteration.allOf(node);
        walker.walk(iterations.isEmpty() ? null : iterations.get(0).collection());
        out.step(Step.OPEN_LOOP);
        Place outer = out.open(Scope.Sort.LOOP, node);
        out.step(Step.FORK);
        for (int i = 0; i < iterations.size(); i++) {
            walker.walk(i == 0 ? null : iterations.get(i).collection());
            variable(iterations.get(i));
        }
        for (Node title : titles) {
            walker.option(title);
        }
        out.startBody();
        walker.walk(node.lastPart());
        out.step(Step.JOIN_OPTIONAL);
        out.step(Step.CLOSE);
        out.place = outer;
    }

    private void variable(Iteration iteration) {
        out.runs(iteration.node());
        walker.targets.target(iteration.variable(), Role.ASSIGN,
                iteration.isOuter() ? null : Binding.Sort.LOOP_VARIABLE);
    }

    void whileLoop(Node node) {
        Node condition = node.part(0);
        out.step(Step.OPEN_LOOP);
        walker.walk(condition);
        Place outer = out.open(Scope.Sort.LOOP, node);
        out.step(Step.FORK);
        walker.walk(node.part(1));
        out.step(Step.JOIN_OPTIONAL);
        out.step(condition != null && condition.is("true") ? Step.CLOSE_ENDLESS : Step.CLOSE);
        out.place = outer;
    }

    void let(Node node) {
        Place outer = out.place;
        Node part = node.part(0);
        // The first value is still outside, so a name that it assigns outlives the `let`.
        Assignment first = Assignment.of(part);
        if (first != null && first.isPlain()) {
            walker.walk(first.value());
            out.open(Scope.Sort.LET, node);
            out.runs(first.node());
            walker.targets.target(first.target(), Role.ASSIGN, Binding.Sort.LOCAL);
            out.startBody();
            part = first.node().nextPart();
        } else {
            out.open(Scope.Sort.LET, node);
        }
        for (; part != null && part.kind() != Kind.BLOCK; part = part.nextPart()) {
            // In `let f() = x; x = 1 end`, the function shares the body's variables.
            boolean sharesBody = part.kind() == Kind.SHORT_FUNCTION
                    && Nodes.is(part.nextPart(), Kind.BLOCK);
            int start = out.references.size();
            walker.targets.declared(part, Binding.Sort.LOCAL);
            out.scope().bodyOrder = sharesBody ? start : out.references.size();
        }
        walker.walk(part);
        out.place = outer;
    }

    void tryBlock(Node node) {
        Node handler = clause(node, Kind.CATCH);
        Node cleanUp = clause(node, Kind.FINALLY);
        out.step(Step.OPEN_TRY);
        out.step(Step.FORK);
        scoped(node, node.part(0));
        Node success = clause(node, Kind.ELSE);
        if (success != null) {
            scoped(success, success.part(0));
        }
        if (handler != null) {
            out.step(Step.OR);
            scoped(handler, handler.lastPart());
        }
        if (cleanUp != null) {
            out.step(Step.OR);
            scoped(cleanUp, cleanUp.part(0));
            out.step(Step.SKIP);
        }
        out.step(Step.JOIN);
        out.step(Step.CLOSE);
    }

    private static @Nullable Node clause(Node node, Kind kind) {
        Node part = node.part(1);
        while (part != null && part.kind() != kind) {
            part = part.nextPart();
        }
        return part;
    }

    private void scoped(Node clause, @Nullable Node block) {
        Place outer = out.open(Scope.Sort.TRY, clause);
        if (clause.kind() == Kind.CATCH && clause.part(1) != null) {
            walker.targets.target(clause.part(0), Role.BIND, Binding.Sort.EXCEPTION);
        }
        walker.walk(block);
        out.place = outer;
    }

    /** The collections of one clause are all evaluated before any of its variables is bound. */
    void generator(Node node) {
        Place outer = out.place;
        int clauses = 0;
        for (Node clause = node.part(1); clause != null; clause = clause.nextPart()) {
            List<Iteration> iterations = Iteration.allOf(clause);
            for (Iteration iteration : iterations) {
                walker.walk(iteration.collection());
            }
            out.open(Scope.Sort.CLOSURE, clauses++ == 0 ? node : clause);
            out.step(Step.FORK);
            for (Iteration iteration : iterations) {
                variable(iteration);
            }
            Node last = clause.lastPart();
            walker.walk(Nodes.is(last, Kind.ITERATION) ? null : last);
        }
        walker.walk(node.part(0));
        repeat(clauses, Step.JOIN_OPTIONAL);
        out.place = outer;
    }

    void jump(Node node) {
        // The first part of `break name value` is a label.
        walker.walk(node.part(node.kind() == Kind.RETURN ? 0 : 1));
        out.step(node.kind() == Kind.RETURN ? Step.EXIT
                : node.kind() == Kind.BREAK ? Step.BREAK : Step.SKIP);
    }

    private void repeat(int times, Step step) {
        for (int i = 0; i < times; i++) {
            out.step(step);
        }
    }
}
