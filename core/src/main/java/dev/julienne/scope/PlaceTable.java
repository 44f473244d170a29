package dev.julienne.scope;

import dev.julienne.syntax.internal.FlatTree;

/** The columns behind {@link Place}. */
final class PlaceTable {
    private static final Doubt[] DOUBTS = Doubt.values();

    final Ints scopes;

    /** The node that causes the doubt, or {@link FlatTree#NONE}. */
    final Ints macros;
    private final Ints doubts;

    PlaceTable(int expected) {
        scopes = new Ints(expected);
        macros = new Ints(expected);
        doubts = new Ints(expected);
    }

    int add(int scope, Doubt doubt, int macro) {
        macros.add(macro);
        doubts.add(doubt.ordinal());
        return scopes.add(scope);
    }

    Doubt doubt(int place) {
        return DOUBTS[doubts.get(place)];
    }

    /** A place with the same doubt in another scope. */
    int in(int place, int scope) {
        return add(scope, doubt(place), macros.get(place));
    }

    /** A place in the same scope, with the stronger of its doubt and this one. */
    int doubted(int place, Doubt doubt, int macro) {
        return doubt.outweighs(doubt(place)) ? add(scopes.get(place), doubt, macro) : place;
    }
}
