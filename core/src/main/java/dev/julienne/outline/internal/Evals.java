package dev.julienne.outline.internal;

import dev.julienne.outline.Declaration;
import dev.julienne.outline.Declaration.Origin;
import dev.julienne.outline.Gap;
import dev.julienne.outline.Guard;
import dev.julienne.outline.Use;
import dev.julienne.outline.Wildcard;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.view.Call;
import dev.julienne.view.Nodes;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds what {@code eval} and its kin add to a module. */
final class Evals {
    private final Statements statements;
    private final Evaluator evaluator;
    private final OutlineBuilder out;

    Evals(Statements statements, OutlineBuilder out) {
        this.statements = statements;
        this.out = out;
        evaluator = statements.evaluator;
    }

    /** {@code eval(code)}, {@code M.eval(code)} or {@code Core.eval(M, code)}. */
    void call(Call call, Context outer) {
        List<Node> arguments = call.arguments();
        if (arguments.isEmpty()) {
            return;
        }
        Node module = arguments.size() > 1 ? arguments.get(0) : null;
        Context context = Loaders.into(call, module, evaluator, outer);
        Node code = Nodes.unwrap(arguments.get(arguments.size() - 1));
        if (code.kind() == Kind.QUOTE || code.kind() == Kind.QUOTE_BLOCK) {
            code(code.part(0), context.quoted());
        } else if (!listsNames(code, context)) {
            anyDefinition(call.node(), context);
        }
    }

    /** {@code include_string(M, text)}, perhaps after a function that rewrites the code. */
    void text(Call call, Context context) {
        List<Node> arguments = call.arguments();
        for (int i = 0; i < 2 && i < arguments.size() - 1; i++) {
            anyDefinition(call.node(), Loaders.into(arguments.get(i), evaluator, context));
        }
    }

    /** {@code setglobal!(M, :name, value)}. */
    void assignment(Call call, Context context) {
        List<Node> arguments = call.arguments();
        if (arguments.size() > 2) {
            Value name = evaluator.evaluate(arguments.get(1));
            out.declare(arguments.get(1),
                    (name.sort() == Value.Sort.TEXT ? name : Value.UNKNOWN).names(),
                    Declaration.Sort.VARIABLE,
                    Loaders.into(arguments.get(0), evaluator, context).from(Origin.GUESSED));
        }
    }

    /** A function that is given a module can run any code there. */
    void handOver(Call call, Landmarks landmarks, Context context) {
        for (Node part = call.callee().nextPart(); part != null; part = part.nextPart()) {
            if (Loaders.isOwnModule(part) || landmarks.isHandedModule(part)) {
                out.gap(call.node(), Gap.Sort.HANDED_OVER, Wildcard.ANYTHING,
                        PassedModules.receiver(call), Loaders.into(part, evaluator, context));
            }
        }
    }

    private void anyDefinition(Node at, Context context) {
        if (context.isAnywhere() && !context.isQuoted() && !Guard.around(at).isDeferred()) {
            // A module that is computed as the file loads may well be its own.
            out.gap(at, Gap.Sort.PASSED, Wildcard.ANYTHING, "",
                    Context.FILE.inSection(context.section()));
        }
        out.gap(at, Gap.Sort.DEFINITION, Wildcard.ANYTHING, Gap.CODE, context);
    }

    void code(@Nullable Node code, Context context) {
        if (code != null) {
            splicedStatements(code, context);
            splicedNames(code, context);
            statements.walk(code, context.from(Origin.GENERATED));
        }
    }

    /** In {@code @eval begin $definition end}, the hole may be any code. */
    private void splicedStatements(Node node, Context context) {
        switch (node.kind()) {
            case INTERPOLATION -> {
                if (!evaluator.evaluate(node).isKnown()) {
                    anyDefinition(node, context);
                }
            }
            case BEGIN, BLOCK, PARENS, PAREN_BLOCK -> {
                for (Node part = node.part(0); part != null; part = part.nextPart()) {
                    splicedStatements(part, context);
                }
            }
            default -> {
            }
        }
    }

    /** In {@code @eval f(x) = $g(x)}, the symbol in {@code g} is read as a global. */
    private void splicedNames(Node code, Context context) {
        FlatTree tree = (FlatTree) code.tree();
        int[] holes = tree.idsOf(Kind.INTERPOLATION);
        // Inner nodes are in post-order, so those within the code come just before it.
        int found = Arrays.binarySearch(holes, FlatTree.idOf(code));
        for (int i = found >= 0 ? found : -found - 2;
                i >= 0 && tree.start(holes[i]) >= code.start(); i--) {
            Node hole = tree.node(holes[i]);
            Value value = evaluator.evaluate(hole);
            if (Nodes.is(hole.parent(), Kind.STRING) || value.sort() == Value.Sort.OBJECT) {
                continue;
            }
            Wildcard name = new Wildcard(value.names().get(0));
            if (name.isKnown()) {
                out.use(context.section(), name.text(), Use.MENTIONED.bit());
            } else {
                out.gap(hole, Gap.Sort.USE, name, "", context);
            }
        }
    }

    /** {@code Expr(:export, :a)} and {@code Meta.parse("public a, b")}, as old Julia needs. */
    private boolean listsNames(Node code, Context context) {
        Call call = Call.of(code);
        Node first = code.part(1);
        if (call == null || first == null) {
            return false;
        }
        if (call.calls("Expr")) {
            String head = Objects.requireNonNullElse(Nodes.symbolValue(first), "");
            boolean lists = head.equals("export") || head.equals("public");
            for (Node part = first.nextPart(); lists && part != null; part = part.nextPart()) {
                export(part, head.equals("public"), context);
            }
            return lists;
        }
        String text = Objects.requireNonNullElse(Nodes.stringValue(first), "").strip();
        if (!"parse".equals(call.name()) || !text.startsWith("public ")) {
            return false;
        }
        for (String name : text.substring("public ".length()).split(",", -1)) {
            out.export(first, name.strip(), true, context);
        }
        return true;
    }

    private void export(Node argument, boolean isPublicOnly, Context context) {
        boolean isSplat = argument.kind() == Kind.SPLAT;
        Value value = evaluator.evaluate(isSplat ? argument.part(0) : argument);
        for (Value name : isSplat ? value.rounds() : List.of(value)) {
            out.export(argument, (name.sort() == Value.Sort.TEXT ? name : Value.UNKNOWN).text(),
                    isPublicOnly, context);
        }
    }
}
