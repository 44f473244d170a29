package dev.julienne.outline.internal;

import dev.julienne.macro.Macros;
import dev.julienne.macro.Treatment;
import dev.julienne.syntax.Node;
import dev.julienne.view.Call;
import dev.julienne.view.Nodes;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The tests by which code asks what exists. */
final class Probes {
    /** These take a module and a symbol. */
    private static final Set<String> OF_GLOBAL =
            Set.of("isdefined", "isdefinedglobal", "hasproperty");

    private static final Set<String> OF_OTHER =
            Set.of("hasfield", "hasmethod", "applicable", "isfile", "ispath", "isdir");

    private Probes() {}

    static boolean isProbe(Node test) {
        Call call = Call.of(test);
        String callee = call == null ? null : call.name();
        return callee == null ? Macros.STANDARD.isCall(test, Treatment.PROBE)
                : OF_GLOBAL.contains(callee) || OF_OTHER.contains(callee);
    }

    static boolean asksForGlobal(String callee) {
        return OF_GLOBAL.contains(callee);
    }

    /** The {@code x} of {@code isdefined(M, :x)} or {@code isdefined(M, Symbol("x"))}, or null. */
    static @Nullable String nameIn(Node call) {
        Node name = call.part(2);
        Call symbol = Call.of(name);
        return symbol != null && symbol.calls("Symbol") ? Nodes.stringValue(symbol.node().part(1))
                : Nodes.symbolValue(name);
    }
}
