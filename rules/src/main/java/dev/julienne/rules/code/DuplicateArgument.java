package dev.julienne.rules.code;

import dev.julienne.rule.Documentation;
import dev.julienne.rule.Finding;
import dev.julienne.rule.NodeRule;
import dev.julienne.rule.RuleContext;
import dev.julienne.rule.Severity;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.view.FunctionDefinition;
import dev.julienne.view.Parameter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds two arguments of one name. */
public final class DuplicateArgument extends BuiltInRule implements NodeRule {
    public DuplicateArgument() {
        super("code", "duplicate-argument");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "A function has two arguments of the same name.",
                """
                The code parses, but Julia refuses it when the definition is evaluated. Only `_`
                may be repeated.
                """,
                "area(width, width) = width * width\n",
                "area(width, height) = width * height\n");
    }

    @Override
    public Severity severity() {
        return Severity.ERROR;
    }

    @Override
    public Set<Kind> kinds() {
        return FunctionDefinition.kinds();
    }

    @Override
    public void checkNode(Node node, RuleContext context) {
        FunctionDefinition function = context.scopes().functionAt(node);
        if (function == null || !context.tree().errors().isEmpty()) {
            return;
        }
        List<Parameter> parameters = function.signature().parameters();
        if (surelyDiffer(parameters)) {
            return;
        }
        // Whether a whole argument has the name: two destructured parts may share one.
        Map<String, Boolean> seen = new HashMap<>();
        for (Parameter parameter : parameters) {
            boolean isWhole = parameter.nameNode() != null;
            for (Node argument : parameter.names()) {
                String name = String.valueOf(argument.name());
                Boolean wasWhole = seen.get(name);
                if (wasWhole != null && (wasWhole || isWhole)
                        && context.scopes().isPlainCode(node)) {
                    context.report(
                            Finding.at(argument, "there is already an argument `" + name + "`")
                                    .withHelp("Rename one of them"));
                }
                seen.merge(name, isWhole, Boolean::logicalOr);
            }
        }
    }

    /** A quick test, which nearly every signature passes. */
    private static boolean surelyDiffer(List<Parameter> parameters) {
        long seen = 0;
        for (int i = 0; i < parameters.size(); i++) {
            Node pattern = parameters.get(i).pattern();
            String name = pattern == null ? null : pattern.name();
            long bit = name == null ? 0 : 1L << (name.hashCode() % Long.SIZE);
            if ((seen & bit) != 0 || (pattern != null && name == null)) {
                return parameters.size() < 2;
            }
            seen |= bit;
        }
        return true;
    }
}
