package dev.julienne.outline.internal;

import dev.julienne.outline.Declaration.Origin;
import dev.julienne.outline.Guard;
import dev.julienne.outline.Include;
import dev.julienne.outline.Place;
import dev.julienne.outline.Wildcard;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.view.Call;
import dev.julienne.view.Operation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns each way of calling {@code include} into entries. */
final class Includes {
    private final Evaluator evaluator;
    private final OutlineBuilder out;

    Includes(Evaluator evaluator, OutlineBuilder out) {
        this.evaluator = evaluator;
        this.out = out;
    }

    /** {@code include(path)}, {@code include(rewrite, path)} or {@code Base.include(M, path)}. */
    void call(Call call, Context outer) {
        List<Node> arguments = call.arguments();
        if (arguments.isEmpty()) {
            return;
        }
        int last = arguments.size() - 1;
        boolean namesModule = call.callee().kind() == Kind.FIELD && last > 0;
        Context context =
                Loaders.into(call, namesModule ? arguments.get(last - 1) : null, evaluator, outer);
        if (last > (namesModule ? 1 : 0) && !arguments.get(0).is("identity")) {
            // The function may rewrite the file's code as a macro does.
            context = context.from(Origin.GUESSED);
        }
        if (call.isBroadcast()) {
            each(call.node(), arguments.get(last), context);
        } else {
            add(call.node(), evaluator.evaluate(arguments.get(last)), context);
        }
    }

    /** Returns whether the operation is {@code path |> include} or {@code paths .|> include}. */
    boolean pipe(Node node, Context context) {
        Node last = node.lastPart();
        Operation operation = last != null && last.is("include") ? Operation.of(node) : null;
        if (operation == null || !operation.function().equals("|>")) {
            return false;
        } else if (operation.isBroadcast()) {
            each(node, operation.left(), context);
        } else {
            add(node, evaluator.evaluate(operation.left()), context);
        }
        return true;
    }

    void each(Node call, @Nullable Node paths, Context context) {
        for (Value path : evaluator.evaluate(paths).rounds()) {
            add(call, path, context);
        }
    }

    /** An {@code include} that is passed on as a value may load any file. */
    void passed(Node name, Context context) {
        add(name, Value.UNKNOWN, context);
    }

    private void add(Node call, Value path, Context context) {
        if (context.isQuoted() && context.isAnywhere()) {
            return;
        }
        out.add(new Include(context.section(), Place.of(call),
                path.sort() == Value.Sort.TEXT ? new Wildcard(path.text()) : Wildcard.ANYTHING,
                !context.isElsewhere(), context.origin() != Origin.GUESSED, Guard.around(call),
                context.module(), GuardReader.functionAround(call)));
    }
}
