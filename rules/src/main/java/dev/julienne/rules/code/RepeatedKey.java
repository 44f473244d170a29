package dev.julienne.rules.code;

import dev.julienne.pkg.Global;
import dev.julienne.rule.Documentation;
import dev.julienne.rule.Finding;
import dev.julienne.rule.Fix;
import dev.julienne.rule.Grade;
import dev.julienne.rule.NodeRule;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.BuiltInRule;
import dev.julienne.rules.internal.Resolved;
import dev.julienne.rules.internal.Tests;
import dev.julienne.rules.internal.Trees;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.text.Edit;
import dev.julienne.view.Nodes;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds a key that stands twice in a literal dictionary. */
public final class RepeatedKey extends BuiltInRule implements NodeRule {
    private static final Set<String> DICTIONARIES =
            Set.of("Dict", "IdDict", "OrderedDict", "SortedDict", "WeakKeyDict");

    public RepeatedKey() {
        super("code", "repeated-key");
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "A literal dictionary has the same key twice.",
                """
                The later value silently replaces the earlier, so one key is probably misspelt. The
                rule reads the pairs of `Dict`, `IdDict`, `WeakKeyDict`, `OrderedDict` and
                `SortedDict`, also in one vector. It compares keys that are literals, names, types,
                or tuples of those. A test of just this behaviour is left alone.

                If the values are the same literal or name too, the unsafe fix removes the repeat.
                """,
                "const SIZES = Dict(:small => 1, :large => 3, :small => 2)\n",
                "const SIZES = Dict(:small => 1, :large => 3, :medium => 2)\n");
    }

    @Override
    public Set<Kind> kinds() {
        return EnumSet.of(Kind.CALL);
    }

    @Override
    public Set<String> names() {
        return DICTIONARIES;
    }

    @Override
    public void checkNode(Node call, RuleContext context) {
        Node first = call.part(1);
        if (first != null && first.kind() == Kind.VECTOR && first.nextPart() == null) {
            first = first.part(0);
        }
        if (first == null || first.nextPart() == null) {
            return;
        }
        Map<ExpressionKey, Node> entries = new HashMap<>();
        Node previous = first;
        for (Node entry = first; entry != null; entry = entry.nextPart()) {
            Node key = keyOf(entry);
            Node earlier = key == null ? null : entries.putIfAbsent(new ExpressionKey(key), entry);
            if (key != null && earlier != null && isDictionary(call, context)) {
                context.report(Finding.at(key, "the key " + ExpressionKey.quoted(key)
                                + " is already on line " + context.source().lineOf(earlier.start()))
                        .withHelp("Correct one of the two, or remove it")
                        .withFix(removal(earlier, previous, entry)));
            }
            previous = entry;
        }
    }

    private static @Nullable Node keyOf(Node entry) {
        Node sign = entry.kind() == Kind.BINARY ? entry.operator() : null;
        boolean isPair = sign != null && sign.is("=>");
        boolean isTuple = entry.kind() == Kind.TUPLE && Nodes.is(entry.parent(), Kind.VECTOR);
        Node key = isPair || isTuple ? entry.part(0) : null;
        return key != null && isFixed(key) ? key : null;
    }

    /** Whether the expression has no effect, and the same value each time. */
    private static boolean isFixed(Node expression) {
        return switch (expression.kind()) {
            case INTEGER, FLOAT, SIGNED_NUMBER, BOOL, CHAR, IDENTIFIER, OPERATOR -> true;
            case STRING -> !Nodes.is(expression.part(0), Kind.INTERPOLATION)
                    && expression.part(1) == null;
            case QUOTE -> Nodes.symbolValue(expression) != null;
            case FIELD, CURLY, TUPLE, PARENS -> areFixed(expression.part(0));
            default -> false;
        };
    }

    private static boolean areFixed(@Nullable Node first) {
        Node part = first;
        while (part != null && isFixed(part)) {
            part = part.nextPart();
        }
        return part == null;
    }

    private static boolean isDictionary(Node call, RuleContext context) {
        Node callee = Objects.requireNonNull(call.part(0));
        Global type = Resolved.globalAt(callee, context);
        boolean isOwn =
                type != null && context.pkg().ownPrograms().contains(type.owner().program());
        return !isOwn && context.scopes().isCode(call) && !Tests.isAsserted(call, context.scopes());
    }

    /** Only if no entry between the two can have set the key to something else. */
    private static @Nullable Fix removal(Node earlier, Node previous, Node entry) {
        Node value = entry.part(1);
        if (value == null || entry.part(2) != null || !isFixed(value)
                || !ExpressionKey.same(earlier, entry) || !earlier.equals(previous)
                || Trees.hasCommentBetween(previous, entry)) {
            return null;
        }
        return Fix.of(Grade.UNSAFE, "Remove the repeat", Edit.delete(previous.end(), entry.end()));
    }
}
