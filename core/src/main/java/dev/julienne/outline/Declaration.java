package dev.julienne.outline;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A definition of a global name, a method, or a docstring for a name.
 *
 * @param place that of the name, or of the interpolation that stands for it
 * @param path the name after any modules: {@code [Base, show]}; a macro's has its {@code @}
 * @param method null unless it adds a method, or is a {@link Sort#DOCSTRING} on a signature
 * @param alias the {@code A.B} of {@code const C = A.B}; otherwise empty
 * @param type null unless it defines a type
 * @param value what a constant holds, as far as that can be or have a type: the {@code Vector{T}}
 *     of an alias, or a {@link TypeTree.Sort#CALL} with no arguments; otherwise null
 */
public record Declaration(int section, Place place, List<String> path, Sort sort, Origin origin,
        boolean isDocumented, Guard guard, @Nullable Method method, List<String> alias,
        @Nullable TypeDeclaration type, @Nullable TypeTree value) implements Entry {

    /** A declaration that has no {@link #type} and no {@link #value}. */
    public Declaration(int section, Place place, List<String> path, Sort sort, Origin origin,
            boolean isDocumented, Guard guard, @Nullable Method method, List<String> alias) {
        this(section, place, path, sort, origin, isDocumented, guard, method, alias, null, null);
    }
    /** What is declared. */
    public enum Sort {
        /** A method, a constructor, or {@code function f end}. */
        FUNCTION,
        MACRO,
        TYPE,
        MODULE,
        CONSTANT,
        VARIABLE,
        /** A method {@code (f::F)(x)}. The path is that of {@code F}, and no name is defined. */
        CALLABLE,
        /** A docstring on a name or signature. No name is defined. */
        DOCSTRING
    }

    /** How sure it is that the file declares this. */
    public enum Origin {
        WRITTEN,
        /** By {@code eval}, or by a macro that is known. */
        GENERATED,
        /** It stands in an unknown macro, which may do anything with it. */
        GUESSED
    }

    public String name() {
        return path.get(path.size() - 1);
    }

    /** Whether it makes a name in its own module, unless that name is imported. */
    public boolean definesName() {
        return path.size() == 1 && sort != Sort.CALLABLE && sort != Sort.DOCSTRING;
    }
}
