package dev.julienne.scope.internal;

import static dev.julienne.syntax.internal.FlatTree.NONE;

import dev.julienne.scope.Binding;
import dev.julienne.syntax.internal.FlatTree;

/** The columns behind {@link Binding}. */
public final class BindingTable {
    public static final int GLOBAL = 1;
    public static final int READ = 2;
    public static final int WRITTEN = 4;
    public static final int CAPTURED = 8;
    public static final int WRITTEN_BY_CLOSURE = 16;
    public static final int IN_DOUBT = 32;
    public static final int IMPORTED = 64;

    /** The file gives it a meaning of its own, and does not just extend an import. */
    public static final int DEFINED_HERE = 128;

    /** Something other than its origin writes or declares it. */
    public static final int REWRITTEN = 256;

    private static final Binding.Sort[] SORTS = Binding.Sort.values();

    public final Ints scopes;
    public final Ints origins;

    /** The other local of its name that was in sight, or {@link FlatTree#NONE}. */
    public final Ints hidden;
    private final Ints sorts;
    private final Ints flags;

    public BindingTable(int expected) {
        scopes = new Ints(expected);
        origins = new Ints(expected);
        hidden = new Ints(expected);
        sorts = new Ints(expected);
        flags = new Ints(expected);
    }

    public int add(Binding.Sort sort, int scope, int origin) {
        origins.add(origin);
        hidden.add(NONE);
        sorts.add(sort.ordinal());
        flags.add(sort == Binding.Sort.GLOBAL ? GLOBAL : 0);
        return scopes.add(scope);
    }

    public int size() {
        return scopes.size();
    }

    public Binding.Sort sort(int binding) {
        return SORTS[sorts.get(binding)];
    }

    /** Whether any flag in the mask is set. */
    public boolean has(int binding, int mask) {
        return (flags.get(binding) & mask) != 0;
    }

    public void mark(int binding, int mask) {
        flags.array()[binding] |= mask;
    }

    /** Whether it is a global that this file does not define. */
    public boolean isForeign(int binding) {
        return (flags.get(binding) & (GLOBAL | DEFINED_HERE)) == GLOBAL;
    }
}
