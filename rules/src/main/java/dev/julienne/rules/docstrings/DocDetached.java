package dev.julienne.rules.docstrings;

import dev.julienne.docs.Docstring;
import dev.julienne.macro.Trait;
import dev.julienne.rule.DocstringRule;
import dev.julienne.rule.Documentation;
import dev.julienne.rule.NodeRule;
import dev.julienne.rule.RuleContext;
import dev.julienne.rule.RuleTrait;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import java.util.Set;

/** Finds strings that were meant as docstrings, but that Julia drops. */
public final class DocDetached extends BuiltInRule implements NodeRule, DocstringRule {
    private static final Set<Kind> KINDS = Set.of(Kind.STRING, Kind.STRUCT);

    public DocDetached() {
        super("docstrings", "doc-detached");
    }

    @Override
    public Set<RuleTrait> traits() {
        return Set.of(RuleTrait.RELATES_STATEMENTS);
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "Julia drops a docstring.",
                """
                Julia drops a string without a word if a blank line or a comment parts it from its
                object. A string with a prefix, such as `raw`, needs `@doc` before it, and so does
                any string in an `if`, `for` or `let`, or above an inner constructor.

                The docstrings of fields are kept only if the struct has one itself. Of two
                docstrings for one signature in one module, the second replaces the first.

                The fix closes the gap, moves a comment above the docstring, and adds `@doc`. It is
                unsafe, as Julia then reads the code differently.
                """,
                """
                "Return twice `x`."

                double(x) = 2x
                """,
                """
                "Return twice `x`."
                double(x) = 2x
                """);
    }

    @Override
    public Set<Kind> kinds() {
        return KINDS;
    }

    @Override
    public void checkNode(Node node, RuleContext context) {
        Node parent = node.parent();
        if (node.kind() == Kind.STRUCT) {
            StringsInStructs.check(node, context);
        } else if (parent == null || parent.kind() != Kind.STRING_MACRO) {
            checkLiteral(node, context);
        } else if (LooseStrings.isDocumentationPrefix(parent)) {
            checkLiteral(parent, context);
        }
    }

    private static void checkLiteral(Node literal, RuleContext context) {
        Node parent = literal.parent();
        switch (parent == null ? Kind.ERROR : parent.kind()) {
            case MACRO_CALL -> {
                if (parent != null && literal.nextPart() == null && literal.equals(parent.part(1))
                        && context.macros().isCall(parent, Trait.DOCUMENTS)) {
                    LooseStrings.check(parent, context);
                }
            }
            case BLOCK, SOURCE_FILE -> LooseStrings.check(literal, context);
            default -> { }
        }
    }

    @Override
    public void checkDocstring(Docstring docstring, RuleContext context) {
        ReplacedDocstrings.check(docstring, context);
    }
}
