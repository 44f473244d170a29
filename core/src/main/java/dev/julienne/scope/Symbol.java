package dev.julienne.scope;

import dev.julienne.syntax.Node;
import org.jspecify.annotations.Nullable;

/** A name, of which a file has one instance, and what it means where the resolver now is. */
final class Symbol {
    /** A meaning that holds in {@code scope}, for references from {@code order} on. */
    record Meaning(Binding binding, Scope scope, int order, @Nullable Meaning hidden) {}

    final String name;
    /** Whether it is all underscores. */
    final boolean isPlaceholder;
    /** Whether it looks like a name, but is none: {@code a[end]}, {@code ccall(...)}. */
    final boolean isSyntax;
    /** Whether it names one of Base's functions that never return. */
    final boolean isThrower;
    @Nullable Meaning meaning;
    /** The unknown macro in sight that spells out the name. */
    @Nullable Node mention;
    /** The global that was last asked for, which spares most look-ups. */
    @Nullable Binding global;
    boolean isQuoted;

    Symbol(String name) {
        this.name = name;
        isPlaceholder = name.startsWith("_") && name.replace("_", "").isEmpty();
        isSyntax = switch (name) {
            case "end", "begin", "ccall", "cglobal", "#self#", ":", "&&", "||", "-->", "$", "::" ->
                    true;
            default -> false;
        };
        isThrower = Throwers.isNameOfOne(name);
    }
}
