package dev.julienne.scope;

import dev.julienne.scope.internal.BindingTable;
import dev.julienne.scope.internal.FileTables;
import dev.julienne.scope.internal.Ints;
import dev.julienne.scope.internal.ScopeTable;
import dev.julienne.scope.internal.Throwers;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Works out on which paths each local is assigned where it is read, by replaying the walk. Where
 * the order is hard to tell, as with closures, loops and labels, the answer is {@code SOME}.
 */
final class AssignmentAnalysis {
    private static final FlowEvent[] EVENTS = FlowEvent.values();

    /** How the code just passed has ended. */
    private enum Ending {
        FALLS_THROUGH, JUMPS, EXITS;

        /** How two alternatives end together: as the one that gets further. */
        Ending or(Ending other) {
            return this == EXITS || other == FALLS_THROUGH ? other : this;
        }
    }

    /** Alternatives under way. */
    private static final class Fork {
        int sureMark;
        int possibleMark;
        Ending before = Ending.FALLS_THROUGH;
        Ending best = Ending.EXITS;
        /** What every alternative so far that falls through has assigned; null if none has. */
        int @Nullable [] common;

        /** Where in {@code pending} is what its alternatives may have assigned. */
        int pendingMark;
    }

    /** A loop or a {@code try} under way. */
    private static final class Region {
        boolean isLoop;
        int sureMark;
        int firstOrder;
        /** What every {@code break} so far has assigned; null if there was none. */
        int @Nullable [] atBreaks;
        /** Reads that no assignment has reached, unless a later one in this region does. */
        final Ints waiting = new Ints(0);
    }

    private final FileTables tables;
    private final BindingTable bindings;

    /** The results: the reads that some or no paths reach assigned, and their bindings. */
    private final BitSet onSomePaths = new BitSet();
    private final BitSet onNoPath = new BitSet();
    private final BitSet doubtfulBindings = new BitSet();

    private final Ints pending = new Ints(16);
    private final UndoSet sure;
    private final UndoSet possible;
    private final int[] firstWrite;
    private final int[] lastWrite;
    private final Deque<Fork> forks = new ArrayDeque<>();
    private final List<Region> regions = new ArrayList<>();
    private Ending ending = Ending.FALLS_THROUGH;
    private int openTries;
    private int firstGoto = -1;
    private int lastLabel = -1;

    private AssignmentAnalysis(FileTables tables) {
        this.tables = tables;
        bindings = tables.bindings;
        sure = new UndoSet(bindings.size());
        possible = new UndoSet(bindings.size());
        firstWrite = new int[bindings.size()];
        lastWrite = new int[bindings.size()];
    }

    static AssignmentAnalysis of(FileTables tables) {
        AssignmentAnalysis analysis = new AssignmentAnalysis(tables);
        Ints events = tables.flow;
        int visited = 0;
        int next = 0;
        while (next < events.size()) {
            FlowEvent event = EVENTS[events.get(next++)];
            int order = events.get(next++);
            analysis.visit(visited, order);
            visited = order;
            if (event != FlowEvent.THROW || Throwers.isBases(tables, events.get(next++))) {
                analysis.take(event, order);
            }
        }
        analysis.visit(visited, tables.references.size);
        return analysis;
    }

    Paths at(int reference) {
        return onSomePaths.get(reference) ? Paths.SOME
                : onNoPath.get(reference) ? Paths.NONE : Paths.ALL;
    }

    boolean mayBeUnassigned(int binding) {
        return doubtfulBindings.get(binding);
    }

    private void visit(int from, int to) {
        int[] bindingOf = tables.references.bindings;
        for (int reference = from; reference < to; reference++) {
            int binding = bindingOf[reference];
            if (bindings.has(binding, BindingTable.GLOBAL)) {
                continue;
            }
            Role role = tables.references.role(reference);
            boolean isPlainlyAssigned = sure.contains(binding) && lastLabel < 0;
            if (!isPlainlyAssigned && role.reads() && ending == Ending.FALLS_THROUGH) {
                note(reference, binding, paths(reference, binding));
            }
            if (role != Role.READ && role.writes()) {
                firstWrite[binding] = sure.contains(binding) ? firstWrite[binding] : reference;
                lastWrite[binding] = reference;
                sure.add(binding);
                possible.add(binding);
            }
        }
    }

    private void note(int read, int binding, Paths paths) {
        if (paths != Paths.ALL) {
            (paths == Paths.SOME ? onSomePaths : onNoPath).set(read);
            doubtfulBindings.set(binding);
        }
    }

    private Paths paths(int read, int binding) {
        ScopeTable scopes = tables.scopes;
        int scope = bindings.scopes.get(binding);
        boolean followsLabel = lastLabel >= scopes.bodyStarts.get(scopes.frames.get(scope));
        if (sure.contains(binding)) {
            boolean mayBeSkipped = followsLabel && firstGoto >= scopes.bodyStarts.get(scope)
                    && firstGoto <= firstWrite[binding] && firstWrite[binding] < lastLabel;
            return mayBeSkipped ? Paths.SOME : Paths.ALL;
        }
        boolean mayRunLater = followsLabel || tables.captures(read);
        if (possible.contains(binding)
                || bindings.has(binding, BindingTable.IN_DOUBT | BindingTable.WRITTEN_BY_CLOSURE)
                || (mayRunLater && bindings.has(binding, BindingTable.WRITTEN))) {
            return Paths.SOME;
        }
        if (scopes.regionDepths.get(scope) < regions.size()) {
            regions.get(scopes.regionDepths.get(scope)).waiting.add(read);
        }
        return Paths.NONE;
    }

    private void take(FlowEvent event, int order) {
        switch (event) {
            case FORK -> fork();
            case SHARE -> {
                forks.element().possibleMark = possible.mark();
            }
            case OR -> endAlternative(forks.element());
            case JOIN -> join();
            case JOIN_OPTIONAL -> {
                endAlternative(forks.element());
                join();
            }
            case OPEN_LOOP, OPEN_TRY -> open(event == FlowEvent.OPEN_LOOP, order);
            case CLOSE, CLOSE_ENDLESS -> close(event == FlowEvent.CLOSE_ENDLESS);
            case EXIT, THROW -> end(Ending.EXITS);
            case BREAK -> leaveLoop();
            case SKIP -> end(Ending.JUMPS);
            case GOTO -> {
                firstGoto = firstGoto < lastLabel || firstGoto < 0 ? order : firstGoto;
                end(Ending.JUMPS);
            }
            case LABEL -> {
                lastLabel = order;
                ending = Ending.FALLS_THROUGH;
            }
        }
    }

    private void end(Ending how) {
        if (ending == Ending.FALLS_THROUGH) {
            // A handler may go on with what was assigned before the exit.
            ending = how == Ending.EXITS && openTries > 0 ? Ending.JUMPS : how;
        }
    }

    private void fork() {
        Fork fork = new Fork();
        fork.sureMark = sure.mark();
        fork.possibleMark = possible.mark();
        fork.pendingMark = pending.size();
        fork.before = ending;
        forks.push(fork);
    }

    private void endAlternative(Fork fork) {
        if (ending == Ending.FALLS_THROUGH) {
            fork.common = fork.common == null
                    ? sure.since(fork.sureMark) : sure.retain(fork.common);
        }
        if (ending != Ending.EXITS) {
            possible.copySince(fork.possibleMark, pending);
        }
        fork.best = fork.best.or(ending);
        sure.undo(fork.sureMark);
        possible.undo(fork.possibleMark);
        ending = fork.before;
    }

    private void join() {
        Fork fork = forks.pop();
        endAlternative(fork);
        if (fork.common != null) {
            sure.addAll(fork.common);
        }
        for (int i = fork.pendingMark; i < pending.size(); i++) {
            possible.add(pending.get(i));
        }
        pending.truncate(fork.pendingMark);
        ending = fork.best;
    }

    private void open(boolean isLoop, int order) {
        Region region = new Region();
        region.isLoop = isLoop;
        region.sureMark = sure.mark();
        region.firstOrder = order;
        regions.add(region);
        openTries += region.isLoop ? 0 : 1;
    }

    private void leaveLoop() {
        int depth = regions.size() - 1;
        while (depth >= 0 && !regions.get(depth).isLoop) {
            depth--;
        }
        if (depth >= 0 && ending == Ending.FALLS_THROUGH) {
            Region loop = regions.get(depth);
            loop.atBreaks = loop.atBreaks == null
                    ? sure.since(loop.sureMark) : sure.retain(loop.atBreaks);
        }
        end(Ending.JUMPS);
    }

    private void close(boolean isEndless) {
        Region region = regions.remove(regions.size() - 1);
        openTries -= region.isLoop ? 0 : 1;
        for (int i = 0; i < region.waiting.size(); i++) {
            int read = region.waiting.get(i);
            if (lastWrite[tables.references.bindings[read]] >= region.firstOrder) {
                onSomePaths.set(read);
            }
        }
        if (isEndless && region.atBreaks != null) {
            sure.addAll(region.atBreaks);
        } else if (isEndless) {
            end(Ending.JUMPS);
        }
    }
}
