package dev.julienne.types;

import dev.julienne.outline.Method;
import java.util.List;
import java.util.function.Predicate;

/**
 * The methods that a callee is known to have, with a type's default and keyword constructors.
 * {@link Types} makes these; the interface may gain methods.
 */
public interface MethodTable {
    /** One method, with its types resolved. */
    interface Candidate {
        Method method();

        /** Whether the positional argument at an index from 0 can take a value of the type. */
        Feasibility takes(int index, JuliaType argument);

        Feasibility takes(String keyword, JuliaType argument);

        JuliaType argumentType(int index);

        JuliaType keywordType(String keyword);
    }

    /** The name of the function or the type. */
    String name();

    List<Candidate> candidates();

    /** Whether a candidate passes the test. This is cheaper than listing them all. */
    boolean anyMatch(Predicate<Candidate> test);

    /** Whether a method that is not among the candidates may take these positional arguments. */
    Feasibility hasOtherMethod(List<JuliaType> arguments, boolean hasKeywords);
}
