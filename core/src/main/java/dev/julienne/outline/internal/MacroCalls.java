package dev.julienne.outline.internal;

import dev.julienne.macro.Macro;
import dev.julienne.macro.Macros;
import dev.julienne.macro.Trait;
import dev.julienne.macro.Treatment;
import dev.julienne.outline.Declaration.Origin;
import dev.julienne.outline.Gap;
import dev.julienne.outline.Guard;
import dev.julienne.outline.Section;
import dev.julienne.outline.Wildcard;
import dev.julienne.scope.Place;
import dev.julienne.scope.Scope;
import dev.julienne.scope.Scopes;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.view.Definition;
import dev.julienne.view.MacroCall;
import dev.julienne.view.Nodes;
import dev.julienne.view.Signature;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds what a macro call adds to an outline, by the table of macros. */
final class MacroCalls {
    private final Macros table;
    private final Statements statements;
    private final OutlineBuilder out;
    private final MacroGuesses guesses;
    private final BitSet walked = new BitSet();

    MacroCalls(Macros table, Statements statements, OutlineBuilder out) {
        this.table = table;
        this.statements = statements;
        this.out = out;
        guesses = new MacroGuesses(statements, out);
    }

    /** Takes a macro call, or a literal with a prefix. */
    void walk(Node node, Context outer) {
        walked.set(FlatTree.idOf(node));
        MacroCall call = MacroCall.of(node);
        Macro macro = call == null ? table.of(node) : table.of(call);
        if (macro == null || !macro.definedNames().isEmpty() || macro.has(Trait.MAY_EXPORT)) {
            guesses.unspelled(node, macro, outer);
        }
        if (macro != null && macro.has(Trait.OWN_MODULE)) {
            PassedModules.ofOwn(node, outer, out);
        }
        if (call == null || marksPublic(call, macro, outer)) {
            return;
        }
        Context context = macro != null && macro.has(Trait.REEXPORTS) ? outer.reexported() : outer;
        List<Node> arguments = call.arguments();
        for (int i = 0; i < arguments.size(); i++) {
            Treatment treatment =
                    macro == null ? Treatment.UNKNOWN : macro.treatment(i, arguments.size());
            if (macro == null || treatment == Treatment.UNKNOWN) {
                guesses.argument(arguments.get(i), macro, context);
            } else {
                argument(call, macro, arguments.get(i), treatment, context);
            }
            if (treatment == Treatment.DEFINE) {
                context = context.documented(false);
            }
        }
        if (macro != null && macro.has(Trait.EXPORTS_FIRST) && !arguments.isEmpty()) {
            exportFirst(arguments, context);
        }
    }

    /**
     * Takes the calls that the walk of statements has passed by, since they stand within an
     * expression: {@code const xs = collect(@polyvar x y)} also defines {@code x} and {@code y}.
     */
    void inExpressions(FlatTree tree, Scopes scopes) {
        boolean hasInitializer = tree.names().table.find("__init__") != FlatTree.NONE;
        for (int id : tree.idsOf(Kind.MACRO_CALL)) {
            Node node = walked.get(id) ? null : tree.node(id);
            Place place = node == null ? null : scopes.placeOf(node);
            if (node != null && place != null && place.scope().isGlobal()) {
                guesses.inExpression(
                        node, table.of(node), Context.FILE.inSection(out.sectionAt(node.start())));
            } else if (hasInitializer && node != null && place != null) {
                inInitializer(node, place.scope().function());
            }
        }
    }

    /** {@code __init__} runs as its module loads, so a macro there may evaluate code in that. */
    private void inInitializer(Node call, @Nullable Scope function) {
        if (function == null || !Nodes.is(call.parent(), Kind.BLOCK)
                || !"__init__".equals(Definition.of(function.node()).name())) {
            return;
        }
        Macro macro = table.of(call);
        if (macro == null || macro.has(Trait.BRINGS_NAMES) || macro.has(Trait.INCLUDES)) {
            out.gap(call, Gap.Sort.PASSED, Wildcard.ANYTHING, "",
                    Context.FILE.inSection(out.sectionAt(call.start())));
        }
    }

    private void argument(
            MacroCall call, Macro macro, Node argument, Treatment treatment, Context context) {
        boolean isFirst = argument.equals(call.node().part(1));
        switch (treatment) {
            case EVALUATE, SCOPE, CLOSURE -> statements.walk(argument, context);
            case FAILING -> statements.walk(argument, context.from(Origin.GUESSED));
            case OPTION -> {
                boolean hasKey = argument.kind() == Kind.ASSIGNMENT
                        || argument.kind() == Kind.SHORT_FUNCTION;
                statements.walk(hasKey ? argument.part(1) : argument, context);
            }
            case DOCUMENTED -> {
                if (!isFirst) {
                    statements.documented(argument, context);
                }
            }
            case TOP_LEVEL -> statements.loaders.evaluated(
                    argument, whereItRuns(call, macro, argument, context));
            case MODULE -> {
                String name = Nodes.isName(call.node().part(1)) && !isFirst
                        ? Objects.requireNonNull(call.node().part(1)).text() : "";
                statements.walk(argument, context.inSection(
                        out.open(argument, name, Section.Sort.TEST_ITEM, context)));
            }
            case DEFINE ->
                    statements.declarations.defined(argument, context.from(Origin.GENERATED));
            case DEPRECATED -> {
                if (isFirst) {
                    statements.declarations.method(
                            Signature.of(argument), false, context.from(Origin.GENERATED));
                }
            }
            case QUOTE -> {
                if (isFirst && macro.has(Trait.LOADS_PACKAGE)) {
                    guesses.names(argument, false, context);
                }
            }
            default -> { }
        }
    }

    private Context whereItRuns(MacroCall call, Macro macro, Node code, Context context) {
        Node first = Objects.requireNonNull(call.node().part(1));
        if (macro.has(Trait.TAKES_MODULE) && !first.equals(code)) {
            return Loaders.into(first, statements.evaluator, context);
        }
        // Only at the top of a file is `Main` likely to be the module around the call.
        boolean mayLeaveModule = macro.has(Trait.RUNS_IN_MAIN)
                && (context.section() != 0 || Guard.around(code).isDeferred());
        return mayLeaveModule ? context.from(Origin.GUESSED) : context;
    }

    /** {@code @deprecate old new} also exports {@code old}, unless it is told {@code false}. */
    private void exportFirst(List<Node> arguments, Context context) {
        Node callee = Signature.of(arguments.get(0)).callee();
        List<String> path = callee == null ? List.of() : statements.evaluator.path(callee);
        Node option = arguments.size() > 2 ? arguments.get(2) : null;
        Node exports = option != null && option.kind() == Kind.ASSIGNMENT ? option.part(1) : option;
        if (callee != null && path.size() == 1 && (exports == null || !exports.is("false"))) {
            out.export(callee, path.get(0), false, context);
        }
    }

    /** {@code @compat public a, b}, and the {@code @public a, b} that many packages define. */
    private boolean marksPublic(MacroCall call, @Nullable Macro macro, Context context) {
        Node first = call.node().part(1);
        if (macro == null || first == null) {
            return false;
        }
        boolean hasKeyword = macro.has(Trait.BACKPORTS_SYNTAX) && first.is("public");
        if (!hasKeyword && !macro.has(Trait.MARKS_PUBLIC)) {
            return false;
        }
        for (Node names = hasKeyword ? first.nextPart() : first; names != null;
                names = names.nextPart()) {
            for (Node item : names.kind() == Kind.TUPLE ? names.parts() : List.of(names)) {
                MacroCall listed = MacroCall.of(item);
                String name = listed == null ? item.name() : listed.name();
                if (name != null) {
                    out.export(item, name, true, context);
                } else {
                    guesses.names(item, false, context);
                }
            }
        }
        return true;
    }
}
