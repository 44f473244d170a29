package dev.julienne.outline;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the definition of a type says. Its written constructors are {@link Declaration}s of their
 * own. Immutable; the outline implements it, and it may gain methods.
 */
public interface TypeDeclaration {
    /** The keywords that define it. */
    enum Sort { STRUCT, MUTABLE_STRUCT, ABSTRACT, PRIMITIVE }

    /** A field of a struct. */
    interface Field {
        String name();

        /** {@link TypeTree#ANY} if none is written. */
        TypeTree type();

        /** Whether a value follows it, as under {@code @kwdef}. */
        boolean hasDefault();
    }

    Sort sort();

    /** Each is a {@link TypeTree.Sort#PARAMETER}. */
    List<TypeTree> parameters();

    /** {@link TypeTree#ANY} if none is written. */
    TypeTree supertype();

    List<Field> fields();

    /** Whether its block defines a function, so that Julia makes no default constructors. */
    boolean hasInnerConstructors();

    /** False if a macro, a splice or a branch within it may add fields or constructors. */
    boolean isFullyRead();

    /** The macros that the definition stands under, innermost first: {@code Base.@kwdef}. */
    List<String> macros();

    default @Nullable Field field(String name) {
        List<Field> fields = fields();
        for (int i = 0; i < fields.size(); i++) {
            if (fields.get(i).name().equals(name)) {
                return fields.get(i);
            }
        }
        return null;
    }
}
