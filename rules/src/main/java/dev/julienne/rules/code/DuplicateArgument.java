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
import java.util.HashSet;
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
        FunctionDefinition function = FunctionDefinition.of(node);
        if (function == null) {
            return;
        }
        Set<String> seen = new HashSet<>();
        Set<String> whole = new HashSet<>();
        for (Parameter parameter : function.signature().parameters()) {
            boolean isWhole = parameter.nameNode() != null;
            for (Node argument : parameter.names()) {
                // Julia lets two destructured parts share a name: `f((a, a)) = a`.
                String name = String.valueOf(argument.name());
                if ((isWhole ? seen : whole).contains(name) && context.macros().isPlainCode(node)) {
                    context.report(
                            Finding.at(argument, "there is already an argument `" + name + "`")
                                    .withHelp("Rename one of them"));
                }
                seen.add(name);
                if (isWhole) {
                    whole.add(name);
                }
            }
        }
    }
}
