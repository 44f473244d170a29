package dev.julienne.types.internal;

import dev.julienne.types.Feasibility;
import dev.julienne.types.JuliaType;
import dev.julienne.types.MethodTable;
import java.util.List;

/** A callee's methods, with a way to ask about others only when none of them fits. */
record Overloaded(String name, List<Candidate> candidates, Others others) implements MethodTable {
    /** See {@link MethodTable#hasOtherMethod}. */
    interface Others {
        Feasibility mayTake(List<JuliaType> arguments, boolean hasKeywords);
    }

    @Override
    public Feasibility hasOtherMethod(List<JuliaType> arguments, boolean hasKeywords) {
        return others.mayTake(arguments, hasKeywords);
    }
}
