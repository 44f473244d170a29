package dev.julienne.scope;

import dev.julienne.scope.internal.ScopeTable;
import dev.julienne.syntax.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A stretch of code with variables of its own. */
public final class Scope {
    /** What opens a scope. Later releases may add sorts. */
    public enum Sort {
        /** A file's top level, a module, or the body of a macro such as {@code @testitem}. */
        MODULE,
        /** Code under {@code @eval}: it sees no locals, and its globals are the module's. */
        TOP_LEVEL,
        /** A method, macro, lambda or {@code do} block, with its signature. */
        FUNCTION,
        /** A comprehension, a generator, or the body of a macro such as {@code @async}. */
        CLOSURE,
        /**
         * {@code let}, or the body of a macro such as {@code @testset}. Also the owner of what
         * {@code local} declares in a top-level statement, though no code stands in that scope.
         */
        LET,
        /** The body of a {@code for} or {@code while}. */
        LOOP,
        /** One of the blocks of a {@code try}. */
        TRY,
        /** A type's definition, or a {@code where} outside a signature. */
        TYPE
    }

    private final TableViews views;
    private final ScopeTable table;
    private final int row;

    Scope(TableViews views, int row) {
        this.views = views;
        this.row = row;
        table = views.tables.scopes;
    }

    public Sort sort() {
        return table.sort(row);
    }

    /** The construct or macro call that opens it; for a file's top level, the root. */
    public Node node() {
        return views.tables.tree.node(table.nodes.get(row));
    }

    public @Nullable Scope parent() {
        return row == 0 ? null : views.scopes.get(table.parents.get(row));
    }

    public List<Scope> children() {
        return views.childrenOf(row);
    }

    /** The nearest {@link Sort#MODULE}, which may be this. */
    public Scope module() {
        return views.scopes.get(table.modules.get(row));
    }

    /** The nearest function or closure, which may be this; null in top-level code. */
    public @Nullable Scope function() {
        int frame = table.frames.get(row);
        return table.isGlobal(frame) ? null : views.scopes.get(frame);
    }

    /** Whether an assignment here makes a global. */
    public boolean isGlobal() {
        return table.isGlobal(row);
    }

    /** Whether only loops and {@code try}s lie between here and the top level. */
    public boolean isSoft() {
        return table.soft.get(row);
    }

    /** Its locals; for a module, every global that this file names in it. */
    public List<Binding> bindings() {
        return views.bindingsIn(row);
    }

    /** The references that stand directly in it, in the order in which they run. */
    public List<Reference> references() {
        return views.referencesIn(row);
    }

    /** Those of {@link #references} whose role is not {@link Role#READ}. */
    public List<Reference> writes() {
        return views.writesIn(row);
    }

    /** Whether spliced code or a macro not in the table, here or deeper, may read its variables. */
    public boolean holdsForeignMacro() {
        return table.holdingForeignCode.get(row);
    }
}
