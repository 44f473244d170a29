package dev.julienne.types;

import dev.julienne.outline.Method;
import dev.julienne.pkg.Global;
import dev.julienne.pkg.PackageView;
import dev.julienne.scope.Binding;
import dev.julienne.scope.Scopes;
import dev.julienne.syntax.Node;
import dev.julienne.types.internal.Inference;
import dev.julienne.view.Call;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The types of one file's values. They come from annotations, bounds, declared fields, literals and
 * constructors, never from what a function returns. For one thread; it may gain methods.
 */
public interface Types {
    static Types of(Scopes scopes, PackageView pkg) {
        return new Inference(scopes, pkg);
    }

    /** The type of an expression's value where it stands. */
    JuliaType typeOf(Node expression);

    /** The type that a variable has at first: that of its annotation, or of its first value. */
    JuliaType typeOf(Binding variable);

    /** What a type expression, such as the {@code Vector{T}} of an annotation, stands for. */
    JuliaType resolve(Node type);

    /** The type that Base or Core has by this name. */
    JuliaType standard(String name);

    /** How many parameters may follow a type's name in braces; -1 for any number, or if unknown. */
    int parameterCount(Node type);

    /** Whether a type can be the argument at an index from 0 in braces after another's name. */
    Feasibility fitsParameter(Node type, int index, Node argument);

    /**
     * The methods of the package's own function, of a local function, of a type, of {@code new}, or
     * of one of a few of Base's functions. Null for any other callee.
     */
    @Nullable MethodTable methodsOf(Node callee);

    /** The calls that run, and for whose callees {@link #methodsOf} is not null. */
    List<Call> callsWithMethods();

    /** The constructors that Julia and {@code @kwdef} give a struct; none if that is not known. */
    List<Method> implicitConstructors(Global type);
}
