package dev.julienne.pkg;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** What the exports of Core and Base mean, which is the same in every module and every run. */
final class BaseNames {
    private static final Map<String, Meaning> MEANINGS = new ConcurrentHashMap<>();
    private static final Map<String, Optional<JuliaModule>> MODULES = new ConcurrentHashMap<>();

    private BaseNames() {}

    /** What a module that is not bare sees of them. */
    static Meaning meaningOf(String name) {
        Meaning known = MEANINGS.get(name);
        if (known != null) {
            return known;
        }
        StandardModule core = StandardLibrary.Base.CORE;
        StandardModule base = StandardLibrary.Base.MODULE;
        boolean isOfCore = core.exports(name);
        if (!isOfCore && !base.exports(name) && !name.equals("Base")) {
            return Meaning.UNDEFINED;
        }
        Meaning meaning = Meaning.of(isOfCore ? core : base, name);
        MEANINGS.put(name, meaning);
        return meaning;
    }

    /** What a {@code baremodule} sees. */
    static Meaning meaningInBareModule(String name) {
        return StandardLibrary.Base.CORE.exports(name) ? meaningOf(name) : Meaning.UNDEFINED;
    }

    /** The module that a name of a standard module stands for, or null. */
    static @Nullable JuliaModule moduleNamed(StandardModule owner, String name) {
        Global exported = MEANINGS.getOrDefault(name, Meaning.UNDEFINED).global();
        if (exported == null || !exported.owner().equals(owner)) {
            return owner.moduleNamed(name);
        }
        Optional<JuliaModule> known = MODULES.get(name);
        if (known == null) {
            known = Optional.ofNullable(owner.moduleNamed(name));
            MODULES.put(name, known);
        }
        return known.orElse(null);
    }
}
