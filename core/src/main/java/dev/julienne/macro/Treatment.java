package dev.julienne.macro;

import java.util.Locale;

/** What a macro does with one argument. Later releases may add treatments. */
public enum Treatment {
    /** Runs it in place, as the code that it looks like: {@code @inbounds}. */
    EVALUATE,
    /** Runs it in a scope of its own: {@code @testset}. */
    SCOPE,
    /** Runs it in a closure, perhaps later; {@code $x} is read at once: {@code @async}. */
    CLOSURE,
    /** Runs it at the module's top level; {@code $x} is read in place: {@code @eval}. */
    TOP_LEVEL,
    /** Runs it in a new module: {@code @testitem}. */
    MODULE,
    /** Evaluates it, but of {@code name = value} only the value: {@code @info}. */
    OPTION,
    /** Keeps it as an expression, but for each {@code $x}: {@code @macroexpand}. */
    QUOTE,
    /** Defines the name, or each name in a block, a tuple or {@code a, b = x}: {@code @enum}. */
    DEFINE,
    /** Nothing is known: it may be code, a notation of the macro's own, or names to define. */
    UNKNOWN,

    /** Runs it in a scope, and expects it to fail: {@code @test_throws}. */
    FAILING,
    /** Runs it with a dot on each call and assignment: {@code @.}. */
    BROADCAST,
    /** Asks whether the name is defined: {@code @isdefined}. */
    PROBE,
    /** Names a place to jump to. */
    LABEL,
    /** Jumps to a label. */
    JUMP,
    /** Attaches a docstring to it, and runs it only if it is a definition: {@code @doc}. */
    DOCUMENTED,
    /** Defines it as a method or a name whose body is the next argument: {@code @deprecate}. */
    DEPRECATED,
    /** Reads it as {@code name::Type} fields: {@code @NamedTuple}. */
    FIELDS,
    /** Reads it as a call whose callee is a C function: {@code @ccall}. */
    FOREIGN_CALL,
    /** Defines {@code x} for each {@code x_} and {@code x__} in it: {@code @capture}. */
    PATTERN,
    /** Throws it away, as a macro for debugging does while that is turned off. */
    DROP;

    private final String word = name().toLowerCase(Locale.ROOT).replace('_', '-');

    /** Whether the argument runs as the Julia that it looks like, and is meant to work. */
    public boolean isCode() {
        return switch (this) {
            case EVALUATE, SCOPE, CLOSURE, TOP_LEVEL, MODULE, OPTION, DOCUMENTED -> true;
            default -> false;
        };
    }

    /** How a table spells it, such as {@code top-level}. */
    public String word() {
        return word;
    }
}
