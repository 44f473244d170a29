package dev.julienne.syntax.internal;

import static dev.julienne.syntax.Kind.PARENS;
import static dev.julienne.syntax.Kind.PAREN_BLOCK;
import static dev.julienne.syntax.Kind.TUPLE;

import dev.julienne.syntax.Kind;
import dev.julienne.syntax.internal.ParseContext.Setting;

/**
 * Where a list in brackets stands, and the kind that each {@link Shape} makes there: the table of
 * lists in docs/grammar.md. A site with one kind has it for every shape.
 */
enum ListSite {
    // The shapes: ()  (a)  (a...)  (a, b)  (;)  (; a)  (;;)  (a; b)
    ALONE(Setting.GROUP, TUPLE, PARENS, PARENS, TUPLE, TUPLE, TUPLE, PAREN_BLOCK, PAREN_BLOCK),
    /** As {@link #ALONE}, but no {@code ->} turns it into {@link #PARAMETERS}. */
    INTERPOLATION(Setting.GROUP, ALONE.kinds),
    AFTER_PREFIX(Setting.GROUP, Kind.CALL, PARENS, Kind.CALL, Kind.CALL, Kind.CALL, Kind.CALL,
            PAREN_BLOCK, PAREN_BLOCK),
    /** A callee or a whole signature, unless it turns out to be {@link #PARAMETERS}. */
    AFTER_FUNCTION(Setting.GROUP, TUPLE, PARENS, PARENS, TUPLE, PAREN_BLOCK, PAREN_BLOCK,
            PAREN_BLOCK,
            PAREN_BLOCK),
    /** Those of an anonymous function. */
    PARAMETERS(Setting.GROUP, TUPLE),
    IN_STRING(Setting.GROUP, PARENS),

    CALL(Setting.ARGUMENTS, Kind.CALL),
    DOT_CALL(Setting.ARGUMENTS, Kind.DOT_CALL),
    CURLY(Setting.ARGUMENTS, Kind.CURLY),
    MACRO_CALL(Setting.ARGUMENTS, Kind.MACRO_CALL),
    MACRO_BRACES(Setting.ARGUMENTS, Kind.BRACES),

    // MatrixSyntax reads the first element of these, as they may be no lists at all.
    VECTOR(Setting.ARRAY, Kind.VECTOR),
    BRACES(Setting.ARRAY, Kind.BRACES),
    INDEX(Setting.INDEX, Kind.INDEX),
    MACRO_VECTOR(Setting.INDEX, Kind.VECTOR);

    final Setting place;

    @SuppressWarnings("ImmutableEnumChecker") // It is never written.
    private final Kind[] kinds;

    ListSite(Setting place, Kind... kinds) {
        this.place = place;
        this.kinds = kinds;
    }

    Kind kind(Shape shape) {
        return kinds[kinds.length == 1 ? 0 : shape.ordinal()];
    }
}
