package dev.julienne.rules.loading;

import dev.julienne.rule.Documentation;
import dev.julienne.rule.FileRule;
import dev.julienne.rule.NodeRule;
import dev.julienne.rule.RuleContext;
import dev.julienne.rule.RuleTrait;
import dev.julienne.rule.Severity;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.scope.Place;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.view.FunctionDefinition;
import dev.julienne.view.Nodes;
import java.util.Set;

/** Finds code that parses, but that Julia refuses when it evaluates the definition. */
public final class LoadError extends BuiltInRule implements NodeRule, FileRule {
    public LoadError() {
        super("code", "load-error");
    }

    @Override
    public Set<RuleTrait> traits() {
        return Set.of(RuleTrait.RELATES_STATEMENTS);
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "Code parses, but Julia cannot load it.",
                """
                Julia stops at it as soon as the file is included. Among the causes are:

                - Code in the wrong place: a `break` outside a loop; a `const`, type or macro inside
                  a function; a `@goto` into a `try`, or out of one that has a `finally`.
                - A keyword, field or label twice, and declarations that contradict each other.
                - A malformed definition: an optional argument before a required one, `f(x:T)`,
                  `x::nothing`, `Base.==(a, b) = ...`, or a field's default without `@kwdef`.
                - A name that is taken: a method for a function that `using M: f` lists, an
                  assignment to an import, or a variable, function, type or member of an enum under
                  the name of another.
                - A name that top-level code, a signature or a field needs before its definition has
                  run, and a macro that is used before its own.

                Julia 1.12 lets a type or constant replace another, so that is reported only if
                `[compat]` allows an older Julia. It is a warning outside a package, as is an early
                use under a condition, and whatever a dependency that is not at hand might explain.
                Quoted code and the arguments of unknown macros are passed over.

                The unsafe fixes write `::`, `Nothing`, `Missing` and `Base.:(==)`.
                """,
                """
                function first_gap(xs)
                    foreach(xs) do x
                        ismissing(x) && break
                    end
                end
                """,
                """
                function first_gap(xs)
                    for x in xs
                        ismissing(x) && break
                    end
                end
                """);
    }

    @Override
    public Severity severity() {
        return Severity.ERROR;
    }

    @Override
    public Set<Kind> kinds() {
        Set<Kind> kinds = FunctionDefinition.kinds();
        kinds.addAll(MisplacedCode.KINDS);
        kinds.addAll(MalformedLists.KINDS);
        return kinds;
    }

    @Override
    public void checkNode(Node visited, RuleContext context) {
        Node node = isPlainlyFine(visited) ? null : MalformedLists.subjectOf(visited);
        Place place = node == null ? null : context.scopes().placeOf(node);
        if (node == null || place == null || !place.isCertain()
                || !context.tree().errors().isEmpty()) {
            return;
        }
        Faults faults = new Faults(context);
        MisplacedCode.check(node, place.scope(), faults);
        MalformedLists.check(node, faults);
        if (node.kind() == Kind.STRUCT) {
            MalformedTypes.checkStruct(node, faults);
        }
        FunctionDefinition function = context.scopes().functionAt(node);
        if (function != null) {
            MalformedMethods.check(function, place.scope(), faults);
        }
    }

    /** The commonest nodes, whose shape alone clears them. */
    private static boolean isPlainlyFine(Node node) {
        return switch (node.kind()) {
            case ASSIGNMENT ->
                    Nodes.is(node.parent(), Kind.BLOCK) && Nodes.is(node.part(0), Kind.IDENTIFIER);
            case MACRO_CALL -> !Nodes.isName(node.part(1)) && node.part(3) == null;
            case ITERATION -> !Nodes.is(node.part(0), Kind.OUTER);
            case SPLAT -> Nodes.is(node.parent(), Kind.CALL);
            default -> false;
        };
    }

    @Override
    public void checkFile(RuleContext context) {
        if (context.tree().errors().isEmpty()) {
            Faults faults = new Faults(context);
            for (Node placeholder : context.scopes().placeholderReads()) {
                checkNode(placeholder, context);
            }
            ScopeConflicts.check(faults);
            TakenNames.check(context);
            EarlyUses.check(context);
        }
    }
}
