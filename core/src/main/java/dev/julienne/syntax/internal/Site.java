package dev.julienne.syntax.internal;

import static dev.julienne.syntax.Kind.PARENS;
import static dev.julienne.syntax.Kind.PAREN_BLOCK;
import static dev.julienne.syntax.Kind.TUPLE;

import dev.julienne.syntax.Kind;
import dev.julienne.syntax.internal.Context.Place;

/**
 * Where a list in brackets stands, and the kind that each {@link Shape} makes there: the table of
 * lists in docs/grammar.md. A site with one kind has it for every shape.
 */
enum Site {
    // The shapes: ()  (a)  (a...)  (a, b)  (;)  (; a)  (;;)  (a; b)
    ALONE(Place.GROUP, TUPLE, PARENS, PARENS, TUPLE, TUPLE, TUPLE, PAREN_BLOCK, PAREN_BLOCK),
    /** As {@link #ALONE}, but no {@code ->} turns it into {@link #PARAMETERS}. */
    INTERPOLATION(Place.GROUP, ALONE.kinds),
    AFTER_PREFIX(Place.GROUP, Kind.CALL, PARENS, Kind.CALL, Kind.CALL, Kind.CALL, Kind.CALL,
            PAREN_BLOCK, PAREN_BLOCK),
    /** A callee or a whole signature, unless it turns out to be {@link #PARAMETERS}. */
    AFTER_FUNCTION(Place.GROUP, TUPLE, PARENS, PARENS, TUPLE, PAREN_BLOCK, PAREN_BLOCK, PAREN_BLOCK,
            PAREN_BLOCK),
    /** Those of an anonymous function. */
    PARAMETERS(Place.GROUP, TUPLE),
    IN_STRING(Place.GROUP, PARENS),

    CALL(Place.ARGUMENTS, Kind.CALL),
    DOT_CALL(Place.ARGUMENTS, Kind.DOT_CALL),
    CURLY(Place.ARGUMENTS, Kind.CURLY),
    MACRO_CALL(Place.ARGUMENTS, Kind.MACRO_CALL),
    MACRO_BRACES(Place.ARGUMENTS, Kind.BRACES),

    // Matrices reads the first element of these, as they may be no lists at all.
    VECTOR(Place.ARRAY, Kind.VECTOR),
    BRACES(Place.ARRAY, Kind.BRACES),
    INDEX(Place.INDEX, Kind.INDEX),
    MACRO_VECTOR(Place.INDEX, Kind.VECTOR);

    final Place place;
    private final Kind[] kinds;

    Site(Place place, Kind... kinds) {
        this.place = place;
        this.kinds = kinds;
    }

    Kind kind(Shape shape) {
        return kinds[kinds.length == 1 ? 0 : shape.ordinal()];
    }
}
