package dev.julienne.scope;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Works out on which paths each local is assigned where it is read, by replaying the walk. Where
 * the order is hard to tell, as with closures, loops and labels, the answer is {@code SOME}.
 */
final class Flow {
    /** How the code just passed has ended. */
    private enum Ending { FALLS_THROUGH, JUMPS, EXITS }

    /** Alternatives under way. */
    private static final class Fork {
        int sureMark;
        int possibleMark;
        Ending before = Ending.FALLS_THROUGH;
        Ending best = Ending.EXITS;
        /** What every alternative so far that falls through has assigned; null if none has. */
        int @Nullable [] common;
        final List<int[]> possible = new ArrayList<>(0);
    }

    /** A loop or a {@code try} under way. */
    private static final class Region {
        boolean isLoop;
        int sureMark;
        int firstOrder;
        /** What every {@code break} so far has assigned; null if there was none. */
        int @Nullable [] atBreaks;
        /** Reads that no assignment has reached, unless a later one in this region does. */
        final List<Reference> waiting = new ArrayList<>(0);
    }

    private final Trail sure;
    private final Trail possible;
    private final int[] firstWrite;
    private final int[] lastWrite;
    private final Deque<Fork> forks = new ArrayDeque<>();
    private final List<Region> regions = new ArrayList<>();
    private Ending ending = Ending.FALLS_THROUGH;
    private int openTries;
    private int firstGoto = -1;
    private int lastLabel = -1;

    private Flow(int bindingCount) {
        sure = new Trail(bindingCount);
        possible = new Trail(bindingCount);
        firstWrite = new int[bindingCount];
        lastWrite = new int[bindingCount];
    }

    static void analyse(
            ArrayList<Reference> references, List<Recorder.Event> events, int bindingCount) {
        Flow flow = new Flow(bindingCount);
        int next = 0;
        for (int i = 0; i < references.size(); i++) {
            Reference reference = references.get(i);
            if (reference.binding().isGlobal()) {
                continue;
            }
            while (next < events.size() && events.get(next).order() <= reference.order) {
                flow.take(events.get(next++));
            }
            flow.visit(reference);
        }
        while (next < events.size()) {
            flow.take(events.get(next++));
        }
    }

    private void visit(Reference reference) {
        Binding binding = reference.binding();
        if (reference.role().reads() && ending == Ending.FALLS_THROUGH) {
            reference.assigned = paths(reference, binding);
            binding.mayBeUnassigned |= reference.assigned != Paths.ALL;
        }
        if (reference.role().writes()) {
            firstWrite[binding.index] =
                    sure.contains(binding.index) ? firstWrite[binding.index] : reference.order;
            lastWrite[binding.index] = reference.order;
            sure.add(binding.index);
            possible.add(binding.index);
        }
    }

    private Paths paths(Reference read, Binding binding) {
        int index = binding.index;
        boolean followsLabel = lastLabel >= binding.scope().frame.bodyOrder;
        if (sure.contains(index)) {
            boolean mayBeSkipped = followsLabel && firstGoto >= binding.scope().bodyOrder
                    && firstGoto <= firstWrite[index] && firstWrite[index] < lastLabel;
            return mayBeSkipped ? Paths.SOME : Paths.ALL;
        }
        if (possible.contains(index) || binding.isInDoubt || binding.isWrittenByClosure
                || binding.isWritten && (followsLabel || read.captures())) {
            return Paths.SOME;
        }
        if (binding.scope().regionDepth < regions.size()) {
            regions.get(binding.scope().regionDepth).waiting.add(read);
        }
        return Paths.NONE;
    }

    private void take(Recorder.Event event) {
        switch (event.step()) {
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
            case OPEN_LOOP, OPEN_TRY -> open(event);
            case CLOSE, CLOSE_ENDLESS -> close(event.step() == Step.CLOSE_ENDLESS);
            case EXIT -> end(Ending.EXITS);
            case THROW -> end(Throwers.isBases(event.callee()) ? Ending.EXITS : ending);
            case BREAK -> leaveLoop();
            case SKIP -> end(Ending.JUMPS);
            case GOTO -> {
                firstGoto = firstGoto < lastLabel || firstGoto < 0 ? event.order() : firstGoto;
                end(Ending.JUMPS);
            }
            case LABEL -> {
                lastLabel = event.order();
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
        fork.before = ending;
        forks.push(fork);
    }

    private void endAlternative(Fork fork) {
        if (ending == Ending.FALLS_THROUGH) {
            fork.common = fork.common == null
                    ? sure.since(fork.sureMark) : sure.retain(fork.common);
        }
        if (ending != Ending.EXITS && possible.mark() > fork.possibleMark) {
            fork.possible.add(possible.since(fork.possibleMark));
        }
        fork.best = ending.compareTo(fork.best) < 0 ? ending : fork.best;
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
        for (int[] indices : fork.possible) {
            possible.addAll(indices);
        }
        ending = fork.best;
    }

    private void open(Recorder.Event event) {
        Region region = new Region();
        region.isLoop = event.step() == Step.OPEN_LOOP;
        region.sureMark = sure.mark();
        region.firstOrder = event.order();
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
        for (Reference read : region.waiting) {
            if (lastWrite[read.binding().index] >= region.firstOrder) {
                read.assigned = Paths.SOME;
            }
        }
        if (isEndless && region.atBreaks != null) {
            sure.addAll(region.atBreaks);
        } else if (isEndless) {
            end(Ending.JUMPS);
        }
    }
}
