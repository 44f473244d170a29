package dev.julienne.rules.loading;

import dev.julienne.rule.Documentation;
import dev.julienne.rule.FileRule;
import dev.julienne.rule.NodeRule;
import dev.julienne.rule.RuleContext;
import dev.julienne.rule.Severity;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.scope.Place;
import dev.julienne.scope.Scope;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.view.FunctionDefinition;
import java.util.Set;

/** Finds code that parses, but that Julia refuses when it evaluates the definition. */
public final class LoadError extends BuiltInRule implements NodeRule, FileRule {
    public LoadError() {
        super("code", "load-error");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "Code parses, but Julia cannot load it.",
                """
                Julia stops at it as soon as the file is included, whether or not the line would
                ever run. Among the causes are a `break` outside a loop, a `const`, type or macro
                inside a function, a keyword given twice, an optional argument before a required
                one, `for outer` with no outer variable, and declarations that contradict each
                other. Quoted code and the arguments of unknown macros are passed over.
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
    public void checkNode(Node node, RuleContext context) {
        Place place = context.scopes().placeOf(node);
        if (place == null || !place.isCertain() || !context.tree().errors().isEmpty()) {
            return;
        }
        Faults faults = new Faults(context);
        MisplacedCode.check(node, place.scope(), faults);
        MalformedLists.check(node, faults);
        FunctionDefinition function = FunctionDefinition.of(node);
        if (function != null) {
            MalformedMethods.check(function, place.scope(), faults);
        }
    }

    @Override
    public void checkFile(RuleContext context) {
        if (context.tree().errors().isEmpty()) {
            Faults faults = new Faults(context);
            for (Node placeholder : context.scopes().placeholderReads()) {
                checkNode(placeholder, context);
            }
            for (Scope scope : context.scopes().all()) {
                Declarations.check(scope, faults);
            }
        }
    }
}
