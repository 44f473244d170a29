package dev.julienne.scope;

import dev.julienne.macro.Macro;
import dev.julienne.macro.Macros;
import dev.julienne.macro.Trait;
import dev.julienne.macro.Treatment;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.view.MacroCall;
import dev.julienne.view.Nodes;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Walks each argument of a macro as the table says that the macro treats it. */
final class MacroWalker {
    private final Walker walker;
    private final Recorder out;
    private final Macros table;
    private final UnspelledNames unspelled;
    private final Set<String> redefined = new HashSet<>();

    MacroWalker(Walker walker, Recorder out, Macros table) {
        this.walker = walker;
        this.out = out;
        this.table = table;
        unspelled = new UnspelledNames(out);
    }

    /** From here on, the file has a macro of its own under a name that the table knows. */
    void redefine(String name) {
        if (!table.declares(name) && !table.resolves(name)) {
            redefined.add(name);
        }
    }

    void call(Node node, @Nullable Node doBlock) {
        MacroCall call = MacroCall.of(node);
        if (call == null) {
            return;
        }
        Macro macro = isRedefined(call.callee(), call.name()) ? null : table.of(call);
        unspelled.note(node, macro);
        callee(call.callee());
        if (doBlock == null && call.callee().nextPart() == null) {
            return;
        }
        boolean skips = macro != null && macro.has(Trait.MAY_SKIP);
        if (skips) {
            out.flow(FlowEvent.FORK);
        }
        arguments(call, macro, doBlock);
        if (skips) {
            out.flow(FlowEvent.JOIN_OPTIONAL);
        }
    }

    private boolean isRedefined(Node callee, String name) {
        return !redefined.isEmpty() && callee.kind() != Kind.FIELD && redefined.contains(name);
    }

    /** A {@code do} block is the first argument. */
    private void arguments(MacroCall call, @Nullable Macro macro, @Nullable Node doBlock) {
        List<Node> arguments = call.arguments();
        int offset = doBlock == null ? 0 : 1;
        int count = arguments.size() + offset;
        if (doBlock != null) {
            closure(call, doBlock, macro == null ? Treatment.UNKNOWN : macro.treatment(0, count));
        }
        int first = 0;
        if (macro != null && macro.has(Trait.EVALUATES_PER_ITERATION)
                && Nodes.is(call.lastArgument(), Kind.FOR)) {
            first = arguments.size() - 1;
            walker.loopTitles = arguments.subList(0, first);
        }
        for (int i = first; i < arguments.size(); i++) {
            argument(call, arguments.get(i),
                    macro == null ? Treatment.UNKNOWN : macro.treatment(offset + i, count));
        }
    }

    private void callee(Node callee) {
        Node first = callee;
        while (first != null && first.kind() == Kind.FIELD) {
            first = first.part(0);
        }
        if (first != null && first.equals(callee)) {
            out.add(FlatTree.idOf(callee), Role.READ, null);
            walker.quotes.interpolationsIn(callee);
        } else {
            walker.walk(first != null && first.kind() == Kind.MACRO_NAME ? first.part(0) : first);
        }
    }

    private void closure(MacroCall call, Node doBlock, Treatment treatment) {
        int outer = out.place;
        if (!treatment.isCode()) {
            out.addDoubt(Doubt.INSIDE_MACRO, call.node());
        }
        walker.definitions.function(FlatTree.idOf(doBlock), null);
        out.place = outer;
    }

    private void argument(MacroCall call, Node argument, Treatment treatment) {
        int outer = out.place;
        int interpolation = walker.interpolation;
        if (!treatment.isCode()) {
            out.isNotation(FlatTree.idOf(argument));
        }
        switch (treatment) {
            case EVALUATE -> evaluated(call, argument);
            case OPTION -> {
                // In `@info "…" f(x) = y`, `f(x)` is a key.
                boolean hasCallAsKey =
                        argument.kind() == Kind.SHORT_FUNCTION && table.has(call, Trait.LOGS);
                if (hasCallAsKey
                        || (argument.kind() == Kind.ASSIGNMENT && table.has(call, Trait.LOGS))) {
                    // A logged value is worked out in a `try`.
                    out.open(Scope.Sort.TRY, argument);
                }
                walker.option(Recorder.idOf(hasCallAsKey ? argument.lastPart() : argument));
            }
            case QUOTE -> {
                // In `@eval @testitem $name ...`, the `$` is that of `@eval`.
                out.place = interpolation == FlatTree.NONE ? outer : interpolation;
                walker.quotes.quoted(argument);
            }
            case DROP -> dropped(call, argument);
            case DOCUMENTED -> walker.documented(FlatTree.idOf(argument));
            case SCOPE -> scoped(Scope.Sort.LET, call, argument);
            case FAILING -> {
                out.addDoubt(Doubt.MEANT_TO_FAIL, call.node());
                scoped(Scope.Sort.LET, call, argument);
            }
            case CLOSURE, TOP_LEVEL, MODULE -> {
                boolean keepsOuter =
                        interpolation != FlatTree.NONE
                                && (treatment != Treatment.TOP_LEVEL || isUnderEval(call));
                walker.interpolation = keepsOuter ? interpolation : outer;
                if (treatment == Treatment.TOP_LEVEL && mayLeaveModule(call)) {
                    out.addDoubt(Doubt.INSIDE_MACRO, call.node());
                }
                scoped(treatment == Treatment.CLOSURE ? Scope.Sort.CLOSURE
                        : treatment == Treatment.MODULE ? Scope.Sort.MODULE : Scope.Sort.TOP_LEVEL,
                        call, argument);
            }
            case UNKNOWN -> unknown(call, argument);
            case LABEL -> label(call, argument);
            case JUMP -> out.flow(FlowEvent.GOTO);
            default -> new Notations(walker, out).walk(call, argument, treatment);
        }
        out.place = outer;
        walker.interpolation = interpolation;
    }

    /** In {@code @eval @eval $x}, the outer one fills the hole. */
    private boolean isUnderEval(MacroCall call) {
        for (Node outer = call.node().parent(); outer != null; outer = outer.parent()) {
            if (table.isCall(outer, Treatment.TOP_LEVEL)) {
                return true;
            }
        }
        return false;
    }

    /** Only at the top of a file is {@code Main} likely to be the module around the call. */
    private boolean mayLeaveModule(MacroCall call) {
        return table.has(call, Trait.RUNS_IN_MAIN) && out.scopes.frames.get(out.scope()) != 0;
    }

    private void evaluated(MacroCall call, Node argument) {
        int start = out.references.size;
        walker.walk(argument);
        if (!out.isInGlobalScope() && table.has(call, Trait.DROPS_BRANCHES)) {
            for (int reference = start; reference < out.references.size; reference++) {
                if (out.tables.scopeOf(reference) == out.scope()) {
                    out.references.droppable.set(reference);
                }
            }
        }
    }

    /** Dropped code defines nothing and cannot fail, but what it names is still wanted. */
    private void dropped(MacroCall call, Node argument) {
        if (out.doubt() != Doubt.NONE) {
            // A macro around it may take it for a marker, and run the code after all.
            unknown(call, argument);
            return;
        }
        out.addDoubt(Doubt.MEANT_TO_FAIL, call.node());
        out.flow(FlowEvent.FORK);
        readNames(argument);
        out.flow(FlowEvent.JOIN_OPTIONAL);
    }

    private void readNames(@Nullable Node node) {
        if (node != null && (Nodes.isName(node) || node.kind() == Kind.MACRO_NAME)) {
            out.add(FlatTree.idOf(node), Role.READ, null);
        } else if (Nodes.is(node, Kind.INTERPOLATION) && walker.interpolation != FlatTree.NONE) {
            walker.walk(node);
        } else if (node != null && node.kind() == Kind.FIELD) {
            readNames(node.part(0));
        } else {
            for (Node part = node == null ? null : node.part(0); part != null;
                    part = part.nextPart()) {
                readNames(part);
            }
        }
    }

    private void label(MacroCall call, Node argument) {
        if (Nodes.isName(argument) && argument.equals(call.node().part(1))) {
            out.flow(FlowEvent.LABEL);
        } else {
            unknown(call, argument);
        }
    }

    private void scoped(Scope.Sort sort, MacroCall call, Node argument) {
        out.open(sort, call.node());
        if (sort == Scope.Sort.MODULE && table.has(call, Trait.SCOPES_MODULE_BODY)) {
            out.open(Scope.Sort.LET, argument);
        }
        out.flow(FlowEvent.FORK);
        walker.walk(argument);
        boolean surelyRuns = sort == Scope.Sort.LET && out.doubt() == Doubt.NONE;
        out.flow(surelyRuns ? FlowEvent.JOIN : FlowEvent.JOIN_OPTIONAL);
    }

    private void unknown(MacroCall call, Node argument) {
        boolean wraps = wrapsFunction(argument);
        // `@set f(x) = v` only looks like a method, and reads `x`.
        boolean isSurelyMethod = wraps && MacroCall.undecorated(argument).kind() == Kind.FUNCTION;
        if (!isSurelyMethod && out.doubt() != Doubt.INSIDE_MACRO) {
            out.mayDeclareNamesIn(argument);
        }
        out.addDoubt(wraps ? Doubt.WRAPPED_BY_MACRO : Doubt.INSIDE_MACRO, call.node());
        out.flow(FlowEvent.FORK);
        walker.walk(argument);
        out.flow(FlowEvent.JOIN_OPTIONAL);
    }

    static boolean wrapsFunction(@Nullable Node argument) {
        Node inner = argument == null ? null : MacroCall.undecorated(argument);
        return Nodes.is(inner, Kind.FUNCTION) || Nodes.is(inner, Kind.SHORT_FUNCTION);
    }

    /** A command, or a string with a prefix. */
    void literal(Node node) {
        if (node.kind() == Kind.COMMAND) {
            TextInterpolations.read(node, out, table);
            return;
        }
        Node prefix = node.part(0);
        Node content = node.part(1);
        String name = MacroCall.nameOfPrefix(node);
        if (prefix == null || content == null) {
            return;
        } else if (prefix.kind() == Kind.FIELD) {
            walker.walk(prefix.part(0));
        } else {
            out.add(name, prefix, Role.READ);
        }
        Macro macro = isRedefined(prefix, name) ? null : table.of(node);
        unspelled.note(node, macro);
        boolean mayInterpolate = macro == null || macro.treatment(0, 1) == Treatment.UNKNOWN;
        if (mayInterpolate || (macro != null && macro.has(Trait.INTERPOLATES))) {
            int outer = out.place;
            if (mayInterpolate) {
                out.addDoubt(Doubt.INSIDE_MACRO, node);
            }
            TextInterpolations.read(content, out, table);
            out.place = outer;
        }
    }
}
