package dev.julienne.rules.docstrings;

import dev.julienne.rule.Documentation;
import dev.julienne.rule.Finding;
import dev.julienne.rule.Fix;
import dev.julienne.rule.Grade;
import dev.julienne.rule.NodeRule;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.rules.internal.Lines;
import dev.julienne.rules.internal.Surroundings;
import dev.julienne.rules.internal.Text;
import dev.julienne.rules.internal.Trees;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.syntax.StringLiteral;
import dev.julienne.syntax.SyntaxTree;
import dev.julienne.text.Edit;
import dev.julienne.text.SourceText;
import dev.julienne.view.Definition;
import dev.julienne.view.MacroCall;
import dev.julienne.view.Nodes;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds strings that were meant as docstrings, but that Julia does not attach. */
public final class DocDetached extends BuiltInRule implements NodeRule {
    private static final String PLUTO_CELL = "# ╔═╡";

    public DocDetached() {
        super("docstrings", "doc-detached");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "A docstring is not attached to the definition below it.",
                """
                Julia drops a string without a word if a blank line or a comment parts it from its
                object. A string with a prefix, such as `raw`, needs `@doc` before it, and so does
                any string in an `if`, `for` or `let`.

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
        return EnumSet.of(Kind.STRING);
    }

    @Override
    public void checkNode(Node string, RuleContext context) {
        Node statement = string;
        Node parent = string.parent();
        boolean prefixed = parent != null && parent.kind() == Kind.STRING_MACRO;
        if (parent != null && prefixed) {
            if (!isDocumentationPrefix(parent)) {
                return;
            }
            statement = parent;
            parent = parent.parent();
        }
        boolean hasDocMacro = parent != null && parent.kind() == Kind.MACRO_CALL
                && statement.nextPart() == null && statement.equals(parent.part(1))
                && MacroCall.is(parent, "@doc");
        if (parent != null && hasDocMacro) {
            statement = parent;
        }
        Node next = Trees.isStatement(statement) ? statement.nextPart() : null;
        Node block = statement.parent();
        if (next == null || block == null || Nodes.is(block.parent(), Kind.STRUCT)
                || Surroundings.function(statement) != null) {
            return;
        }
        SourceText source = context.source();
        int breaks = Lines.countBreaks(source, statement.end(), next.start());
        String gap = source.slice(statement.end(), next.start());
        if (breaks == 0 || gap.contains(PLUTO_CELL) || gap.stripLeading().startsWith(";")) {
            return;
        }
        // `md"..."` is a text of its own in a notebook or a Literate script.
        boolean mayBeText = prefixed && !hasDocMacro
                && (breaks > 1 || MacroCall.nameOfPrefix(statement).equals("@md_str"));
        String text = new String(StringLiteral.of(string).value(), StandardCharsets.UTF_8);
        String signature = signature(text);
        Definition definition = Definition.of(next);
        String name = definition.name();
        boolean namesIt = signature != null && name != null && Text.mentions(signature, name);
        boolean fits = namesIt && text.startsWith("    ") || !isCode(text) && (namesIt
                || definition.defines() && !mayBeText
                        && (signature != null || isDescription(text, definition)));
        if (!fits) {
            return;
        }
        boolean needsMacro = !hasDocMacro && (prefixed || !Surroundings.attachesStrings(block));
        String cause = breaks > 1 ? (gap.isBlank() ? "a blank line" : "a comment")
                        + " parts this docstring from its definition"
                : prefixed ? "a string with a prefix is no docstring without `@doc`"
                : "in this kind of block, a string is no docstring without `@doc`";
        if (breaks > 1 || needsMacro) {
            int end = Lines.endOfFirst(statement);
            context.report(Finding.at(statement.start(), end, cause)
                    .withHelp(needsMacro ? "Write `@doc` before it, directly above the definition"
                            : "Put it directly above the definition")
                    .withFix(namesIt || signature == null || breaks == 1
                            ? attach(statement, next, needsMacro, context) : null));
        }
    }

    /** Any other string macro, such as {@code py"..."}, may stand there for what it does. */
    private static boolean isDocumentationPrefix(Node literal) {
        return Nodes.is(literal.lastPart(), Kind.STRING)
                && switch (MacroCall.nameOfPrefix(literal)) {
                    case "@raw_str", "@md_str", "@doc_str" -> true;
                    default -> false;
                };
    }

    /** The first line, if it is indented or opens with a call. */
    private static @Nullable String signature(String text) {
        int start = Text.skipBlanks(text, 0);
        int lineEnd = text.indexOf('\n', start);
        String opening = text.substring(start, lineEnd < 0 ? text.length() : lineEnd);
        int nameEnd = Text.qualifiedNameEnd(opening, 0);
        boolean call = nameEnd > 0 && opening.startsWith("(", nameEnd);
        return call || text.startsWith("    ", start - 4) ? opening : null;
    }

    /** Before a plain assignment, a string is as likely a remark on what follows. */
    private static boolean isDescription(String text, Definition definition) {
        String name = definition.name();
        boolean variable = definition.node().kind() == Kind.ASSIGNMENT;
        return !text.isBlank() && (!variable || text.strip().endsWith(".")
                || name != null && Text.mentions(text, name));
    }

    /** People also use strings to switch code off. */
    private static boolean isCode(String text) {
        SyntaxTree tree = SyntaxTree.parse(text);
        for (Node statement : tree.root().parts()) {
            if (tree.errors().isEmpty() && Definition.of(statement).defines()) {
                return true;
            }
        }
        return false;
    }

    private static @Nullable Fix attach(
            Node statement, Node next, boolean needsMacro, RuleContext context) {
        SourceText source = context.source();
        if (Lines.indentBefore(source, statement.start()) == null
                || Lines.indentBefore(source, next.start()) == null) {
            return null;
        }
        int lineEnd = Lines.end(source, statement.end());
        int gapStart = Lines.next(source.bytes(), lineEnd);
        int gapEnd = Lines.start(source, next.start());
        if (source.slice(statement.end(), lineEnd).contains("#=")) {
            return null;
        }
        List<Edit> edits = new ArrayList<>();
        String gap = source.slice(gapStart, gapEnd);
        if (!gap.isBlank()) {
            int first = Lines.start(source, gapStart + gap.length() - gap.stripLeading().length());
            // Above the docstring, a comment could part an earlier string, or fence this one off.
            if (gap.contains("julienne:") || gap.contains("format:") || gap.contains("runic:")) {
                return null;
            }
            edits.add(Edit.insert(Lines.start(source, statement.start()),
                    source.slice(first, gapEnd).stripTrailing() + context.newline()));
        }
        if (needsMacro) {
            edits.add(Edit.insert(statement.start(), "@doc "));
        }
        if (gapStart < gapEnd) {
            edits.add(Edit.delete(gapStart, gapEnd));
        }
        return Fix.of(Grade.UNSAFE, "Attach the docstring", edits);
    }
}
