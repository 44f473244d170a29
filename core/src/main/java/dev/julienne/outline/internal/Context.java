package dev.julienne.outline.internal;

import dev.julienne.outline.Declaration.Origin;

/**
 * The circumstances of a statement in the walk for an outline.
 *
 * @param module the name of the other module that it runs in; empty if that is not known
 */
record Context(int section, Origin origin, int marks, String module) {
    static final Context FILE = new Context(0, Origin.WRITTEN, 0, "");

    private static final int DOCUMENTED = 1;
    private static final int REEXPORTED = 2;
    private static final int QUOTED = 4;
    private static final int ELSEWHERE = 8;

    boolean isDocumented() {
        return (marks & DOCUMENTED) != 0;
    }

    boolean isReexported() {
        return (marks & REEXPORTED) != 0;
    }

    /** Whether it is in a quote, of which the scopes know nothing. */
    boolean isQuoted() {
        return (marks & QUOTED) != 0;
    }

    /** Whether it runs in some other module, if at all. */
    boolean isElsewhere() {
        return (marks & ELSEWHERE) != 0;
    }

    /** Whether it runs in a module that has no known name, if at all. */
    boolean isAnywhere() {
        return isElsewhere() && module.isEmpty();
    }

    Context inSection(int index) {
        return new Context(index, origin, marks & ~(DOCUMENTED | REEXPORTED), module);
    }

    /** Doubt only grows. */
    Context from(Origin other) {
        boolean stays = other == origin || other == Origin.WRITTEN || origin == Origin.GUESSED;
        return stays ? this : new Context(section, other, marks, module);
    }

    Context documented(boolean on) {
        return with(on ? marks | DOCUMENTED : marks & ~DOCUMENTED);
    }

    Context reexported() {
        return with(marks | REEXPORTED);
    }

    Context quoted() {
        return with(marks | QUOTED);
    }

    Context elsewhere() {
        return inModule("");
    }

    Context inModule(String name) {
        return new Context(section, origin, marks | ELSEWHERE, name);
    }

    private Context with(int changed) {
        return changed == marks ? this : new Context(section, origin, changed, module);
    }
}
