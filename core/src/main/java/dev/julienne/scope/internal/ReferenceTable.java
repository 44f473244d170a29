package dev.julienne.scope.internal;

import static dev.julienne.syntax.internal.FlatTree.NONE;

import dev.julienne.scope.Binding;
import dev.julienne.scope.Role;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The columns behind {@link Reference}. The rows are in the order in which they would run. */
public final class ReferenceTable {
    private static final Role[] ROLES = Role.values();
    private static final Binding.Sort[] SORTS = Binding.Sort.values();

    public int size;
    public int[] nodes;
    public int[] symbols;
    public int[] places;

    /** The resolver fills this in. */
    public int[] bindings = {};

    /** The place with each one's doubt, to which the resolver adds that of the macros in sight. */
    public int[] doubtPlaces = {};

    /** Those that mean the global, though a local of their name seems to be in sight. */
    public final BitSet bypassingLocals = new BitSet();

    /** Those in a branch of {@code @static if}. */
    public final BitSet droppable = new BitSet();

    /** The start and the end of each name that is within a token, as in {@code `ls $x`}. */
    public final Map<Integer, int[]> spans = new HashMap<>();
    private byte[] roles;
    private byte[] declarations;

    public ReferenceTable(int expected) {
        nodes = new int[expected];
        symbols = new int[expected];
        places = new int[expected];
        roles = new byte[expected];
        declarations = new byte[expected];
    }

    public int add(int node, int symbol, int place, Role role, Binding.@Nullable Sort declares) {
        int row = size++;
        if (row == nodes.length) {
            grow(row + row / 2 + 16);
        }
        nodes[row] = node;
        symbols[row] = symbol;
        places[row] = place;
        roles[row] = (byte) role.ordinal();
        declarations[row] = (byte) (declares == null ? NONE : declares.ordinal());
        return row;
    }

    private void grow(int capacity) {
        nodes = Arrays.copyOf(nodes, capacity);
        symbols = Arrays.copyOf(symbols, capacity);
        places = Arrays.copyOf(places, capacity);
        roles = Arrays.copyOf(roles, capacity);
        declarations = Arrays.copyOf(declarations, capacity);
    }

    public Role role(int row) {
        return ROLES[roles[row]];
    }

    /** The sort of variable that it declares in its scope, even if an outer one has the name. */
    public Binding.@Nullable Sort declares(int row) {
        return declarations[row] == NONE ? null : SORTS[declarations[row]];
    }

    public int @Nullable [] spanOf(int row) {
        return spans.isEmpty() ? null : spans.get(row);
    }
}
