package dev.julienne.rules.docstrings;

import dev.julienne.rule.Documentation;
import dev.julienne.rule.Finding;
import dev.julienne.rule.NodeRule;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.rules.internal.Lines;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;

/** Finds public names that have no docstring. */
public final class DocMissing extends BuiltInRule implements NodeRule {
    public DocMissing() {
        super("docstrings", "doc-missing");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "An exported or public name has no docstring anywhere in its module.",
                """
                The rule starts at `module` and follows each `include` whose path is spelled out.
                The finding is on the definition if that is in the module's own file, else on the
                `export`, else on the `include`.

                Names that the module imports or does not visibly define are left alone, and so
                is a module with an `include` that cannot be followed.
                """,
                """
                module Scaling
                export double
                double(x) = 2x
                end
                """,
                """
                module Scaling
                export double
                "Return twice `x`."
                double(x) = 2x
                end
                """);
    }

    @Override
    public boolean enabledByDefault() {
        return false;
    }

    @Override
    public Set<Kind> kinds() {
        return EnumSet.of(Kind.MODULE);
    }

    @Override
    public void checkNode(Node module, RuleContext context) {
        Node body = module.lastPart();
        if (body == null || !context.macros().isPlainCode(module)) {
            return;
        }
        ModuleContents contents = new ModuleContents(context, body);
        if (contents.isComplete()) {
            for (Map.Entry<String, Node> entry : contents.undocumented().entrySet()) {
                Node place = entry.getValue();
                int end = Lines.endOfFirst(place);
                context.report(Finding.at(place.start(), end,
                                "the public name `" + entry.getKey() + "` has no docstring")
                        .withHelp("Write one directly above its definition"));
            }
        }
    }
}
