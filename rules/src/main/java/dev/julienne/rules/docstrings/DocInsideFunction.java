package dev.julienne.rules.docstrings;

import dev.julienne.macro.Trait;
import dev.julienne.rule.Documentation;
import dev.julienne.rule.Finding;
import dev.julienne.rule.Fix;
import dev.julienne.rule.Grade;
import dev.julienne.rule.NodeRule;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.rules.internal.Lines;
import dev.julienne.rules.internal.Surroundings;
import dev.julienne.rules.internal.Trees;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.syntax.SyntaxTree;
import dev.julienne.text.Edit;
import dev.julienne.text.SourceText;
import dev.julienne.view.Definition;
import dev.julienne.view.Nodes;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds docstrings that are placed as in Python. */
public final class DocInsideFunction extends BuiltInRule implements NodeRule {
    public DocInsideFunction() {
        super("docstrings", "doc-inside-function");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "A docstring stands inside its function, as in Python.",
                """
                A string at the start of a function's body is a value that is thrown away. Julia
                looks for the docstring directly above the function.

                The unsafe fix moves it there.
                """,
                """
                function double(x)
                    "Return twice `x`."
                    return 2x
                end
                """,
                """
                "Return twice `x`."
                function double(x)
                    return 2x
                end
                """);
    }

    @Override
    public Set<Kind> kinds() {
        return EnumSet.of(Kind.FUNCTION, Kind.MACRO);
    }

    @Override
    public void checkNode(Node function, RuleContext context) {
        Node body = function.part(1);
        Node first = body == null ? null : body.part(0);
        if (first == null || (first.kind() != Kind.STRING && !isRawString(first))) {
            return;
        }
        Node next = first.nextPart();
        if (next == null || !context.scopes().isPlainCode(function)) {
            return;
        }
        Definition inner = Definition.of(next);
        boolean aboveClosure = inner.isCallable() && inner.defines();
        int end = Lines.endOfFirst(first);
        context.report(Finding.at(first.start(), end,
                        "a string inside a function documents nothing")
                .withHelp(aboveClosure ? "Move it above the outer function, or make it a comment"
                        : "Move it above the function")
                .withFix(aboveClosure ? null : move(function, first, next, context)));
    }

    private static boolean isRawString(Node node) {
        Node prefix = node.kind() == Kind.STRING_MACRO ? node.part(0) : null;
        return prefix != null && prefix.is("raw");
    }

    private static @Nullable Fix move(Node function, Node string, Node next, RuleContext context) {
        Node statement = function;
        Node parent = function.parent();
        while (parent != null && parent.kind() == Kind.MACRO_CALL
                && !context.macros().isCall(parent, Trait.DOCUMENTS)) {
            statement = parent;
            parent = parent.parent();
        }
        SourceText source = context.source();
        String outer = Lines.indentBefore(source, statement.start());
        String inner = Lines.indentBefore(source, string.start());
        int lineEnd = Lines.end(source, string.end());
        String value = Nodes.stringValue(string);
        if (outer == null || inner == null || value == null
                || !Trees.isStatement(statement) || !Surroundings.attachesStrings(parent)
                || next.start() <= lineEnd || !source.slice(string.end(), lineEnd).isBlank()) {
            return null;
        }
        String text = string.text();
        String moved = text.replace("\n" + inner, "\n" + outer);
        if (!value.equals(Nodes.stringValue(SyntaxTree.parse(moved).root().part(0)))) {
            moved = text;
        }
        int nextLine = Lines.next(source.bytes(), lineEnd);
        return Fix.of(Grade.UNSAFE, "Move it above the function",
                Edit.insert(statement.start(), moved + context.newline() + outer),
                Edit.delete(Lines.start(source, string.start()), nextLine));
    }
}
