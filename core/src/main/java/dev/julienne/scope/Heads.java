package dev.julienne.scope;

import dev.julienne.syntax.Node;
import dev.julienne.view.Nodes;
import dev.julienne.view.Parameter;
import dev.julienne.view.Signature;
import dev.julienne.view.TypeParameter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Walks one function's signature, in the scope that has just been opened for it. */
final class Heads {
    private final Walker walker;
    private final Recorder out;
    private final Signature signature;
    private final List<Reference> references;
    /** The type parameters that no argument so far has fixed, each with what its bounds name. */
    private final Map<Symbol, List<Reference>> unfixed = new HashMap<>(0);

    Heads(Walker walker, Recorder out, Signature signature) {
        this.walker = walker;
        this.out = out;
        this.signature = signature;
        references = out.references;
    }

    /** No type sees an argument, and each default sees the arguments before it. */
    void walk(@Nullable Node name) {
        for (TypeParameter parameter : signature.typeParameters()) {
            int start = references.size();
            walker.definitions.typeParameter(parameter);
            if (Nodes.isName(parameter.name())) {
                unfixed.put(out.symbols.of(parameter.name()), since(start));
            }
        }
        List<Parameter> parameters = signature.parameters();
        int firstKeyword = parameters.size() - signature.keywords().size();
        int[] typeStarts = new int[parameters.size() + 1];
        int calleeStart = references.size();
        walker.walk(name != null || signature.self() != null ? null : signature.callee());
        for (int i = 0; i < parameters.size(); i++) {
            typeStarts[i] = references.size();
            walker.walk(parameters.get(i).type());
        }
        typeStarts[parameters.size()] = references.size();
        bypassOwnName(name, calleeStart);
        fix(calleeStart, typeStarts[0]);
        for (int i = 0; i < parameters.size(); i++) {
            Parameter parameter = parameters.get(i);
            if (parameter.isOpaque()) {
                // `f(; $(keywords...))` may declare any name.
                out.scope().foreignStatement = parameter.pattern();
            }
            defaultValue(parameter.defaultValue());
            fix(typeStarts[i], i < firstKeyword ? typeStarts[i + 1] : 0);
            walker.targets.target(parameter.pattern(), Role.BIND,
                    i < firstKeyword ? Binding.Sort.ARGUMENT : Binding.Sort.KEYWORD);
        }
    }

    private List<Reference> since(int start) {
        return new ArrayList<>(references.subList(start, references.size()));
    }

    /** In the local function {@code f(x::f) = 1}, the type is the global. */
    private void bypassOwnName(@Nullable Node name, int start) {
        Scope outer = Objects.requireNonNull(out.scope().parent());
        Symbol own = name == null || outer.function() == null ? null : out.symbols.of(name);
        for (int i = start; own != null && i < references.size(); i++) {
            if (references.get(i).symbol.equals(own) && !unfixed.containsKey(own)
                    && references.get(i).scope().equals(out.scope())) {
                references.get(i).bypassesLocals = true;
            }
        }
    }

    private void fix(int start, int end) {
        if (unfixed.isEmpty() || start >= end) {
            return;
        }
        Deque<Reference> named = new ArrayDeque<>(references.subList(start, end));
        while (!named.isEmpty()) {
            named.addAll(Objects.requireNonNullElse(unfixed.remove(named.pop().symbol), List.of()));
        }
    }

    /** {@code f(x::T = zero(T)) where {T}} also defines {@code f()}, which has no {@code T}. */
    private void defaultValue(@Nullable Node value) {
        int start = references.size();
        walker.walk(value);
        for (int i = start; i < references.size(); i++) {
            Reference reference = references.get(i);
            reference.bypassesLocals |= unfixed.containsKey(reference.symbol)
                    && reference.scope().equals(out.scope());
        }
    }
}
