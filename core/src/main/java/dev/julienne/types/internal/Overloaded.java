package dev.julienne.types.internal;

import dev.julienne.types.Feasibility;
import dev.julienne.types.JuliaType;
import dev.julienne.types.MethodTable;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A callee's methods. Most calls fit one that is near at hand, so the rest is found on demand. */
final class Overloaded implements MethodTable {
    private final String name;
    private final List<? extends Candidate> nearest;
    private final Supplier<List<? extends Candidate>> finder;
    private final Others others;
    private @Nullable List<Candidate> all;

    /** See {@link MethodTable#hasOtherMethod}. */
    interface Others {
        Feasibility mayTake(List<Candidate> known, List<JuliaType> arguments, boolean hasKeywords);
    }

    /** The finder gives all the methods, the nearest among them. */
    Overloaded(String name, List<? extends Candidate> nearest,
            Supplier<List<? extends Candidate>> finder, Others others) {
        this.name = name;
        this.nearest = nearest;
        this.finder = finder;
        this.others = others;
    }

    /** One to which nobody can add. */
    static Overloaded closed(String name, List<? extends Candidate> methods) {
        return new Overloaded(name, methods, () -> methods,
                (known, arguments, hasKeywords) -> Feasibility.IMPOSSIBLE);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public List<Candidate> candidates() {
        if (all == null) {
            all = List.copyOf(finder.get());
        }
        return all;
    }

    @Override
    public boolean anyMatch(Predicate<Candidate> test) {
        return anyIn(nearest, test) || anyIn(candidates(), test);
    }

    private static boolean anyIn(List<? extends Candidate> methods, Predicate<Candidate> test) {
        for (int i = 0; i < methods.size(); i++) {
            if (test.test(methods.get(i))) {
                return true;
            }
        }
        return false;
    }

    @Override
    public Feasibility hasOtherMethod(List<JuliaType> arguments, boolean hasKeywords) {
        return others.mayTake(candidates(), arguments, hasKeywords);
    }
}
