package dev.julienne.outline.internal;

import dev.julienne.outline.Section;
import dev.julienne.scope.Scopes;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.view.Assignment;
import dev.julienne.view.Call;
import dev.julienne.view.FunctionDefinition;
import dev.julienne.view.Iteration;
import dev.julienne.view.Nodes;
import dev.julienne.view.Operation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Walks the code that runs when a file is loaded. It enters functions and expressions only for
 * their {@link Loaders}, and takes a loop around one of those once for each literal item.
 */
final class Statements {
    /** Nested loops multiply. Past this many repeated bytes, a file's items are unknown. */
    private static final int MOST_REPEATED = 1 << 20;

    final Evaluator evaluator = new Evaluator();
    final Declarations declarations;
    final Loaders loaders;
    private final Collected out;
    private final MacroCalls macros;
    private long repeated;

    Statements(FlatTree tree, Scopes scopes, Collected out) {
        this.out = out;
        declarations = new Declarations(scopes, evaluator, out);
        loaders = new Loaders(tree, this, out);
        macros = new MacroCalls(scopes.macros(), this, out);
    }

    void walk(@Nullable Node node, Context context) {
        if (node == null) {
            return;
        }
        switch (node.kind()) {
            case SOURCE_FILE, STATEMENTS, BLOCK, PAREN_BLOCK, IF, ELSEIF, ELSE, TERNARY, WHILE, LET,
                    TRY, CATCH, FINALLY, TYPEGROUP -> parts(node, context.documented(false));
            case BEGIN, PARENS, GLOBAL -> parts(node, context);
            case DOCUMENTED -> documented(node.lastPart(), context);
            case MODULE -> module(node, context);
            case FUNCTION, SHORT_FUNCTION, MACRO -> {
                declarations.function(node, context);
                FunctionDefinition function = loaders.areIn(node) && !context.isQuoted()
                        ? FunctionDefinition.of(node) : null;
                if (function != null) {
                    body(function, context);
                }
            }
            case STRUCT, ABSTRACT_TYPE, PRIMITIVE_TYPE -> declarations.type(node, context);
            case CONST -> {
                Node inner = node.part(0);
                assignment(Nodes.is(inner, Kind.GLOBAL)
                        ? Objects.requireNonNull(inner).part(0) : inner, true, context);
            }
            case LOCAL -> assignment(node.part(0), false, context);
            case ASSIGNMENT -> assignment(node, false, context);
            case USING, IMPORT -> declarations.imports(node, context);
            case EXPORT, PUBLIC -> declarations.exports(node, context);
            case FOR -> loop(Iteration.allOf(node), 0, node, context.documented(false));
            case MACRO_CALL -> macros.walk(node, context);
            case CALL, DOT_CALL -> {
                if (!loaders.call(Objects.requireNonNull(Call.of(node)), context)) {
                    enter(node, context);
                }
            }
            case DO, LAMBDA -> {
                FunctionDefinition closure =
                        loaders.areIn(node) ? FunctionDefinition.of(node) : null;
                if (closure != null) {
                    walk(node.kind() == Kind.DO ? node.part(0) : null, context.documented(false));
                    body(closure, context);
                }
            }
            case QUOTE, QUOTE_BLOCK -> { }
            default -> {
                if (Operation.isShortCircuit(node)) {
                    parts(node, context.documented(false));
                } else {
                    enter(node, context);
                }
            }
        }
    }

    /** Its arguments hide the variables outside, and may hold anything. */
    private void body(FunctionDefinition function, Context context) {
        Map<String, Value> outside = new HashMap<>();
        for (Node name : function.signature().argumentNames()) {
            outside.putAll(evaluator.save(name));
            evaluator.bind(name, Value.UNKNOWN);
        }
        walk(function.body(), context.documented(false));
        evaluator.restore(outside);
    }

    private void parts(Node node, Context context) {
        for (Node part = node.part(0); part != null; part = part.nextPart()) {
            walk(part, context);
        }
    }

    /** Looks into an expression, if that may load something. */
    private void enter(Node node, Context context) {
        if (loaders.areIn(node)) {
            parts(node, context.documented(false));
        }
    }

    void documented(@Nullable Node target, Context context) {
        if (target != null && !declarations.docstring(target, context.documented(true))) {
            walk(target, context.documented(true));
        }
    }

    private void module(Node module, Context context) {
        Node name = module.part(0);
        if (name == null) {
            return;
        }
        List<String> path = evaluator.path(name);
        declarations.module(name, path, context);
        if (!context.isElsewhere() || !context.isQuoted()) {
            boolean isBare = module.children().get(0).is("baremodule");
            Node parent = module.parent();
            // A module's docstring is evaluated inside it.
            Node whole = parent != null && parent.kind() == Kind.DOCUMENTED ? parent : module;
            int index = out.open(whole, Objects.requireNonNullElse(name.name(), ""),
                    isBare ? Section.Sort.BARE_MODULE : Section.Sort.MODULE, context);
            walk(module.lastPart(), context.inSection(index));
        }
    }

    private void assignment(@Nullable Node node, boolean isConstant, Context context) {
        Assignment assignment = Assignment.of(node);
        if (assignment == null) {
            walk(node, context);
            return;
        }
        if (assignment.isPlain()) {
            declarations.variables(assignment, isConstant, context);
        }
        if (loaders.exist() && !context.isQuoted()) {
            Value value = assignment.isPlain() && (isConstant || !isInBranch(assignment.node()))
                    ? evaluator.evaluate(assignment.value()) : Value.UNKNOWN;
            evaluator.bind(assignment.target(), value);
        }
        if (loaders.areIn(assignment.value())) {
            walk(assignment.value(), context.documented(false));
        }
    }

    /** After a branch, a variable holds either this value or another. */
    private static boolean isInBranch(Node statement) {
        Node block = statement.parent();
        Node owner = block == null ? null : block.parent();
        return Nodes.is(block, Kind.PARENS) || Nodes.is(owner, Kind.IF)
                || Nodes.is(owner, Kind.ELSEIF) || Nodes.is(owner, Kind.ELSE);
    }

    private void loop(List<Iteration> iterations, int depth, Node loop, Context context) {
        if (depth == iterations.size() || !loaders.areIn(loop)) {
            walk(loop.lastPart(), context);
            return;
        }
        Iteration iteration = iterations.get(depth);
        List<Value> items = evaluator.evaluate(iteration.collection()).rounds();
        long more = (items.size() - 1L) * (loop.end() - loop.start());
        boolean fits = repeated + more <= MOST_REPEATED;
        repeated += fits ? Math.max(0, more) : 0;
        Map<String, Value> outside = evaluator.save(iteration.variable());
        for (Value item : fits ? items : List.of(Value.UNKNOWN)) {
            evaluator.bind(iteration.variable(), item);
            loop(iterations, depth + 1, loop, context);
        }
        evaluator.restore(outside);
    }
}
