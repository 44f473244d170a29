package dev.julienne.scope;

import dev.julienne.scope.internal.BindingTable;
import dev.julienne.scope.internal.FileTables;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.view.Nodes;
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

    private final TableViews views;
    private final BindingTable table;
    private final int row;

    Binding(TableViews views, int row) {
        this.views = views;
        this.row = row;
        table = views.tables.bindings;
    }

    /** Normalised as Julia does; a macro's has its {@code @}. */
    public String name() {
        FileTables tables = views.tables;
        return tables.symbols.name(tables.references.symbols[table.origins.get(row)]);
    }

    public Sort sort() {
        return table.sort(row);
    }

    public boolean isGlobal() {
        return table.has(row, BindingTable.GLOBAL);
    }

    /** The scope that owns it; for a global, the module. */
    public Scope scope() {
        return views.scopes.get(table.scopes.get(row));
    }

    /** The declaration or first assignment that makes a local; for a global, any reference. */
    public Reference origin() {
        return views.references.get(table.origins.get(row));
    }

    /** Every reference to it in this file, in the order in which they would run. */
    public List<Reference> references() {
        return views.referencesOf(row);
    }

    /** Those of {@link #references} whose role is not {@link Role#READ}. */
    public List<Reference> writes() {
        return views.writesOf(row);
    }

    /** The other local of its name that was in sight where it is made; otherwise null. */
    public @Nullable Binding hidden() {
        int other = table.hidden.get(row);
        return other == FlatTree.NONE ? null : views.bindings.get(other);
    }

    /** Whether it is a local that an unknown macro names, or that {@code @static} may drop. */
    public boolean isInDoubt() {
        return table.has(row, BindingTable.IN_DOUBT);
    }

    public boolean isRead() {
        return table.has(row, BindingTable.READ);
    }

    /** Whether this file assigns, defines or imports it. */
    public boolean isWritten() {
        return table.has(row, BindingTable.WRITTEN);
    }

    /** Whether it is a local that has a value at each of its reads. */
    public boolean isAlwaysAssigned() {
        return !isGlobal() && !views.assignments().mayBeUnassigned(row);
    }

    /** Whether it is a local that a closure refers to. */
    public boolean isCaptured() {
        return table.has(row, BindingTable.CAPTURED);
    }

    /**
     * The {@code T} of the {@code x::T} that declares or assigns it; null if there is none, or if
     * that is {@code x::T...}. An argument's type holds only until the argument is assigned.
     */
    public @Nullable Node declaredType() {
        for (Reference reference : writes()) {
            Node typed = reference.role().reads() ? null : reference.node().parent();
            if (typed != null && typed.kind() == Kind.TYPED
                    && !Nodes.is(typed.parent(), Kind.SPLAT)) {
                return typed.part(1);
            }
        }
        return null;
    }
}
