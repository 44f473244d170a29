package dev.julienne.rules.types.internal;

import dev.julienne.rule.RuleContext;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.types.MethodTable;
import dev.julienne.types.Types;
import dev.julienne.view.Call;
import dev.julienne.view.Nodes;
import java.util.ArrayList;
import java.util.List;

/** The calls in a file whose callees have known methods. Two rules read them. */
public final class KnownCalls {
    private final List<KnownCall> calls = new ArrayList<>();

    /** A call, with the methods that it may go to. */
    public record KnownCall(CallShape shape, MethodTable table) {}

    private KnownCalls(RuleContext context) {
        Types types = context.types();
        for (Call call : types.callsWithMethods()) {
            MethodTable table = types.methodsOf(call.callee());
            if (table != null && !isDistribution(call.node())) {
                calls.add(new KnownCall(CallShape.of(call), table));
            }
        }
    }

    /** The macro of a model rewrites {@code x ~ Normal(0, 1)}, and need not make that call. */
    private static boolean isDistribution(Node call) {
        Node parent = call.parent();
        // In a long list, the search for a sign would go through every item.
        boolean isInfix = Nodes.is(parent, Kind.BINARY) || Nodes.is(parent, Kind.ASSIGNMENT);
        Node sign = parent != null && isInfix ? parent.operator() : null;
        if (parent == null || sign == null || !(sign.is("~") || sign.is(".~"))) {
            return false;
        }
        return Nodes.is(parent.parent(), Kind.BLOCK);
    }

    public static List<KnownCall> in(RuleContext context) {
        return context.memo(KnownCalls.class, () -> new KnownCalls(context)).calls;
    }
}
