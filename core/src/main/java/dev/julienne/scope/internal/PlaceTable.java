package dev.julienne.scope.internal;

import dev.julienne.scope.Doubt;
import dev.julienne.syntax.internal.FlatTree;

/** The columns behind {@link Place}. */
public final class PlaceTable {
    private static final Doubt[] DOUBTS = Doubt.values();

    public final Ints scopes;

    /** The node that causes the doubt, or {@link FlatTree#NONE}. */
    public final Ints macros;
    private final Ints doubts;

    public PlaceTable(int expected) {
        scopes = new Ints(expected);
        macros = new Ints(expected);
        doubts = new Ints(expected);
    }

    public int add(int scope, Doubt doubt, int macro) {
        macros.add(macro);
        doubts.add(doubt.ordinal());
        return scopes.add(scope);
    }

    public Doubt doubt(int place) {
        return DOUBTS[doubts.get(place)];
    }

    /** A place with the same doubt in another scope. */
    public int in(int place, int scope) {
        return add(scope, doubt(place), macros.get(place));
    }

    /** A place in the same scope, with the stronger of its doubt and this one. */
    public int doubted(int place, Doubt doubt, int macro) {
        return weight(doubt) > weight(doubt(place)) ? add(scopes.get(place), doubt, macro) : place;
    }

    private static int weight(Doubt doubt) {
        return switch (doubt) {
            case NONE -> 0;
            case NEAR_MACRO -> 1;
            case WRAPPED_BY_MACRO -> 2;
            case NAMED_BY_MACRO -> 3;
            case INSIDE_MACRO -> 4;
            case MEANT_TO_FAIL -> 5;
        };
    }
}
