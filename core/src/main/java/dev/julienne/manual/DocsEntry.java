package dev.julienne.manual;

import dev.julienne.pkg.Global;
import dev.julienne.pkg.JuliaModule;
import dev.julienne.pkg.Meaning;
import org.jspecify.annotations.Nullable;

/**
 * An entry of an {@code @docs} block, looked up.
 *
 * @param module null, as is the meaning, if the page's module is not known
 * @param isSure false if Documenter may never expand it
 */
record DocsEntry(PagePlace place, DocsBlock.WrittenEntry item, DocTarget target,
        @Nullable JuliaModule module, @Nullable Meaning meaning, boolean isSure) {
    @Nullable Global global() {
        return meaning == null ? null : meaning.global();
    }

    /** That of the binding, which {@code import A: f as g} does not change. */
    String name() {
        Global global = global();
        return global == null ? target.name() : global.name();
    }

    /** Whether it is where links to its binding lead, and so may not be repeated. */
    boolean isCanonical() {
        return isSure && item.isCanonical();
    }
}
