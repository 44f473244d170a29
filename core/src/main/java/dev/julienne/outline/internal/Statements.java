package dev.julienne.outline.internal;

import dev.julienne.macro.Trait;
import dev.julienne.outline.Gap;
import dev.julienne.outline.Section;
import dev.julienne.outline.Wildcard;
import dev.julienne.scope.Reference;
import dev.julienne.scope.Scopes;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.view.Assignment;
import dev.julienne.view.Call;
import dev.julienne.view.FunctionDefinition;
import dev.julienne.view.Nodes;
import dev.julienne.view.Operation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Walks the code that runs when a file is loaded. It enters functions and expressions only for
 * their {@link Loaders}.
 */
final class Statements {
    final Evaluator evaluator = new Evaluator();
    final Declarations declarations;
    final Loaders loaders;
    private final OutlineBuilder out;
    private final MacroCalls macros;
    private final LoopUnroller loops;
    private final Scopes scopes;
    private final Landmarks landmarks;

    Statements(FlatTree tree, Scopes scopes, OutlineBuilder out) {
        this.out = out;
        declarations = new Declarations(scopes, evaluator, out);
        landmarks = new Landmarks(tree, scopes.macros());
        loaders = new Loaders(landmarks, this, out);
        this.scopes = scopes;
        loops = new LoopUnroller(this);
        macros = new MacroCalls(scopes.macros(), this, out);
    }

    void walkFile(FlatTree tree) {
        walk(tree.root(), Context.FILE);
        macros.inExpressions(tree, scopes);
    }

    void walk(@Nullable Node node, Context context) {
        if (node == null) {
            return;
        }
        switch (node.kind()) {
            case SOURCE_FILE, STATEMENTS, BLOCK, PAREN_BLOCK, ELSEIF, ELSE, TERNARY, WHILE, LET,
                    TRY, CATCH, FINALLY, TYPEGROUP -> parts(node, context.documented(false));
            case IF -> {
                if (context.isDocumented()
                        && scopes.macros().isCall(node.parent(), Trait.DROPS_BRANCHES)) {
                    documentedBranches(node, context);
                } else {
                    parts(node, context.documented(false));
                }
            }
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
            case USING, IMPORT -> imports(node, context);
            case EXPORT, PUBLIC -> declarations.exports(node, context);
            case FOR -> loops.forLoop(node, context.documented(false));
            case GENERATOR -> {
                if (loaders.areIn(node)) {
                    loops.generator(node, context.documented(false));
                }
            }
            case IDENTIFIER -> passedLoader(node, context);
            case MACRO_CALL -> {
                if (!landmarks.isPlainTest(node)) {
                    macros.walk(node, context);
                }
            }
            case STRING_MACRO -> macros.walk(node, context);
            case CALL, DOT_CALL -> call(node, context);
            case DO, LAMBDA -> closure(node, context);
            case QUOTE, QUOTE_BLOCK -> { }
            default -> {
                if (Operation.isShortCircuit(node)) {
                    parts(node, context.documented(false));
                } else if (node.kind() != Kind.BINARY || !loaders.includes.pipe(node, context)) {
                    enter(node, context);
                }
            }
        }
    }

    /** An {@code include} or {@code eval} that is passed on as a value may load anything. */
    private void passedLoader(Node name, Context context) {
        if (!loaders.areIn(name) || landmarks.isHandedModule(name)) {
            return;
        }
        Reference reference = scopes.referenceAt(name);
        Node user = name.parent();
        Node owner = user != null && user.kind() == Kind.FIELD ? user.part(0) : null;
        boolean isGlobal = reference != null ? reference.binding().isGlobal()
                : owner != null && Loaders.isBase(owner);
        if (isGlobal && name.is("include")) {
            loaders.includes.passed(name, context);
        } else if (isGlobal) {
            out.gap(name, Gap.Sort.DEFINITION, Wildcard.ANYTHING, Gap.CODE, context);
        }
    }

    private void call(Node node, Context context) {
        Call call = loaders.exist() ? Call.of(node) : null;
        if (call != null && !loaders.call(call, context) && loaders.areIn(node)
                && !loops.mapping(call, null, context.documented(false))) {
            parts(node, context.documented(false));
        }
    }

    private void closure(Node node, Context outer) {
        Node call = node.kind() == Kind.DO ? node.part(0) : null;
        Context context = outer.documented(false);
        FunctionDefinition closure = loaders.areIn(node) ? FunctionDefinition.of(node) : null;
        if (closure != null && loops.mapping(Call.of(call), node, context)) {
            return;
        } else if (Nodes.is(call, Kind.MACRO_CALL)) {
            walk(call, outer);
        } else if (closure != null) {
            walk(call, context);
        }
        if (closure != null) {
            body(closure, context);
        }
    }

    private void imports(Node node, Context context) {
        declarations.imports(node, context);
        if (context.isElsewhere() && node.kind() == Kind.USING) {
            out.gap(node, Gap.Sort.DEFINITION, Wildcard.ANYTHING, "", context);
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
        if (target != null && target.kind() == Kind.TUPLE) {
            // `"text" a, const b = a` also defines `b`.
            for (Node part = target.part(0); part != null; part = part.nextPart()) {
                documented(part, context.quoted());
            }
        } else if (target != null && !declarations.docstring(target, context.documented(true))) {
            walk(target, context.documented(true));
        }
    }

    /** A docstring above {@code @static if} goes to the one statement of the branch taken. */
    private void documentedBranches(Node conditional, Context context) {
        for (Node part = conditional.part(0); part != null; part = part.nextPart()) {
            if (part.kind() == Kind.ELSEIF || part.kind() == Kind.ELSE) {
                documentedBranches(part, context);
            } else if (part.kind() == Kind.BLOCK && part.part(1) == null) {
                documented(part.part(0), context);
            } else {
                walk(part, context.documented(false));
            }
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
            Node indexed =
                    assignment.target().kind() == Kind.INDEX ? assignment.target().part(0) : null;
            if (indexed != null) {
                evaluator.grow(indexed);
            }
        }
        // The branches of `format = if ...` may import and define.
        if (assignment.value().kind() == Kind.IF || loaders.areIn(assignment.value())) {
            walk(assignment.value(), context.documented(false));
        }
    }

    /** After a branch, a variable holds either this value or another. */
    private static boolean isInBranch(Node statement) {
        Node block = statement.parent();
        Node owner = block == null ? null : block.parent();
        boolean isOperand = Nodes.is(block, Kind.PARENS) || Nodes.is(block, Kind.TERNARY);
        return isOperand || Nodes.is(owner, Kind.IF) || Nodes.is(owner, Kind.ELSEIF)
                || Nodes.is(owner, Kind.ELSE) || Nodes.is(owner, Kind.CATCH);
    }
}
