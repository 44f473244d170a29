package dev.julienne.scope;

import dev.julienne.scope.internal.ReferenceTable;
import dev.julienne.scope.internal.ScopeTable;
import dev.julienne.syntax.Node;
import org.jspecify.annotations.Nullable;

/**
 * One use of a name. Operators, macros and the prefixes of strings are names too; fields, keywords
 * and symbols are not. Of {@code A.b}, only {@code A} is a reference.
 */
public final class Reference {
    private final TableViews views;
    private final ReferenceTable table;
    private final int row;

    Reference(TableViews views, int row) {
        this.views = views;
        this.row = row;
        table = views.tables.references;
    }

    /** As {@link Binding#name}. The prefix of {@code r"a"} is {@code @r_str}. */
    public String name() {
        return views.tables.nameOf(row);
    }

    /** The name's node; for a {@code $x} in a command or a prefixed string, the text around it. */
    public Node node() {
        return views.tables.tree.node(table.nodes[row]);
    }

    /** The offset of the name's first byte. */
    public int start() {
        int[] span = table.spanOf(row);
        return span != null ? span[0] : views.tables.tree.start(table.nodes[row]);
    }

    public int end() {
        int[] span = table.spanOf(row);
        return span != null ? span[1] : views.tables.tree.end(table.nodes[row]);
    }

    public Role role() {
        return table.role(row);
    }

    /**
     * The sort of variable that it declares outright: {@code GLOBAL} after {@code global}, {@code
     * LOCAL} after {@code local} or {@code let}, and so on. Null for a read or a bare assignment.
     */
    public Binding.@Nullable Sort declares() {
        return table.declares(row);
    }

    public Binding binding() {
        return views.bindings.get(table.bindings[row]);
    }

    public Place place() {
        return views.places.get(table.places[row]);
    }

    public Scope scope() {
        return views.scopes.get(views.tables.scopeOf(row));
    }

    /** Its place's doubt; for a global, also what the macros in the local scopes around it add. */
    public Doubt doubt() {
        return views.tables.doubtOf(row);
    }

    /** The macro call that causes the {@link #doubt}. */
    public @Nullable Node macro() {
        return views.node(views.tables.places.macros.get(table.doubtPlaces[row]));
    }

    /** Whether it is in a closure, and its variable is a local from outside that. */
    public boolean captures() {
        return views.tables.captures(row);
    }

    /** For the read of a local, on which paths that has a value by then; otherwise {@code ALL}. */
    public Paths assigned() {
        return views.assignments().at(row);
    }

    /**
     * For a local, the call of a macro that is not in the table, and that stands as a statement
     * before this in the variable's scope. It may have assigned the variable without naming it.
     */
    public @Nullable Node unknownMacroBefore() {
        ScopeTable scopes = views.tables.scopes;
        int owner = views.tables.bindings.scopes.get(table.bindings[row]);
        for (int scope = views.tables.scopeOf(row); scope >= owner && !scopes.isGlobal(scope);
                scope = scopes.parents.get(scope)) {
            Node statement = views.node(scopes.foreignStatements.get(scope));
            if (statement != null && statement.start() < start()) {
                return statement;
            }
        }
        return null;
    }
}
