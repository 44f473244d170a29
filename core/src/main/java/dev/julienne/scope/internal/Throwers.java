package dev.julienne.scope.internal;

import static dev.julienne.syntax.internal.FlatTree.NONE;

import dev.julienne.syntax.Kind;
import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.syntax.internal.Names;
import java.util.Set;

/** Base's functions that never return. */
public final class Throwers {
    public static final Set<String> NAMES = Set.of("throw", "error", "rethrow");

    private Throwers() {}

    public static boolean isSpelledAsOne(FlatTree tree, int callee) {
        int name = callee;
        if (tree.kind(callee) == Kind.FIELD) {
            int module = tree.firstPart(callee);
            name = module != NONE && (tree.is(module, "Base") || tree.is(module, "Core"))
                    ? tree.nextPart(module) : NONE;
        }
        String spelled = name == NONE ? null : Names.of(tree, name);
        return spelled != null && NAMES.contains(spelled);
    }

    /** Whether such a callee is neither a local nor a function that the module defines itself. */
    public static boolean isBases(FileTables tables, int reference) {
        return reference != NONE
                && tables.bindings.isForeign(tables.references.bindings[reference]);
    }
}
