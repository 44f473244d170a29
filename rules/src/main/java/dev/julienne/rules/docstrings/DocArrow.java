package dev.julienne.rules.docstrings;

import dev.julienne.macro.Trait;
import dev.julienne.rule.Documentation;
import dev.julienne.rule.Finding;
import dev.julienne.rule.Fix;
import dev.julienne.rule.NodeRule;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.rules.internal.Fixes;
import dev.julienne.rules.internal.Lines;
import dev.julienne.rules.internal.Trees;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.text.Edit;
import java.util.EnumSet;
import java.util.Set;

/** Finds the arrow form of {@code @doc}. */
public final class DocArrow extends BuiltInRule implements NodeRule {
    public DocArrow() {
        super("docstrings", "doc-arrow");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "A docstring uses the old form `@doc \"...\" ->`.",
                """
                The arrow once kept `@doc` reading past the end of the line. The parser now does
                that by itself, and the arrow makes the docstring and its object look like an
                anonymous function.

                The fix removes the arrow. It is unsafe, as Julia then reads the code differently.
                """,
                """
                @doc "Return twice `x`." ->
                double(x) = 2x
                """,
                """
                @doc "Return twice `x`."
                double(x) = 2x
                """);
    }

    @Override
    public Set<Kind> kinds() {
        return EnumSet.of(Kind.LAMBDA);
    }

    @Override
    public void checkNode(Node lambda, RuleContext context) {
        Node text = lambda.part(0);
        if (text == null || (text.kind() != Kind.STRING && text.kind() != Kind.STRING_MACRO)) {
            return;
        }
        Node call = lambda.parent();
        Node arrow = lambda.operator();
        Node target = text.nextPart();
        if (call == null || arrow == null || !context.macros().isCall(call, Trait.DOCUMENTS)) {
            return;
        }
        Fix fix = null;
        if (target != null && call.end() == lambda.end() && lambda.nextPart() == null
                && !Trees.hasCommentBetween(text, target)) {
            String indent = Lines.indentBefore(context.source(), target.start());
            fix = Fixes.unsafeIfItParses(context, call.start(), call.end(), "Remove the arrow",
                    new Edit(text.end(), target.start(),
                            indent == null ? " " : context.newline() + indent));
        }
        context.report(Finding.at(arrow, "`@doc` no longer takes an arrow")
                .withHelp("Remove the arrow").withFix(fix));
    }
}
