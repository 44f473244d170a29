package dev.julienne.scope;

import dev.julienne.scope.internal.ReferenceTable;
import dev.julienne.scope.internal.ScopeTable;
import dev.julienne.syntax.Node;
import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.view.Nodes;
import dev.julienne.view.Parameter;
import dev.julienne.view.Signature;
import dev.julienne.view.TypeParameter;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Walks one function's signature, in the scope that has just been opened for it. */
final class SignatureWalker {
    private final Walker walker;
    private final Recorder out;
    private final Signature signature;
    private final ReferenceTable references;

    /**
     * By symbol, the type parameters that no argument so far determines, each with the first
     * reference of its bounds and the one after their last.
     */
    private final Map<Integer, int[]> undetermined = new HashMap<>();

    SignatureWalker(Walker walker, Recorder out, Signature signature) {
        this.walker = walker;
        this.out = out;
        this.signature = signature;
        references = out.references;
    }

    /** No type sees an argument, and each default sees the arguments before it. */
    void walk(@Nullable Node name) {
        for (TypeParameter parameter : signature.typeParameters()) {
            int start = references.size;
            walker.definitions.typeParameter(parameter);
            if (Nodes.isName(parameter.name())) {
                undetermined.put(out.symbols.of(FlatTree.idOf(parameter.name())),
                        new int[] {start, references.size});
            }
        }
        List<Parameter> parameters = signature.parameters();
        int firstKeyword = parameters.size() - signature.keywords().size();
        int[] typeStarts = new int[parameters.size() + 1];
        int calleeStart = references.size;
        walker.walk(name != null || signature.self() != null ? null : signature.callee());
        for (int i = 0; i < parameters.size(); i++) {
            typeStarts[i] = references.size;
            walker.walk(parameters.get(i).type());
        }
        typeStarts[parameters.size()] = references.size;
        if (name != null) {
            bypassOwnName(out.symbols.of(FlatTree.idOf(name)), calleeStart);
        }
        determine(calleeStart, typeStarts[0]);
        for (int i = 0; i < parameters.size(); i++) {
            Parameter parameter = parameters.get(i);
            if (parameter.isOpaque()) {
                // `f(; $(keywords...))` may declare any name.
                out.mayDeclareAnything(Recorder.idOf(parameter.pattern()));
            }
            defaultValue(parameter.defaultValue());
            determine(typeStarts[i], i < firstKeyword ? typeStarts[i + 1] : 0);
            walker.targets.target(parameter.pattern(), Role.BIND,
                    i < firstKeyword ? Binding.Sort.ARGUMENT : Binding.Sort.KEYWORD);
        }
    }

    /** In the local function {@code f(x::f) = 1}, the type is the global. */
    private void bypassOwnName(int own, int start) {
        ScopeTable scopes = out.scopes;
        boolean isLocal = !scopes.isGlobal(scopes.frames.get(scopes.parents.get(out.scope())));
        for (int i = start; isLocal && i < references.size; i++) {
            if (references.symbols[i] == own && !undetermined.containsKey(own)) {
                bypassLocals(i);
            }
        }
    }

    /** Each type parameter that these references name is determined, and so are its bounds'. */
    private void determine(int start, int end) {
        if (undetermined.isEmpty() || start >= end) {
            return;
        }
        Deque<int[]> ranges = new ArrayDeque<>(2);
        for (int[] range = {start, end}; range != null; range = ranges.poll()) {
            for (int i = range[0]; i < range[1]; i++) {
                int[] bounds = undetermined.remove(references.symbols[i]);
                if (bounds != null) {
                    ranges.add(bounds);
                }
            }
        }
    }

    /** {@code f(x::T = zero(T)) where {T}} also defines {@code f()}, which has no {@code T}. */
    private void defaultValue(@Nullable Node value) {
        int start = references.size;
        walker.walk(value);
        for (int i = start; i < references.size && !undetermined.isEmpty(); i++) {
            if (undetermined.containsKey(references.symbols[i])) {
                bypassLocals(i);
            }
        }
    }

    private void bypassLocals(int reference) {
        if (out.tables.scopeOf(reference) == out.scope()) {
            references.bypassingLocals.set(reference);
        }
    }
}
