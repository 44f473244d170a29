package dev.julienne.outline.internal;

import dev.julienne.macro.Macro;
import dev.julienne.macro.Macros;
import dev.julienne.macro.Treatment;
import dev.julienne.outline.Declaration.Origin;
import dev.julienne.outline.Declaration.Sort;
import dev.julienne.outline.Gap;
import dev.julienne.outline.Guard;
import dev.julienne.outline.Section;
import dev.julienne.outline.Wildcard;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.view.Definition;
import dev.julienne.view.MacroCall;
import dev.julienne.view.Nodes;
import dev.julienne.view.Signature;
import java.util.List;
import java.util.Objects;

/** Finds what a macro call adds to an outline, by the table of macros. */
final class MacroCalls {
    private final Macros table;
    private final Statements statements;
    private final Collected out;

    MacroCalls(Macros table, Statements statements, Collected out) {
        this.table = table;
        this.statements = statements;
        this.out = out;
    }

    void walk(Node node, Context outer) {
        MacroCall call = MacroCall.of(node);
        if (call == null || marksPublic(call, outer)) {
            return;
        }
        Macro macro = table.named(call.name());
        Context context = call.name().equals("@reexport") ? outer.reexported() : outer;
        List<Node> arguments = call.arguments();
        if (macro == null && !Guard.around(node).isDeferred()) {
            out.gap(node, Gap.Sort.MACRO, reach(node), call.name(), context);
        }
        for (int i = 0; i < arguments.size(); i++) {
            Treatment treatment =
                    macro == null ? Treatment.UNKNOWN : macro.treatment(i, arguments.size());
            argument(call, arguments.get(i), treatment, context);
            if (treatment == Treatment.DEFINE) {
                context = context.documented(false);
            }
        }
    }

    private void argument(MacroCall call, Node argument, Treatment treatment, Context context) {
        boolean isFirst = argument.equals(call.node().part(1));
        switch (treatment) {
            case EVALUATE, SCOPE, CLOSURE -> statements.walk(argument, context);
            case FAILING -> statements.walk(argument, context.from(Origin.GUESSED));
            case OPTION -> statements.walk(
                    argument.kind() == Kind.ASSIGNMENT ? argument.part(1) : argument, context);
            case DOCUMENTED -> {
                if (!isFirst) {
                    statements.documented(argument, context);
                }
            }
            case TOP_LEVEL -> {
                boolean isOwn = isFirst || !call.name().equals("@eval")
                        || Loaders.isOwnModule(call.node().part(1));
                statements.loaders.evaluated(argument, isOwn ? context : context.elsewhere());
            }
            case MODULE -> {
                String name = Nodes.isName(call.node().part(1)) && !isFirst
                        ? Objects.requireNonNull(call.node().part(1)).text() : "";
                statements.walk(argument, context.inSection(
                        out.open(argument, name, Section.Sort.TEST_ITEM, context)));
            }
            case DEFINE ->
                    statements.declarations.defined(argument, context.from(Origin.GENERATED));
            case DEPRECATED -> deprecated(call, argument, isFirst, context.from(Origin.GENERATED));
            case UNKNOWN -> {
                if (Guard.around(argument).isDeferred() && !context.isQuoted()
                        && statements.loaders.areIn(argument)) {
                    statements.walk(argument, context.from(Origin.GUESSED));
                } else if (!Guard.around(argument).isDeferred()) {
                    guess(argument, context.from(Origin.GUESSED));
                }
            }
            case QUOTE -> {
                if (isFirst && call.name().equals("@require")) {
                    guess(argument, context.from(Origin.GUESSED));
                }
            }
            default -> { }
        }
    }

    /** {@code @deprecate old new} also exports {@code old}, unless it is told {@code false}. */
    private void deprecated(MacroCall call, Node old, boolean isFirst, Context context) {
        Signature signature = Signature.of(old);
        Node callee = signature.callee();
        if (!isFirst || callee == null) {
            return;
        }
        statements.declarations.method(signature, false, context);
        List<String> path = statements.evaluator.path(callee);
        Node last = Objects.requireNonNull(call.lastArgument());
        if (path.size() == 1 && !(call.arguments().size() > 2 && last.text().endsWith("false"))) {
            out.export(callee, path.get(0), false, context);
        }
    }

    /** {@code @compat public a, b}, and the {@code @public a, b} that many packages define. */
    private boolean marksPublic(MacroCall call, Context context) {
        Node first = call.node().part(1);
        Node names = call.lastArgument();
        if (first == null || names == null || !call.name().equals("@public")
                && !(call.name().equals("@compat") && first.is("public"))) {
            return false;
        }
        for (Node item : names.kind() == Kind.TUPLE ? names.parts() : List.of(names)) {
            MacroCall macro = MacroCall.of(item);
            String name = macro == null ? item.name() : macro.name();
            if (name != null) {
                out.export(item, name, true, context);
            } else {
                guess(item, context.from(Origin.GUESSED));
            }
        }
        return true;
    }

    /** A macro on a definition makes names out of that one, such as {@code @unpack_Point}. */
    private static Wildcard reach(Node call) {
        Definition definition = Definition.of(call);
        String name = definition.defines() ? definition.name() : null;
        return name == null ? Wildcard.ANYTHING
                : new Wildcard(Wildcard.HOLE + name + Wildcard.HOLE);
    }

    /** Takes each name that stands where a macro would expect one to define. */
    private void guess(Node node, Context context) {
        switch (node.kind()) {
            case IDENTIFIER, VAR_NAME, OPERATOR, FIELD, INTERPOLATION ->
                    out.declare(node, statements.evaluator.path(node), Sort.VARIABLE, context);
            case STRING, QUOTE -> {
                Value value = statements.evaluator.evaluate(node);
                if (value.isKnown() && !value.text().isEmpty() && value.text().indexOf(' ') < 0) {
                    out.declare(node, value.names(), Sort.VARIABLE, context.documented(false));
                }
            }
            case CALL, INDEX, CURLY, TYPED, WHERE, ASSIGNMENT, SPLAT -> {
                Node head = node.part(0);
                if (head != null) {
                    guess(head, context);
                }
                if (statements.loaders.areIn(node)) {
                    statements.walk(node, context);
                }
            }
            case TUPLE, VECTOR, BRACES, MATRIX, ROW, PARENS, PAREN_BLOCK, BEGIN, BLOCK, BINARY,
                    PARAMETERS, RANGE -> {
                for (Node part = node.part(0); part != null; part = part.nextPart()) {
                    guess(part, context);
                }
            }
            case DOCUMENTED ->
                    guess(Objects.requireNonNull(node.lastPart()), context.documented(true));
            default -> statements.walk(node, context);
        }
    }
}
