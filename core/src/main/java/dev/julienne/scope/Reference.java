package dev.julienne.scope;

import dev.julienne.syntax.Node;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One use of a name. Operators, macros and the prefixes of strings are names too; fields, keywords
 * and symbols are not. Of {@code A.b}, only {@code A} is a reference.
 */
public final class Reference {
    final Symbol symbol;
    /** Its index among all references, which are in the order in which they would run. */
    final int order;
    /** The sort of variable that it declares in its scope, even if an outer one has the name. */
    final Binding.@Nullable Sort declares;
    /** Whether it means the global, though a local of its name seems to be in sight. */
    boolean bypassesLocals;
    /** Whether it is in a branch of {@code @static if}. */
    boolean mayBeDropped;
    int start;
    int end;
    @Nullable Binding binding;
    Doubt doubt;
    @Nullable Node macro;
    Paths assigned = Paths.ALL;
    private final Node node;
    private final Role role;
    private final Place place;

    Reference(int order, Symbol symbol, Node node, Role role, Binding.@Nullable Sort declares,
            Place place) {
        this.order = order;
        this.symbol = symbol;
        this.node = node;
        this.role = role;
        this.declares = declares;
        this.place = place;
        start = node.start();
        end = node.end();
        doubt = place.doubt();
        macro = place.macro();
    }

    /** As {@link Binding#name}. The prefix of {@code r"a"} is {@code @r_str}. */
    public String name() {
        return symbol.name;
    }

    /** The name's node; for a {@code $x} in a command or a prefixed string, the text around it. */
    public Node node() {
        return node;
    }

    /** The offset of the name's first byte. */
    public int start() {
        return start;
    }

    public int end() {
        return end;
    }

    public Role role() {
        return role;
    }

    /**
     * The sort of variable that it declares outright: {@code GLOBAL} after {@code global}, {@code
     * LOCAL} after {@code local} or {@code let}, and so on. Null for a read or a bare assignment.
     */
    public Binding.@Nullable Sort declares() {
        return declares;
    }

    public Binding binding() {
        return Objects.requireNonNull(binding);
    }

    public Place place() {
        return place;
    }

    public Scope scope() {
        return place.scope();
    }

    /** Its place's doubt; for a global, also what the macros in the local scopes around it add. */
    public Doubt doubt() {
        return doubt;
    }

    /** The macro call that causes the {@link #doubt}. */
    public @Nullable Node macro() {
        return macro;
    }

    /** Whether it is in a closure, and its variable is a local from outside that. */
    public boolean captures() {
        return !binding().isGlobal() && !binding().scope().frame.equals(scope().frame);
    }

    /** For the read of a local, on which paths that has a value by then; otherwise {@code ALL}. */
    public Paths assigned() {
        place.scope().finishFlow();
        return assigned;
    }
}
