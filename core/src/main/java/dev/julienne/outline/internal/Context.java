package dev.julienne.outline.internal;

import dev.julienne.outline.Declaration.Origin;

/**
 * The circumstances of a statement in the walk for an outline.
 *
 * @param isQuoted whether it is in a quote, of which the scopes know nothing
 * @param isElsewhere whether it runs in some other module, if at all
 */
record Context(int section, Origin origin, boolean isDocumented, boolean isReexported,
        boolean isQuoted, boolean isElsewhere) {
    static final Context FILE = new Context(0, Origin.WRITTEN, false, false, false, false);

    Context inSection(int index) {
        return new Context(index, origin, false, false, isQuoted, isElsewhere);
    }

    /** Doubt only grows. */
    Context from(Origin other) {
        return other.compareTo(origin) <= 0 ? this
                : new Context(section, other, isDocumented, isReexported, isQuoted, isElsewhere);
    }

    Context documented(boolean on) {
        return on == isDocumented ? this
                : new Context(section, origin, on, isReexported, isQuoted, isElsewhere);
    }

    Context reexported() {
        return new Context(section, origin, isDocumented, true, isQuoted, isElsewhere);
    }

    Context quoted() {
        return new Context(section, origin, isDocumented, isReexported, true, isElsewhere);
    }

    Context elsewhere() {
        return new Context(section, origin, isDocumented, isReexported, isQuoted, true);
    }
}
