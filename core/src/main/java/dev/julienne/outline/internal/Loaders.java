package dev.julienne.outline.internal;

import dev.julienne.outline.Declaration.Origin;
import dev.julienne.outline.Gap;
import dev.julienne.outline.Guard;
import dev.julienne.outline.Include;
import dev.julienne.outline.Place;
import dev.julienne.outline.Wildcard;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.view.Call;
import dev.julienne.view.MacroCall;
import dev.julienne.view.Nodes;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The calls that load code: {@code include} and {@code eval}. */
final class Loaders {
    private final BitSet offsets = new BitSet();
    private final Statements statements;
    private final Collected out;

    Loaders(FlatTree tree, Statements statements, Collected out) {
        this.statements = statements;
        this.out = out;
        byte[] bytes = tree.source().bytes();
        for (int token = 0; token < tree.tokenCount(); token++) {
            int start = tree.tokenStart(token);
            int first = start < bytes.length ? bytes[start] : 0;
            if ((first == 'e' || first == 'i' || first == 'r') && isWord(tree, token)) {
                offsets.set(start);
            }
        }
    }

    private static boolean isWord(FlatTree tree, int token) {
        return tree.is(token, "eval") || tree.is(token, "include") || tree.is(token, "require")
                || tree.is(token, "everywhere");
    }

    boolean exist() {
        return !offsets.isEmpty();
    }

    /** False if the node surely holds none. */
    boolean areIn(Node node) {
        int next = offsets.nextSetBit(node.start());
        return next >= 0 && next < node.end();
    }

    static boolean isOwnModule(@Nullable Node module) {
        MacroCall call = module == null ? null : MacroCall.of(Nodes.unwrap(module));
        return call != null && call.name().equals("@__MODULE__");
    }

    /** Returns whether the call was a loader. */
    boolean call(Call call, Context context) {
        String name = exist() ? call.name() : null;
        Node first = call.callee().nextPart();
        if (name == null || first == null) {
            return false;
        }
        switch (name) {
            case "include" -> include(call, context);
            case "eval" -> eval(call, context);
            case "push!", "append!", "pushfirst!" -> {
                statements.evaluator.grow(first);
                return false;
            }
            case "foreach", "map" -> {
                if (!first.is("include")) {
                    return false;
                }
                includeEach(call, first.nextPart(), context);
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    /** {@code include(path)}, {@code include(rewrite, path)} or {@code Base.include(M, path)}. */
    private void include(Call call, Context context) {
        List<Node> arguments = call.arguments();
        if (arguments.isEmpty() || context.isQuoted() && context.isElsewhere()) {
            return;
        }
        Node path = arguments.get(arguments.size() - 1);
        if (call.isBroadcast()) {
            includeEach(call, path, context);
            return;
        }
        boolean isOwn = call.calls("include")
                || arguments.size() > 1 && isOwnModule(arguments.get(arguments.size() - 2));
        add(call, statements.evaluator.evaluate(path), isOwn, context);
    }

    private void includeEach(Call call, @Nullable Node paths, Context context) {
        for (Value path : statements.evaluator.evaluate(paths).rounds()) {
            add(call, path, true, context);
        }
    }

    private void add(Call call, Value path, boolean isOwn, Context context) {
        out.add(new Include(context.section(), Place.of(call.node()),
                path.sort() == Value.Sort.TEXT ? new Wildcard(path.text()) : Wildcard.ANYTHING,
                isOwn && !context.isElsewhere(), context.origin() != Origin.GUESSED,
                Guard.around(call.node())));
    }

    private void eval(Call call, Context outer) {
        List<Node> arguments = call.arguments();
        if (arguments.isEmpty()) {
            return;
        }
        boolean isOwn = arguments.size() == 1 ? call.calls("eval") : isOwnModule(arguments.get(0));
        Context context = isOwn ? outer : outer.elsewhere();
        Node code = Nodes.unwrap(arguments.get(arguments.size() - 1));
        if (code.kind() == Kind.QUOTE || code.kind() == Kind.QUOTE_BLOCK) {
            evaluated(code.part(0), context.quoted());
        } else if (!listsNames(code, context)) {
            out.gap(call.node(), Gap.Sort.DEFINITION, Wildcard.ANYTHING, "", context);
        }
    }

    /** The code that {@code eval} is given, in which {@code $x} may stand for a whole statement. */
    void evaluated(@Nullable Node code, Context context) {
        if (code != null && Nodes.unwrap(code).kind() == Kind.INTERPOLATION) {
            out.gap(code, Gap.Sort.DEFINITION, Wildcard.ANYTHING, "", context);
        }
        statements.walk(code, context.from(Origin.GENERATED));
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
                Value value = statements.evaluator.evaluate(
                        part.kind() == Kind.SPLAT ? part.part(0) : part);
                for (Value name : part.kind() == Kind.SPLAT ? value.rounds() : List.of(value)) {
                    out.export(part, name.sort() == Value.Sort.TEXT ? name.text()
                            : Value.UNKNOWN.text(), head.equals("public"), context);
                }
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
}
