package dev.julienne.rules.internal;

import dev.julienne.macro.Macro;
import dev.julienne.rule.RuleContext;
import dev.julienne.scope.Reference;
import dev.julienne.scope.Scope;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.NameCharacters;
import dev.julienne.syntax.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The macros within an expression of a function that may make a variable for what follows, as in
 * {@code @matches(code, f_(args__)) && return f}. The scopes know of those that are statements.
 */
public final class MacrosBefore {
    private static final int MOST_CALLS = 200;

    private MacrosBefore() {}

    /** The last such call before a reference; one that has its name in a pattern comes first. */
    public static @Nullable Node of(Reference reference, RuleContext context) {
        Scope function = null;
        for (Scope scope = reference.scope(); scope != null && !scope.isGlobal();
                scope = scope.parent()) {
            function = scope;
        }
        if (function == null || reference.name().startsWith("@")) {
            return null;
        }
        List<Node> calls = context.tree().nodesOf(Kind.MACRO_CALL);
        int after = firstEndingAfter(calls, reference.start());
        Node last = null;
        for (int i = after - 1; i >= Math.max(0, after - MOST_CALLS)
                && calls.get(i).start() >= function.node().start(); i--) {
            Macro macro = context.macros().of(calls.get(i));
            boolean mayDefine = macro == null || macro.mayDefine(reference.name());
            if (mayDefine && context.scopes().placeOf(calls.get(i)) != null) {
                if (hasPattern(calls.get(i), reference.name())) {
                    return calls.get(i);
                }
                last = last == null ? calls.get(i) : last;
            }
        }
        return last;
    }

    /** Nodes are listed in the order in which they end. */
    private static int firstEndingAfter(List<Node> nodes, int offset) {
        int low = 0;
        int high = nodes.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (nodes.get(middle).end() <= offset) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Patterns mark a variable by underscores: {@code x_}, {@code xs__}, {@code x_Symbol}. */
    public static boolean hasPattern(Node call, String name) {
        String text = call.text();
        for (int at = text.indexOf(name + "_"); at > 0; at = text.indexOf(name + "_", at + 1)) {
            if (!NameCharacters.isPart(text.codePointBefore(at))) {
                return true;
            }
        }
        return false;
    }
}
