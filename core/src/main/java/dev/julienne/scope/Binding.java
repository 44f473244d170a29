package dev.julienne.scope;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A variable: a local of one scope, or a global of one module as far as this file shows it. */
public final class Binding {
    /** What makes the variable. Later releases may add sorts. */
    public enum Sort {
        GLOBAL,
        /** An assignment, {@code local} or {@code let}. */
        LOCAL,
        /** A positional argument, or a part of one. */
        ARGUMENT,
        KEYWORD,
        TYPE_PARAMETER,
        LOOP_VARIABLE,
        /** The variable of a {@code catch}. */
        EXCEPTION
    }

    final ArrayList<Reference> references = new ArrayList<>(4);
    final int index;
    @Nullable Binding hidden;
    boolean isWrittenByClosure;
    boolean isRead;
    boolean isWritten;
    boolean isInDoubt;
    boolean isCaptured;
    boolean mayBeUnassigned;
    boolean isImported;
    /** Whether the file gives it a meaning of its own, and does not just extend an import. */
    boolean isDefinedHere;
    private final String name;
    private final Sort sort;
    private final Scope scope;
    private final Reference origin;

    Binding(int index, Sort sort, Scope scope, Reference origin) {
        this.index = index;
        this.name = origin.name();
        this.sort = sort;
        this.scope = scope;
        this.origin = origin;
    }

    /** Normalised as Julia does; a macro's has its {@code @}. */
    public String name() {
        return name;
    }

    public Sort sort() {
        return sort;
    }

    public boolean isGlobal() {
        return sort == Sort.GLOBAL;
    }

    /** The scope that owns it; for a global, the module. */
    public Scope scope() {
        return scope;
    }

    /** The declaration or first assignment that makes a local; for a global, any reference. */
    public Reference origin() {
        return origin;
    }

    /** Every reference to it in this file, in the order in which they would run. */
    public List<Reference> references() {
        return Collections.unmodifiableList(references);
    }

    /** The other local of its name that was in sight where it is made; otherwise null. */
    public @Nullable Binding hidden() {
        return hidden;
    }

    /** Whether it is a local that an unknown macro may assign, or that {@code @static} may drop. */
    public boolean isInDoubt() {
        return isInDoubt;
    }

    public boolean isRead() {
        return isRead;
    }

    /** Whether this file assigns, defines or imports it. */
    public boolean isWritten() {
        return isWritten;
    }

    /** Whether it is a local that has a value at each of its reads. */
    public boolean isAlwaysAssigned() {
        scope.finishFlow();
        return !isGlobal() && !mayBeUnassigned;
    }

    /** Whether it is a local that a closure refers to. */
    public boolean isCaptured() {
        return isCaptured;
    }
}
