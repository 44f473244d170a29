package dev.julienne.types;

import dev.julienne.outline.TypeDeclaration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A type with its names and aliases resolved. A value of it may have any subtype. Its {@code
 * toString} is Julia source. {@link Types} makes these; the interface may gain methods.
 */
public interface JuliaType {
    /** False if nothing is known, which includes {@code Any}. */
    boolean isKnown();

    /** The definition of a named type; null for a union, and if it is not known. */
    @Nullable TypeDeclaration declaration();

    /** The name in that definition; otherwise empty. */
    String name();

    /** Whether every value of it surely belongs to the type that Base or Core has by this name. */
    boolean isA(String standardType);

    /** Whether no value has both types. A guess if either {@linkplain #isGuess is one}. */
    Feasibility overlaps(JuliaType other);

    /** Whether a macro or a {@code getproperty} that is not at hand might make it another. */
    boolean isGuess();

    /** The names of its fields; for a union or an abstract type, those of any known subtype. */
    List<String> fieldNames();

    /** Whether {@code getfield} can find the name. */
    Feasibility hasField(String name);

    /** Whether {@code x.name} can be read or, if {@code isAssigned}, set. */
    Feasibility hasProperty(String name, boolean isAssigned);

    /** Whether {@code x.name = value} can succeed for a field that it has. */
    Feasibility canAssign(String name, JuliaType value);

    /** The type of {@code x.name}. */
    JuliaType propertyType(String name);

    /** The type of what a loop over a value gives. */
    JuliaType elementType();

    /** For {@code Type{T}}, the {@code T}; otherwise a type that is not known. */
    JuliaType instanceType();

    /** Whether {@code convert} can make the other type from a value of this. */
    Feasibility convertsTo(JuliaType other);

    /** Whether {@code ==} can hold for a value of each. */
    Feasibility equalsSome(JuliaType other);

    /**
     * Whether one of Base's functions, such as {@code length} or {@code +}, has a method with this
     * type for some argument.
     */
    Feasibility supports(String standardFunction);

    /** Whether a value of it can be called. */
    Feasibility isCallable();

    /**
     * Whether {@code typeof} can give this type. {@code Vector{T}} is not told from {@code Vector},
     * so ask only about a type that is written without variables.
     */
    Feasibility isConcrete();
}
