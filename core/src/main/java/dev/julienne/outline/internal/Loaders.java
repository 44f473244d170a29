package dev.julienne.outline.internal;

import dev.julienne.macro.Macros;
import dev.julienne.macro.Trait;
import dev.julienne.outline.Wildcard;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.view.Call;
import dev.julienne.view.Nodes;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the code that loads other code, such as {@code include} and {@code eval}. */
final class Loaders {
    final Includes includes;

    private final Landmarks landmarks;
    private final Evaluator evaluator;
    private final Evals evals;

    Loaders(Landmarks landmarks, Statements statements, OutlineBuilder out) {
        this.landmarks = landmarks;
        evaluator = statements.evaluator;
        includes = new Includes(evaluator, out);
        evals = new Evals(statements, out);
    }

    boolean exist() {
        return landmarks.hasLoaders();
    }

    /** False if the node surely holds none. */
    boolean areIn(Node node) {
        return landmarks.hasLoaderIn(node);
    }

    static boolean isOwnModule(@Nullable Node module) {
        return module != null && Macros.STANDARD.isCall(Nodes.unwrap(module), Trait.OWN_MODULE);
    }

    static boolean isBase(Node module) {
        return module.is("Base") || module.is("Core");
    }

    /** The context of code that is run in the module that an expression gives. */
    static Context into(Node module, Evaluator evaluator, Context context) {
        if (isOwnModule(module) || context.isAnywhere()) {
            return context;
        }
        List<String> path = evaluator.evaluate(module).names();
        String name = path.get(path.size() - 1);
        return name.equals(Evaluator.OWN_MODULE) ? context
                : context.inModule(new Wildcard(name).isKnown() ? name : "");
    }

    /** The same for {@code f(x)}, {@code M.f(x)} and {@code Base.f(M, x)}. */
    static Context into(Call call, @Nullable Node module, Evaluator evaluator, Context context) {
        Node owner = call.callee().kind() == Kind.FIELD ? call.callee().part(0) : null;
        boolean isOfBase = owner != null && isBase(owner);
        Node target = owner == null || isOfBase ? module : owner;
        return target == null ? context : into(target, evaluator, context);
    }

    /** Returns whether the call was a loader. */
    boolean call(Call call, Context context) {
        String name = exist() ? call.name() : null;
        Node first = call.callee().nextPart();
        if (name == null || first == null) {
            return false;
        }
        switch (name) {
            case "include", "includet" -> includes.call(call, context);
            case "eval" -> evals.call(call, context);
            case "include_string" -> evals.text(call, context);
            case "setglobal!" -> evals.assignment(call, context);
            case "push!", "append!", "pushfirst!", "prepend!", "insert!", "union!", "merge!" -> {
                evaluator.grow(first);
                return false;
            }
            default -> {
                if (first.is("include")) {
                    // `foreach(include, paths)`
                    includes.each(call.node(), first.nextPart(), context);
                    return true;
                }
                evals.handOver(call, landmarks, context);
                return false;
            }
        }
        return true;
    }

    /** The code that {@code eval} is given, in which {@code $x} may stand for a whole statement. */
    void evaluated(@Nullable Node code, Context context) {
        Node macro = code == null ? null : code.parent();
        Node module = Nodes.is(macro, Kind.MACRO_CALL) ? Objects.requireNonNull(macro).part(1)
                : null;
        // Of `@eval M code`, the caller knows only that it runs in another module.
        if (module != null && context.isAnywhere() && !context.isQuoted()) {
            List<String> path = evaluator.path(module);
            String name = path.isEmpty() ? "" : path.get(path.size() - 1);
            evals.code(code, context.inModule(new Wildcard(name).isKnown() ? name : ""));
        } else {
            evals.code(code, context);
        }
    }
}
