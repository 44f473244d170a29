package dev.julienne.outline.internal;

import dev.julienne.outline.Declaration.Origin;
import java.util.EnumSet;
import java.util.Set;

/** The circumstances of a statement in the walk for an outline. */
record Context(int section, Origin origin, Set<Mark> marks) {
    static final Context FILE = new Context(0, Origin.WRITTEN, Set.of());

    /** What stands around the statement. */
    enum Mark { DOCUMENTED, REEXPORTED, QUOTED, ELSEWHERE }

    boolean isDocumented() {
        return marks.contains(Mark.DOCUMENTED);
    }

    boolean isReexported() {
        return marks.contains(Mark.REEXPORTED);
    }

    /** Whether it is in a quote, of which the scopes know nothing. */
    boolean isQuoted() {
        return marks.contains(Mark.QUOTED);
    }

    /** Whether it runs in some other module, if at all. */
    boolean isElsewhere() {
        return marks.contains(Mark.ELSEWHERE);
    }

    Context inSection(int index) {
        return new Context(index, origin, marks).documented(false).with(Mark.REEXPORTED, false);
    }

    /** Doubt only grows. */
    Context from(Origin other) {
        return other.compareTo(origin) <= 0 ? this : new Context(section, other, marks);
    }

    Context documented(boolean on) {
        return with(Mark.DOCUMENTED, on);
    }

    Context reexported() {
        return with(Mark.REEXPORTED, true);
    }

    Context quoted() {
        return with(Mark.QUOTED, true);
    }

    Context elsewhere() {
        return with(Mark.ELSEWHERE, true);
    }

    private Context with(Mark mark, boolean on) {
        if (marks.contains(mark) == on) {
            return this;
        }
        Set<Mark> changed = EnumSet.of(mark);
        changed.addAll(marks);
        if (!on) {
            changed.remove(mark);
        }
        return new Context(section, origin, changed);
    }
}
