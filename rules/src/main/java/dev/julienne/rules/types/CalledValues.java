package dev.julienne.rules.types;

import dev.julienne.rule.Finding;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.Resolved;
import dev.julienne.rules.internal.Trees;
import dev.julienne.rules.types.internal.Failures;
import dev.julienne.scope.Reference;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.types.Feasibility;
import dev.julienne.types.JuliaType;
import dev.julienne.types.Types;
import java.util.List;

/** The part of {@link WrongType} for a value that is called, or is Base's first argument. */
final class CalledValues {
    private static final List<String> ARRAYS = List.of("Array", "Vector", "Matrix");
    private static final List<String> TAKE_TYPE =
            List.of("convert", "fieldnames", "fieldcount", "hasfield");

    private final Types types;
    private final RuleContext context;

    CalledValues(Types types, RuleContext context) {
        this.types = types;
        this.context = context;
    }

    void check() {
        for (Node call : context.tree().nodesOf(Kind.CALL)) {
            Node callee = call.part(0);
            if (callee != null && callee.kind() == Kind.IDENTIFIER
                    && !context.scopes().isForeignGlobal(callee)) {
                checkCallable(callee, call);
            }
        }
        for (String array : ARRAYS) {
            checkFirstArguments(array, "a number", "Put `undef` before the size");
        }
        for (String function : TAKE_TYPE) {
            checkFirstArguments(function, "a value", "Its first argument is a type");
        }
    }

    private void checkCallable(Node callee, Node call) {
        JuliaType type = types.typeOf(callee);
        Feasibility isCallable = type.isCallable();
        // A method of `NaN` makes a new function, and adds no constructor to Base's value.
        if (isCallable != Feasibility.POSSIBLE && context.scopes().isCode(call)
                && !Resolved.isStandard(callee, context)) {
            Failures.report(Finding.at(callee,
                    "`" + callee.text() + "` is of type `" + type + "`, which cannot be called")
                    .withHelp(type.isA("Number") ? "Write `*` to multiply, or rename the variable"
                            : "Index with `[...]`, or rename the variable"),
                    isCallable, call, List.of(callee), context);
        }
    }

    private void checkFirstArguments(String function, String given, String help) {
        for (Reference name : context.scopes().referencesTo(function)) {
            Node curly = name.node().parent();
            Node callee = curly != null && curly.kind() == Kind.CURLY
                    && name.node().equals(curly.part(0)) ? curly : name.node();
            Node call = Trees.callOf(callee);
            Node first = callee.nextPart();
            if (call == null || first == null || !context.scopes().isCode(call)) {
                continue;
            }
            JuliaType type = types.typeOf(first);
            if (type.isKnown() && type.supports(function) != Feasibility.POSSIBLE
                    && Resolved.isStandard(name.node(), context)) {
                Failures.report(Finding.at(first, "no method of `" + function + "` takes " + given
                        + " such as this first").withHelp(help),
                        Feasibility.UNLIKELY, call, List.of(first), context);
            }
        }
    }
}
