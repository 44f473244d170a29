package dev.julienne.rules.docstrings;

import dev.julienne.macro.Macros;
import dev.julienne.macro.Trait;
import dev.julienne.rule.Finding;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.Lines;
import dev.julienne.rules.internal.Trees;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.view.Definition;
import dev.julienne.view.Nodes;
import dev.julienne.view.TypeDefinition;

/** Finds the strings in a struct's body that Julia drops. */
final class StringsInStructs {
    private StringsInStructs() {}

    static void check(Node struct, RuleContext context) {
        Node body = struct.lastPart();
        Node onField = null;
        for (Node part = body == null ? null : body.part(0); part != null; part = part.nextPart()) {
            boolean isAttached = part.kind() == Kind.DOCUMENTED;
            Node literal = isAttached ? part.part(0) : part;
            Node next = literal == null || !isText(literal) ? null : literal.nextPart();
            if (literal == null || next == null || !context.scopes().isPlainCode(struct)) {
                continue;
            }
            Definition definition = Definition.of(next);
            if (definition.isCallable() && definition.defines()) {
                checkConstructor(literal, next, context);
            } else if (onField == null && TypeDefinition.Field.of(next) != null) {
                onField = literal;
            }
        }
        if (onField != null && !mayHaveDocstring(struct, context.macros())) {
            context.report(Finding.at(onField.start(), Lines.endOfFirst(onField),
                            "Julia drops the docstrings of fields, as their struct has none")
                    .withHelp("Write one above the struct, or make these comments"));
        }
    }

    private static boolean isText(Node node) {
        return node.kind() == Kind.STRING
                || (node.kind() == Kind.STRING_MACRO && LooseStrings.isDocumentationPrefix(node));
    }

    private static void checkConstructor(Node literal, Node constructor, RuleContext context) {
        String text = LooseStrings.textOf(literal);
        if (text.isBlank() || LooseStrings.isCode(text)) {
            return;
        }
        // Such a string may name what is only in the struct's scope, and was never evaluated.
        boolean isInterpolated =
                literal.kind() == Kind.STRING && Nodes.stringValue(literal) == null;
        context.report(Finding.at(literal.start(), Lines.endOfFirst(literal),
                        "above an inner constructor, a string is no docstring without `@doc`")
                .withHelp("Write `@doc` before it, or move its text to the struct's docstring")
                .withFix(isInterpolated ? null
                        : LooseStrings.attach(literal, constructor, true, context)));
    }

    /** Also one that is detached, which is a finding of its own. */
    private static boolean mayHaveDocstring(Node struct, Macros macros) {
        // One above a macro call, a `begin` or an `@static if` may reach the struct within.
        for (Node node = struct; node != null && node.kind() != Kind.MODULE; node = node.parent()) {
            Node before = Trees.codeBefore(node);
            if (macros.isCall(node, Trait.DOCUMENTS)
                    || (before != null && Nodes.is(before.parent(), Kind.STRING))) {
                return true;
            }
        }
        return false;
    }
}
