package dev.julienne.rules.docstrings;

import dev.julienne.rule.Finding;
import dev.julienne.rule.Fix;
import dev.julienne.rule.Grade;
import dev.julienne.rule.RuleContext;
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
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds strings above a definition that Julia does not take for its docstring. */
final class LooseStrings {
    private static final String PLUTO_CELL = "# ╔═╡";

    private LooseStrings() {}

    /** @param statement a string, a string macro, or {@code @doc} with only one of those */
    static void check(Node statement, RuleContext context) {
        Node next = statement.nextPart();
        Node block = statement.parent();
        if (next == null || block == null || !Trees.isStatement(statement)
                || Nodes.is(block.parent(), Kind.STRUCT)
                || Surroundings.function(statement) != null) {
            return;
        }
        boolean hasDocMacro = statement.kind() == Kind.MACRO_CALL;
        Node literal = hasDocMacro ? Objects.requireNonNull(statement.lastPart()) : statement;
        boolean prefixed = literal.kind() == Kind.STRING_MACRO;
        SourceText source = context.source();
        int breaks = Lines.countBreaks(source, statement.end(), next.start());
        String gap = source.slice(statement.end(), next.start());
        boolean needsMacro = !hasDocMacro && (prefixed || !Surroundings.attachesStrings(block));
        boolean isDetached = breaks > 1 || (breaks == 1 && needsMacro);
        if (!isDetached || gap.contains(PLUTO_CELL) || gap.stripLeading().startsWith(";")) {
            return;
        }
        // `md"..."` is a text of its own in a notebook or a Literate script.
        boolean mayBeText = prefixed && !hasDocMacro
                && (breaks > 1 || MacroCall.nameOfPrefix(literal).equals("@md_str"));
        String text = textOf(literal);
        String signature = signature(text);
        Definition definition = Definition.of(next);
        String name = definition.name();
        boolean namesIt = signature != null && name != null && Text.mentions(signature, name);
        boolean describesIt = definition.defines() && !mayBeText
                && (signature != null || isDescription(text, definition));
        boolean hasUsualForm = namesIt && text.startsWith("    ");
        if (!hasUsualForm && (!(namesIt || describesIt) || isCode(text))) {
            return;
        }
        boolean mayBeRemark = (name == null || !Text.mentions(text, name))
                && (definition.sort() == Definition.Sort.VARIABLE || opensBlock(statement));
        // Prose that names nothing below it heads its file, or is a script's way to comment.
        if (breaks > 1 && signature == null && (name == null || !Text.mentions(text, name))
                && context.pkg().home().root() != null
                && (opensFile(statement) || !context.pkg().role().isShipped())) {
            return;
        }
        String cause = breaks > 1 ? (gap.isBlank() ? "a blank line" : "a comment")
                        + " parts this docstring from its definition"
                : prefixed ? "a string with a prefix is no docstring without `@doc`"
                : "in this kind of block, a string is no docstring without `@doc`";
        context.report(Finding.at(statement.start(), Lines.endOfFirst(statement), cause)
                .withHelp(needsMacro ? "Write `@doc` before it, directly above the definition"
                        : "Put it directly above the definition")
                .withFix(namesIt || breaks == 1 || (signature == null && !mayBeRemark)
                        ? attach(statement, next, needsMacro, context) : null));
    }

    private static boolean opensFile(Node statement) {
        return Nodes.is(statement.parent(), Kind.SOURCE_FILE) && opensBlock(statement);
    }

    /** Whether only imports stand above it in its file or block, as above a file's header. */
    private static boolean opensBlock(Node statement) {
        Node part = Objects.requireNonNull(statement.parent()).part(0);
        while (part != null && (part.kind() == Kind.USING || part.kind() == Kind.IMPORT)) {
            part = part.nextPart();
        }
        return statement.equals(part);
    }

    /** The value of a string, or of the string in a string macro. */
    static String textOf(Node literal) {
        Node string = literal.kind() == Kind.STRING ? literal : literal.lastPart();
        return new String(StringLiteral.of(Objects.requireNonNull(string)).value(),
                StandardCharsets.UTF_8);
    }

    /** Any other string macro, such as {@code py"..."}, may stand there for what it does. */
    static boolean isDocumentationPrefix(Node literal) {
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
        boolean namesIt = name != null && Text.mentions(text, name);
        return !text.isBlank() && (!variable || text.strip().endsWith(".") || namesIt);
    }

    /** People also use strings to switch code off. */
    static boolean isCode(String text) {
        SyntaxTree tree = SyntaxTree.parse(text);
        for (Node statement : tree.root().parts()) {
            if (tree.errors().isEmpty() && Definition.of(statement).defines()) {
                return true;
            }
        }
        return false;
    }

    static @Nullable Fix attach(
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
            // Dead code or a ruler between the two suggests that they do not belong together.
            if (gap.contains("#=") || gap.contains("###") || gap.contains("---")
                    || gap.contains("===")) {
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
