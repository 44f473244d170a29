package dev.julienne.rules.code;

import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.view.Call;
import dev.julienne.view.Nodes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Recognises the making of an exception, by the custom for naming their types. */
final class Exceptions {
    /** The names of functions from C, such as {@code SetLastError}, start with a capital too. */
    private static final List<String> VERBS =
            List.of("Check", "Clear", "Get", "Print", "Raise", "Set", "Throw");

    private Exceptions() {}

    /** The name of the type if the node is a call such as {@code ArgumentError(...)}; else null. */
    static @Nullable String madeBy(@Nullable Node node) {
        Call call = Nodes.is(node, Kind.CALL) ? Call.of(node) : null;
        Node callee = call == null ? null : Nodes.lastNameNode(call.callee());
        int first = callee == null ? 0 : callee.tree().source().byteAt(callee.start());
        String name = callee != null && first >= 'A' && first <= 'Z' ? callee.name() : null;
        return name != null && isTypeName(name) ? name : null;
    }

    static boolean isTypeName(String name) {
        return (name.endsWith("Error") || name.endsWith("Exception"))
                && VERBS.stream().noneMatch(name::startsWith) || name.equals("DimensionMismatch");
    }
}
