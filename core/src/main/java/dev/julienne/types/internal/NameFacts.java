package dev.julienne.types.internal;

import dev.julienne.types.MethodTable;
import org.jspecify.annotations.Nullable;

/** What has been worked out so far of a bare global name in one module. */
final class NameFacts {
    /** The type of its value. */
    @Nullable Ty valueType;

    /** What it is defined as, at the end of any aliases. */
    TypeResolver.@Nullable Referent original;

    /** What it is at the head of a type, as in {@code Name{T}}. */
    TypeResolver.@Nullable Referent head;

    /** The type that it stands for alone. */
    @Nullable Ty bare;

    MethodTables.@Nullable CalleeKind calleeKind;

    boolean areMethodsFound;
    @Nullable MethodTable methods;
}
