package dev.julienne.outline.internal;

import dev.julienne.syntax.Node;
import dev.julienne.view.Call;
import dev.julienne.view.FunctionDefinition;
import dev.julienne.view.Iteration;
import dev.julienne.view.Nodes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Takes a loop around a loader once for each literal item, whatever its form. */
final class LoopUnroller {
    /** Nested loops multiply. Past this many repeated bytes, a file's items are unknown. */
    private static final int MOST_REPEATED = 1 << 20;

    private final Statements statements;
    private final Evaluator evaluator;
    private long repeated;

    LoopUnroller(Statements statements) {
        this.statements = statements;
        evaluator = statements.evaluator;
    }

    void forLoop(Node loop, Context context) {
        if (statements.loaders.areIn(loop)) {
            nested(Iteration.allOf(loop), 0, loop.lastPart(), context);
        } else {
            statements.walk(loop.lastPart(), context);
        }
    }

    /** {@code [include(file) for file in files]}. */
    void generator(Node generator, Context context) {
        List<Iteration> iterations = new ArrayList<>();
        for (Node clause = generator.part(1); clause != null; clause = clause.nextPart()) {
            iterations.addAll(Iteration.allOf(clause));
        }
        nested(iterations, 0, generator.part(0), context);
    }

    /** Returns whether it is {@code foreach} or {@code map}, of a closure over one list. */
    boolean mapping(@Nullable Call call, @Nullable Node doBlock, Context context) {
        if (call == null || !(call.calls("foreach") || call.calls("map"))) {
            return false;
        }
        List<Node> arguments = call.arguments();
        if (arguments.size() != (doBlock == null ? 2 : 1)) {
            return false;
        }
        FunctionDefinition closure =
                FunctionDefinition.of(doBlock == null ? Nodes.unwrap(arguments.get(0)) : doBlock);
        if (closure == null || closure.signature().positional().size() != 1) {
            return false;
        }
        Node variable = closure.signature().positional().get(0).pattern();
        Node body = closure.body();
        if (variable != null && body != null) {
            repeat(variable, arguments.get(arguments.size() - 1), body,
                    () -> statements.walk(body, context));
        }
        return variable != null;
    }

    private void nested(
            List<Iteration> iterations, int depth, @Nullable Node body, Context context) {
        if (depth == iterations.size() || body == null) {
            statements.walk(body, context);
        } else {
            repeat(iterations.get(depth).variable(), iterations.get(depth).collection(), body,
                    () -> nested(iterations, depth + 1, body, context));
        }
    }

    private void repeat(Node variable, Node collection, Node body, Runnable round) {
        List<Value> items = evaluator.evaluate(collection).rounds();
        long more = (items.size() - 1L) * Math.max(1, body.end() - variable.start());
        boolean fits = repeated + more <= MOST_REPEATED;
        repeated += fits ? Math.max(0, more) : 0;
        Map<String, Value> outside = evaluator.save(variable);
        for (Value item : fits ? items : List.of(Value.UNKNOWN)) {
            evaluator.bind(variable, item);
            round.run();
        }
        evaluator.restore(outside);
    }
}
