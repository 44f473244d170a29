package dev.julienne.types.internal;

import dev.julienne.outline.TypeTree;
import dev.julienne.pkg.JuliaModule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the names in a type's tree can mean.
 *
 * @param module null in the table of Base's types
 * @param arguments the values of the first parameters; any other is known only by its bound
 */
record TypeScope(@Nullable JuliaModule module, List<TypeTree> parameters, List<Ty> arguments,
        @Nullable TypeScope outer) {

    static TypeScope of(@Nullable JuliaModule module, List<TypeTree> parameters) {
        return new TypeScope(module, parameters, List.of(), null);
    }

    /** What the bound of one parameter sees. */
    TypeScope before(int index) {
        return new TypeScope(module, parameters.subList(0, index), arguments, outer);
    }
}
