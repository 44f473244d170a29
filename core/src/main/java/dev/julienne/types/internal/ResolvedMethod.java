package dev.julienne.types.internal;

import dev.julienne.outline.Method;
import dev.julienne.outline.TypeTree;
import dev.julienne.types.Feasibility;
import dev.julienne.types.JuliaType;
import dev.julienne.types.MethodTable;
import org.jspecify.annotations.Nullable;

/** A method whose types are resolved as they are asked for. */
final class ResolvedMethod implements MethodTable.Candidate {
    private final Method method;
    private final TypeResolver resolver;
    private final TypeScope scope;
    private final boolean converts;
    private @Nullable Ty @Nullable [] argumentTypes;
    private @Nullable Ty selfType;

    /** A default constructor {@code converts} its arguments, where others dispatch on them. */
    ResolvedMethod(Method method, TypeResolver resolver, TypeScope scope, boolean converts) {
        this.method = method;
        this.resolver = resolver;
        this.scope = scope;
        this.converts = converts;
    }

    @Override
    public Method method() {
        return method;
    }

    Ty selfType() {
        TypeTree self = method.selfType();
        if (selfType == null) {
            selfType = self == null ? Ty.UNKNOWN : resolver.resolve(self, scope);
        }
        return selfType;
    }

    @Override
    public Ty argumentType(int index) {
        int count = method.argumentTypes().size();
        if (count == 0 || index > method.most()) {
            return Ty.UNKNOWN;
        } else if (argumentTypes == null) {
            argumentTypes = new Ty[count];
        }
        int slot = Math.min(index, count - 1);
        Ty type = argumentTypes[slot];
        if (type == null) {
            type = resolver.resolve(method.argumentType(slot), scope);
            argumentTypes[slot] = type;
        }
        return type;
    }

    @Override
    public Ty keywordType(String keyword) {
        int index = method.keywords().indexOf(keyword);
        return index < 0 ? Ty.UNKNOWN : resolver.resolve(method.keywordTypes().get(index), scope);
    }

    @Override
    public Feasibility takes(int index, JuliaType argument) {
        return argument.isKnown() ? fits(argument, argumentType(index)) : Feasibility.POSSIBLE;
    }

    @Override
    public Feasibility takes(String keyword, JuliaType argument) {
        return argument.isKnown() ? fits(argument, keywordType(keyword)) : Feasibility.POSSIBLE;
    }

    private Feasibility fits(JuliaType argument, Ty declared) {
        return converts ? argument.convertsTo(declared) : argument.overlaps(declared);
    }

    /** Whether the argument at an index can be of the type. */
    boolean mayTake(int index, Ty argument) {
        return index < method.most() && !Subtyping.areDisjoint(argument, argumentType(index));
    }
}
