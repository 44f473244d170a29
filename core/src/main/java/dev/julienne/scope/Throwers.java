package dev.julienne.scope;

import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import org.jspecify.annotations.Nullable;

/** Base's functions that never return. */
final class Throwers {
    private Throwers() {}

    static boolean isNameOfOne(@Nullable String name) {
        return "throw".equals(name) || "error".equals(name) || "rethrow".equals(name);
    }

    static boolean isSpelledAsOne(Node callee) {
        Node name = callee;
        if (callee.kind() == Kind.FIELD) {
            Node module = callee.part(0);
            name = module != null && (module.is("Base") || module.is("Core"))
                    ? callee.part(1) : null;
        }
        return name != null && isNameOfOne(name.name());
    }

    /** Whether such a callee is neither a local nor a function that the module defines itself. */
    static boolean isBases(@Nullable Reference callee) {
        if (callee == null) {
            return false;
        }
        return callee.binding().isGlobal() && !callee.binding().isDefinedHere;
    }
}
