package dev.julienne.rules.types.internal;

import dev.julienne.macro.Treatment;
import dev.julienne.outline.Guard;
import dev.julienne.rule.Finding;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.MacrosBefore;
import dev.julienne.rules.internal.Tests;
import dev.julienne.rules.internal.Trees;
import dev.julienne.scope.Doubt;
import dev.julienne.scope.Place;
import dev.julienne.scope.Reference;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.types.Feasibility;
import dev.julienne.view.Call;
import dev.julienne.view.MacroCall;
import dev.julienne.view.Nodes;
import dev.julienne.view.Operation;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reports what fails for its types, unless the code around it is ready for that. */
public final class Failures {
    /** What code asks before it relies on a value's type. */
    private static final Set<String> TESTS = Set.of("isa", "hasproperty", "hasfield", "isdefined",
            "applicable", "ismutable", "isimmutable");
    /** What is such a test within a condition, and elsewhere just a use. */
    private static final Set<String> REFLECTION =
            Set.of("typeof", "eltype", "propertynames", "fieldnames");

    /** Each finding looks through its variable's uses, so their number needs a limit. */
    private static final int MOST_USES = 500;

    private Failures() {}

    /** The end of a message that says why it is no proof; empty if it is one. */
    public static String unless(Feasibility feasibility, String exception) {
        return feasibility == Feasibility.IMPOSSIBLE ? ""
                : ", unless code that is not at hand " + exception;
    }

    /**
     * Reports an error for a proof, and otherwise a warning.
     *
     * @param code the expression that fails
     * @param values the expressions on whose types the finding rests
     */
    public static void report(Finding finding, Feasibility feasibility, Node code,
            List<Node> values, RuleContext context) {
        Place place = placeAround(code, context);
        if (feasibility == Feasibility.POSSIBLE || place == null
                || !(place.isCode() || isFieldOfOuterVariable(code, place, context))) {
            return;
        }
        Guard guard = context.pkg().guardOf(code);
        if ((guard.probes() && mayAskFor(code, guard)) || (guard.isTried() && isTrial(code))) {
            return;
        }
        boolean isGuarded = (guard.probes() || guard.isTried()) && !isThrown(code, context);
        // A test may fail on purpose, and changes its own types and functions as it runs.
        boolean isProof = feasibility == Feasibility.IMPOSSIBLE && place.isCertain()
                && !isGuarded && !guard.testsVersion() && !Tests.areIn(context);
        for (Node value : values) {
            if (isTested(value, code, context) || isInNotation(value, context)) {
                return;
            }
        }
        context.report(isProof ? finding : finding.asGuess());
    }

    /** An unknown macro cannot make a variable of its own without naming it bare. */
    private static boolean isFieldOfOuterVariable(Node code, Place place, RuleContext context) {
        Node root = code;
        while (root != null && root.kind() == Kind.FIELD) {
            root = root.part(0);
        }
        Reference variable = root == null || root.equals(code)
                || place.doubt() != Doubt.INSIDE_MACRO ? null : context.scopes().referenceAt(root);
        if (variable == null || variable.binding().isGlobal() || isPathArgument(code)) {
            return false;
        }
        List<Reference> uses = variable.binding().references();
        for (Reference use : uses) {
            if (uses.size() > MOST_USES || (Nodes.contains(place.macro(), use.node())
                    && !Nodes.is(use.node().parent(), Kind.FIELD))) {
                return false;
            }
        }
        return true;
    }

    /** A macro whose whole argument is a path, as in {@code @get model.size}, reads it itself. */
    private static boolean isPathArgument(Node field) {
        return Nodes.is(Trees.pathAround(field).parent(), Kind.MACRO_CALL);
    }

    /** Whether a test for what exists mentions the callee or the field. */
    private static boolean mayAskFor(Node code, Guard guard) {
        String name = Nodes.lastName(code.kind() == Kind.CALL ? code.part(0) : code);
        return name == null ? !guard.conditions().isEmpty() : guard.mentions(name);
    }

    /** A {@code try} around one statement is there to see whether that works. */
    private static boolean isTrial(Node code) {
        for (Node outer = code.parent(); outer != null; outer = outer.parent()) {
            Node block = outer.kind() == Kind.TRY ? outer.part(0) : null;
            if (block != null && Nodes.contains(block, code)) {
                return block.part(1) == null;
            }
        }
        return true;
    }

    /** No guard makes {@code throw(ArgumentError("no file ", path))} right. */
    private static boolean isThrown(Node code, RuleContext context) {
        Node parent = code.parent();
        return parent != null && context.scopes().isThrow(parent);
    }

    /** Under {@code @.}, a function gets the elements. {@code @ccall lib.f(x)} reads no field. */
    private static boolean isInNotation(Node value, RuleContext context) {
        Node inner = value;
        for (Node outer = value.parent(); outer != null; outer = outer.parent()) {
            MacroCall call = MacroCall.of(outer);
            Treatment treatment = call == null ? null : context.macros().treatment(call, inner);
            if (treatment == Treatment.BROADCAST || treatment == Treatment.FOREIGN_CALL) {
                return Nodes.is(value.parent(), Kind.FIELD) == (treatment != Treatment.BROADCAST);
            }
            inner = outer;
        }
        return false;
    }

    /** A target or a part of a signature does not run by itself. */
    private static @Nullable Place placeAround(Node code, RuleContext context) {
        for (Node node = code; node != null; node = node.parent()) {
            Place place = context.scopes().placeOf(node);
            boolean isQuote = node.kind() == Kind.QUOTE || node.kind() == Kind.QUOTE_BLOCK;
            if (isQuote && !node.equals(code)) {
                return null;
            } else if (place != null) {
                return place;
            }
        }
        return null;
    }

    /** Whether an earlier condition or pattern concerns the value's type, or its holder's. */
    private static boolean isTested(Node value, Node code, RuleContext context) {
        Node root = Nodes.unwrap(value);
        while (root != null && (root.kind() == Kind.FIELD || root.kind() == Kind.INDEX)) {
            root = root.part(0);
        }
        Reference variable = root == null ? null : context.scopes().referenceAt(root);
        if (variable == null) {
            return false;
        }
        Node macro = MacrosBefore.of(variable, context);
        if (macro != null && MacrosBefore.hasPattern(macro, variable.name())) {
            return true;
        }
        List<Reference> uses = variable.binding().references();
        for (Reference earlier : uses.subList(0, Math.min(uses.size(), MOST_USES))) {
            if (earlier.start() >= code.start()) {
                continue;
            }
            Node tested = earlier.node();
            Node outer = tested.parent();
            while (outer != null && (outer.kind() == Kind.FIELD || outer.kind() == Kind.INDEX)) {
                tested = outer;
                outer = tested.parent();
            }
            if (outer != null && isTest(outer)
                    && Nodes.unwrap(value).text().startsWith(tested.text())) {
                return true;
            }
        }
        return false;
    }

    private static boolean isTest(Node node) {
        Call call = Call.of(node);
        Node operator = node.kind() == Kind.BINARY ? node.operator() : null;
        String name = call != null ? call.name() : operator == null ? null : operator.name();
        if (name != null && REFLECTION.contains(name)) {
            Node outer = node.parent();
            return isInCondition(node) || (outer != null && isTest(outer));
        }
        return name != null && TESTS.contains(name);
    }

    private static boolean isInCondition(Node test) {
        Node inner = test;
        for (Node outer = test.parent(); outer != null && outer.kind() != Kind.BLOCK;
                outer = outer.parent()) {
            boolean branches = outer.kind() == Kind.IF || outer.kind() == Kind.ELSEIF
                    || outer.kind() == Kind.TERNARY || outer.kind() == Kind.WHILE;
            if ((branches && inner.equals(outer.part(0)))
                    || (Operation.isShortCircuit(outer) && inner.nextPart() != null)) {
                return true;
            }
            inner = outer;
        }
        return false;
    }
}
